import { expect, q, test } from '../support/test.js'

test('arrows step in exact decimals, onto the grid, and stop at the limits', async ({ app }) => {
  const input = await app.field({
    value: q(0.14, 'metre'),
    step: q(10, 'centimetre'),
    min: q(0, 'metre'),
    max: q(2.05, 'metre'),
  })
  const steps = [
    ['ArrowUp', '0.2'],
    ['ArrowUp', '0.3'],
    ['Alt+ArrowUp', '0.31'],
    ['ArrowDown', '0.3'],
    ['Shift+ArrowUp', '1.3'],
    ['Shift+ArrowUp', '2.05'],
    ['ArrowUp', '2.05'],
  ]
  for (const [key, text] of steps) {
    await input.press(key)
    await expect(input).toHaveValue(text)
  }
  await app.changes().toEqual([0.2, 0.3, 0.31, 0.3, 1.3, 2.05].map((value) => q(value, 'metre')))
})

test('a step starts from the full value, and typed values are never snapped', async ({ app }) => {
  const input = await app.field({ precision: { decimals: 0 } })
  await app.type(input, '4.6', 'Enter')
  await expect(input).toHaveValue('5')
  await app.model().toEqual(q(4.6, 'centimetre'))
  await app.keyboard.press('ArrowUp')
  await app.model().toEqual(q(5, 'centimetre'))
})

for (const [wheel, changes] of [
  [undefined, []],
  [true, [q(8, 'metre')]],
])
  test(`the wheel ${wheel ? 'steps when' : 'does nothing unless'} asked`, async ({ app }) => {
    const input = await app.field({ value: q(7, 'metre'), wheel })
    await input.click()
    await app.page.mouse.wheel(0, -100)
    await app.settle(100)
    await app.changes().toEqual(changes)
  })

test('a read-only field does not step', async ({ app }) => {
  const input = await app.field({ readonly: true })
  await input.press('ArrowUp')
  await app.settle()
  await app.changes().toEqual([])
})

test('the decimal pad is offered only where it is enough', async ({ app }) => {
  const input = await app.field({ min: q(0, 'metre'), units: ['centimetre', 'foot+inch'] })
  await expect(input).toHaveAttribute('inputmode', 'decimal')
  await app.select().selectOption('foot+inch')
  await expect(input).toHaveAttribute('inputmode', 'text')
  await app.select().selectOption('centimetre')
  await expect(input).toHaveAttribute('inputmode', 'decimal')
  await app.set({ min: null })
  await expect(input).toHaveAttribute('inputmode', 'text')
})
