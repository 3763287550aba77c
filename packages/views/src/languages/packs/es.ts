import { defineLanguage } from '../define-language.js'
import { names } from '../names/es.generated.js'
import type { Language } from '../types.js'

/**
 * Spanish.
 * @example
 * new UnitPreferences({ locale: 'es', languages: [es] })
 */
export const es: Language = /* @__PURE__ */ defineLanguage({
  locale: 'es',
  names,
  spellings: {
    temperature: { celsius: ['grados centígrados', 'grado centígrado'] },
    angularSpeed: { revolutionPerMinute: ['vueltas por minuto'] },
    mass: { kilogram: ['kilos'] },
    length: { metre: ['mt', 'mts', 'mtr', 'mtrs'], inch: ['pulg', 'plg'] },
    area: { squareMetre: ['mt2', 'mts2'], hectare: ['has'] },
    volume: {
      litre: ['lt', 'lts'],
      tablespoonMetric: ['cda', 'cdas', 'cucharada sopera', 'cucharadas soperas'],
      teaspoonMetric: ['cdta', 'cdtas', 'cdita', 'cditas'],
    },
    time: { hour: ['hs', 'hrs'], second: ['seg', 'segs'] },
    energy: { calorie: ['caloría', 'calorías'] },
  },
  words: {
    and: ['y', 'con'],
    andAHalf: ['y medio', 'y media'],
    half: ['medio', 'media'],
    minus: ['menos'],
    belowZero: ['bajo cero'],
    degrees: ['grado', 'grados'],
  },
  rangeWords: ['a', 'o'],
  strings: {
    'not-a-number': 'Introduce un número.',
    several: '«{text}» no es una sola cantidad.',
    incomplete: 'Completa el número.',
    'ambiguous-number': '«{text}» se puede leer de dos formas. Omite los separadores de miles.',
    'unknown-unit': '«{text}» no es una unidad válida aquí.',
    'ambiguous-unit': '«{text}» puede ser varias unidades. Escríbela completa.',
    'missing-unit': 'Añade una unidad a «{text}».',
    'out-of-range': 'Esta cantidad está fuera del intervalo.',
    'too-long': 'Este texto es demasiado largo.',
    required: 'Introduce una cantidad.',
    min: 'Introduce al menos {text}.',
    max: 'Introduce como máximo {text}.',
    unconfirmed: 'Compruebe este valor y vuelva a introducirlo.',
    unit: 'Unidad',
    units: 'Unidades',
    automatic: 'Automática',
    best: 'mejor',
    metric: 'Métrico',
    us: 'EE. UU.',
    uk: 'Reino Unido',
    imperial: 'EE. UU. y Reino Unido',
    other: 'Otras',
    servings: 'Raciones',
    noAmount: 'Sin cantidad',
    amount: 'Cantidad de {text}',
    scales: 'Ajustar {text}',
    unmeasurable: 'Introduce una cantidad en la que se pueda medir este ingrediente.',
    about: 'aprox.',
    asWritten: 'sin ajustar: {text}',
    increase: 'Aumentar',
    decrease: 'Reducir',
  },
})
