import { defineLanguage } from '../define-language.js'
import { names } from '../names/uk.generated.js'
import type { Language } from '../types.js'

/**
 * Ukrainian.
 * @example
 * new UnitPreferences({ locale: 'uk', languages: [uk] })
 */
export const uk: Language = /* @__PURE__ */ defineLanguage({
  locale: 'uk',
  names,
  spellings: {
    angularSpeed: { revolutionPerMinute: ['об/хв'] },
    bloodGlucose: { millimolePerLitre: ['ммоль/л'], milligramPerDecilitre: ['мг/дл'] },
    mass: { tonne: ['тонн'], kilogram: ['кіло'], gram: ['гр', 'грамів'], quintal: ['ц'] },
    area: { squareMetre: ['кв. м'], are: ['сотка', 'сотки', 'соток'] },
    volume: {
      cubicMetre: ['куб. м', 'куб', 'куби', 'кубів'],
      tablespoonMetric: ['ст. л.'],
      teaspoonMetric: ['ч. л.'],
      cupMetric: ['склянка', 'склянки', 'склянок'],
    },
    time: { second: ['сек'], day: ['доба', 'доби', 'діб'] },
    temperature: { celsius: ['С'] },
    energy: { calorie: ['калорія', 'калорії', 'калорій'] },
    power: { horsepowerMetric: ['к.с.'] },
    dataSize: { megabyte: ['Мб', 'мб'], gigabyte: ['Гб', 'гб'] },
  },
  twins: { i: 'і', ґ: 'г' },
  words: {
    and: ['і', 'й', 'та'],
    andAHalf: ['з половиною'],
    half: ['пів'],
    minus: ['мінус'],
    belowZero: ['нижче нуля', 'морозу'],
    degrees: ['градус', 'градуси', 'градусів'],
  },
  rangeWords: ['до', 'або'],
  strings: {
    'not-a-number': 'Введіть число.',
    several: '«{text}» — це не одне значення.',
    incomplete: 'Допишіть число.',
    'ambiguous-number': '«{text}» можна прочитати двояко. Приберіть роздільники тисяч.',
    'unknown-unit': '«{text}» — невідповідна одиниця.',
    'ambiguous-unit': '«{text}» може означати різні одиниці. Напишіть повністю.',
    'missing-unit': 'Додайте одиницю до «{text}».',
    'out-of-range': 'Значення поза допустимим діапазоном.',
    'too-long': 'Текст задовгий.',
    required: 'Введіть значення.',
    min: 'Введіть щонайменше {text}.',
    max: 'Введіть щонайбільше {text}.',
    unconfirmed: 'Перевірте значення та введіть його ще раз.',
    unit: 'Одиниця',
    units: 'Одиниці',
    automatic: 'Автоматично',
    best: 'найкраща',
    metric: 'Метричні',
    us: 'США',
    uk: 'Британські',
    imperial: 'США та британські',
    other: 'Інші',
    servings: 'Порції',
    noAmount: 'Без кількості',
    amount: 'Кількість: {text}',
    scales: 'Перерахувати: {text}',
    unmeasurable: 'Введіть кількість, якою можна відміряти цей інгредієнт.',
    about: 'близько',
    asWritten: 'без перерахунку: {text}',
    increase: 'Збільшити',
    decrease: 'Зменшити',
  },
})
