// @vitest-environment happy-dom
import * as fc from 'fast-check'
import { describe, test } from 'vitest'
import * as views from '../../src/index.js'
import * as schemas from '../../src/schema/index.js'
import { seeded } from '../helpers.js'
import { corePage } from './core-page.js'
import { GROUPS } from './group-harness.js'
import { openHarness } from './play.js'
import { actions, setUps } from './runs.js'

const library = { ...views, ...schemas }
const RUNS = Number(process.env.UNITFIELD_RUNS ?? 120)

describe.each(['input', 'parts', 'slider', 'headless-parts', 'headless-slider', ...GROUPS])(
  '%s',
  (control) => {
    test.each(['quantity', 'number', ...(GROUPS.includes(control) ? [] : ['view'])])(
      'obeys the six laws with a %s as its model',
      (model) =>
        fc.assert(
          fc.asyncProperty(setUps({ control, model }), actions, async (setUp, commands) => {
            const page = corePage(document, control)
            const harness = await openHarness(library, setUp, page)
            try {
              await fc.asyncModelRun(() => ({ model: {}, real: harness }), commands)
              await harness.rest()
            } finally {
              page.remove()
              harness.close()
              // Only between tasks can happy-dom's weak caches be collected.
              await new Promise((resolve) => setImmediate(resolve))
            }
          }),
          seeded(RUNS),
        ),
    )
  },
)
