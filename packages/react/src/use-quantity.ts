import type { QuantityView } from '@unitfield/views'
import { viewChanges, viewFrom, type TrackQuantity } from '@unitfield/views/internal'
import { useContext, useState } from 'react'
import { useTracked } from './stores.js'
import { Preferences } from './unit-provider.js'

/**
 * A view that renders the component when it changes. Give it a view, or a kind and its constructor's
 * arguments, which are read once.
 * @example
 * const width = useQuantity(Length, 1, 'metre') // <p>{width.inch}</p>
 */
export const useQuantity = function useQuantity(...source: unknown[]): QuantityView {
  const preferences = useContext(Preferences)
  const [first] = useState(() => viewFrom(source, preferences))
  return useTracked(typeof source[0] === 'function' ? first : (source[0] as QuantityView), viewChanges)
} as TrackQuantity
