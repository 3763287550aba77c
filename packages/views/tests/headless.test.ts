import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { createParts, createSlider, DataSize, Frequency, Length, Temperature } from '../src/index.js'
import { q, seeded } from './helpers.js'

/** The text at each position in turn. */
function stops(props) {
  const slider = createSlider({ ...props, defaultValue: props.min })
  const texts = [slider.state.amountText]
  while (slider.state.position < slider.state.max) {
    slider.setPosition(slider.state.position + slider.state.step)
    slider.commit()
    texts.push(slider.state.amountText)
  }
  return texts
}

test('a log scale rests on round numbers, and each tenfold has as many', () => {
  const tones = stops({ kind: Frequency, min: '20 Hz', max: '20 kHz', scale: 'log', unit: 'best' })
  expect([tones.length, ...[0, 1, 20, 34, 40, 60].map((at) => tones[at])]).toEqual([
    61,
    '20 Hz',
    '22 Hz',
    '200 Hz',
    '1 kHz',
    '2 kHz',
    '20 kHz',
  ])
  const sizes = stops({
    kind: DataSize,
    min: '10 GB',
    max: '64 TB',
    scale: 'log',
    unit: 'best',
    units: ['gigabyte', 'terabyte'],
  })
  expect([sizes[0], ...sizes.slice(-3)]).toEqual(['10 GB', '55 TB', '60 TB', '64 TB'])
  expect(stops({ kind: Length, min: '1 m', max: '1.3 m', scale: 'log', unit: 'metre' })).toEqual([
    '1 m',
    '1.1 m',
    '1.2 m',
    '1.3 m',
  ])
})

test('on any log track, amounts rise with the position from one limit to the other, and all between have two digits', () =>
  fc.assert(
    fc.property(
      fc.double({ min: 1e-6, max: 1e6, noNaN: true }),
      fc.double({ min: 1.001, max: 1000, noNaN: true }),
      fc.constantFrom('metre', 'inch'),
      (least, span, unit) => {
        const [min, max] = [q(least, 'metre'), q(least * span, 'metre')]
        const slider = createSlider({ kind: Length, min, max, unit, scale: 'log', defaultValue: min })
        const amounts = [min]
        for (let position = 1; position <= slider.state.max; position++) {
          slider.setPosition(position)
          expect(slider.state.position).toBe(position)
          amounts.push(slider.state.amount)
        }
        const metres = amounts.map((amount) => Length.convert(amount.value, amount.unit, 'metre'))
        expect(metres.every((metre, at) => at === 0 || metre > metres[at - 1])).toBe(true)
        expect(metres.at(-1)).toBeCloseTo(max.value, 6)
        for (const { value } of amounts.slice(1, -1)) expect(Number(value.toPrecision(2))).toBe(value)
      },
    ),
    seeded(40),
  ))

test('a log scale needs a min above zero, and keeps to a unit in which it has one', () => {
  expect(() => createSlider({ kind: Length, min: 0, max: '1 m', scale: 'log' }).state).toThrow(
    'a min above zero',
  )
  expect(
    createSlider({ kind: Temperature, min: '1 K', max: '1000 K', unit: 'celsius', scale: 'log' }).state.max,
  ).toBe(60)
})

test('the position that a slider already has changes nothing, off the grid or blank', () => {
  const loggedEvents = []
  for (const value of [20.3, null, 99]) {
    const slider = createSlider({
      kind: Temperature,
      modelUnit: 'celsius',
      unit: 'fahrenheit',
      min: 5,
      max: 30,
      value,
      onChange: (next) => loggedEvents.push(next),
      onCommit: (next) => loggedEvents.push(next),
    })
    slider.setPosition(slider.state.position)
    slider.setPosition(slider.state.position + 1e-9)
    slider.commit()
  }
  expect(loggedEvents).toEqual([])
})

test('a slider that is only watched follows its view, and keeps to its track', () => {
  const view = new Length(1, 'metre')
  const slider = createSlider({ view, min: 0, max: '2 m', step: '0.5 m' })
  const seen = []
  const stop = slider.subscribe((state) => seen.push([state.position, state.valueText]))
  view.metre = 1.5
  slider.setPosition(7)
  slider.commit()
  stop()
  expect([seen[1], view.metre]).toEqual([[1.5, '1.5 meters'], 2])
})

test('boxes take their text one at a time, and the text that they have changes nothing', () => {
  const changes = []
  const parts = createParts({
    kind: Length,
    unit: 'foot+inch',
    precision: { decimals: 0 },
    defaultValue: q(180, 'centimetre'),
    onChange: (next) => changes.push(next),
  })
  parts.state.boxes.forEach(({ text }, index) => parts.setBox(index, text))
  parts.setBox(2, '1')
  parts.commit()
  expect(changes).toEqual([])
  parts.setBox(1, 14)
  parts.commit()
  expect([changes, parts.state.boxes.map((box) => box.text)]).toEqual([[q(74, 'inch')], ['6', '2']])
})
