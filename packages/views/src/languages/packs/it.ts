import { defineLanguage } from '../define-language.js'
import { names } from '../names/it.generated.js'
import type { Language } from '../types.js'

/**
 * Italian.
 * @example
 * new UnitPreferences({ locale: 'it', languages: [it] })
 */
export const it: Language = /* @__PURE__ */ defineLanguage({
  locale: 'it',
  names,
  spellings: {
    power: { horsepowerMetric: ['cavalli'] },
    temperature: { celsius: ['gradi centigradi', 'grado centigrado'] },
    angularSpeed: { revolutionPerMinute: ['giri/min'] },
    mass: {
      kilogram: ['chilo', 'chili', 'kili'],
      hectogram: ['etto', 'etti'],
      quintal: ['quintale', 'quintali', 'q.li'],
    },
    length: { metre: ['mt'] },
    area: {
      squareMetre: ['mq', 'metro quadro', 'metri quadri'],
      squareKilometre: ['kmq'],
      squareCentimetre: ['cmq'],
    },
    volume: {
      cubicMetre: ['mc'],
      tablespoonMetric: ['cucchiaio', 'cucchiai'],
      teaspoonMetric: ['cucchiaino', 'cucchiaini'],
    },
    time: { day: ['gg'] },
    energy: { calorie: ['caloria', 'calorie'] },
  },
  words: {
    and: ['e'],
    andAHalf: ['e mezzo', 'e mezza'],
    half: ['mezzo', 'mezza', "mezz'"],
    minus: ['meno'],
    belowZero: ['sotto zero', 'sottozero'],
    degrees: ['grado', 'gradi'],
  },
  rangeWords: ['a', 'o'],
  strings: {
    'not-a-number': 'Inserisci un numero.',
    several: '«{text}» non è una sola quantità.',
    incomplete: 'Completa il numero.',
    'ambiguous-number': '«{text}» si può leggere in due modi. Ometti i separatori delle migliaia.',
    'unknown-unit': '«{text}» non è un’unità valida qui.',
    'ambiguous-unit': '«{text}» può indicare più unità. Scrivila per esteso.',
    'missing-unit': 'Aggiungi un’unità a «{text}».',
    'out-of-range': 'Questa quantità è fuori intervallo.',
    'too-long': 'Questo testo è troppo lungo.',
    required: 'Inserisci una quantità.',
    min: 'Inserisci almeno {text}.',
    max: 'Inserisci al massimo {text}.',
    unconfirmed: 'Controlla questo valore e inseriscilo di nuovo.',
    unit: 'Unità',
    units: 'Unità di misura',
    automatic: 'Automatica',
    best: 'migliore',
    metric: 'Metrico',
    us: 'USA',
    uk: 'Regno Unito',
    imperial: 'USA e Regno Unito',
    other: 'Altre',
    servings: 'Porzioni',
    noAmount: 'Nessuna quantità',
    amount: 'Quantità di {text}',
    scales: 'Adatta {text}',
    unmeasurable: 'Inserisci una quantità con cui si possa misurare questo ingrediente.',
    about: 'circa',
    asWritten: 'invariato: {text}',
    increase: 'Aumenta',
    decrease: 'Diminuisci',
  },
})
