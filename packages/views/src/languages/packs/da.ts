import { defineLanguage } from '../define-language.js'
import { names } from '../names/da.generated.js'
import type { Language } from '../types.js'

/**
 * Danish.
 * @example
 * new UnitPreferences({ locale: 'da', languages: [da] })
 */
export const da: Language = /* @__PURE__ */ defineLanguage({
  locale: 'da',
  names,
  spellings: {
    angularSpeed: { revolutionPerMinute: ['omdr/min', 'o/min'] },
    mass: { kilogram: ['kilo'] },
    area: { squareMetre: ['kvm'] },
    volume: {
      cubicMetre: ['kbm', 'kubik'],
      tablespoonMetric: ['spsk', 'spiseskefuld'],
      teaspoonMetric: ['tsk', 'teskefuld'],
    },
    time: { hour: ['t'] },
    energy: { calorie: ['kalorie', 'kalorier'] },
    power: { horsepowerMetric: ['hk'] },
  },
  twins: { å: 'aa', æ: 'ae', ø: 'oe' },
  words: {
    and: ['og'],
    andAHalf: ['og en halv', 'og et halvt'],
    half: ['en halv', 'et halvt', 'halv'],
    minus: ['minus'],
    degrees: ['grad', 'grader'],
  },
  recipeWords: {
    or: ['eller'],
    plus: ['plus'],
    each: ['hver', 'pr. stk'],
    partOf: ['saft af', 'saften af', 'skal af'],
    packages: ['dåse', 'dåser', 'pakke', 'pakker', 'pose', 'poser', 'glas', 'flaske'],
    pieces: ['stk', 'fed', 'skiver'],
    cookware: ['springform', 'bradepande', 'pande'],
  },
  rangeWords: ['til', 'eller'],
  strings: {
    'not-a-number': 'Indtast et tal.',
    several: '”{text}” er ikke én mængde.',
    incomplete: 'Skriv tallet færdigt.',
    'ambiguous-number': '”{text}” kan læses på to måder. Udelad tusindtalsseparatorer.',
    'unknown-unit': '”{text}” er ikke en enhed, der passer her.',
    'ambiguous-unit': '”{text}” kan betyde flere enheder. Skriv den helt ud.',
    'missing-unit': 'Føj en enhed til ”{text}”.',
    'out-of-range': 'Mængden er uden for det tilladte område.',
    'too-long': 'Teksten er for lang.',
    required: 'Indtast en mængde.',
    min: 'Indtast mindst {text}.',
    max: 'Indtast højst {text}.',
    unconfirmed: 'Kontrollér værdien, og indtast den igen.',
    unit: 'Enhed',
    units: 'Enheder',
    automatic: 'Automatisk',
    best: 'bedst',
    metric: 'Metrisk',
    us: 'Amerikansk',
    uk: 'Britisk',
    imperial: 'Amerikansk og britisk',
    other: 'Andre',
    servings: 'Portioner',
    noAmount: 'Ingen mængde',
    amount: 'Mængde af {text}',
    scales: 'Skalér {text}',
    unmeasurable: 'Indtast en mængde, som ingrediensen kan måles i.',
    about: 'ca.',
    asWritten: 'som skrevet: {text}',
    increase: 'Øg',
    decrease: 'Reducer',
    length: 'Længde',
    width: 'Bredde',
    height: 'Højde',
    minimum: 'Minimum',
    maximum: 'Maksimum',
  },
})
