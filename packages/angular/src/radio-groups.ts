import { afterNextRender, booleanAttribute, Component, computed, input, output } from '@angular/core'
import type { DisplayUnit } from '@unitfield/views'
import {
  BEST_UNIT_PICKER_PROPS,
  bestUnitPicker,
  keepRadiosOutOfForm,
  radioGroupName,
  UNIT_SYSTEM_TOGGLE_PROPS,
  unitSystemToggle,
  type BestUnitPickerProps,
  type Chooser,
  type RadioGroupState,
  type UnitSystemToggleProps,
} from '@unitfield/views/internal'
import { DisplayInputs } from './display-inputs.js'
import { LinkedModel, provideFormLink } from './form-link.js'
import { forwardFocus, injectHost, injectId, injectPreHydrationChoice } from './host.js'
import { injectProvided } from './preferences.js'
import { inputValues, storeValue } from './stores.js'

@Component({
  selector: 'fieldset[ufRadioGroup]',
  host: { '[attr.data-unitfield]': 'state().widget' },
  template: `
    <legend data-part="label">{{ state().label }}</legend>
    @for (option of state().options; track option.value) {
      <label data-part="option" [attr.data-best]="option.mark && ''">
        <input
          type="radio"
          [attr.name]="name"
          [attr.value]="option.value"
          [attr.checked]="option.checked ? '' : null"
          [checked]="option.checked"
          (change)="pick(option.value)"
        />
        <span>{{ option.label }}</span>
        @if (option.mark) {
          <span data-part="mark">{{ option.mark }}</span>
        }
      </label>
    }
  `,
})
export class RadioGroup {
  readonly ufRadioGroup = input.required<Chooser<RadioGroupState>>()
  readonly picked = output<string>()
  protected readonly name = radioGroupName(injectId())
  protected readonly state = storeValue(this.ufRadioGroup)

  constructor() {
    injectPreHydrationChoice((value) => this.pick(value))
    const host = injectHost()
    afterNextRender(() => keepRadiosOutOfForm(host))
  }

  protected pick(value: string): void {
    this.ufRadioGroup().select(value)
    this.picked.emit(value)
  }
}

/**
 * One amount in each unit, with the best one marked. Its value is the unit; or give it a `view`.
 * @example
 * <uf-best-unit-picker [view]="distance" label="Show as" />
 */
@Component({
  selector: 'uf-best-unit-picker',
  imports: [RadioGroup],
  providers: [provideFormLink(() => BestUnitPicker)],
  template: `<fieldset
    [ufRadioGroup]="chooser()"
    [disabled]="disabled() || link.disabled()"
    (picked)="link.change($event)"
    (focusout)="link.touched()"
  ></fieldset>`,
})
export class BestUnitPicker<U extends string, Given extends string = U> extends DisplayInputs<U> {
  /** The amount to show, if there is no `view`. */
  readonly quantity = input<BestUnitPickerProps<U, Given>['quantity']>()
  /**
   * The chosen unit, if there is no `view`.
   * @default 'best'
   */
  readonly value = input<BestUnitPickerProps<U>['value']>()
  /** Fires for each change of the model. */
  readonly valueChange = output<DisplayUnit<U> | 'best'>()
  /**
   * The name of the group.
   * @default 'Unit'
   */
  readonly label = input<string>()
  /** Replaces the words "Automatic" and "best". */
  readonly labels = input<BestUnitPickerProps['labels']>()
  /**
   * Disables the control.
   * @default false
   */
  readonly disabled = input(false, { transform: booleanAttribute })

  protected readonly link = new LinkedModel<string>(this.value, (unit) =>
    this.valueChange.emit(unit as DisplayUnit<U>),
  )
  protected readonly chooser = computed(() =>
    bestUnitPicker({
      ...this.props<object>(BEST_UNIT_PICKER_PROPS),
      value: this.link.value(),
    }),
  )

  constructor() {
    super()
    forwardFocus()
  }
}

/**
 * Metric, US or UK, for the provided preferences.
 * @example
 * <uf-unit-system-toggle [systems]="['metric', 'us']" />
 */
@Component({
  selector: 'uf-unit-system-toggle',
  imports: [RadioGroup],
  template: `<fieldset [ufRadioGroup]="chooser()" [disabled]="disabled()"></fieldset>`,
})
export class UnitSystemToggle {
  /**
   * The preferences whose system it switches.
   * @default the provider's
   */
  readonly preferences = input(injectProvided())
  /** The systems on offer. */
  readonly systems = input<UnitSystemToggleProps['systems']>()
  /**
   * The name of the group.
   * @default 'Units'
   */
  readonly label = input<string>()
  /** Replaces the names of the systems. */
  readonly labels = input<UnitSystemToggleProps['labels']>()
  /**
   * Disables the control.
   * @default false
   */
  readonly disabled = input(false, { transform: booleanAttribute })

  protected readonly chooser = computed(() =>
    unitSystemToggle(inputValues(this as never, UNIT_SYSTEM_TOGGLE_PROPS)),
  )
}
