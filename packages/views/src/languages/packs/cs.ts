import { defineLanguage } from '../define-language.js'
import { names } from '../names/cs.generated.js'
import type { Language } from '../types.js'

/**
 * Czech.
 * @example
 * new UnitPreferences({ locale: 'cs', languages: [cs] })
 */
export const cs: Language = /* @__PURE__ */ defineLanguage({
  locale: 'cs',
  names,
  spellings: {
    angularSpeed: { revolutionPerMinute: ['ot/min'] },
    mass: { kilogram: ['kilo', 'kila', 'kil'], decagram: ['deka'] },
    length: { centimetre: ['čísel'] },
    time: { hour: ['hod'], second: ['vteřina', 'vteřiny', 'vteřin'] },
    energy: { calorie: ['kalorie', 'kalorií'] },
    speed: { kilometrePerHour: ['km/hod'] },
    volume: {
      cubicMetre: ['kubík', 'kubíky', 'kubíků'],
      tablespoonMetric: ['lžíce', 'lžic', 'PL'],
      teaspoonMetric: ['lžička', 'lžičky', 'lžiček', 'ČL'],
      cupMetric: ['hrnek', 'hrnky', 'hrnků'],
    },
  },
  words: {
    and: ['a'],
    andAHalf: ['a půl'],
    half: ['půl'],
    minus: ['minus', 'mínus'],
    belowZero: ['pod nulou'],
    degrees: ['stupeň', 'stupně', 'stupňů'],
  },
  recipeWords: {
    or: ['nebo'],
    plus: ['plus'],
    each: ['každý', 'každá', 'každé'],
    partOf: ['šťáva z', 'kůra z'],
    packages: [
      'plechovka',
      'plechovky',
      'konzerva',
      'konzervy',
      'balení',
      'balíček',
      'sáček',
      'sklenice',
      'kelímek',
    ],
    pieces: ['ks', 'kus', 'kusy', 'kusů', 'stroužky'],
    cookware: ['forma', 'plech', 'pánev', 'pekáč'],
  },
  rangeWords: ['až', 'nebo'],
  strings: {
    'not-a-number': 'Zadejte číslo.',
    several: '„{text}“ není jedno množství.',
    incomplete: 'Dokončete číslo.',
    'ambiguous-number': '„{text}“ lze číst dvěma způsoby. Vynechte oddělovače tisíců.',
    'unknown-unit': '„{text}“ není jednotka, která sem patří.',
    'ambiguous-unit': '„{text}“ může znamenat více jednotek. Vypište ji celou.',
    'missing-unit': 'Doplňte k „{text}“ jednotku.',
    'out-of-range': 'Toto množství je mimo rozsah.',
    'too-long': 'Tento text je příliš dlouhý.',
    required: 'Zadejte množství.',
    min: 'Zadejte nejméně {text}.',
    max: 'Zadejte nejvýše {text}.',
    unconfirmed: 'Zkontrolujte tuto hodnotu a zadejte ji znovu.',
    unit: 'Jednotka',
    units: 'Jednotky',
    automatic: 'Automaticky',
    best: 'nejvhodnější',
    metric: 'Metrické',
    us: 'Americké',
    uk: 'Britské',
    imperial: 'Americké a britské',
    other: 'Ostatní',
    servings: 'Porce',
    noAmount: 'Bez množství',
    amount: 'Množství: {text}',
    scales: 'Přepočítat: {text}',
    unmeasurable: 'Zadejte množství, kterým lze tuto surovinu odměřit.',
    about: 'asi',
    asWritten: 'beze změny: {text}',
    increase: 'Zvýšit',
    decrease: 'Snížit',
  },
})
