import { execSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { typeErrors } from './check.js'

test.each([
  ['vue', 'WrongUnits.vue'],
  ['svelte', 'wrong.svelte'],
  ['angular', 'wrong.ts'],
  ['react', 'wrong.tsx'],
])('%s refuses just the lines that are marked wrong', (framework, name) => {
  const text = readFileSync(`${import.meta.dirname}/${name}`, 'utf8')
  const marked = text.split('\n').flatMap((line, index) => (line.includes('"wrong"') ? [index + 1] : []))
  const { errors } = typeErrors(framework, `wrong-${framework}`, { [name]: text })
  expect(
    [...new Set(errors.map(({ line }) => line))].sort((a, b) => a - b),
    errors.map(({ message }) => message.slice(0, 200)).join('\n'),
  ).toEqual(marked)

  // A wrong unit id gets one short error, on the prop that holds it.
  const lines = text.split('\n')
  const unitErrors = errors.filter(({ line }) => /[uU]nit="kilogram"/.test(lines[line - 1]))
  expect(unitErrors.length).toBeGreaterThan(2)
  for (const { line, column, message } of unitErrors) {
    expect(lines[line - 1].slice(column - 1)).toMatch(/^(unit|model-?[uU]nit)=/)
    expect(message).toMatch(/^.{0,80}kilogram.{0,4} is not assignable.{0,300}$/s)
  }
})

test("a newcomer's mistakes get short errors on the prop at fault", () => {
  const MISTAKES = [
    [
      '<QuantityInput value={amount} onChange={setAmount} kind={Length} units={["cm"]} />',
      '"cm"',
      /Type '"cm"' is not assignable/,
    ],
    [
      '<QuantityInput value={number} onChange={setNumber} kind={Mass} modelUnit="kg" />',
      'modelUnit',
      /Type '"kg"' is not assignable/,
    ],
    ['<QuantityInput onChange={setNumber} kind={Mass} />', 'onChange', /or set modelUnit for a number/],
    [
      '<QuantityInput value={loose} onChange={setLoose} kind={Length} />',
      'onChange',
      /Use useState<Quantity \| null>/,
    ],
    ['<QuantityInput value={180} kind={Length} />', 'value', /^.{0,120}ModelUnit/],
    ['createField({ kind: Length, value: 180 })', 'value', /^.{0,120}ModelUnit/],
    ['new Mass(80, "kg")', '"kg"', /'"kg"' is not assignable .*"kilogram"/],
  ]
  const header = [
    "import { QuantityInput } from '@unitfield/react'",
    "import { createField, Length, Mass, type Quantity } from '@unitfield/views'",
    "import { useState } from 'react'",
    'const [amount, setAmount] = useState<Quantity | null>(null)',
    'const [number, setNumber] = useState<number | null>(null)',
    "const [loose, setLoose] = useState({ value: 1, unit: 'metre' })",
  ]
  const lines = [...header, ...MISTAKES.map(([code]) => `void (${code})`)]
  const { errors } = typeErrors('react', 'mistakes', { 'mistakes.tsx': lines.join('\n') })
  expect(errors.map(({ line }) => line - header.length - 1)).toEqual([...MISTAKES.keys()])
  for (const [index, [, place, pattern]] of MISTAKES.entries()) {
    const { line, column, message } = errors[index]
    expect(lines[line - 1].slice(column - 1, column - 1 + place.length)).toBe(place)
    expect(message).toMatch(pattern)
    expect(message.length, message).toBeLessThan(360)
  }
})

test("the fixtures' Angular templates compile under strictTemplates", () => {
  const compile = () =>
    execSync('node_modules/.bin/ngc -p fixtures/angular/tsconfig.json --noEmit 2>&1 || true', {
      cwd: `${import.meta.dirname}/..`,
      encoding: 'utf8',
    })
  expect(compile()).toBe('')
})
