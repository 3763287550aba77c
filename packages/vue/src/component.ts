import type { PublicProps, RenderFunction, SetupContext } from 'vue'

/** What a template checks a component's props against. */
export interface Instance<Props, Attributes = unknown> {
  readonly $props: Props & Omit<Attributes, keyof Props> & PublicProps
}

/** Swaps a widget's `value` for what `v-model` binds. */
export type WithModel<Props extends { readonly value?: unknown }, Emitted> = Omit<Props, 'value'> & {
  readonly modelValue?: Props['value']
  readonly 'onUpdate:modelValue'?: (value: Emitted) => void
}

interface Options {
  readonly name: string
  readonly props: readonly string[]
  /** Those of the props that may be written with no value. */
  readonly flags?: readonly string[]
  readonly emits?: string[]
  readonly inheritAttrs?: boolean
}

/** A flag that is written with no value is true, and one that is left out is `undefined` rather than false. */
const declareProps = (names: readonly string[], flags: readonly string[] = []): object =>
  Object.fromEntries(
    names.map((name) => [
      name,
      flags.includes(name) ? { type: [Boolean, Object], default: undefined } : null,
    ]),
  )

/** Vue cannot infer a generic component's type, so each one states its own. */
export const component = <Props>(
  options: Options,
  setup: (props: Props, context: SetupContext) => RenderFunction,
): never =>
  ({
    ...options,
    props: declareProps(options.props, options.flags),
    setup,
  }) as never
