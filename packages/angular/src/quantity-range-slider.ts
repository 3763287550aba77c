import { booleanAttribute, Component, computed, input, type InputSignal, type Signal } from '@angular/core'
import type { FieldOptions } from '@unitfield/views'
import {
  RANGE_SLIDER,
  type RangeSliderParts,
  type RangeSliderState,
  type SliderLimits,
  type UnitName,
} from '@unitfield/views/internal'
import { SpreadAttributes } from './attributes.js'
import { FieldsetBase } from './fieldset-base.js'
import { provideField } from './form-link.js'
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
  providers: [provideField(() => QuantityRangeSlider)],
  template: `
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

  protected readonly definition: typeof RANGE_SLIDER = RANGE_SLIDER
  protected readonly parts: Signal<RangeSliderParts> = this.labelled.partsOf(RANGE_SLIDER, this.state)
  protected readonly thumbs = computed(() =>
    this.parts().thumbs.map((thumb) => ({ ...thumb.input, value: thumb.value })),
  )
}
