import { effect, signal } from '@preact/signals-core'
import { Length, UnitPreferences } from '@unitfield/views'
import { convert } from 'convert'
import { race, sink } from './measure.js'
import { samples } from './samples.js'

export function systemToggle(count, kind = Length, unit = 'centimetre') {
  const values = samples(count).map(({ value }) => value)
  let shown = 0

  const preferences = new UnitPreferences({ system: 'metric' })
  for (const value of values) {
    const view = new kind(value, unit, { preferences })
    effect(() => void (shown += view.text.length))
  }

  const imperial = signal(false)
  const formatter = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 6 })
  for (const value of values) {
    const amount = signal(value)
    effect(() => void (shown += formatter.format(amount.value / (imperial.value ? 2.54 : 1)).length))
  }

  const [ours, theirs] = race(
    [
      () => {
        for (const system of ['us', 'metric']) preferences.system = system
        return shown
      },
      () => {
        for (const flag of [true, false]) imperial.value = flag
        return shown
      },
    ],
    2e6,
  )
  return [
    `System toggle, ${count} views of ${kind.definition.id}`,
    `${ours.toFixed(1)} ms`,
    `bare signals ${theirs.toFixed(1)} ms`,
    `${(ours / theirs).toFixed(1)}× its time`,
  ]
}

export function displayedNumbers() {
  const values = samples(20_000).map(({ value }) => value)
  const display = new UnitPreferences({ system: 'us' }).displayOf(Length, 'kilometre')
  const [ours, theirs] = race(
    [
      () => {
        let total = 0
        for (const value of values) total += display.toNumber(value)
        return total
      },
      () => {
        let total = 0
        for (const value of values) total += convert(value, 'km').to('mi')
        return total
      },
    ],
    values.length,
    101,
  )
  return [
    'displayOf().toNumber',
    `${ours.toFixed(0)} ns`,
    `convert ${theirs.toFixed(0)} ns`,
    `${(theirs / ours).toFixed(1)}× as fast`,
  ]
}

export function memory() {
  // Kept to the end: garbage that is freed between two readings would be taken off the views' size.
  const inputs = samples(100_000)
  const heap = () => (globalThis.gc(), process.memoryUsage().heapUsed)
  const before = heap()
  const views = inputs.map(({ value }) => new Length(value, 'metre'))
  const idle = (heap() - before) / views.length
  for (const view of views) sink.total += view.text.length
  const read = (heap() - before) / views.length
  sink.total += views.length + inputs.length
  return [
    'Memory of an idle view',
    `${idle.toFixed(0)} B, ${read.toFixed(0)} B once its text is read`,
    '',
    '',
  ]
}
