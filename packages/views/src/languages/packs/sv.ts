import { defineLanguage } from '../define-language.js'
import { names } from '../names/sv.generated.js'
import type { Language } from '../types.js'

/**
 * Swedish.
 * @example
 * new UnitPreferences({ locale: 'sv', languages: [sv] })
 */
export const sv: Language = /* @__PURE__ */ defineLanguage({
  locale: 'sv',
  names,
  spellings: {
    angularSpeed: { revolutionPerMinute: ['varv/min', 'v/min'] },
    mass: { hectogram: ['hekto'] },
    area: { squareMetre: ['kvm'] },
    volume: { cubicMetre: ['kbm', 'kubik'], tablespoonMetric: ['msk'], teaspoonMetric: ['tsk'] },
    time: { hour: ['tim', 't'] },
    energy: { calorie: ['kalori', 'kalorier'] },
    speed: { kilometrePerHour: ['km/tim', 'km/t'] },
    power: { horsepowerMetric: ['hk'] },
  },
  words: {
    and: ['och'],
    andAHalf: ['och en halv', 'och ett halvt'],
    half: ['en halv', 'ett halvt', 'halv'],
    minus: ['minus'],
    degrees: ['grad', 'grader'],
  },
  recipeWords: {
    or: ['eller'],
    plus: ['plus'],
    each: ['vardera', 'à'],
    partOf: ['saft av', 'saften av', 'skal av'],
    packages: ['burk', 'burkar', 'paket', 'pkt', 'förp', 'påse', 'påsar', 'flaska'],
    pieces: ['st', 'klyftor', 'skivor'],
    cookware: ['springform', 'långpanna', 'stekpanna'],
  },
  rangeWords: ['till', 'eller'],
  strings: {
    'not-a-number': 'Ange ett tal.',
    several: '”{text}” är inte en enda mängd.',
    incomplete: 'Skriv klart talet.',
    'ambiguous-number': '”{text}” kan läsas på två sätt. Utelämna tusentalsavgränsare.',
    'unknown-unit': '”{text}” är inte en enhet som passar här.',
    'ambiguous-unit': '”{text}” kan betyda flera enheter. Skriv ut den.',
    'missing-unit': 'Lägg till en enhet till ”{text}”.',
    'out-of-range': 'Mängden ligger utanför intervallet.',
    'too-long': 'Texten är för lång.',
    required: 'Ange en mängd.',
    min: 'Ange minst {text}.',
    max: 'Ange högst {text}.',
    unconfirmed: 'Kontrollera värdet och ange det igen.',
    unit: 'Enhet',
    units: 'Enheter',
    automatic: 'Automatiskt',
    best: 'bäst',
    metric: 'Metriskt',
    us: 'Amerikanskt',
    uk: 'Brittiskt',
    imperial: 'Amerikanskt och brittiskt',
    other: 'Övriga',
    servings: 'Portioner',
    noAmount: 'Ingen mängd',
    amount: 'Mängd {text}',
    scales: 'Skala {text}',
    unmeasurable: 'Ange en mängd som ingrediensen kan mätas i.',
    about: 'ca',
    asWritten: 'som skrivet: {text}',
    increase: 'Öka',
    decrease: 'Minska',
    length: 'Längd',
    width: 'Bredd',
    height: 'Höjd',
    minimum: 'Minst',
    maximum: 'Högst',
  },
})
