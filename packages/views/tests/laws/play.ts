import { GROUPS, GroupWorld } from './group-world.js'
import { World } from './world.js'

export const openWorld = (library, setUp, page) =>
  (GROUPS.includes(setUp.control) ? GroupWorld : World).open(library, setUp, page)

/** Plays a run that came as plain data. */
export async function play(library, { setUp, actions }, page) {
  const world = await openWorld(library, setUp, page)
  try {
    for (const [name, given] of [...actions, ['rest', []]]) await world.perform(name, given)
  } finally {
    world.close()
  }
}
