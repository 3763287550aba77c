// The Nu HTML checker, on what a server renders. It needs Java.
import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { expect, q, test } from '../support/test.js'

const CHECKER = createRequire(import.meta.url).resolve('vnu-jar/build/dist/vnu.jar')

const field = {
  kind: 'Length',
  modelUnit: 'centimetre',
  min: 0,
  max: 200,
  units: ['foot+inch', 'centimetre'],
  hint: 'Hint',
}
const VALUES = {
  input: 300,
  parts: 180,
  slider: 50,
  dimensions: [1, 2, 300],
  range: [1, 2],
  'range-slider': [1, 2],
}

test("every widget's markup is valid", async ({ app, browserName }) => {
  test.skip(browserName !== 'chromium', 'The markup is the same for every browser.')
  const fields = [
    ...Object.entries(VALUES).map(([widget, value]) => ({
      ...field,
      widget,
      value,
      label: widget,
      name: widget,
      ...(widget.endsWith('slider') && { marks: [100] }),
    })),
    { ...field, label: 'Stepper', stepper: true, preview: true },
    { widget: 'select', kind: 'Length', label: 'Unit' },
    { widget: 'picker', kind: 'Length', quantity: q(1, 'metre') },
    { widget: 'toggle' },
  ]
  const { render } = await import('../dist/server/server.js')
  // Angular's own attributes are not ours to answer for.
  const markup = (await render(app.framework, { fields, preferences: {} })).replace(
    /<script.*?<\/script>|<\/?(html|head|body)\b[^>]*>|<!doctype[^>]*>| (ng[\w-]*|jsaction|uf\w+)="[^"]*"/gis,
    '',
  )
  const input = `<!doctype html><html lang="en"><title>Widgets</title>${markup}`
  const { stderr, status } = spawnSync('java', ['-jar', CHECKER, '--errors-only', '-'], {
    input,
    encoding: 'utf8',
  })
  expect([stderr, status]).toEqual(['', 0])
})
