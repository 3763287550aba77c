/**
 * The names under which a form submits a field's inputs before hydration. `shown` holds what the server rendered, as
 * `unit|locale|text`. The marker is a prefix, as a suffix would break servers that read `a[b]` or `a.b` as a path.
 */
export const staticName = (part: 'text' | 'unit' | 'shown', name: string): string => `uf_${part}_${name}`
