import type { Host } from './host.js'
import type { AnyFieldProps as Settings, FieldProps } from '../types.js'

/** A field's props, for any kind. The first release took some members of `Host` among them. */
export interface AnyFieldProps extends Settings, Pick<Host, 'ignoresReset' | 'runEvent' | 'escapeStopsAt'> {}

/** The props of `QuantityInput` that the boxes of a mixed unit do not take, and those that a slider does not take. */
export type NotForParts = 'preview' | 'unitChange' | 'stepper'
export type NotForSlider = NotForParts | 'wheel' | 'reader' | 'keepRefused' | 'unitLabel'

/** The props of every widget that shows one kind. */
const DISPLAY_PROPS = [
  'kind',
  'view',
  'units',
  'locale',
  'languages',
  'preferences',
  'systemUnits',
  'usage',
] as const satisfies readonly (keyof FieldProps)[]

export const withDisplayProps = <const Name extends string>(
  ...names: Name[]
): readonly (Name | (typeof DISPLAY_PROPS)[number])[] => [...DISPLAY_PROPS, ...names]

/** The boolean props, which a template may write with no value. */
export const FIELD_FLAGS = [
  'required',
  'disabled',
  'readonly',
  'keepRefused',
  'preview',
  'wheel',
  'stepper',
  'clock',
  'holdWhileEditing',
  'commitOnRemove',
] as const satisfies readonly (keyof AnyFieldProps)[]

/** The props that every control recognises. The `NotFor…` types hide some. Any other prop becomes an attribute. */
export const FIELD_PROPS = /* @__PURE__ */ withDisplayProps(
  'defaultValue',
  'modelUnit',
  'unit',
  'precision',
  'byUnit',
  'min',
  'max',
  'step',
  'name',
  'unitChange',
  'updateOn',
  'messages',
  'reader',
  'echoWait',
  'recordKey',
  ...FIELD_FLAGS,
) satisfies readonly (keyof AnyFieldProps)[]

/** The props with the given names, and the others. */
export function splitProps<Props extends object, Name extends string>(
  props: Props,
  names: readonly Name[],
): [Pick<Props, Name & keyof Props>, Omit<Props, Name>] {
  const entries = Object.entries(props)
  const those = (named: boolean): never =>
    Object.fromEntries(entries.filter(([name]) => names.includes(name as Name) === named)) as never
  return [those(true), those(false)]
}

/** Adds the provider's preferences to props that have none. */
export const withPreferences = <Props extends object>(
  props: Props,
  provided: FieldProps['preferences'],
): Props => ({
  ...props,
  preferences: (props as FieldProps).preferences ?? provided,
})
