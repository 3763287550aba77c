import { sampleRuns } from '../../packages/views/tests/laws/runs.ts'
import { expect, test } from '../support/test.js'

const SEED = Number(process.env.UNITFIELD_SEED ?? 20261220)
const RUNS = Number(process.env.UNITFIELD_RUNS ?? 20)

const play = async (app, runs) => expect(await app.run((given) => window.playLaws(given), runs)).toEqual([])

for (const control of ['input', 'parts', 'slider', 'dimensions', 'range', 'range-slider']) {
  test(`${control}: generated runs obey the six laws`, async ({ app }) => {
    await app.show([])
    await play(app, await sampleRuns({ control }, SEED, RUNS))
  })

  test(`${control}: they do in each kind of Angular form`, async ({ app }) => {
    test.skip(app.framework !== 'angular')
    await app.open('LawsPage')
    // A control holds each change itself, so a store behind it can be late but cannot refuse.
    for (const [index, form] of ['reactive', 'ngModel', 'signals'].entries()) {
      const runs = (await sampleRuns({ control }, SEED + index, RUNS / 2)).map(({ setUp, actions }) => ({
        setUp: {
          ...setUp,
          form,
          model: setUp.model === 'view' ? 'quantity' : setUp.model,
          store: setUp.store === 'late' ? 'late' : 'prompt',
        },
        actions,
      }))
      await play(app, runs)
    }
  })
}
