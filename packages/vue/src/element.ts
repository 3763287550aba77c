import { h, type VNode } from 'vue'

/** For others, such as `spellcheck`, `false` is a value. */
const BOOLEAN_ATTRIBUTES = /* @__PURE__ */ new Set(['required', 'disabled', 'readOnly', 'hidden'])

type Child = VNode | false | undefined

/**
 * Like `h`, but it leaves out attributes and children that are absent. Vue would remove each such attribute and insert a
 * comment for each such child, which slows a page of many fields. A child that must outlast its siblings needs a `key`.
 */
export function element(
  tag: string,
  attributes: Record<string, unknown>,
  children?: readonly Child[],
): VNode {
  const present: Record<string, unknown> = {}
  for (const name in attributes) {
    const value = attributes[name]
    if (value !== undefined && !(value === false && BOOLEAN_ATTRIBUTES.has(name))) present[name] = value
  }
  return h(tag, present, children?.filter(Boolean))
}
