import { expect, test } from '../support/test.js'

const valueOf = (app, read) => expect.poll(() => app.run(read))
const weight = (app) => valueOf(app, () => window.presets.weight().value)

test.beforeEach(({ app }) => app.open('PresetsPage'))

test('an edit and a step start from a preset, though it is a value that was passed through', async ({
  app,
}) => {
  await app.type(app.input('Minimum'), '50')
  for (let count = 0; count < 4; count++) await app.button('Increase').click()
  await app.button('Preset').click()
  await app.button('Decrease').click()
  await weight(app).toBe(20)
  await app.type(app.input('Maximum'), '80', 'Enter')
  await valueOf(app, () => window.presets.band.value).toEqual([5, 80])
})

test('a new control gets nothing that was typed for the last', async ({ app }) => {
  await app.type(app.input('Weight'), '')
  await app.keyboard.type('75')
  await app.run(() => window.presets.openBlankRecord())
  await expect(app.input('Weight')).toHaveValue('')
  await app.keyboard.press('Tab')
  await weight(app).toBeNull()
})

test('a reset to an earlier entry replaces typing, and an autosave that rounds does not', async ({ app }) => {
  const input = app.input('Weight')
  await app.type(input, '12', 'Enter')
  await app.type(input, '25')
  await app.run(() => window.presets.weight().reset(12))
  await expect(input).toHaveValue('12')
  await app.type(input, '17 lb')
  await app.run(() => window.presets.weight().reset(7.711))
  await app.settle()
  await expect(input).toHaveValue('17 lb')
})

test('a silent write stays silent', async ({ app }) => {
  await app.run(() => {
    window.emitted = []
    window.presets.height.valueChanges.subscribe((value) => window.emitted.push(value))
  })
  for (const [value, status] of [
    [170, 'VALID'],
    [null, 'INVALID'],
  ]) {
    await app.run((next) => window.presets.height.setValue(next, { emitEvent: false }), value)
    await expect(app.input('Height').first()).toHaveValue(`${value ?? ''}`)
    await app.settle()
    expect(await app.run(() => [window.emitted, window.presets.height.status])).toEqual([[], status])
  }
})

test('a touched group says which box is blank', async ({ app }) => {
  await app.run(() => {
    window.presets.size.markAsTouched()
    window.scene.flush()
  })
  await expect(app.error(3)).toHaveText('Width: Enter an amount.')
})

test('a control that waits for blur gets a pick of unit, and nothing of the last record', async ({ app }) => {
  const [input, depth] = [app.input('Depth'), valueOf(app, () => window.presets.depth.value)]
  await app.type(input, '180', 'Tab')
  await app.select().selectOption('centimetre')
  await depth.toBe(180)
  await app.type(input, '55')
  await app.run(() => window.presets.record.set(2))
  await expect(input).toHaveValue('180')
  await app.keyboard.press('Tab')
  await app.settle()
  await depth.toBe(180)
})
