import { defineLanguage } from '../define-language.js'
import { names } from '../names/nb.generated.js'
import type { Language } from '../types.js'

/**
 * Norwegian Bokmål.
 * @example
 * new UnitPreferences({ locale: 'nb', languages: [nb] })
 */
export const nb: Language = /* @__PURE__ */ defineLanguage({
  locale: 'nb',
  names,
  spellings: {
    angularSpeed: { revolutionPerMinute: ['o/min', 'omdr/min'] },
    mass: { hectogram: ['hekto'] },
    length: { mileScandinavian: ['mil'] },
    area: { squareMetre: ['kvm'], dunam: ['mål', 'daa'] },
    volume: { cubicMetre: ['kubikk'], tablespoonMetric: ['ss'], teaspoonMetric: ['ts'] },
    time: { hour: ['t'] },
    energy: { calorie: ['kalori', 'kalorier'] },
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
    plus: ['pluss'],
    each: ['hver', 'à'],
    partOf: ['saft av', 'saften av', 'skall av'],
    packages: ['boks', 'bokser', 'pakke', 'pakker', 'pk', 'pose', 'poser', 'glass', 'flaske'],
    pieces: ['stk', 'fedd', 'skiver'],
    cookware: ['springform', 'langpanne', 'stekepanne'],
  },
  rangeWords: ['til', 'eller'],
  strings: {
    'not-a-number': 'Skriv inn et tall.',
    several: '«{text}» er ikke én mengde.',
    incomplete: 'Fullfør tallet.',
    'ambiguous-number': '«{text}» kan leses på to måter. Sløyf tusenskilletegn.',
    'unknown-unit': '«{text}» er ikke en enhet som passer her.',
    'ambiguous-unit': '«{text}» kan bety flere enheter. Skriv den helt ut.',
    'missing-unit': 'Legg til en enhet etter «{text}».',
    'out-of-range': 'Mengden er utenfor gyldig område.',
    'too-long': 'Teksten er for lang.',
    required: 'Skriv inn en mengde.',
    min: 'Skriv inn minst {text}.',
    max: 'Skriv inn høyst {text}.',
    unconfirmed: 'Kontroller verdien, og skriv den inn på nytt.',
    unit: 'Enhet',
    units: 'Enheter',
    automatic: 'Automatisk',
    best: 'best',
    metric: 'Metrisk',
    us: 'Amerikansk',
    uk: 'Britisk',
    imperial: 'Amerikansk og britisk',
    other: 'Andre',
    servings: 'Porsjoner',
    noAmount: 'Ingen mengde',
    amount: 'Mengde {text}',
    scales: 'Skaler {text}',
    unmeasurable: 'Skriv inn en mengde som ingrediensen kan måles i.',
    about: 'ca.',
    asWritten: 'som skrevet: {text}',
    increase: 'Øk',
    decrease: 'Reduser',
    length: 'Lengde',
    width: 'Bredde',
    height: 'Høyde',
    minimum: 'Minimum',
    maximum: 'Maksimum',
  },
})
