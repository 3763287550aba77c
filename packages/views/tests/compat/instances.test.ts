import { expect, test } from 'vitest'
import { Length } from '../../src/compat/index.js'

test.each([Object.freeze, Object.seal, Object.preventExtensions])(
  'an instance takes writes after %o',
  (lock) => {
    for (const length of [new Length(1), new Length(1, '', 15, 'no such unit')].map(lock)) {
      Object.assign(length, { inch: 12, precision: null, unit: 'foot', name: 'width' })
      expect([length.value, length.name]).toEqual([1, 'width'])
    }
  },
)

test("a subclass's accessors are used, and reach the base class's", () => {
  class Rough extends Length {
    get name() {
      return `the ${super.name}`
    }
    get precision() {
      return 2
    }
  }
  const rough = new Rough(1.234, 'width')
  expect([rough.name, rough.metre, rough.toJSON().name]).toEqual(['the width', '1.2', 'the width'])
})
