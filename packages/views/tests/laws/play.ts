import { GROUPS, GroupHarness } from './group-harness.js'
import { Harness } from './harness.js'

export const openHarness = (library, setUp, page) =>
  (GROUPS.includes(setUp.control) ? GroupHarness : Harness).open(library, setUp, page)

/** Plays a run that came as plain data. */
export async function play(library, { setUp, actions }, page) {
  const harness = await openHarness(library, setUp, page)
  try {
    for (const [name, given] of [...actions, ['rest', []]]) await harness.perform(name, given)
  } finally {
    harness.close()
  }
}
