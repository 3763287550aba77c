// Every control in every state, with the stylesheet.
import { expect, test } from '../support/test.js'

/** Opens the gallery as narrow as the smallest phone, with its margins. */
async function open(app, colorScheme = 'light') {
  await app.open('GalleryPage')
  await app.run((scheme) => {
    document.documentElement.style.cssText = `color-scheme: ${scheme}; background: Canvas; font-family: sans-serif`
    document.querySelector('#app').style.width = '288px'
  }, colorScheme)
}

/** The contrast of pairs of the stylesheet's colours, by WCAG's formula. */
function contrasts(pairs) {
  const probe = document.querySelector('[data-part=track]').appendChild(document.createElement('i'))
  const context = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })
  function luminance(name) {
    probe.style.color = `var(--_${name})`
    context.fillStyle = getComputedStyle(probe).color
    context.fillRect(0, 0, 1, 1)
    const [red, green, blue] = [...context.getImageData(0, 0, 1, 1).data].map(
      (byte) => ((byte / 255 + 0.055) / 1.055) ** 2.4,
    )
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05
  }
  return pairs.map((pair) => [`${pair}`, Math.max(...pair.map(luminance)) / Math.min(...pair.map(luminance))])
}

for (const scheme of ['light', 'dark'])
  test(`${scheme}: axe finds nothing, and every part has a contrast of 3:1`, async ({ app }) => {
    await open(app, scheme)
    await app.expectAccessible()
    const pairs = ['border', 'accent', 'error', 'muted'].flatMap((part) => [
      [part, 'surface'],
      [part, 'tint'],
    ])
    expect((await app.run(contrasts, pairs)).filter(([, ratio]) => !(ratio >= 3))).toEqual([])
  })

for (const direction of ['ltr', 'rtl'])
  test(`${direction}: no digit is cut at 320 px, and nothing sticks out`, async ({ app }) => {
    await open(app)
    await app.run((dir) => void (document.documentElement.dir = dir), direction)
    await expect(app.page.getByLabel('Amount of flour')).toHaveValue('1¾ cups + 2 tbsp')
    const cut = await app.run(() =>
      [...document.querySelectorAll('#app, input[type=text], [data-part=amount]')]
        .filter((element) => element.scrollWidth > element.clientWidth)
        .map((element) => element.value ?? element.id),
    )
    expect(cut).toEqual([])
  })

test('a group names its unit once', async ({ app }) => {
  await open(app)
  for (const name of ['Dimensions', 'Range']) {
    const group = app.page.getByRole('group', { name, exact: true }).first()
    await expect(group.locator(':is(select, [data-part=unit]):visible')).toHaveCount(1)
  }
})

test('forced colours mark only the box at fault, and dim a button at its limit', async ({
  app,
  browserName,
}) => {
  test.skip(browserName !== 'chromium', "Only Chromium's protocol forces colours.")
  await open(app)
  await app.page.emulateMedia({ forcedColors: 'active' })
  const [dashed, buttonColours] = await app.run(() => [
    [...document.querySelectorAll('fieldset :has(> input)')]
      .filter((box) => getComputedStyle(box).borderTopStyle === 'dashed')
      .map((box) => box.querySelector('input').value),
    [...document.querySelectorAll('[data-part=control] > button')]
      .slice(0, 2)
      .map((button) => getComputedStyle(button).color),
  ])
  await app.page.emulateMedia({ forcedColors: null })
  expect(dashed).toEqual(['zz', '3000', '150'])
  expect(buttonColours[0]).not.toBe(buttonColours[1])
})
