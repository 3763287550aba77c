import type { SliderParts } from '@unitfield/views/adapter'
import type { SharedParts } from '@unitfield/views/internal'
import type { CSSProperties, ReactNode } from 'react'

export const renderDescriptions = ({ descriptions }: SharedParts): ReactNode =>
  descriptions.map(({ attributes, text }, index) => (
    <span key={index} {...attributes}>
      {text}
    </span>
  ))

export const renderMarkers = ({ markers }: Pick<SliderParts, 'markers'>): ReactNode =>
  markers.map(({ attributes, style, text }, index) => (
    <span key={index} {...attributes} style={style as CSSProperties}>
      {text}
    </span>
  ))
