import { BETWEEN_BOXES } from '../field/control.js'
import type { GroupState } from '../field/groups/describe-group.js'
import type { RangeSliderState } from '../field/range-slider/describe-range-slider.js'
import { DEFAULT_LOCALE } from '../text/locale.js'
import {
  boxAttributes,
  fieldParts,
  fieldsetRoot,
  type FieldParts,
  type GivenAttributes,
  type PartAttributes,
  type PartsProps,
} from './field-parts.js'
import { sliderParts, withoutUnit, type SharedParts } from './variant-parts.js'

export interface GroupParts extends SharedParts, Pick<FieldParts, 'select'> {
  readonly boxes: readonly {
    readonly name: string
    readonly text: string
    readonly input: PartAttributes
    readonly unit: PartAttributes
  }[]
  /** The error to show. It starts with the name of the box at fault. */
  readonly message: string | undefined
}

export interface RangeSliderParts extends SharedParts {
  readonly thumbs: readonly { readonly input: PartAttributes; readonly value: string }[]
  readonly amount: PartAttributes
  /** Where the thumbs are, from 0 to 1, for the stylesheet. */
  readonly trackStyle: Readonly<Record<'--uf-low' | '--uf-high', string>>
  readonly message: string | undefined
}

function messageOf({ boxes }: GroupState): string | undefined {
  const box = boxes.find(({ error }) => error)
  return box && `${box.name}: ${box.error!.message}`
}

/** The attributes of `DimensionsInput` and `QuantityRangeInput`. Its root is a `<fieldset>`, and each box's id starts with `id`. */
export function groupParts(
  state: GroupState,
  id: string,
  props: PartsProps,
  given: GivenAttributes,
): GroupParts {
  const parts = fieldParts(state, id, props, given)
  const { input } = parts
  return {
    ...parts,
    root: fieldsetRoot(parts, 'group', given),
    message: messageOf(state),
    boxes: state.boxes.map(({ name, text, error }, index) => {
      const own = fieldParts({ ...state, text, units: [] }, `${id}-${index}`, {}, {})
      return {
        name,
        text,
        // With no script, a label would stay as it was drawn while the dropdown changed.
        unit: { ...own.unit, hidden: !!own.unit.hidden || !!(parts.select.name && state.units.length) },
        input: {
          ...input,
          id: own.input.id,
          ...boxAttributes(given, index, state.inputMode),
          autoComplete: 'off',
          'aria-label': name,
          'aria-describedby': `${own.unit.id} ${withoutUnit(parts)['aria-describedby'] ?? ''}`.trim(),
          'aria-invalid': error || !state.error ? input['aria-invalid'] : undefined,
          // `required` would demand both ends of a range.
          required: false,
          'aria-required': state.required ? 'true' : undefined,
        },
      }
    }),
  }
}

/** The attributes of `QuantityRangeSlider`. Its root is a `<fieldset>`, and each input's id starts with `id`. */
export function rangeSliderParts(
  state: RangeSliderState,
  id: string,
  props: PartsProps,
  given: GivenAttributes,
): RangeSliderParts {
  const { boxes } = state
  const { rangeUnit, min, max } = boxes[0]!
  const thumbs = boxes.map((box) => sliderParts({ ...state, ...box, error: state.error }, id, props, given))
  const text = boxes.map((box) => box.range.value).join(BETWEEN_BOXES)
  const { drawn } = fieldParts(
    { ...state, text, unit: rangeUnit ?? state.unit, locale: DEFAULT_LOCALE },
    id,
    { ...props, isStatic: props.isStatic && !!rangeUnit },
    given,
  )
  const shareOf = (index: number): string => `${(boxes[index]!.position - min) / (max - min || 1)}`
  return {
    ...thumbs[0]!,
    drawn,
    root: fieldsetRoot(thumbs[0]!, 'range-slider', given),
    message: messageOf(state),
    trackStyle: { '--uf-low': shareOf(0), '--uf-high': shareOf(1) },
    thumbs: thumbs.map(({ input }, index) => ({
      value: boxes[index]!.range.value,
      input: {
        ...input,
        id: `${id}-${index}`,
        ...boxAttributes(given, index),
        'aria-label': boxes[index]!.name,
      },
    })),
  }
}
