import type { SliderParts } from '@unitfield/views/adapter'
import type { SharedParts } from '@unitfield/views/internal'
import { h, type VNode } from 'vue'

export const renderDescriptions = ({ descriptions }: SharedParts): VNode[] =>
  descriptions.map(({ attributes, text }, index) =>
    h('span', { ...attributes, key: `description-${index}` }, text),
  )

export const renderMarkers = ({ markers }: Pick<SliderParts, 'markers'>): VNode[] =>
  markers.map(({ attributes, style, text }) => h('span', { ...attributes, style }, text))
