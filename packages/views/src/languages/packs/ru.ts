import { defineLanguage } from '../define-language.js'
import { names } from '../names/ru.generated.js'
import type { Language } from '../types.js'

/**
 * Russian.
 * @example
 * new UnitPreferences({ locale: 'ru', languages: [ru] })
 */
export const ru: Language = /* @__PURE__ */ defineLanguage({
  locale: 'ru',
  names,
  spellings: {
    angularSpeed: { revolutionPerMinute: ['об/мин'] },
    bloodGlucose: { millimolePerLitre: ['ммоль/л'], milligramPerDecilitre: ['мг/дл'] },
    mass: { kilogram: ['кило'], gram: ['гр'], quintal: ['ц', 'центнер', 'центнера', 'центнеров'] },
    area: { squareMetre: ['кв. м'], are: ['сотка', 'сотки', 'соток', 'сот'] },
    volume: {
      cubicMetre: ['куб. м', 'куб', 'куба', 'кубов'],
      tablespoonMetric: ['ст. л.', 'ст. ложка', 'ст. ложки', 'ст. ложек'],
      teaspoonMetric: ['ч. л.', 'ч. ложка', 'ч. ложки', 'ч. ложек'],
      cupMetric: ['стакан', 'стакана', 'стаканов'],
    },
    time: { second: ['сек'], day: ['сут', 'суток'] },
    temperature: {
      fahrenheit: ['градусов по Фаренгейту', 'градуса по Фаренгейту'],
      celsius: ['градусов по Цельсию', 'градуса по Цельсию', 'градус по Цельсию', 'С'],
    },
    energy: { calorie: ['калория', 'калории', 'калорий'] },
    speed: { kilometrePerHour: ['км/час'] },
    power: { horsepowerMetric: ['л.с.'] },
    dataSize: { megabyte: ['Мб', 'мб'], gigabyte: ['Гб', 'гб'] },
  },
  words: {
    and: ['и'],
    andAHalf: ['с половиной'],
    half: ['пол-', 'пол'],
    minus: ['минус'],
    belowZero: ['ниже нуля', 'мороза'],
    degrees: ['градус', 'градуса', 'градусов'],
  },
  rangeWords: ['до', 'или'],
  strings: {
    'not-a-number': 'Введите число.',
    several: '«{text}» — это не одно значение.',
    incomplete: 'Допишите число.',
    'ambiguous-number': '«{text}» можно прочитать двояко. Уберите разделители тысяч.',
    'unknown-unit': '«{text}» — неподходящая единица.',
    'ambiguous-unit': '«{text}» может означать разные единицы. Напишите полностью.',
    'missing-unit': 'Добавьте единицу к «{text}».',
    'out-of-range': 'Значение вне допустимого диапазона.',
    'too-long': 'Текст слишком длинный.',
    required: 'Введите значение.',
    min: 'Введите не менее {text}.',
    max: 'Введите не более {text}.',
    unconfirmed: 'Проверьте значение и введите его ещё раз.',
    unit: 'Единица',
    units: 'Единицы',
    automatic: 'Автоматически',
    best: 'оптимально',
    metric: 'Метрические',
    us: 'США',
    uk: 'Британские',
    imperial: 'США и британские',
    other: 'Другие',
    servings: 'Порции',
    noAmount: 'Без количества',
    amount: 'Количество: {text}',
    scales: 'Пересчитать: {text}',
    unmeasurable: 'Введите количество, которым можно отмерить этот ингредиент.',
    about: 'около',
    asWritten: 'без пересчёта: {text}',
    increase: 'Увеличить',
    decrease: 'Уменьшить',
  },
})
