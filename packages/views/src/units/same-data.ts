/** Deep equality for JSON values. The order of keys matters. */
export const sameData = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b)
