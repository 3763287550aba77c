import { NgTemplateOutlet } from '@angular/common'
import { booleanAttribute, Component, computed, input, output, type OnInit } from '@angular/core'
import type { DisplayUnit } from '@unitfield/views'
import { UNIT_SELECT_PROPS, unitSelect, type UnitSelectProps } from '@unitfield/views/internal'
import { SpreadAttributes } from './attributes.js'
import { DisplayInputs } from './display-inputs.js'
import { LinkedModel, provideFormLink } from './form-link.js'
import { injectForwardedAttributes, injectPreHydrationChoice } from './host.js'
import { storeValue } from './stores.js'

/**
 * A dropdown of units. Bind a form control or `[(value)]`, or give it a `view`.
 * @example
 * <uf-unit-select [(value)]="unit" [kind]="Mass" label="Unit" />
 */
@Component({
  selector: 'uf-unit-select',
  imports: [NgTemplateOutlet, SpreadAttributes],
  providers: [provideFormLink(() => UnitSelect)],
  template: `
    <select
      #select
      data-unitfield="unit-select"
      autocomplete="off"
      [ufAttributes]="attributes()"
      [disabled]="disabled() || link.disabled()"
      (change)="pick(select.value)"
      (blur)="link.touched()"
    >
      @for (group of state().groups; track group.label) {
        <ng-template #options>
          @for (option of group.options; track option.unit) {
            @let chosen = option.unit === state().unit;
            <option [attr.value]="option.unit" [attr.selected]="chosen ? '' : null" [selected]="chosen">
              {{ option.label }}
            </option>
          }
        </ng-template>
        @if (group.label) {
          <optgroup [attr.label]="group.label"><ng-container [ngTemplateOutlet]="options" /></optgroup>
        } @else {
          <ng-container [ngTemplateOutlet]="options" />
        }
      }
    </select>
  `,
})
export class UnitSelect<U extends string> extends DisplayInputs<U> implements OnInit {
  /**
   * The chosen unit, if there is no `view`.
   * @default the one that the preferences suggest
   */
  readonly value = input<UnitSelectProps<U>['value']>()
  /** Fires for each change of the model. */
  readonly valueChange = output<DisplayUnit<U>>()
  /** The accessible name, for a dropdown that has no `<label>`. */
  readonly label = input<string>()
  /** Replaces the headings of a long list. */
  readonly labels = input<UnitSelectProps['labels']>()
  /**
   * With `'short'`, the options are symbols in place of names.
   * @default 'long'
   */
  readonly unitDisplay = input<UnitSelectProps['unitDisplay']>()
  /**
   * Disables the control.
   * @default false
   */
  readonly disabled = input(false, { transform: booleanAttribute })

  readonly #forwarded = injectForwardedAttributes(UnitSelect)
  readonly #chooser = computed(() =>
    unitSelect({ ...this.props<object>(UNIT_SELECT_PROPS), value: this.link.value() }),
  )
  protected readonly link = new LinkedModel<string>(this.value, (unit) =>
    this.valueChange.emit(unit as DisplayUnit<U>),
  )
  protected readonly state = storeValue(this.#chooser)
  protected readonly attributes = computed(() => ({
    'aria-label': this.label(),
    ...this.#forwarded.attributes(),
  }))

  constructor() {
    super()
    injectPreHydrationChoice((unit) => this.pick(unit))
  }

  ngOnInit(): void {
    this.#forwarded.take()
  }

  protected pick(unit: string): void {
    this.#chooser().select(unit)
    this.link.change(unit)
  }
}
