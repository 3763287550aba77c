import { h, type VNode } from 'vue'

/** Only these are left out when `false`. For others, such as `spellcheck`, `false` is a real value. */
const BOOLEAN_ATTRIBUTES = /* @__PURE__ */ new Set(['required', 'disabled', 'readOnly', 'hidden'])

export type Child = VNode | false | undefined

/**
 * Like `h`, but it leaves out absent attributes and children. Vue would remove each such attribute and insert a
 * comment for each such child, which slows a page with many fields. A child needs a `key` if it must be kept while
 * its siblings come and go.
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
