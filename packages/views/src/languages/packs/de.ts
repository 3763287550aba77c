import { defineLanguage } from '../define-language.js'
import { names } from '../names/de.generated.js'
import type { Language } from '../types.js'

/**
 * German.
 * @example
 * new UnitPreferences({ locale: 'de', languages: [de] })
 */
export const de: Language = /* @__PURE__ */ defineLanguage({
  locale: 'de',
  names,
  spellings: {
    angularSpeed: { revolutionPerMinute: ['U/min', 'Umin', 'Upm'] },
    mass: { kilogram: ['Kilo'], decagram: ['Deka'] },
    area: { squareMetre: ['qm'], squareKilometre: ['qkm'], squareCentimetre: ['qcm'] },
    volume: {
      cubicMetre: ['Kubik'],
      tablespoonMetric: ['EL', 'Essl', 'Eßlöffel', 'Essloeffel'],
      teaspoonMetric: ['TL', 'Teel', 'Teeloeffel'],
    },
    time: { hour: ['Std', 'Stdn'], second: ['Sek'], day: ['Tg', 'Tagen'] },
    energy: { calorie: ['Kalorie', 'Kalorien'] },
    speed: { kilometrePerHour: ['Stundenkilometer'] },
    power: { horsepowerMetric: ['PS'] },
  },
  twins: { ß: 'ss' },
  words: {
    and: ['und'],
    andAHalf: ['und eine halbe', 'und ein halber', 'und ein halbes', 'einhalb'],
    half: ['eine halbe', 'ein halber', 'ein halbes', 'halbe', 'halber', 'halbes'],
    minus: ['minus'],
    belowZero: ['unter Null'],
    degrees: ['Grad'],
  },
  rangeWords: ['bis', 'oder'],
  strings: {
    'not-a-number': 'Geben Sie eine Zahl ein.',
    several: '„{text}“ ist keine einzelne Angabe.',
    incomplete: 'Vervollständigen Sie die Zahl.',
    'ambiguous-number': '„{text}“ ist nicht eindeutig. Lassen Sie Tausendertrennzeichen weg.',
    'unknown-unit': '„{text}“ ist keine passende Einheit.',
    'ambiguous-unit': '„{text}“ kann mehrere Einheiten bedeuten. Schreiben Sie sie aus.',
    'missing-unit': 'Ergänzen Sie „{text}“ um eine Einheit.',
    'out-of-range': 'Dieser Wert liegt außerhalb des zulässigen Bereichs.',
    'too-long': 'Dieser Text ist zu lang.',
    required: 'Geben Sie einen Wert ein.',
    min: 'Geben Sie mindestens {text} ein.',
    max: 'Geben Sie höchstens {text} ein.',
    unconfirmed: 'Prüfen Sie diesen Wert und geben Sie ihn erneut ein.',
    unit: 'Einheit',
    units: 'Einheiten',
    automatic: 'Automatisch',
    best: 'am besten',
    metric: 'Metrisch',
    us: 'US',
    uk: 'UK',
    imperial: 'US und UK',
    other: 'Sonstige',
    servings: 'Portionen',
    noAmount: 'Keine Menge',
    amount: 'Menge von {text}',
    scales: '{text} umrechnen',
    unmeasurable: 'Geben Sie eine Menge ein, in der sich diese Zutat messen lässt.',
    about: 'ca.',
    asWritten: 'unverändert: {text}',
    increase: 'Erhöhen',
    decrease: 'Verringern',
  },
})
