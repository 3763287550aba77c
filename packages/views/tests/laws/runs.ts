import * as fc from 'fast-check'
import { GROUPS } from './group-harness.js'
import { SUBJECTS } from './subjects.js'

const oneOf = fc.constantFrom
/** An index into one of the subject's lists. */
const which = fc.nat(59)
const direction = oneOf(1, -1)

/** By the name of a method of `Harness`: its arguments. */
const ACTIONS = {
  // A person
  type: [which, fc.boolean()],
  key: [oneOf('1', '5', '0', '.', 'x')],
  backspace: [],
  paste: [which],
  pasteAtCaret: [which, oneOf('keep', 'escape', 'undo')],
  enter: [],
  leave: [],
  escape: [],
  step: [direction],
  drag: [fc.nat(10)],
  releaseThumb: [],
  pick: [which],
  // An application
  load: [fc.option(which, { freq: 4 })],
  openRecord: [fc.option(which, { freq: 4 }), fc.boolean()],
  limit: [which],
  showUnit: [which],
  speak: [oneOf('en-US', 'de-DE')],
  toggleSystem: [],
  reset: [],
  remount: [],
  // A store
  echo: [],
  wait: [],
  // Sequences of actions, each of which has a known result
  rest: [],
  cancelEdit: [oneOf('escape', 'backspace', 'undo'), which],
  reach: [direction],
  stepPastEchoes: [direction],
  stepFromPreset: [direction],
  enterAmount: [fc.nat(8), oneOf('quietly', 'showUnit', 'toggleSystem'), which],
  moveBothEnds: [oneOf(0, 1), fc.nat(8)],
}

class Action {
  constructor(
    readonly name: string,
    readonly given: unknown[],
  ) {}
  check = () => true
  run = (_, harness) => harness.perform(this.name, this.given)
  toString = () => `${this.name}(${this.given.map((value) => JSON.stringify(value))})`
}

export const actions = fc.commands(
  Object.entries(ACTIONS).map(([name, given]) =>
    fc.tuple(...(given as fc.Arbitrary<unknown>[])).map((values) => new Action(name, values)),
  ),
  { maxCommands: 16, size: 'max' },
)

export const setUps = (fixed) =>
  fc
    .record({
      subject: oneOf(...Object.keys(SUBJECTS)),
      model: oneOf('quantity', 'number', 'view'),
      store: oneOf('prompt', 'late', 'late', 'prompt', 'refusing'),
      column: oneOf('exact', 'exact', 'exact', 'whole', 'cut', 'float32'),
      start: fc.option(which, { freq: 4 }),
      unit: fc.option(which),
      precision: oneOf(undefined, { decimals: 0 }, 'matched'),
      updateOn: oneOf('input', 'input', 'commit'),
      holdWhileEditing: oneOf(false, false, true),
      keepRefused: oneOf(false, false, true),
      scale: oneOf('linear', 'linear', 'log'),
    })
    .map((setUp) => ({ ...setUp, ...fixed }))
    // A view holds only one amount.
    .map((setUp) =>
      GROUPS.includes(setUp.control) && setUp.model === 'view' ? { ...setUp, model: 'quantity' } : setUp,
    )

/** The same runs as plain data, for a browser. */
export const sampleRuns = async (fixed, seed, numRuns) =>
  (await fc.sample(fc.tuple(setUps(fixed), actions), { seed, numRuns })).map(([setUp, commands]) => ({
    setUp,
    actions: [...(commands as unknown as Iterable<{ cmd: Action }>)].map(({ cmd }) => [cmd.name, cmd.given]),
  }))
