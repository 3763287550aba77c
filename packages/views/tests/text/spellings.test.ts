import { expect, test } from 'vitest'
import * as views from '../../src/index.js'
import { expressionReader } from '../../src/math/index.js'
import { quantitySchema } from '../../src/schema/index.js'
import { nameOf, pluralOf, symbolOf } from '../../src/text/names.js'
import { tableOf } from '../../src/units/kind.js'
import cases from '../cases/spellings.json'
import { expectCase, KINDS, PACK_LOCALES, PACKS, q } from '../helpers.js'

const { createField, Energy, Length, Mass, Pressure, Temperature, Time, Volume } = views
const IN_PACKS = [...PACK_LOCALES, 'zh-TW'].map((locale) => ({ locale, languages: PACKS }))

test.each(cases)('$kind in $locale reads $text', ({ kind, text, locale, unit, units, ...wanted }) => {
  expectCase(views[kind], views[kind].parse(text, { locale, unit, units, languages: PACKS }), wanted)
})

/** Each English spelling of each unit. */
const SPELLINGS = KINDS.flatMap(([name, kind]) =>
  tableOf(kind).units.flatMap((unit) =>
    [...new Set([symbolOf(unit), nameOf(unit), pluralOf(unit), ...(unit.definition.aliases ?? [])])]
      .filter(Boolean)
      .map((spelling) => ({ name, kind, unit: unit.id, spelling })),
  ),
)

test('every spelling, in each case and with a dot, in a field of its unit and under each pack, is that unit or a refusal', async () => {
  const others = new Set()
  for (const { name, kind, unit, spelling } of SPELLINGS) {
    const lower = spelling.toLowerCase()
    const forms = new Set([
      spelling,
      `${spelling}.`,
      lower,
      spelling.toUpperCase(),
      lower[0].toUpperCase() + lower.slice(1),
    ])
    // `mW` in capitals is exactly `MW`, and means it.
    const isOwn = (form) =>
      form === spelling ||
      !SPELLINGS.some(
        (other) => other.kind === kind && other.unit !== unit && other.spelling === form.normalize('NFKC'),
      )
    for (const form of [...forms].filter(isOwn))
      for (const options of [{ locale: 'en-US' }, ...IN_PACKS]) {
        const read = kind.parse(`7 ${form}`, { ...options, unit }).quantity
        if (read && kind.convert(7, read.unit, unit) !== 7)
          others.add(`${options.locale} ${name} ${form}: ${read.unit}`)
      }
  }
  expect([...others].filter((line) => !LOCAL_WORDS.some((word) => word.test(line)))).toEqual([])
})

/** English spellings that are another unit's word in a language. */
const LOCAL_WORDS = [
  // A mil is 10 km in Scandinavia, and a mile in Indonesian, Polish and Turkish.
  /^(nb|sv|id|pl|tr)-.. Length mil\.?:/i,
  // In German and Scandinavian, `grad` is a degree, and the Danish `tons` are tonnes.
  /^(de|da|nb|sv)-.. Angle grad\.?: degree/i,
  /^da-DK Mass tons\.?: tonne/,
  // The Turkish hour is `saat`.
  /^tr-TR (Speed|Pace) km\/s\.?:/i,
]

test('every English spelling means the same with a pack as without', () => {
  const changed = IN_PACKS.flatMap((options) =>
    SPELLINGS.flatMap(({ name, kind, spelling }) => {
      const [without, withPack] = [{ locale: options.locale }, options].map(
        (each) => kind.parse(`7 ${spelling}`, each).quantity?.unit,
      )
      return without && without !== withPack ? `${options.locale} ${name} ${spelling}: ${withPack}` : []
    }),
  )
  expect(changed.filter((line) => !LOCAL_WORDS.some((word) => word.test(line)))).toEqual([])
})

test.each([
  ['en-US', Mass, '30 g (2 tbsp)', q(30, 'gram')],
  ['en-US', Mass, 'NET WT. 10 OZ (283g)', q(283, 'gram')],
  ['en-US', Mass, '1/4 cup dry (45 g)', q(45, 'gram')],
  ['en-US', Mass, '1 lb + 100 g', q(553.59237, 'gram')],
  ['en-US', Volume, '1 can (355 ML)', q(355, 'millilitre')],
  ['en-US', Volume, '1 QT (32 FL OZ) 946 mL', q(946, 'millilitre')],
  ['en-US', Time, '45/60 h', q(0.75, 'hour')],
  ['en-US', Time, '2 and a half hours', q(2.5, 'hour')],
  ['en-US', Temperature, 'minus 5 C', q(-5, 'celsius')],
  ['es-ES', Time, '2 horas y media', q(2.5, 'hour')],
  ['es-ES', Temperature, '5 grados bajo cero', q(-5, 'celsius')],
  ['ru-RU', Time, 'полчаса', q(0.5, 'hour')],
  ['zh-CN', Time, '2个半小时', q(2.5, 'hour')],
  ['tr-TR', Mass, '2 buçuk kilo', q(2.5, 'kilogram')],
  ['ko-KR', Temperature, '영하 3도', q(-3, 'celsius')],
  ['es-US', Temperature, '70 grados', q(70, 'fahrenheit')],
  ...[
    '2 cans (400 g)',
    '2 tablets (500 mg)',
    '5 lb (40 g)',
    '2 x (40 g)',
    '1 bar (40)',
    '40 g (10%)',
    '25/100 mg',
    '3 bars (40 g each)',
  ].map((text) => ['en-US', Mass, text]),
  ['en-US', views.Frequency, '50/60 Hz'],
  ['en-US', views.DataRate, '10/100 Mbps'],
  ['en-US', views.DataRate, '1 TB/s'],
  ['en-US', views.Current, '20 mAs'],
  ['en-US', Length, '50 mM'],
  ['de-DE', Time, 'halb 3'],
  ['zh-CN', Mass, '3万5千公斤'],
])('in %s, a kind reads %s %s as %j', (locale, kind, text, amount) => {
  expect(kind.parse(text, { locale, languages: PACKS }).quantity).toEqual(amount)
})

test('a hint never suggests a unit of another size', () => {
  const hintFor = (kind, word) => /\((.*)\?\)$/.exec(kind.parse(`2 ${word}`).error.message)?.[1]
  const words = [
    [Pressure, 'kbar'],
    [Pressure, 'Mbar'],
    [Length, 'decametre'],
    [Mass, 'megagram'],
    [views.DataSize, 'kilobite'],
    [Length, 'metre2'],
    [Length, 'centimter'],
  ]
  expect(words.map((each) => hintFor(...each))).toEqual([...Array(6).fill(undefined), 'centimetre'])
})

test("a refusal names the meanings in the person's language", () => {
  expect(views.Power.parse('5 мвт', { locale: 'ru', languages: PACKS }).error.message).toContain(
    '(милливатт, мегаватт)',
  )
})

test('a foreign unit is never written with the everyday word', () => {
  const written = (kind, unit, locale) =>
    kind.format(q(2, unit), { locale, languages: PACKS, unitDisplay: 'long' })
  expect([written(Mass, 'tonne', 'zh-CN'), written(Mass, 'tonUS', 'zh-CN')]).toEqual(['2吨', '2 US ton'])
  expect([written(views.Power, 'horsepowerMetric', 'de'), written(views.Power, 'horsepower', 'de')]).toEqual([
    '2 Pferdestärken',
    '2 hp',
  ])
  expect(written(Volume, 'tablespoonMetric', 'de')).toBe('2 Esslöffel')
})

test('a reader changes no reading, and gets nothing that was ambiguous', () => {
  const texts = [
    ...cases,
    { kind: 'Pressure', text: '120/80 mmHg' },
    { kind: 'Voltage', text: '110/220' },
    { kind: 'Mass', unit: 'pound', text: '5 gr' },
  ]
  for (const { kind, text, locale, unit, units } of texts) {
    const [plain, withReader] = [undefined, expressionReader()].map((reader) => {
      const field = createField({ kind: views[kind], locale, unit, units, languages: PACKS, reader })
      field.setText(text)
      return field.state
    })
    if (plain.validity?.code !== 'unknown-unit')
      expect([withReader.amount, withReader.validity], text).toEqual([plain.amount, plain.validity])
  }
})

test('a schema reads words as its field does, also with a modelUnit', () => {
  const read = (kind, rules, text) => quantitySchema(kind, rules)['~standard'].validate(text).value
  expect(read(Energy, { modelUnit: 'joule', unit: 'kilocalorie' }, '500 calories')).toBe(2_092_000)
  expect(read(Volume, { modelUnit: 'litre', unit: 'gallonUK' }, '1 gal')).toBe(4.54609)
  expect(read(Length, { modelUnit: 'inch', unit: 'foot+inch' }, '5 9')).toBe(69)
  expect(read(Length, { modelUnit: 'centimetre', unit: 'inch' }, '180')).toBe(180)
})
