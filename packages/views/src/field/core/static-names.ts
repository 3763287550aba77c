/**
 * The names under which a form sends a field's parts while no script runs it. `shown` holds what the server drew:
 * `unit|locale|text`. They are prefixes, as a suffix would upset servers that read `a[b]` or `a.b` as a path.
 */
export const earlyName = (part: 'text' | 'unit' | 'shown', name: string): string => `uf_${part}_${name}`
