import type * as catalogue from '../../kinds/index.js'
import type { Dimension, UnitName } from '../../units/types.js'
import type { OverlappingKind } from './catalogue.js'

/** A dimension in a type. An exponent of `number` is known only at run time. */
export type Exponents = { readonly [Base in keyof Dimension]-?: number }

/** Types have no arithmetic, so exponents are added by stepping along these lists. Beyond ±9 the result is `number`. */
type Line = [-9, -8, -7, -6, -5, -4, -3, -2, -1, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
type Reversed = [9, 8, 7, 6, 5, 4, 3, 2, 1, 0, -1, -2, -3, -4, -5, -6, -7, -8, -9]
type After<N, List> = List extends [infer First, infer Second, ...infer Rest]
  ? N extends First
    ? Second
    : After<N, [Second, ...Rest]>
  : number
type IsNegative<N> = `${N & number}` extends `-${string}` ? true : false

type Add<A, B> = number extends A | B
  ? number
  : B extends 0
    ? A
    : IsNegative<B> extends true
      ? Add<After<A, Reversed>, After<B, Line>>
      : Add<After<A, Line>, After<B, Reversed>>

type Negate<N> = N extends 0
  ? 0
  : `${N & number}` extends `-${infer Size extends number}`
    ? Size
    : `-${N & number}` extends `${infer Negative extends number}`
      ? Negative
      : number

type Repeat<A, N, Sum = 0, Done extends unknown[] = []> = Done['length'] extends N
  ? Sum
  : Done['length'] extends 9
    ? number
    : Add<Sum, A> extends infer Next
      ? Repeat<A, N, Next, [...Done, 0]>
      : never

type Times<A, N> = A extends 0
  ? 0
  : number extends N
    ? number
    : IsNegative<N> extends true
      ? Repeat<Negate<A>, Negate<N>>
      : Repeat<A, N>

/** The exponent that, `N` times over, is `A`. */
type Over<A, N, Candidate = Line[number]> = Candidate extends unknown
  ? Times<Candidate, N> extends A
    ? Candidate
    : never
  : never

type OrUnknown<N> = [N] extends [never] ? number : N & number

export type Product<A extends Exponents, B extends Exponents> = {
  readonly [Base in keyof Exponents]: OrUnknown<Add<A[Base], B[Base]>>
}
export type Quotient<A extends Exponents, B extends Exponents> = {
  readonly [Base in keyof Exponents]: OrUnknown<Add<A[Base], Negate<B[Base]>>>
}
export type Power<A extends Exponents, N> = {
  readonly [Base in keyof Exponents]: OrUnknown<Times<A[Base], N>>
}
export type Root<A extends Exponents, N> = {
  readonly [Base in keyof Exponents]: number extends A[Base] | N ? number : OrUnknown<Over<A[Base], N>>
}

export type ExponentsOf<D> = [D] extends [Dimension]
  ? { readonly [Base in keyof Exponents]: Base extends keyof D ? D[Base] & number : 0 }
  : Exponents

type Catalogue = (typeof catalogue)[Exclude<keyof typeof catalogue, OverlappingKind>]
type DimensionOfUnit<Unit, Kind = Catalogue> = Kind extends {
  units: readonly (infer U extends string)[]
  definition: { dimension?: infer D }
}
  ? [Unit] extends [UnitName<U>]
    ? D
    : never
  : never

/** The dimension of a catalogue unit. That of any other text is known only at run time. */
export type ExponentsOfUnit<Unit> = [DimensionOfUnit<Unit>] extends [never]
  ? Exponents
  : ExponentsOf<DimensionOfUnit<Unit>>

type Clashes<A extends Exponents, B extends Exponents> = {
  [Base in keyof Exponents]: number extends A[Base] | B[Base] ? never : A[Base] extends B[Base] ? never : Base
}[keyof Exponents]

/** `unknown` if two dimensions may be equal. Otherwise a type that no argument has, so that the call does not compile. */
export type Matching<A extends Exponents, B extends Exponents> = [Clashes<A, B>] extends [never]
  ? unknown
  : { readonly dimensionMismatch: Clashes<A, B> }
