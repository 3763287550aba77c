import { viewChanges, viewFrom, type TrackQuantity } from '@unitfield/views/internal'
import { getProvider } from './context.js'
import { tracked } from './stores.js'

/**
 * A view whose properties Svelte tracks. Give it a view, or a kind and its constructor's arguments.
 * @example
 * const width = useQuantity(Length, 1, 'metre') // <input type="number" bind:value={width.inch} />
 */
export const useQuantity = ((...source: unknown[]) => {
  const view = viewFrom(source, getProvider()?.())
  return tracked(view, viewChanges(view))
}) as TrackQuantity
