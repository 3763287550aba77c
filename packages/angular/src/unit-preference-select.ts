import { booleanAttribute, Component, computed, input, type OnInit } from '@angular/core'
import type { Kind } from '@unitfield/views'
import {
  UNIT_PREFERENCE_SELECT_PROPS,
  unitPreferenceSelect,
  type UnitPreferenceSelectProps,
} from '@unitfield/views/internal'
import { SpreadAttributes } from './attributes.js'
import { injectForwardedAttributes, injectId, injectPreHydrationChoice } from './host.js'
import { injectProvided } from './preferences.js'
import { inputValues, storeValue } from './stores.js'

/**
 * One row of a settings screen: a dropdown that reads and writes the preference for a kind or a purpose.
 * @example
 * <uf-unit-preference-select [kind]="BodyHeight" label="Height" />
 */
@Component({
  selector: 'uf-unit-preference-select',
  imports: [SpreadAttributes],
  template: `
    <div data-unitfield="unit-preference">
      @if (label()) {
        <label data-part="label" [attr.for]="attributes().id">{{ label() }}</label>
      }
      <select
        #select
        data-part="select"
        autocomplete="off"
        [ufAttributes]="attributes()"
        [disabled]="disabled()"
        (change)="chooser().select(select.value)"
      >
        @for (option of state().options; track option.value) {
          @let chosen = option.value === state().value;
          <option [attr.value]="option.value" [attr.selected]="chosen ? '' : null" [selected]="chosen">
            {{ option.label }}
          </option>
        }
      </select>
    </div>
  `,
})
export class UnitPreferenceSelect<U extends string> implements OnInit {
  /** The kind or purpose whose preference it reads and writes. */
  readonly kind = input.required<Kind<U>>()
  /** The visible label. */
  readonly label = input<string>()
  /** The units to list. Those of the purpose, or the kind's everyday ones, if left out. */
  readonly units = input<UnitPreferenceSelectProps<U>['units']>()
  /** Replaces the word "Automatic". */
  readonly labels = input<UnitPreferenceSelectProps['labels']>()
  /**
   * The preferences that it reads and writes.
   * @default the provider's
   */
  readonly preferences = input(injectProvided())
  /**
   * Disables the control.
   * @default false
   */
  readonly disabled = input(false, { transform: booleanAttribute })

  readonly #ownId = injectId()
  readonly #forwarded = injectForwardedAttributes(UnitPreferenceSelect)
  protected readonly chooser = computed(() =>
    unitPreferenceSelect(inputValues(this as never, UNIT_PREFERENCE_SELECT_PROPS)),
  )
  protected readonly state = storeValue(this.chooser)
  protected readonly attributes = computed(() => ({ id: this.#ownId, ...this.#forwarded.attributes() }))

  constructor() {
    injectPreHydrationChoice((unit) => this.chooser().select(unit))
  }

  ngOnInit(): void {
    this.#forwarded.take()
  }
}
