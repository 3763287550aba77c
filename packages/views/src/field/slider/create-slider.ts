import type { AnyFieldProps } from '../types.js'
import { createVariant, type VariantField } from '../variant.js'
import { describeSlider, type SliderState } from './describe-slider.js'
import { tieSlider } from './tie-slider.js'

const withoutText = (props: AnyFieldProps): AnyFieldProps => ({
  ...props,
  reader: undefined,
  keepRefused: false,
})

/** The behaviour of `QuantitySlider`. Attach it to a range input. */
export const createSlider = (props: AnyFieldProps): VariantField<SliderState> =>
  createVariant({ adapt: withoutText, describe: describeSlider, tie: tieSlider }, props)
