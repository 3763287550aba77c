import { readdirSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { expect, test } from 'vitest'

/** The files that give at least one byte to a bundle of `source`. */
async function bundled(source) {
  const { metafile } = await build({
    stdin: { contents: source, resolveDir: import.meta.dirname },
    bundle: true,
    format: 'esm',
    write: false,
    metafile: true,
    external: ['vue'],
  })
  return Object.entries(Object.values(metafile.outputs)[0].inputs).flatMap(([path, { bytesInOutput }]) =>
    bytesInOutput ? [path] : [],
  )
}

test.each(['Length', 'Volume'])(
  '%s brings no other kind, and no field, math, recipe or preferences',
  async (kind) => {
    const files = await bundled(`export { ${kind} } from '@unitfield/views'`)
    expect(
      files.filter((path) =>
        /\/(field|math|recipe|compat|widgets|internal|legacy)\/|preferences|cldr/.test(path),
      ),
    ).toEqual([])
    expect(
      files.filter((path) => /kinds\/(?!constants|ambiguous-spellings|shorthands|food-label)/.test(path)),
    ).toEqual([expect.stringContaining(kind.toLowerCase())])
  },
)

test('a kind of the trades brings no other, and a field brings neither boxes nor a slider', async () => {
  const kind = await bundled(`export { LineLoad } from '@unitfield/views/trades'`)
  expect(kind.filter((path) => /kinds\/(?!constants)/.test(path))).toEqual([
    expect.stringContaining('line-load'),
  ])
  const variantsIn = async (name) =>
    new Set(
      (await bundled(`export { ${name} } from '@unitfield/vue'`)).flatMap(
        (path) => /field\/(parts-input|slider|group|range-slider)\/(?:dom|index)/.exec(path)?.[1] ?? [],
      ),
    )
  expect(await variantsIn('QuantityInput')).toEqual(new Set())
  expect(await variantsIn('QuantitySlider')).toEqual(new Set(['slider']))
  expect(await variantsIn('QuantityPartsInput')).toEqual(new Set(['parts-input']))
  expect(await variantsIn('DimensionsInput')).toEqual(new Set(['group']))
  expect(await variantsIn('QuantityRangeSlider')).toEqual(new Set(['slider', 'range-slider']))
  expect(await bundled(`export { DimensionsInput } from '@unitfield/vue'`)).not.toContainEqual(
    expect.stringContaining('field/range/'),
  )
})

test('a purpose brings only its own kind and regions', async () => {
  const stdin = {
    contents: `export { WindSpeed } from '@unitfield/views/purposes'`,
    resolveDir: import.meta.dirname,
  }
  const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', write: false })
  expect(
    outputFiles[0].text
      .match(/\w+(?= = .*define(Purpose|Quantity)\(\W*(id|[A-Z]))|\w+_BY_REGION(?= =)|CLDR_\w+/g)
      .sort(),
  ).toEqual(['Speed', 'WIND_SPEED_BY_REGION', 'WindSpeed'])
})

test("CLDR's table ships only with `preferredUnit`", async () => {
  const hasTable = async (names) =>
    (await bundled(`export { ${names} } from '@unitfield/views'; export * from '@unitfield/vue'`)).some(
      (path) => path.includes('cldr'),
    )
  expect(await hasTable('Length, UnitPreferences, persistPreferences')).toBe(false)
  expect(await hasTable('preferredUnit')).toBe(true)
})

test("an adapter's main entry brings no kind, math or recipe", async () => {
  const files = await bundled(`export * from '@unitfield/vue'`)
  expect(files.filter((path) => /kinds|math|recipe/.test(path))).toEqual([])
})

test('a language pack ships only to those who import it, and adds at most 11 kB gzipped', async () => {
  const everything = await bundled(`export * from '@unitfield/views'; export * from '@unitfield/vue'`)
  expect(everything.filter((path) => path.includes('languages'))).toEqual([])
  async function sizeOf(contents) {
    const stdin = {
      contents: `export { Length } from '@unitfield/views'; ${contents}`,
      resolveDir: import.meta.dirname,
    }
    const { outputFiles } = await build({
      stdin,
      bundle: true,
      minify: true,
      format: 'esm',
      charset: 'utf8',
      write: false,
    })
    return gzipSync(outputFiles[0].contents, { level: 9 }).length
  }
  const without = await sizeOf('')
  for (const file of readdirSync(new URL('../packages/views/src/languages/packs', import.meta.url))) {
    const added =
      (await sizeOf(`export * from '@unitfield/views/languages/${file.replace('.ts', '')}'`)) - without
    expect(added, file).toBeLessThanOrEqual(11000)
  }
})

test('a list of codes ships only if it is imported', async () => {
  const listsIn = async (names) =>
    (await bundled(`export { ${names} } from '@unitfield/views/codes'`)).flatMap(
      (path) => /(\w+)-codes/.exec(path)?.[1] ?? [],
    )
  expect([
    await listsIn('defineCodec, isoDuration'),
    await listsIn('fhirQuantity'),
    await listsIn('cldr'),
  ]).toEqual([[], ['ucum'], ['cldr']])
})
