import { expect, q, test } from '../support/test.js'

const inForm = (app, action) => expect.poll(() => app.run(action))

test.describe('forms', () => {
  test.beforeEach(({ app }) => app.open('FormsPage'))

  test('a write that only echoes the value leaves the text alone', async ({ app }) => {
    for (const name of ['echoed', 'debounced', 'cloned', 'material']) {
      const input = app.input(name)
      await app.type(input, '1.')
      await app.settle(120)
      await app.keyboard.type('5')
      await expect(input).toHaveValue('1.5')
      await app.type(input, '25x', 'Tab')
      await app.settle(120)
      await expect(input).toHaveValue('25x')
      await app.type(input, `5' 11"`, 'Tab')
    }
    await inForm(app, () => {
      const { controls, stored, material } = window.scene.form
      return [controls.echoed.value, controls.debounced.value, stored(), material()]
    }).toEqual(Array(4).fill(q(71, 'inch')))
  })

  test('refused text makes a control dirty, and setValue drops it even with an equal value', async ({
    app,
  }) => {
    await app.type(app.input('german'), 'x', 'Tab')
    await inForm(app, () => window.scene.controls.german.dirty).toBe(true)
    await app.run(() => window.scene.controls.german.setValue({ value: 180, unit: 'centimetre' }))
    await expect(app.input('german')).toHaveValue('180')
    await inForm(app, () => window.scene.controls.german.valid).toBe(true)
  })

  test('LOCALE_ID is the default locale', async ({ app }) => {
    await app.type(app.input('german'), '1,500')
    await inForm(app, () => window.scene.controls.german.value).toEqual(q(1.5, 'centimetre'))
  })

  test('a blank field shows its message once touched, and is valid once it is not required', async ({
    app,
  }) => {
    await app.run(() => window.scene.controls.blank.markAllAsTouched())
    await expect(app.input('blank')).toHaveAccessibleDescription(/Enter an amount/)
    await app.run(() => window.scene.form.isRequired.set(false))
    await inForm(app, () => window.scene.controls.blank.valid).toBe(true)
  })

  test('Signal Forms takes the schema, and can focus the field', async ({ app }) => {
    await app.run(() => window.scene.form.person.height().focusBoundControl())
    await expect(app.input('signals')).toBeFocused()
    await app.type(app.input('signals'), '300', 'Tab')
    await expect(app.page.locator('output')).toHaveText('Enter at most 250 cm.')
    await app.type(app.input('signals'), 'x', 'Tab')
    await inForm(app, () => window.scene.form.person.height().value()).toBe('x')
  })
})

test('with zone.js, what a timer sets after a change is drawn', async ({ app }) => {
  await app.open('ZonePage')
  await app.type(app.input('Height'), '2')
  await expect(app.page.locator('output')).toHaveText('saved')
})

test.describe('stores', () => {
  test.beforeEach(({ app }) => app.open('StorePage'))

  test('a reset button empties the control, and leaves it pristine', async ({ app }) => {
    await app.run(() => window.scene.form.group.setValue({ weight: 3.4 }))
    await app.button('Reset').click()
    await expect(app.input('weight')).toHaveValue('')
    await inForm(app, () => [window.scene.form.group.value, window.scene.form.group.dirty]).toEqual([
      { weight: null },
      false,
    ])
  })

  test('an autosave that marks the form pristine and echoes leaves typing alone', async ({ app }) => {
    for (const [start, rest, value] of [
      ['7.', '1', 7.1],
      ['1 1/', '2', 1.5],
    ]) {
      await app.type(app.input('weight'), start)
      await app.run(() => window.scene.form.group.reset(window.scene.form.group.value))
      await app.keyboard.type(rest)
      await inForm(app, () => window.scene.form.group.value.weight).toBe(value)
    }
  })

  test('the kind and the value may change in one handler', async ({ app }) => {
    await app.run(() => window.scene.form.measureLength())
    await expect(app.input('either')).toHaveValue('3')
    await app.settle()
  })

  test('Validators.required has a message', async ({ app }) => {
    await app.run(() => window.scene.form.needed.markAsTouched())
    await app.input('needed').focus()
    await app.input('needed').blur()
    await expect(app.input('needed')).toHaveAccessibleDescription(/Enter an amount/)
  })

  test('a control that waits for blur hears of a drag that gave no focus', async ({ app }) => {
    await app.page.getByRole('slider').evaluate((input) => {
      input.value = '7'
      for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }))
    })
    await inForm(app, () => window.scene.form.onBlur.value).toBe(7)
  })

  test('Signal Forms takes a list of quantities, with limits, and a row may be removed', async ({ app }) => {
    const doses = () => inForm(app, () => window.scene.form.list().map(({ value }) => value))
    await app.type(app.input('dose').first(), '250', 'Tab')
    await doses().toEqual([250, 30])
    await app.type(app.input('dose').first(), '2500', 'Tab')
    await expect(app.page.locator('output')).toHaveText('quantity')
    await app.type(app.input('dose').first(), '7x', 'F2')
    await app.settle()
    await doses().toEqual([30])
  })
})
