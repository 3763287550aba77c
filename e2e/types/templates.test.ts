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
})

test('the error for a number with no modelUnit names it', () => {
  const code = `import { createField, Length } from '@unitfield/views'\ncreateField({ kind: Length, value: 180 })`
  expect(typeErrors('react', 'model-unit', { 'forgotten.ts': code }).errors[0].message).toMatch(
    /^.{0,120}ModelUnit/,
  )
})

test("the fixtures' Angular templates compile under strictTemplates", () => {
  const compile = () =>
    execSync('node_modules/.bin/ngc -p fixtures/angular/tsconfig.json --noEmit 2>&1 || true', {
      cwd: `${import.meta.dirname}/..`,
      encoding: 'utf8',
    })
  expect(compile()).toBe('')
})
