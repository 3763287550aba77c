import { defineLanguage } from '../define-language.js'
import { names } from '../names/pl.generated.js'
import type { Language } from '../types.js'

/**
 * Polish.
 * @example
 * new UnitPreferences({ locale: 'pl', languages: [pl] })
 */
export const pl: Language = /* @__PURE__ */ defineLanguage({
  locale: 'pl',
  names,
  spellings: {
    temperature: { celsius: ['st. C'] },
    angularSpeed: { revolutionPerMinute: ['obr/min'] },
    mass: { decagram: ['deko', 'deka'] },
    area: { squareMetre: ['mkw', 'm kw'], are: ['ar', 'ary', 'arów'] },
    volume: {
      cubicMetre: ['kubik', 'kubiki', 'kubików'],
      tablespoonMetric: ['łyżka', 'łyżki', 'łyżek'],
      teaspoonMetric: ['łyżeczka', 'łyżeczki', 'łyżeczek'],
      cupMetric: ['szklanka', 'szklanki', 'szklanek'],
    },
    energy: { calorie: ['kaloria', 'kalorie', 'kalorii'] },
    power: { horsepowerMetric: ['KM'] },
  },
  twins: { ł: 'l' },
  words: {
    and: ['i'],
    andAHalf: ['i pół'],
    half: ['pół'],
    minus: ['minus'],
    belowZero: ['poniżej zera'],
    degrees: ['stopień', 'stopnie', 'stopni'],
  },
  rangeWords: ['do', 'lub'],
  strings: {
    'not-a-number': 'Wpisz liczbę.',
    several: '„{text}” nie jest jedną wartością.',
    incomplete: 'Dokończ liczbę.',
    'ambiguous-number': '„{text}” można odczytać na dwa sposoby. Pomiń separatory tysięcy.',
    'unknown-unit': '„{text}” nie jest pasującą tu jednostką.',
    'ambiguous-unit': '„{text}” może oznaczać kilka jednostek. Wpisz pełną nazwę.',
    'missing-unit': 'Dodaj jednostkę do „{text}”.',
    'out-of-range': 'Ta wartość jest poza zakresem.',
    'too-long': 'Ten tekst jest za długi.',
    required: 'Wpisz wartość.',
    min: 'Wpisz co najmniej {text}.',
    max: 'Wpisz co najwyżej {text}.',
    unconfirmed: 'Sprawdź tę wartość i wpisz ją ponownie.',
    unit: 'Jednostka',
    units: 'Jednostki',
    automatic: 'Automatycznie',
    best: 'najlepsza',
    metric: 'Metryczne',
    us: 'Amerykańskie',
    uk: 'Brytyjskie',
    imperial: 'Amerykańskie i brytyjskie',
    other: 'Inne',
    servings: 'Porcje',
    noAmount: 'Brak ilości',
    amount: 'Ilość: {text}',
    scales: 'Przelicz: {text}',
    unmeasurable: 'Wpisz ilość, w której można odmierzyć ten składnik.',
    about: 'około',
    asWritten: 'bez zmian: {text}',
    increase: 'Zwiększ',
    decrease: 'Zmniejsz',
  },
})
