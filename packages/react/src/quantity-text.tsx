import {
  QUANTITY_TEXT_PROPS,
  quantityText,
  splitProps,
  type QuantityTextProps as SharedProps,
} from '@unitfield/views/internal'
import type { ComponentPropsWithRef, ReactNode } from 'react'
import type { NeedsModelUnit } from './checked-props.js'
import { withRef } from './elements.js'
import type { WithAttributes } from './model.js'
import { useStore } from './stores.js'
import { useProvided } from './unit-provider.js'

/**
 * The props of `QuantityText`, for a component that wraps it.
 * @example
 * const props: QuantityTextProps = { kind: Length, value: height }
 */
export type QuantityTextProps<U extends string = string, Given extends string = U> = WithAttributes<
  SharedProps<U, Given>,
  ComponentPropsWithRef<'span'>
>

function Text<U extends string, Given extends string = U, Value = never>(
  props: QuantityTextProps<U, Given> & NeedsModelUnit<Value>,
): ReactNode {
  const [own, attributes] = splitProps(props as QuantityTextProps, QUANTITY_TEXT_PROPS)
  const text = useStore(quantityText(useProvided(own)))
  return (
    <span data-unitfield="text" dir="auto" {...attributes}>
      {text}
    </span>
  )
}

/**
 * A formatted amount that follows the preferences.
 * @example
 * <QuantityText kind={Length} value={height} unit="foot+inch" />
 */
export const QuantityText: typeof Text = /* @__PURE__ */ withRef(Text)
