import { expect, q, test } from '../support/test.js'

test('form: fields follow each other, and looking changes nothing', async ({ app }) => {
  await app.demo('form')
  await app.type(app.input('Feet and inches'), `5' 11"`)
  await expect(app.input('Centimetres')).toHaveValue('180.34')
  await app.select(1).selectOption('kilogram')
  await expect(app.input('Weight')).toHaveValue('81.6466')
  await app.input('Weight').focus()
  await app.keyboard.press('Tab')
  await app.page.getByLabel('Locale').selectOption('de-DE')
  await expect(app.input('Centimetres')).toHaveValue('180,34')
  expect(JSON.parse(await app.page.locator('#person').textContent()).weight).toEqual(q(180, 'pound'))
  await app.type(app.input('Height'), '1,6 m', 'Tab')
  await app.button('Reset').click()
  await expect(app.input('Height')).toHaveValue('175')
  await expect(app.input('Weight')).toHaveValue('180')
  await app.expectAccessible()
})

test('settings: the fields, the chart and the table follow the system and each pick', async ({ app }) => {
  await app.demo('settings')
  const lastRow = app.page.locator('tbody tr:nth-child(1000) td')
  const chart = app.page.locator('canvas')
  const setting = (name) => app.page.getByRole('combobox', { name, exact: true })
  const drawing = () => chart.evaluate((canvas) => canvas.toDataURL())
  await expect(lastRow).toHaveText([/km/, / m/, /°C/, /km\/h/])
  await expect(chart).toHaveAttribute('aria-label', /2,010 m after 18 km/)
  await app.page.locator('[value=us]').check()
  await expect(app.input('Your height')).toHaveValue('5 ft 11 in')
  await expect(app.input('Your weight')).toHaveValue('180')
  await expect(lastRow).toHaveText([/mi/, /ft/, /°F/, /mph/])
  await expect(chart).toHaveAttribute('aria-label', /6,594 ft after 11.18 mi/)
  await expect(setting('Distance').locator(':checked')).toHaveText('Automatic (mi)')

  const inMiles = await drawing()
  await setting('Distance').selectOption('kilometre')
  await expect(lastRow).toHaveText([/km/, /ft/, /°F/, /mph/])
  await expect(chart).toHaveAttribute('aria-label', /6,594 ft after 18 km/)
  expect(await drawing()).not.toBe(inMiles)
  await expect(app.input('Weekly goal')).toHaveValue('40')
  await expect(app.input('Your height')).toHaveValue('5 ft 11 in')

  await app.demo('settings')
  await expect(setting('Distance')).toHaveValue('kilometre')
  await expect(lastRow).toHaveText([/km/, /ft/, /°F/, /mph/])
  await setting('Distance').selectOption('')
  await expect(lastRow).toHaveText([/mi/, /ft/, /°F/, /mph/])

  await app.page.locator('.labelled select').selectOption('Pressure')
  await expect(app.page.locator('[data-unitfield=best-unit-picker]')).toContainText('1.5 kPa')
  await app.expectAccessible('tbody')
})

test('settings: saved preferences survive a reload and reach a second tab', async ({ app }) => {
  await app.demo('settings')
  const second = await app.page.context().newPage()
  await second.goto(app.page.url())
  await expect(second.locator('[value=metric]')).toBeChecked()
  await app.page.bringToFront()
  await app.page.locator('[value=uk]').check()
  await expect(second.locator('[value=uk]')).toBeChecked()
  await second.close()
  await app.demo('settings')
  await expect(app.page.locator('[value=uk]')).toBeChecked()
  await app.run(() => localStorage.setItem('unitfield.preferences', '{"system":'))
  await app.demo('settings')
  await expect(app.page.locator('[value=metric]')).toBeChecked()
})

test('engineering: the beam deflects by the same amount in any units', async ({ app }) => {
  await app.demo('engineering')
  const deflection = app.input('Deflection, δ')
  await expect(deflection).toHaveValue('10.546875')
  await expect(app.page.locator('[data-unitfield=equation]').first()).toContainText(/10 kN\/m.*10\.546875 mm/)
  await expect(app.input('Stiffness')).toHaveValue('5.689')
  await app.radio('US').check()
  await expect(app.input('Stiffness')).toHaveValue('32.48')
  await expect(deflection).toHaveValue((10.546875 / 25.4).toPrecision(8))
  await app.select(4).selectOption('millimetre')
  await expect(deflection).toHaveValue('10.546875')
  const curve = await app.page.locator('.beam').getAttribute('d')
  await app.type(app.input('Span, L'), '10 m + 200 cm')
  await expect(deflection).toHaveValue('168.75000')
  await expect(app.page.locator('.beam')).not.toHaveAttribute('d', curve)
  await app.expectAccessible()
})

// Çengel and Cimbala, Fluid Mechanics, Example 8–3, give 9.17 ft/s, a head loss of 27.3 ft (11.8 psi) and 461 W.
test('engineering: the pipe agrees with a worked example, and its results can be typed into', async ({
  app,
}) => {
  await app.demo('engineering')
  const [bore, drop] = [app.input('Bore'), app.input('Pressure drop')]
  await expect(app.input('Pump power')).toHaveValue(/^46[012]\./)
  await app.radio('US').check()
  await expect(app.input('Velocity')).toHaveValue('9.167')
  await expect(drop).toHaveValue(/^11\.8/)

  await app.paste(drop, '5')
  await expect(bore).toHaveValue(/^2\.39/)
  await drop.press('Escape')
  await expect(bore).toHaveValue('2.000')

  await app.type(drop, '0', 'Enter')
  await expect(app.page.getByText('No value of “bore” gives this.').first()).toBeVisible()
  await drop.press('Escape')
  await app.type(app.input('Velocity'), '5')
  await expect(app.input('Flow')).toHaveValue('48.96')
  await app.expectAccessible()
})

test('engineering: a sheet marks each error where it is, as text', async ({ app }) => {
  await app.demo('engineering')
  await app.paste(app.page.locator('textarea'), 'a = 2 kN\nb = a + nothing\nc = 3 a\nd = <img src=x>')
  const lines = app.page.locator('div.maths [data-unitfield=equation]')
  await expect(lines.nth(1).locator('merror')).toHaveText('nothing')
  await expect(lines.nth(2)).toContainText('6 kN')
  await expect(lines.nth(3)).toContainText('img')
  await expect(app.page.locator('img')).toHaveCount(0)
})

test('recipe: servings, amounts, systems and totals follow each other', async ({ app }) => {
  await app.demo('recipe')
  await app.paste(
    app.page.getByLabel('Paste a list'),
    'For the batter:\n• ⅓ cup milk\n1 cup flour\n\n2 eggs\n1 bay leaf\n⅓ cup milk\nsalt, to taste',
  )
  await app.paste(app.page.getByLabel('Yield'), '4')
  await app.paste(app.page.getByLabel('Paste the method'), 'Heat the oven to 375°F.')
  const amount = (name) => app.input(`Amount of ${name}`).first()
  await app.page.getByLabel('Scale bay leaf').uncheck()
  await app.type(app.input('Servings'), '12')
  await expect(amount('milk')).toHaveValue('1 cup')
  await expect(amount('bay leaf')).toHaveValue('1')
  await expect(app.page.locator('#shopping')).toContainText('2 cups milk')

  await app.type(amount('eggs'), 'lots', 'Enter')
  await expect(amount('eggs')).toHaveAttribute('aria-invalid', 'true')
  await app.type(amount('eggs'), '4', 'Enter')
  await expect(app.input('Servings')).toHaveValue('8')
  await app.page.getByLabel('Measure').selectOption({ label: 'Grams' })
  await expect(amount('flour')).toHaveValue('250 g')
  await app.page.getByLabel('Measure').selectOption({ label: 'As written' })
  await app.radio('UK').check()
  await expect(app.page.locator('#method')).toContainText('oven to 190 °C.')
  await app.radio('Metric').check()
  await expect(amount('flour')).toHaveValue(/^47\d mL$/)

  await app.type(app.input('Another ingredient'), '50g/2oz almonds')
  await expect(app.page.locator('[data-part=reading]')).toHaveText('50 g · almonds')
  await app.keyboard.press('Enter')
  await expect(amount('almonds')).toHaveValue('100 g')
  await expect(app.input('Another ingredient')).toHaveValue('')
  await app.expectAccessible()
})

test('recipe: a pasted recipe agrees in its lines, its list and its method', async ({ app }) => {
  await app.demo('recipe')
  const { page } = app
  await app.paste(page.getByLabel('Title'), 'Oat slice')
  await app.paste(page.getByLabel('Yield'), 'plenty')
  await expect(page.getByText('Give a number.')).toBeVisible()
  await app.paste(page.getByLabel('Yield'), 'Makes 12 bars')
  await page.getByLabel('Cups and spoons of').selectOption({ label: 'Australia' })
  await app.paste(page.getByLabel('Paste a list'), '2 pints milk\n200 g butter, melted')
  await app.paste(
    page.getByLabel('Paste the method'),
    'Add 150 g of the butter.\n\nBake at 350°F for 20 minutes, and cut into 12.',
  )
  await app.radio('Metric').check()
  await app.type(app.input('Servings'), '24', 'Enter')
  await expect(page.getByRole('heading', { name: 'Oat slice' })).toBeVisible()
  await expect(page.locator('#shopping li')).toHaveText(['2.3 L milk', '400 g butter'])
  await expect(page.locator('#method li')).toHaveText([
    'Add 300 g of the butter.',
    'Bake at 180 °C for 20 minutes, and cut into 12.',
  ])
  await expect(page.locator('#method mark')).toHaveText(['12'])
  await app.expectAccessible()
})

test('playground: the widgets and the code follow what is picked', async ({ app }) => {
  await app.demo('playground')
  const code = app.page.locator('main demo-code pre')
  await app.radio('US').check()
  await app.type(app.input('inches'), '14', 'Enter')
  await expect(app.input('QuantityInput')).toHaveValue('6 ft 2 in')
  await app.page.getByLabel('stepper').uncheck()
  await expect(app.button('Increase')).toHaveCount(0)
  await expect(code).not.toContainText('stepper')
  await expect(app.page.getByRole('slider')).toHaveValue('74')

  await app.page.locator('[name=kind]').selectOption('Pace')
  await app.page.locator('[name=locale]').selectOption('de-DE')
  await app.page.getByRole('slider').press('ArrowUp')
  await expect(app.input('QuantityInput')).toHaveValue('8:52')
  await expect(code).toContainText(`from '@unitfield/${app.framework}'`)
  await expect(code).toContainText(/new Pace\([\d.]+, '\w+PerMile'/)

  await app.page.locator('summary').press('Enter')
  const sources = app.page.locator('details demo-code')
  await expect(sources.first()).toContainText('Pick a kind and props')
  await expect(sources.filter({ hasText: `codeFor('${app.framework}'` })).toHaveCount(1)
  await expect(sources.filter({ hasText: 'export function setUp' })).toHaveCount(1)
  await app.expectAccessible()
})

test('shop: the form and the table keep their own units under any system', async ({ app }) => {
  await app.demo('shop')
  const product = expect(app.page.locator('#product'))
  await app.page.locator('[value=us]').check()
  await expect(app.input('Length')).toHaveValue('11.8')
  await product.toContainText('size: [30,20,10]')
  await app.type(app.input('Width'), '12 x 8 x 4', 'Tab')
  await app.type(app.input('Minimum'), '14 to 122', 'Tab')
  await app.page.getByRole('slider', { name: 'Capacity' }).press('End')
  for (const line of ['size: [30.48,20.32,10.16]', 'shipping: [-10,50]', 'capacity: 64000'])
    await product.toContainText(line)
  await app.button('Reset').click()
  await product.toContainText('size: [30,20,10]')

  await app.page.getByLabel("Column's unit").selectOption('gram')
  await expect(app.input('Cable')).toHaveValue('85')
  await app.type(app.input('Rack'), '1 oz', 'Enter')
  await app.button('Sort by weight').click()
  await expect(app.page.locator('tbody th')).toHaveText(['Rack', 'Cable', 'Power supply', 'Drive'])
  await expect(app.input('Rack')).toHaveValue('28.3')
  await app.expectAccessible()
})

test('the choice of framework is shared with the manual', async ({ app }) => {
  const { page } = app
  const links = page.getByRole('navigation', { name: 'Framework' })
  const current = links.locator('[aria-current]')
  const saved = () => app.run(() => localStorage.getItem('unitfield.framework'))
  async function arriveWith(label) {
    await app.run((value) => localStorage.setItem('unitfield.framework', value), label)
    await page.goto(`${process.env.PAGES_URL}demo/index.html`)
    await expect(app.input('Centimetres')).toBeVisible()
  }
  await app.demo('form')
  const own = await current.textContent()
  const other = own === 'React' ? 'Svelte' : 'React'
  await arriveWith('Ember')
  await expect(current).toHaveText('Vue')
  await arriveWith(own)
  await expect(current).toHaveText(own)

  await links.getByRole('link', { name: other }).click()
  await expect(current).toHaveText(other)
  await expect(app.input('Centimetres')).toBeVisible()
  expect(await saved()).toBe(other)
  await app.demo('form')
  await expect(current).toHaveText(own)
  expect(await saved()).toBe(other)
})

test('engineering: the span, the modulus and the section must be above zero', async ({ app }) => {
  await app.demo('engineering')
  const deflection = app.input('Deflection, δ')
  for (const label of ['Span, L', 'Modulus, E', 'Second moment of area, I'])
    for (const text of ['-6', '0', '2 * (1 - 3)']) {
      await app.paste(app.input(label), text)
      await app.keyboard.press('Enter')
      await expect(app.input(label)).toHaveAttribute('aria-invalid', 'true')
      await expect(deflection).toHaveValue('10.546875')
      await app.keyboard.press('Escape')
    }
  // A phone's decimal pad has no keys for arithmetic.
  await expect(app.input('Span, L')).not.toHaveAttribute('inputmode', 'decimal')
  await app.type(app.input('Load, w'), '-10', 'Enter')
  await expect(deflection).toHaveValue(/^[-−]10\.546875$/)
})

test('settings: the field of any kind shows the unit that is ticked', async ({ app }) => {
  await app.demo('settings')
  const section = app.page.locator('section').last()
  const unit = section.locator('[data-unitfield=field] select')
  const ticked = section.locator('input:checked')
  await section.locator('.labelled select').selectOption('Power')
  await expect(section.getByLabel('Amount', { exact: true })).toHaveValue('1500')
  await expect(ticked).toHaveValue('milliwatt')
  await expect(unit).toHaveValue('milliwatt')
  await unit.selectOption('kilowatt')
  await expect(ticked).toHaveValue('kilowatt')
  await section.locator('input[value=watt]').check()
  await expect(section.getByLabel('Amount', { exact: true })).toHaveValue('1.5')

  for (const system of ['us', 'uk', 'metric']) {
    await app.page.locator(`[value=${system}]`).check()
    const disagreeing = await section.evaluate(async (root) => {
      const kinds = root.querySelector('.labelled select')
      const found = []
      for (const { value } of [...kinds.options]) {
        kinds.value = value
        kinds.dispatchEvent(new Event('change', { bubbles: true }))
        await new Promise((resolve) => setTimeout(resolve, 10))
        const shown = root.querySelector('[data-unitfield=field] select')?.value
        if (shown && shown !== root.querySelector('input:checked').value) found.push(value)
      }
      return found
    })
    expect(disagreeing).toEqual([])
  }
})

test('shop: the system of units survives a reload', async ({ app }) => {
  await app.demo('shop')
  await app.radio('US').check()
  await app.demo('settings')
  await app.radio('UK').check()
  await app.demo('shop')
  await expect(app.radio('US')).toBeChecked()
  await expect(app.input('Length')).toHaveValue('11.8')
})

test('shop: the range slider has marks, a least gap and open ends', async ({ app }) => {
  await app.demo('shop')
  const range = app.page.getByRole('group', { name: 'In use' })
  const [low, high] = [0, 1].map((index) => range.getByRole('slider').nth(index))
  const product = app.page.locator('#product')
  await expect(range).toContainText(/20\s?°C/)
  await low.press('End')
  await expect(product).toContainText('running: [30,35]')
  await high.press('End')
  await expect(product).toContainText('running: [30,null]')
  await expect(high).toHaveAttribute('aria-valuetext', 'No limit')
  await app.radio('US').check()
  await expect(range).toContainText(/68\s?°F/)
})

test('recipe: a pasted list keeps nothing of the cobbler, and can be British', async ({ app }) => {
  await app.demo('recipe')
  const { page } = app
  const list = page.getByLabel('Paste a list')
  const heading = page.locator('h2').first()
  const cobbler = await list.inputValue()
  await app.paste(list, cobbler.replace('plums', 'peaches'))
  await expect(page.locator('#shopping')).toContainText('peaches')
  await expect(heading).toHaveText('Plum cobbler')

  await app.paste(list, '1 pint milk\n2 tbsp sugar')
  await expect(heading).toHaveText('Your recipe')
  await expect(page.locator('#method li')).toHaveCount(0)
  await expect(page.getByLabel('Yield')).toHaveValue('')
  await expect(app.input('Servings')).toHaveValue('1')
  await app.radio('Metric').check()
  await expect(app.input('Amount of milk')).toHaveValue(/^4[78]\d mL$/)
  await page.getByLabel('Cups and spoons of').selectOption({ label: 'United Kingdom' })
  await expect(app.input('Amount of milk')).toHaveValue(/^5[67]\d m[lL]$/)

  await app.paste(page.getByLabel('Title'), 'Pudding')
  await app.paste(list, cobbler)
  await expect(page.locator('#method li')).toHaveCount(4)
  await expect(app.input('Servings')).toHaveValue('4')
  await expect(heading).toHaveText('Pudding')
})

test('form: it is sent, read back and shown', async ({ app }) => {
  await app.demo('form')
  const { page } = app
  const sent = page.locator('#sent')
  await app.type(app.input('Height'), '9 m', 'Enter')
  await expect(app.input('Height')).toHaveAttribute('aria-invalid', 'true')
  await expect(sent).toHaveCount(0)
  await app.keyboard.press('Escape')
  await page.getByLabel('Locale').selectOption('de-DE')
  await app.type(app.input('Height'), '160,5', 'Enter')
  await expect(sent).toContainText('height=160.5|centimetre read as {"value":160.5,"unit":"centimetre"}')
  await expect(sent).toContainText('weight=180|pound')
  expect(new URL(page.url()).searchParams.get('framework')).toBe(app.framework)
  await expect(app.input('Height')).toHaveValue('160,5')
  await expect(page.getByRole('link', { name: 'Shop' })).not.toHaveAttribute('href', /weight/)
  await app.expectAccessible()

  await app.demo('form')
  await app.select().selectOption('foot+inch')
  await app.type(app.input('Height'), `5' 11"`, 'Enter')
  await expect(sent).toContainText('height=71|inch')
  await expect(app.input('Height')).toHaveValue('5 ft 11 in')
  await app.select().selectOption('centimetre')
  await expect(app.input('Height')).toHaveValue('180.34')

  await app.demo('form&height=9|metre')
  await expect(sent).toContainText('refused: Enter at most')
  await expect(app.input('Height')).toHaveValue('175')
})

test('shop: the product is sent in its stored units, read back and shown', async ({ app }) => {
  await app.demo('shop')
  await app.radio('US').check()
  await app.type(app.input('Width'), '12 x 8 x 4', 'Tab')
  await app.type(app.input('Weight'), '', 'Tab')
  await app.page.getByRole('group', { name: 'In use' }).getByRole('slider').last().press('End')
  await app.button('Save').click()
  await expect(app.page.locator('#sent')).toHaveText(
    [
      'size=30.48;20.32;10.16 read as [30.48,20.32,10.16]',
      'weight= read as null',
      'shipping=-20;60 read as [-20,60]',
      'running=5; read as [5,null]',
      'capacity=4000 read as 4000',
    ].join(' '),
  )
  await expect(app.input('Length')).toHaveValue('12')
  await app.expectAccessible()
})

test('playground: the code has the system, the amount and the unit of the field', async ({ app }) => {
  await app.demo('playground')
  const code = app.page.locator('main demo-code pre')
  const field = app.input('QuantityInput')
  await app.page.locator('[name=kind]').selectOption('Temperature')
  await app.radio('UK').check()
  await expect(code).toContainText("system: 'uk'")
  await app.radio('US').check()
  await app.type(field, '75', 'Enter')
  await expect(code).toContainText("system: 'us'")
  await expect(code).toContainText("new Temperature(75, 'fahrenheit'")
  await expect(code).not.toContainText('view.unit')
  await app.page.locator('input[value=celsius]').check()
  await app.page.locator('[name=precision]').selectOption('Two decimals')
  await expect(field).toHaveValue('23.89')
  await expect(code).toContainText("view.unit = 'celsius'")
  await app.type(field, '', 'Enter')
  await expect(code).toContainText('new Temperature(null, {')
})

test('playground: the limits reach the widgets and the code', async ({ app }) => {
  await app.demo('playground')
  const code = app.page.locator('main demo-code pre')
  const [min, max, field] = ['min', 'max', 'QuantityInput'].map(app.input)
  await app.type(min, '150', 'Enter')
  await app.type(max, '190', 'Enter')
  await app.page.getByLabel('stepper').uncheck()
  await expect(code).toContainText("min = { value: 150, unit: 'centimetre' }")
  await expect(code).toContainText("max = { value: 190, unit: 'centimetre' }")
  await app.page.getByRole('slider').press('End')
  await expect(field).toHaveValue('190')
  await app.type(field, '140', 'Enter')
  await expect(field).toHaveAttribute('aria-invalid', 'true')
  for (const text of ['200', '']) {
    await app.type(min, text, 'Enter')
    await expect(min).toHaveAttribute('aria-invalid', 'true')
    await expect(code).toContainText('min = { value: 150,')
  }
  await app.type(min, '190', 'Enter')
  await expect(code).toContainText('min = { value: 190,')

  await app.page.locator('[name=kind]').selectOption('FuelEconomy')
  await expect(min).toHaveValue('2')
  await app.type(min, '25 km/L', 'Enter')
  await expect(code).toContainText(/min = { value: 4, unit: 'litre/)
})
