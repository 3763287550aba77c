/** `NaN` where it has no value. */
type Curve = (x: number) => number

interface Point {
  readonly x: number
  readonly y: number
}

/** Enough to halve the gap between any two samples down to neighbouring doubles. */
const MOST_HALVINGS = 200
const GOLDEN = (3 - Math.sqrt(5)) / 2

/** Ratios to the start: close together near it, so that the nearest root is found, and then out to 10^24. */
function* ratios(): Generator<number> {
  yield* [1.01, 1.04, 1.1]
  for (let power = 0.25; power < 4; power += 0.25) yield 2 ** power
  for (let power = 4; power <= 80; power += power < 20 ? 1 : 4) yield 2 ** power
}

const pointOn = (curve: Curve, x: number): Point => ({ x, y: curve(x) })

const isBracket = (a: Point, b: Point): boolean => Math.sign(a.y) * Math.sign(b.y) <= 0

/** Halves the gap while keeping `isLike` true of the first point and false of the second. */
function bisect(curve: Curve, [a, b]: [Point, Point], isLike: (point: Point) => boolean): [Point, Point] {
  for (let count = 0; count < MOST_HALVINGS; count++) {
    const x = a.x / 2 + b.x / 2
    if (x === a.x || x === b.x) break
    const middle = pointOn(curve, x)
    if (isLike(middle)) a = middle
    else b = middle
  }
  return [a, b]
}

/** The point nearest to zero in a dip between two samples, or one beyond zero. It is a golden-section search. */
function bottomOfDip(curve: Curve, [a, low, b]: [Point, Point, Point]): Point {
  for (let count = 0; count < MOST_HALVINGS; count++) {
    if (Math.abs(a.x - low.x) > Math.abs(b.x - low.x)) [a, b] = [b, a]
    const next = pointOn(curve, low.x + GOLDEN * (b.x - low.x))
    if (next.x === low.x) break
    if (isBracket(low, next)) return next
    if (Math.abs(next.y) < Math.abs(low.y)) [a, low] = [low, next]
    else b = next
  }
  return low
}

/** What may be a root between two points. At a pole or a jump, it is none. */
function candidateBetween(curve: Curve, a: Point, b: Point): Point | undefined {
  if (isNaN(a.y) !== isNaN(b.y)) {
    const [inside, outside] = isNaN(a.y) ? [b, a] : [a, b]
    const [edge] = bisect(curve, [inside, outside], ({ y }) => !isNaN(y))
    return isBracket(inside, edge) ? candidateBetween(curve, inside, edge) : edge
  }
  if (!isBracket(a, b)) return
  const [near, far] = bisect(curve, [a, b], ({ y }) => a.y !== 0 && Math.sign(y) === Math.sign(a.y))
  return Math.abs(far.y) < Math.abs(near.y) ? far : near
}

function candidateInDip(curve: Curve, a: Point | undefined, low: Point, b: Point): Point | undefined {
  if (!a || !(Math.abs(low.y) < Math.min(Math.abs(a.y), Math.abs(b.y)))) return
  const bottom = bottomOfDip(curve, [a, low, b])
  return candidateBetween(curve, a, bottom) ?? bottom
}

/** Walks away from `start` both ways by ratios, which keeps its sign, and last of all to zero. */
function* candidatesAround(curve: Curve, start: number): Generator<Point | undefined> {
  const first = pointOn(curve, start)
  const [up, down] = [[first], [first]]
  function* step(path: Point[], x: number): Generator<Point | undefined> {
    const [next, last] = [pointOn(curve, x), path.at(-1)!]
    yield candidateBetween(curve, last, next)
    yield candidateInDip(curve, path.at(-2) ?? (path === down ? up[1] : undefined), last, next)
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
export function findRoot(curve: Curve, start: number, tolerance: number): number | undefined {
  const isNearZero = (y: number): boolean => Math.abs(y) <= tolerance
  // Far along an asymptote the curve rounds to zero, though it never gets there.
  const isFlatAt = (x: number): boolean =>
    [1, -1].every((side) => isNearZero(curve(x + side * 0.1 * Math.max(Math.abs(x), Math.abs(start) || 1))))
  const isRoot = (point: Point | undefined): point is Point =>
    !!point && isNearZero(point.y) && (point.x === start || !isFlatAt(point.x))
  for (const from of [start || 1, -start || -1])
    for (const point of candidatesAround(curve, from)) {
      if (!isRoot(point) || (point.x === from && point.y !== 0)) continue
      // A radius of 2 is better than one of 2.0000000000000004, where it fits as well.
      const tidy = [0, Number(point.x.toPrecision(12))].map((x) => pointOn(curve, x))
      return (tidy.find(({ x, y }) => y === 0 || (x !== 0 && Math.abs(y) <= tolerance * 1e-5)) ?? point).x
    }
}
