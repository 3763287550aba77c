import { booleanAttribute, Component, computed, forwardRef, input, type InputSignal } from '@angular/core'
import { NG_VALIDATORS } from '@angular/forms'
import type { FieldOptions } from '@unitfield/views'
import {
  createRangeSlider,
  rangeSliderParts,
  type AnyFieldProps,
  type Host,
  type RangeSliderState,
  type SliderLimits,
  type UnitName,
  type VariantField,
} from '@unitfield/views/adapter'
import { RANGE_SLIDER_PROPS } from '@unitfield/views/internal'
import { SpreadAttributes } from './attributes.js'
import { FieldsetBase } from './fieldset-base.js'
import { provideFormLink } from './form-link.js'
import type { RangeTypes } from './group-types.js'
import { HIDDEN_INPUTS, HINT_AND_ERROR, LEGEND, MARKERS } from './markup.js'

/**
 * Two range inputs over one track, with a label and their amounts. Its model is `[low, high]`.
 * @example
 * <uf-quantity-range-slider [formControl]="band" [kind]="Temperature" modelUnit="celsius" [min]="5" [max]="30" />
 */
@Component({
  selector: 'uf-quantity-range-slider',
  imports: [SpreadAttributes],
  providers: [
    provideFormLink(() => QuantityRangeSlider),
    { provide: NG_VALIDATORS, multi: true, useExisting: forwardRef(() => QuantityRangeSlider) },
  ],
  template: `
    @let message = parts().message;
    <fieldset [ufAttributes]="rootAttributes()">
      ${LEGEND}
      <div #holder data-part="track" [style]="parts().trackStyle" (focusout)="leave($event)">
        @for (thumb of thumbs(); track $index) {
          <input [ufAttributes]="thumb" />
        }
        ${MARKERS} ${HIDDEN_INPUTS}
      </div>
      <span [ufAttributes]="parts().amount">{{ state().amountText }}</span>
      ${HINT_AND_ERROR}
    </fieldset>
  `,
})
export class QuantityRangeSlider<
  U extends string,
  ModelUnit extends UnitName<U> | undefined = undefined,
  Given extends string = U,
> extends FieldsetBase<U, ModelUnit, Given, false, RangeSliderState, RangeTypes<U, ModelUnit, Given, false>> {
  /** The names of the thumbs. They come from the language pack, if left out. */
  readonly labels = input<readonly string[]>()
  /** With `'log'`, each tenfold takes the same length of track. It needs a `min` above zero. */
  readonly scale = input<'linear' | 'log'>()
  /** Amounts to mark on the track, such as `['150 cm', '200 cm']`. */
  readonly marks: InputSignal<SliderLimits<NoInfer<U>, NoInfer<ModelUnit>>['marks']> = input()
  /** The least distance between the ends, such as `'5 cm'`. */
  readonly minGap: InputSignal<FieldOptions<NoInfer<U>, NoInfer<ModelUnit>>['min']> = input()
  /** A thumb at its own end of the track means `null`, and is shown and spoken as "No limit". */
  readonly openEnds = input(false, { transform: booleanAttribute })

  protected readonly parts = computed(() => {
    const { id, props, attributes } = this.labelled
    return rangeSliderParts(this.state(), id(), props(), attributes())
  })
  protected readonly thumbs = computed(() =>
    this.parts().thumbs.map((thumb) => ({ ...thumb.input, value: thumb.value })),
  )

  protected override props<Props>(names: readonly string[]): Props {
    return super.props<Props>([...names, ...RANGE_SLIDER_PROPS])
  }

  protected create(props: AnyFieldProps, host: Host): VariantField<RangeSliderState> {
    return createRangeSlider(props, host)
  }
}
