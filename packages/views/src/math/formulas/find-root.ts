/** Returns `NaN` outside its domain. */
type RealFunction = (x: number) => number

interface Point {
  readonly x: number
  readonly y: number
}

/** Enough to halve the gap between any two samples down to neighbouring doubles. */
const MAX_ITERATIONS = 200
const GOLDEN = (3 - Math.sqrt(5)) / 2

/** The multiples of the start to sample. They are dense near 1, so that the nearest root is found, and reach 10^24. */
function* ratios(): Generator<number> {
  yield* [1.01, 1.04, 1.1]
  for (let power = 0.25; power < 4; power += 0.25) yield 2 ** power
  for (let power = 4; power <= 80; power += power < 20 ? 1 : 4) yield 2 ** power
}

const pointOn = (f: RealFunction, x: number): Point => ({ x, y: f(x) })

const bracketsRoot = (a: Point, b: Point): boolean => Math.sign(a.y) * Math.sign(b.y) <= 0

/** Narrows an interval. `isOnFirstSide` stays true of the first point and false of the second. */
function bisect(
  f: RealFunction,
  [a, b]: [Point, Point],
  isOnFirstSide: (point: Point) => boolean,
): [Point, Point] {
  for (let count = 0; count < MAX_ITERATIONS; count++) {
    const x = a.x / 2 + b.x / 2
    if (x === a.x || x === b.x) break
    const middle = pointOn(f, x)
    if (isOnFirstSide(middle)) a = middle
    else b = middle
  }
  return [a, b]
}

/** A golden-section search for the minimum of |f| between `a` and `b`. It stops early at a change of sign. */
function localMinimum(f: RealFunction, [a, low, b]: [Point, Point, Point]): Point {
  for (let count = 0; count < MAX_ITERATIONS; count++) {
    if (Math.abs(a.x - low.x) > Math.abs(b.x - low.x)) [a, b] = [b, a]
    const next = pointOn(f, low.x + GOLDEN * (b.x - low.x))
    if (next.x === low.x) break
    if (bracketsRoot(low, next)) return next
    if (Math.abs(next.y) < Math.abs(low.y)) [a, low] = [low, next]
    else b = next
  }
  return low
}

/** A possible root between two points. The caller must check it, as the sign also changes at a pole or a jump. */
function candidateBetween(f: RealFunction, a: Point, b: Point): Point | undefined {
  if (isNaN(a.y) !== isNaN(b.y)) {
    const [inside, outside] = isNaN(a.y) ? [b, a] : [a, b]
    const [edge] = bisect(f, [inside, outside], ({ y }) => !isNaN(y))
    return bracketsRoot(inside, edge) ? candidateBetween(f, inside, edge) : edge
  }
  if (!bracketsRoot(a, b)) return
  const [near, far] = bisect(f, [a, b], ({ y }) => a.y !== 0 && Math.sign(y) === Math.sign(a.y))
  return Math.abs(far.y) < Math.abs(near.y) ? far : near
}

function candidateAtMinimum(f: RealFunction, a: Point | undefined, low: Point, b: Point): Point | undefined {
  if (!a || !(Math.abs(low.y) < Math.min(Math.abs(a.y), Math.abs(b.y)))) return
  const bottom = localMinimum(f, [a, low, b])
  return candidateBetween(f, a, bottom) ?? bottom
}

/** Samples larger and smaller multiples of `start` in turn, which keeps its sign, and zero last. */
function* candidatesAround(f: RealFunction, start: number): Generator<Point | undefined> {
  const first = pointOn(f, start)
  const [up, down] = [[first], [first]]
  function* step(path: Point[], x: number): Generator<Point | undefined> {
    const [next, last] = [pointOn(f, x), path.at(-1)!]
    yield candidateBetween(f, last, next)
    yield candidateAtMinimum(f, path.at(-2) ?? (path === down ? up[1] : undefined), last, next)
    path.push(next)
  }
  yield first
  for (const ratio of ratios()) {
    yield* step(up, start * ratio)
    yield* step(down, start / ratio)
  }
  yield* step(down, 0)
}

/**
 * An `x` near `start` where the curve is within `tolerance` of zero. It samples until the sign changes, and then bisects, which
 * always converges. A root of the same sign as `start` comes first, so that a radius stays positive.
 */
export function findRoot(f: RealFunction, start: number, tolerance: number): number | undefined {
  const isNearZero = (y: number): boolean => Math.abs(y) <= tolerance
  // Far along an asymptote the curve rounds to zero, though it never gets there.
  const isFlatAt = (x: number): boolean =>
    [1, -1].every((side) => isNearZero(f(x + side * 0.1 * Math.max(Math.abs(x), Math.abs(start) || 1))))
  const isRoot = (point: Point | undefined): point is Point =>
    !!point && isNearZero(point.y) && (point.x === start || !isFlatAt(point.x))
  for (const from of [start || 1, -start || -1])
    for (const point of candidatesAround(f, from)) {
      if (!isRoot(point) || (point.x === from && point.y !== 0)) continue
      // Prefer 2 to 2.0000000000000004 if it fits as well.
      const rounded = [0, Number(point.x.toPrecision(12))].map((x) => pointOn(f, x))
      return (rounded.find(({ x, y }) => y === 0 || (x !== 0 && Math.abs(y) <= tolerance * 1e-5)) ?? point).x
    }
}
