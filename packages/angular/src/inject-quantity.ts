import { inject, LOCALE_ID } from '@angular/core'
import { viewChanges, viewFrom, type TrackQuantity } from '@unitfield/views/internal'
import { injectProvided } from './preferences.js'
import { injectTracked } from './stores.js'

/**
 * A view whose properties Angular tracks. Give it a view, or a kind and its constructor's arguments.
 * @example
 * readonly width = injectQuantity(Length, 1, 'metre') // <input type="number" [(ngModel)]="width.inch">
 */
export const injectQuantity = ((...source: unknown[]) => {
  const view = viewFrom(source, injectProvided(), inject(LOCALE_ID))
  return injectTracked(view, viewChanges(view))
}) as TrackQuantity
