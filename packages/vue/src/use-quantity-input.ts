import type { FieldProps } from '@unitfield/views'
import {
  HEADLESS_TEXT_INPUT,
  inputBinding,
  type AnyFieldProps,
  type InputBinding,
  type UnitName,
} from '@unitfield/views/internal'
import {
  getCurrentInstance,
  shallowRef,
  toValue,
  watch,
  type ComponentPublicInstance,
  type MaybeRefOrGetter,
} from 'vue'
import { useField } from './stores.js'
import { useProvided } from './unit-provider.js'

/** The nodes at the top of a component. With several, `$el` is only the marker before them. */
function rootsOf(component: ComponentPublicInstance): Node[] {
  let tree = component.$.subTree
  while (tree.component) tree = tree.component.subTree
  const roots = [tree.el as Node]
  while (tree.anchor && roots.at(-1) !== tree.anchor) roots.push(roots.at(-1)!.nextSibling!)
  return roots
}

/** Hydration overwrites an input's bound text, so what a person has typed is noted before it starts. */
function preHydrationTexts(): Map<Element, string> {
  const server = getCurrentInstance()?.vnode.el as Element | null | undefined
  const inputs =
    (server?.querySelectorAll
      ? (server.closest('label') ?? server)
      : server?.parentElement
    )?.querySelectorAll('input') ?? []
  const changed = [server as HTMLInputElement, ...Array.from(inputs)].filter(
    (input) => input?.value !== input?.defaultValue,
  )
  return new Map(changed.map((input) => [input, input.value]))
}

/**
 * All of a field's behaviour on your own `<input>`, or on a design system's.
 * @example
 * const field = useQuantityInput({ view: width }) // <v-text-field v-model="field.text" :ref="field.attach" />
 */
export function useQuantityInput<
  U extends string,
  ModelUnit extends UnitName<U> | undefined = undefined,
  Given extends string = U,
  Keep extends boolean = false,
>(
  props: MaybeRefOrGetter<FieldProps<U, ModelUnit, Given, Keep>>,
): InputBinding<(target: object | null) => void, U> {
  const provided = useProvided()
  const [field, state] = useField(HEADLESS_TEXT_INPUT, () => provided(toValue(props) as AnyFieldProps))
  const typedBeforeHydration = preHydrationTexts()
  const input = shallowRef<HTMLInputElement | null>()

  // Vue sets a ref before its element is in the document, so this waits until after the render.
  watch(
    input,
    (element, _, onCleanup) => {
      if (!element) return
      if (typedBeforeHydration.has(element)) element.value = typedBeforeHydration.get(element)!
      typedBeforeHydration.clear()
      onCleanup(field.attach(element))
    },
    { flush: 'post' },
  )

  const binding = inputBinding(field, state, (element) => void (input.value = element)) as InputBinding<
    (target: object | null) => void,
    U
  >
  const { attach } = binding
  return Object.assign(binding, {
    attach: (target: object | null) =>
      attach(target && '$el' in target ? rootsOf(target as ComponentPublicInstance) : target),
  })
}
