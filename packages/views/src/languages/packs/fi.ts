import { defineLanguage } from '../define-language.js'
import { names } from '../names/fi.generated.js'
import type { Language } from '../types.js'

/**
 * Finnish.
 * @example
 * new UnitPreferences({ locale: 'fi', languages: [fi] })
 */
export const fi: Language = /* @__PURE__ */ defineLanguage({
  locale: 'fi',
  names,
  spellings: {
    angularSpeed: { revolutionPerMinute: ['kierr/min', 'k/min'] },
    mass: { kilogram: ['kiloa'] },
    length: { centimetre: ['sentti', 'senttiä'], millimetre: ['milli', 'milliä'] },
    area: { squareMetre: ['neliö', 'neliötä'] },
    volume: { cubicMetre: ['kuutio', 'kuutiota'], tablespoonMetric: ['rkl'], teaspoonMetric: ['tl'] },
    time: { day: ['vrk'], second: ['sek'] },
    energy: { calorie: ['kalori', 'kaloria'] },
    power: { horsepowerMetric: ['hv'] },
  },
  words: {
    and: ['ja'],
    andAHalf: ['ja puoli'],
    half: ['puoli'],
    minus: ['miinus'],
    belowZero: ['pakkasta'],
    degrees: ['aste', 'astetta'],
  },
  rangeWords: ['tai'],
  strings: {
    'not-a-number': 'Anna luku.',
    several: '”{text}” ei ole yksi määrä.',
    incomplete: 'Kirjoita luku loppuun.',
    'ambiguous-number': '”{text}” voidaan lukea kahdella tavalla. Jätä tuhaterottimet pois.',
    'unknown-unit': '”{text}” ei ole tähän sopiva yksikkö.',
    'ambiguous-unit': '”{text}” voi tarkoittaa useaa yksikköä. Kirjoita se kokonaan.',
    'missing-unit': 'Lisää yksikkö lukuun ”{text}”.',
    'out-of-range': 'Määrä ei ole sallitulla alueella.',
    'too-long': 'Teksti on liian pitkä.',
    required: 'Anna määrä.',
    min: 'Anna vähintään {text}.',
    max: 'Anna enintään {text}.',
    unconfirmed: 'Tarkista arvo ja anna se uudelleen.',
    unit: 'Yksikkö',
    units: 'Yksiköt',
    automatic: 'Automaattinen',
    best: 'paras',
    metric: 'Metrinen',
    us: 'Yhdysvallat',
    uk: 'Britannia',
    imperial: 'Yhdysvallat ja Britannia',
    other: 'Muut',
    servings: 'Annokset',
    noAmount: 'Ei määrää',
    amount: 'Määrä: {text}',
    scales: 'Skaalaa: {text}',
    unmeasurable: 'Anna määrä, jolla tämän aineksen voi mitata.',
    about: 'noin',
    asWritten: 'ennallaan: {text}',
    increase: 'Suurenna',
    decrease: 'Pienennä',
  },
})
