import { useState } from 'react'

/** A value that is controlled, or else starts from `defaultValue`. */
export interface ModelProps<Value, Emitted = Value> {
  readonly value?: Value
  /** The value to start from, if you do not pass `value`. */
  readonly defaultValue?: Value
  /** Fires when a person changes the value. */
  readonly onChange?: (value: Emitted) => void
}

/** A widget's own props, and its element's attributes that do not clash with them. */
export type WithAttributes<Props, Attributes> = Props & Omit<Attributes, keyof Props | 'children'>

export const MODEL_PROPS = ['value', 'defaultValue', 'onChange'] as const

export function useModel<Value>({
  value,
  defaultValue,
  onChange,
}: ModelProps<Value>): [Value | undefined, (next: Value) => void] {
  const [own, setOwn] = useState(defaultValue)
  function set(next: Value): void {
    if (value === undefined) setOwn(next)
    onChange?.(next)
  }
  return [value === undefined ? own : value, set]
}
