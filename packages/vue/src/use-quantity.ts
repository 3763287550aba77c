import { viewChanges, viewFrom, type TrackQuantity } from '@unitfield/views/internal'
import { useTracked } from './stores.js'
import { useProvider } from './unit-provider.js'

/**
 * A view whose properties Vue tracks. Give it a view, or a kind and its constructor's arguments.
 * @example
 * const width = useQuantity(Length, 1, 'metre') // <input v-model="width.inch" type="number">
 */
export const useQuantity = ((...source: unknown[]) => {
  const view = viewFrom(source, useProvider().preferences)
  return useTracked(view, viewChanges(view))
}) as TrackQuantity
