/** Every result is added to this, so that no work can be optimised away. */
export const sink = { total: 0 }

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1]

/** The median nanoseconds per operation of each contender. They take turns, so that drift affects all alike. */
export function race(contenders, operations, rounds = 21) {
  const times = contenders.map(() => [])
  for (let round = -5; round < rounds; round++) {
    contenders.forEach((run, index) => {
      const start = performance.now()
      sink.total += run()
      if (round >= 0) times[index].push(((performance.now() - start) * 1e6) / operations)
    })
  }
  return times.map(median)
}

/** Integers below a bound, the same on every run. */
export function seeded(seed) {
  return (bound) => Math.floor(((seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647) * bound)
}
