// Types that turn common mistakes into short errors. Their type parameters are inferred from the props.
import type { FieldValue, Kind } from '@unitfield/views'
import type { RefusedText } from '@unitfield/views/internal'

/** Requires a `kind` if there is no `view`. A wrapper may pass both on as optional props. */
export type NeedsKindOrView<PassedKind, PassedView> = {
  readonly kind?: PassedKind | Kind
  readonly view?: PassedView | object
} & ([PassedKind | PassedView] extends [never]
  ? { readonly kind: Kind } | { readonly view: object }
  : unknown)

/** What `onChange` is called with. */
export type Change<U extends string, ModelUnit, Keep> = FieldValue<U, ModelUnit> | RefusedText<Keep>

/** The compiler prints one of these in place of a handler's type, which would list every unit several times. */
type HandlerHint<ModelUnit, Keep> = [Keep] extends [true]
  ? 'a handler that also accepts a string, as keepRefused is set'
  : ModelUnit extends string
    ? 'a handler that accepts number | null. Use useState<number | null>'
    : 'a handler that accepts Quantity | null. Use useState<Quantity | null>, or set modelUnit for a number'

/** A `modelUnit` that is not a unit is inferred as its whole constraint. It has its own error, so the handler passes. */
type IsBadModelUnit<U extends string, ModelUnit> = undefined extends ModelUnit
  ? [ModelUnit] extends [undefined]
    ? false
    : string extends U
      ? false
      : true
  : false

/** Props whose `onChange` is checked against `Accepted`, the type of its argument. */
export type WithCheckedHandler<Props, U extends string, ModelUnit, Keep, Accepted> = Omit<
  Props,
  'onChange'
> & {
  readonly onChange?: [NoInfer<Change<U, ModelUnit, Keep>>] extends [Accepted]
    ? (value: Accepted) => void
    : IsBadModelUnit<U, ModelUnit> extends true
      ? (value: Accepted) => void
      : HandlerHint<ModelUnit, Keep>
}

declare const MODEL_UNIT: unique symbol

/**
 * Lets a wrapper pass on props whose `modelUnit` may or may not be set. Inference from the optional `modelUnit` itself
 * drops `undefined`, so the type is repeated under a key that no value has.
 */
export interface CarriesModelUnit<ModelUnit> {
  readonly [MODEL_UNIT]?: readonly [ModelUnit]
}

/** A slider's props, with handlers whose argument follows from `Value`, the type of the `value` prop. */
export type WithSliderHandlers<Props, Value, Changed> = Omit<Props, 'onChange' | 'onCommit'> & {
  readonly value?: Value
  readonly onChange?: (value: NoInfer<Changed>) => void
  readonly onCommit?: (value: NoInfer<Changed>) => void
}

/** Requires a `modelUnit` if `Value`, the type of the `value` prop, is a number. */
export type NeedsModelUnit<Value> = { readonly value?: Value | object | string | null } & ([Value] extends [
  never,
]
  ? unknown
  : [Value] extends [number | null | undefined]
    ? [Value] extends [null | undefined]
      ? unknown
      : { readonly modelUnit: string }
    : unknown)
