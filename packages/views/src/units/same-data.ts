/** Whether two plain values hold the same, with their keys in the same order. */
export const sameData = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b)
