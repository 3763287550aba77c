import {
  Component,
  computed,
  input,
  viewChild,
  type AfterViewChecked,
  type ElementRef,
  type InputSignal,
  type OnInit,
  type Signal,
} from '@angular/core'
import {
  SLIDER,
  type Attributes,
  type SliderLimits,
  type SliderParts,
  type SliderState,
  type UnitName,
} from '@unitfield/views/internal'
import { SpreadAttributes } from './attributes.js'
import { FieldBase } from './field-base.js'
import { provideField } from './form-link.js'
import { injectLabelled } from './labelled.js'
import { HIDDEN_INPUTS, HINT_AND_ERROR, LABEL, MARKERS } from './markup.js'

/**
 * A range input that moves on the display unit's grid, with a label and its amount. It needs `min` and `max`. Bind a
 * form control or `[(value)]`, or give it a `view`.
 * @example
 * <uf-quantity-slider [formControl]="heat" [kind]="Temperature" modelUnit="celsius" [min]="5" [max]="30" />
 */
@Component({
  selector: 'uf-quantity-slider',
  imports: [SpreadAttributes],
  providers: [provideField(() => QuantitySlider)],
  template: `
    <div [ufAttributes]="rootAttributes()">
      ${LABEL}
      <div data-part="track" [style]="parts().trackStyle">
        <input #input [ufAttributes]="inputAttributes()" (focusout)="link.touched()" />
        ${MARKERS} ${HIDDEN_INPUTS}
      </div>
      <span [ufAttributes]="parts().amount">{{ state().amountText }}</span>
      ${HINT_AND_ERROR}
    </div>
  `,
})
export class QuantitySlider<
  U extends string,
  ModelUnit extends UnitName<U> | undefined = undefined,
  Given extends string = U,
>
  extends FieldBase<U, ModelUnit, Given, false, SliderState>
  implements AfterViewChecked, OnInit
{
  /** The visible label. */
  readonly label = input<string>()
  /** Help that is always shown, and read out with the input. */
  readonly hint = input<string>()
  /** The application's own message. It marks the field as invalid, and shows unless the field has one too. */
  readonly error = input<string | null>()
  /** Attributes for the outermost element inside the host. */
  readonly rootProps = input<Attributes>()
  /** With `'log'`, each tenfold takes the same length of track. It needs a `min` above zero. */
  readonly scale = input<'linear' | 'log'>()
  /** Amounts to mark on the track, such as `['150 cm', '200 cm']`. */
  readonly marks: InputSignal<SliderLimits<NoInfer<U>, NoInfer<ModelUnit>>['marks']> = input()

  private readonly input = viewChild.required<ElementRef<HTMLInputElement>>('input')
  protected readonly labelled = injectLabelled(QuantitySlider, this)
  protected readonly definition: typeof SLIDER = SLIDER
  protected readonly parts: Signal<SliderParts> = this.labelled.partsOf(SLIDER, this.state)
  protected readonly rootAttributes = computed(() => ({ ...this.rootProps(), ...this.parts().root }))
  protected readonly inputAttributes = computed(() => ({
    ...this.labelled.attributes(),
    ...this.parts().input,
    value: this.state().range.value,
  }))

  ngOnInit(): void {
    this.labelled.takeAttributes()
  }

  ngAfterViewChecked(): void {
    this.labelled.findProjected()
  }

  protected element(): HTMLInputElement {
    return this.input().nativeElement
  }
}
