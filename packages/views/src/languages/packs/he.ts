import { defineLanguage } from '../define-language.js'
import { names } from '../names/he.generated.js'
import type { Language } from '../types.js'

/**
 * Hebrew.
 * @example
 * new UnitPreferences({ locale: 'he', languages: [he] })
 */
export const he: Language = /* @__PURE__ */ defineLanguage({
  locale: 'he',
  names,
  spellings: {
    temperature: { celsius: ['מעלות צלזיוס'] },
    angularSpeed: { revolutionPerMinute: ['סל״ד'] },
    mass: { kilogram: ['קילו', 'ק״ג'], gram: ['גר׳'] },
    length: { metre: ['מטר', 'מ׳'] },
    area: { squareMetre: ['מ״ר'] },
    volume: {
      cubicMetre: ['קוב'],
      tablespoonMetric: ['כף', 'כפות'],
      teaspoonMetric: ['כפית', 'כפיות'],
      cupMetric: ['כוס', 'כוסות'],
    },
    time: { hour: ['שעה'], minute: ['דקה'] },
    energy: { calorie: ['קלוריה', 'קלוריות'] },
  },
  twins: { '״': '', '׳': '', '"': '', "'": '' },
  words: {
    and: ['ו'],
    andAHalf: ['וחצי'],
    half: ['חצי'],
    minus: ['מינוס'],
    belowZero: ['מתחת לאפס'],
    degrees: ['מעלה', 'מעלות'],
  },
  recipeWords: {
    or: ['או'],
    plus: ['ועוד'],
    each: ['כל אחד', 'כל אחת'],
    partOf: ['מיץ'],
    packages: ['קופסה', 'קופסת', 'קופסאות', 'חבילה', 'חבילת', 'חבילות', 'שקית', 'גביע', 'פחית'],
    pieces: ['יחידות'],
    cookware: ['תבנית', 'מחבת'],
  },
  rangeWords: ['עד', 'או'],
  strings: {
    'not-a-number': 'יש להזין מספר.',
    several: '"{text}" אינו כמות אחת.',
    incomplete: 'יש להשלים את המספר.',
    'ambiguous-number': 'אפשר לקרוא את "{text}" בשתי דרכים. יש להשמיט מפרידי אלפים.',
    'unknown-unit': '"{text}" אינה יחידה מתאימה כאן.',
    'ambiguous-unit': '"{text}" יכול לציין כמה יחידות. יש לכתוב את השם המלא.',
    'missing-unit': 'יש להוסיף יחידה אל "{text}".',
    'out-of-range': 'הכמות מחוץ לטווח.',
    'too-long': 'הטקסט ארוך מדי.',
    required: 'יש להזין כמות.',
    min: 'יש להזין לפחות {text}.',
    max: 'יש להזין לכל היותר {text}.',
    unconfirmed: 'יש לבדוק את הערך ולהזין אותו שוב.',
    unit: 'יחידה',
    units: 'יחידות',
    automatic: 'אוטומטי',
    best: 'המתאימה ביותר',
    metric: 'מטרי',
    us: 'ארה״ב',
    uk: 'בריטניה',
    imperial: 'ארה״ב ובריטניה',
    other: 'אחר',
    servings: 'מנות',
    noAmount: 'אין כמות',
    amount: 'כמות של {text}',
    scales: 'התאמת {text}',
    unmeasurable: 'יש להזין כמות שאפשר למדוד בה את המצרך הזה.',
    about: 'בערך',
    asWritten: 'כפי שנכתב: {text}',
    increase: 'הגדלה',
    decrease: 'הקטנה',
  },
})
