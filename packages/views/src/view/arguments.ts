import type { Quantity } from '../units/types.js'
import type { ViewOptions } from './types.js'

export type Getter = () => Quantity | null
export type Options = ViewOptions & { set?(quantity: Quantity | null): void }

type Amount = string | Quantity | Getter | null

export type Arguments = [first?: number | Amount | Options, second?: string | Options, third?: Options]

/** Tells a view's three signatures apart: `(value, unit, options)`, `(options)` and `(amount, options)`. */
export function readArguments([first, second, third]: Arguments): {
  amount?: Amount
  unit?: string
  options?: Options
} {
  if (typeof first === 'number' || typeof second === 'string') {
    const unit = `${second}`
    return {
      amount: first === null ? null : { value: first as number, unit },
      unit,
      options: third ?? undefined,
    }
  }
  const isOptions = first && typeof first === 'object' && !('value' in first)
  return isOptions ? { options: first } : { amount: first as Amount, options: second ?? undefined }
}
