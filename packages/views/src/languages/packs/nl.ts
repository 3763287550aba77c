import { defineLanguage } from '../define-language.js'
import { names } from '../names/nl.generated.js'
import type { Language } from '../types.js'

/**
 * Dutch.
 * @example
 * new UnitPreferences({ locale: 'nl', languages: [nl] })
 */
export const nl: Language = /* @__PURE__ */ defineLanguage({
  locale: 'nl',
  names,
  spellings: {
    angularSpeed: { revolutionPerMinute: ['tpm', 'omw/min', 'toeren'] },
    mass: { hectogram: ['ons'] },
    length: { metre: ['mtr'] },
    volume: {
      cubicMetre: ['kuub'],
      tablespoonMetric: ['el', 'eetl', 'eetlepels'],
      teaspoonMetric: ['tl', 'theel', 'theelepels'],
    },
    time: { hour: ['u', 'uren'] },
    energy: { calorie: ['calorie', 'calorieën'] },
    speed: { kilometrePerHour: ['km/u', 'km/uur'] },
    power: { horsepowerMetric: ['pk'] },
  },
  words: {
    and: ['en'],
    andAHalf: ['en een half', 'en een halve'],
    half: ['een half', 'een halve', 'half', 'halve'],
    minus: ['min', 'minus'],
    belowZero: ['onder nul'],
    degrees: ['graad', 'graden'],
  },
  recipeWords: {
    or: ['of'],
    plus: ['plus'],
    each: ['elk', 'per stuk', 'à'],
    partOf: ['sap van', 'rasp van'],
    packages: [
      'blik',
      'blikken',
      'blikje',
      'blikjes',
      'pot',
      'potten',
      'potje',
      'pak',
      'pakken',
      'pakje',
      'zak',
      'zakje',
      'zakjes',
      'fles',
    ],
    pieces: ['stuks', 'teentjes', 'plakken'],
    cookware: ['springvorm', 'bakvorm', 'bakplaat', 'ovenschaal'],
  },
  rangeWords: ['tot', 'à', 'of'],
  strings: {
    'not-a-number': 'Voer een getal in.',
    several: '‘{text}’ is niet één hoeveelheid.',
    incomplete: 'Maak het getal af.',
    'ambiguous-number':
      '‘{text}’ is op twee manieren te lezen. Laat scheidingstekens voor duizendtallen weg.',
    'unknown-unit': '‘{text}’ is geen eenheid die hier past.',
    'ambiguous-unit': '‘{text}’ kan meerdere eenheden betekenen. Schrijf de eenheid voluit.',
    'missing-unit': 'Voeg een eenheid toe aan ‘{text}’.',
    'out-of-range': 'Deze hoeveelheid valt buiten het bereik.',
    'too-long': 'Deze tekst is te lang.',
    required: 'Voer een hoeveelheid in.',
    min: 'Voer minimaal {text} in.',
    max: 'Voer maximaal {text} in.',
    unconfirmed: 'Controleer deze waarde en voer die opnieuw in.',
    unit: 'Eenheid',
    units: 'Eenheden',
    automatic: 'Automatisch',
    best: 'beste',
    metric: 'Metrisch',
    us: 'VS',
    uk: 'VK',
    imperial: 'VS en VK',
    other: 'Overige',
    servings: 'Porties',
    noAmount: 'Geen hoeveelheid',
    amount: 'Hoeveelheid {text}',
    scales: '{text} omrekenen',
    unmeasurable: 'Voer een hoeveelheid in waarmee dit ingrediënt te meten is.',
    about: 'ongeveer',
    asWritten: 'ongewijzigd: {text}',
    increase: 'Verhogen',
    decrease: 'Verlagen',
  },
})
