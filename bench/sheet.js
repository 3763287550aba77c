import { evaluate, Sheet } from '@unitfield/views/math'
import { sink } from './measure.js'

function time(work) {
  const start = performance.now()
  sink.total += work().length
  return performance.now() - start
}

/** A scope of as many names as there are lines. Half the lines differ, and half are the same text. */
export function longSheet(count) {
  const scope = Object.fromEntries(Array.from({ length: count }, (_, index) => [`k${index}`, index]))
  const texts = Array.from({ length: count }, (_, index) =>
    index % 2 ? 'a = a + 2 m' : `b${index} = k${index} * 3 kg`,
  )
  const heap = () => (globalThis.gc(), process.memoryUsage().heapUsed)
  time(() => new Sheet(['a = 1 m', ...texts.slice(0, 1000)], scope).lines)

  const before = heap()
  const sheet = new Sheet(['a = 1 m', ...texts], scope)
  const first = time(() => sheet.lines)
  const size = (heap() - before) / count / 1000
  const edit = time(() => (sheet.setLine(0, 'a = 2 m'), sheet.lines))
  if (!sheet.lines.every(({ result }) => result.ok)) throw new Error('A line failed.')
  const each = (total) => `${((total * 1000) / count).toFixed(0)} µs`
  return [
    `A sheet of ${count} lines, for each line`,
    `${each(first)}, ${size.toFixed(1)} kB; an edit ${each(edit)}`,
    '',
    '',
  ]
}

const REPEATED = ['1 m + ', '2 kN/m * 3 m / 6 kN * ', '5 ft 11 in - ']

/** The slowest of three kinds of expression, at 1,000 characters and at the limit of 10,000. */
export function longExpression() {
  const microsecondsEach = (length) => {
    const times = REPEATED.map((term) => {
      const text = `${term.repeat(Math.floor((length - 3) / term.length))}1 m`
      const rounds = Array.from({ length: 15 }, () => time(() => evaluate(text).value.unit))
      return (rounds.sort((a, b) => a - b)[7] * 1000) / text.length
    })
    return Math.max(...times).toFixed(1)
  }
  microsecondsEach(1000)
  return [
    'An expression of 1,000 characters, then 10,000, for each character',
    `${microsecondsEach(1000)} µs, then ${microsecondsEach(10_000)} µs`,
    '',
    '',
  ]
}
