import { expect, q, test } from '../support/test.js'

const oven = { kind: 'Temperature', modelUnit: 'celsius', value: 20, min: 18, max: 24, stepper: true }

async function pressAndHold(app, name) {
  await app.button(name).hover()
  await app.page.mouse.down()
}

test("a press is one step and one commit, on the display unit's grid, and the input gets no focus", async ({
  app,
}) => {
  const [input] = await app.show([
    { ...oven, unit: 'fahrenheit', value: 20.3, byUnit: { fahrenheit: { step: 1 } } },
  ])
  await input.evaluate((element) => element.addEventListener('focus', () => (window.wasFocused = true)))
  await app.button('Increase').click()
  await expect(input).toHaveValue('69')
  await app.button('Decrease').click()
  await expect(input).toHaveValue('68')
  await app.commits().toEqual([(37 * 5) / 9, 20])
  await expect(app.page.locator('span[aria-live]')).toHaveText('68 degrees Fahrenheit')
  expect(await app.run(() => !!window.wasFocused)).toBe(false)
  await app.submissions().toEqual([])
})

test('a held button repeats, stops at the limit, and adds no step when it is let go', async ({ app }) => {
  const [input] = await app.show([oven])
  await pressAndHold(app, 'Increase')
  await expect(input).toHaveValue('24')
  await app.settle(200)
  await app.commits().toEqual([21, 22, 23, 24])
  await app.set({ max: 24.5, step: 0.5 })
  await expect(input).toHaveValue('24.5')
  await app.page.evaluate(() => addEventListener('pointerup', () => window.scene.set(0, { max: 99 }), true))
  await app.page.mouse.up()
  await app.settle(200)
  await expect(input).toHaveValue('24.5')
})

test('a hold ends when the pointer leaves, or the field is disabled or removed', async ({ app }) => {
  for (const end of [
    () => app.page.mouse.move(0, 0),
    () => app.run(() => window.scene.patch({ disabled: true })),
    () => app.run(() => window.scene.remove(0)),
  ]) {
    await app.show([{ ...oven, max: 9999 }])
    await pressAndHold(app, 'Increase')
    await app.model().toBeGreaterThan(21)
    await end()
    await app.settle()
    const reached = await app.run(() => window.scene.model(0))
    await app.settle(250)
    await app.model().toBe(reached)
    await app.page.mouse.up()
  }
})

test('a touch that turns into a scroll changes nothing, and a click with no pointer steps', async ({
  app,
}) => {
  const [input] = await app.show([oven])
  await app.button('Increase').evaluate((button) => {
    for (const type of ['pointerdown', 'pointercancel', 'pointerout'])
      button.dispatchEvent(new PointerEvent(type, { bubbles: true, pointerType: 'touch' }))
  })
  await app.settle(500)
  await expect(input).toHaveValue('20')
  await app.button('Increase').evaluate((button) => button.click())
  await expect(input).toHaveValue('21')
})

test('it steps from typed text, leaves refused text alone, and is off while the field is', async ({
  app,
}) => {
  const [input] = await app.show([oven])
  await app.type(input, '22')
  await app.button('Increase').click()
  await expect(input).toHaveValue('23')
  await app.type(input, 'warm')
  await app.button('Increase').click()
  await expect(input).toHaveValue('warm')
  await app.set({ readonly: true })
  await expect(app.button('Increase')).toBeDisabled()
  await app.set({ readonly: false, disabled: true })
  await expect(app.button('Decrease')).toBeDisabled()
  await app.set({ stepper: false })
  await expect(app.button('Decrease')).toHaveCount(0)
})

test('the keyboard steps from the input and passes the buttons by, and the form sends and resets it', async ({
  app,
}) => {
  const [input] = await app.show([{ ...oven, name: 'heat' }])
  await app.button('Increase').click()
  await input.press('ArrowUp')
  await app.keyboard.press('Tab')
  await expect(app.button('Submit')).toBeFocused()
  await app.keyboard.press('Enter')
  await app.submissions().toEqual([[['heat', '22']]])
  await app.button('Reset').click()
  await expect(input).toHaveValue('20')
})

test('its names follow the language, and its place the direction', async ({ app }) => {
  const [input] = await app.show([oven], { preferences: { locale: 'de-DE' } })
  await app.run(() => void (window.scene.preferences.languages = [window.scene.packs.de]))
  await app.turnRightToLeft()
  const [button, text] = await Promise.all([app.button('Erhöhen').boundingBox(), input.boundingBox()])
  expect(button.x).toBeLessThan(text.x)
  await app.button('Verringern').click()
  await expect(input).toHaveValue('19')
  await app.expectAccessible()
})

test('the buttons render on a server', async ({ app }) => {
  const hydrate = await app.showFromServer({ fields: [{ ...oven, label: 'A' }] })
  await expect(app.button('Increase')).toHaveAttribute('tabindex', '-1')
  await hydrate()
  await app.button('Increase').click()
  await app.model().toBe(21)
})

test('a pace is a clock that steps by the second', async ({ app }) => {
  const [input] = await app.show([
    { kind: 'Pace', value: q(5.5, 'minutePerKilometre'), min: 0, stepper: true },
  ])
  await expect(input).toHaveAttribute('inputmode', 'text')
  await app.button('Increase').click()
  await expect(input).toHaveValue('5:31')
  await app.type(input, '8:00/mi', 'Enter')
  await expect(input).toHaveValue('4:58')
  await app.model().toEqual(q(8, 'minutePerMile'))
})

test('a mixed unit stands beside the text only while the text does not name it', async ({ app }) => {
  const [input] = await app.show([{ kind: 'Time', value: q(90, 'minute'), unit: 'hour+minute' }])
  const unit = app.page.locator('[data-part=unit]')
  await expect(input).toHaveValue('1 h 30 min')
  await expect(unit).toBeHidden()
  await app.set({ clock: true })
  await expect(input).toHaveValue('1:30')
  await expect(unit).toBeVisible()
  await app.set({ clock: false, value: null })
  await expect(input).toHaveValue('')
  await expect(unit).toBeVisible()
})

test('a button is dimmed at its limit', async ({ app }) => {
  await app.show([{ ...oven, value: 23 }])
  await app.button('Increase').click()
  await expect(app.button('Increase')).toHaveAttribute('aria-disabled', 'true')
  await expect(app.button('Decrease')).toBeEnabled()
})

test('in a narrow field, both the digits and the unit can be read', async ({ app }) => {
  const units = ['minutePerKilometre', 'minutePerMile']
  const [input] = await app.show([{ kind: 'Pace', value: q(5.5, units[0]), units, stepper: true }])
  for (const width of ['288px', '92px']) {
    await app.run((size) => void (document.querySelector('[data-unitfield]').style.width = size), width)
    expect(await input.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0)
    expect((await app.select().boundingBox()).width).toBeGreaterThan(84)
  }
})
