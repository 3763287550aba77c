export function law(number, holds, ...evidence) {
  if (!holds) throw new Error(`Law ${number} is broken: ${JSON.stringify(evidence)}`)
}

export const same = (a, b) => JSON.stringify(a) === JSON.stringify(b)

/** Takes over the timers of a second or more, which are the field's waits for an echo. Returns what gives them back. */
export function holdLongTimers(timers) {
  const { setTimeout, clearTimeout } = globalThis
  const hold = (work, delay, ...given) => {
    if (!(delay >= 1000)) return setTimeout(work, delay, ...given)
    const timer = () => work(...given)
    timers.add(timer)
    return timer
  }
  const release = (timer) => timers.delete(timer) || typeof timer === 'function' || clearTimeout(timer)
  Object.assign(globalThis, { setTimeout: hold, clearTimeout: release })
  return () => Object.assign(globalThis, { setTimeout, clearTimeout })
}
