import { booleanAttribute, Component, Directive, input, type InputSignal, type Signal } from '@angular/core'
import type { FieldOptions, Reader } from '@unitfield/views'
import {
  DIMENSIONS_INPUT,
  RANGE_INPUT,
  type GroupDefinition,
  type GroupParts,
  type GroupState,
  type UnitName,
} from '@unitfield/views/internal'
import { SpreadAttributes } from './attributes.js'
import type { ModelTypes } from './field-base.js'
import { FieldsetBase } from './fieldset-base.js'
import { provideField } from './form-link.js'
import type { DimensionsTypes, RangeTypes } from './group-types.js'
import { injectPreHydrationChoice } from './host.js'
import { DROPDOWN, HIDDEN_INPUTS, HINT_AND_ERROR, LEGEND } from './markup.js'

const BOXES = `
  <fieldset [ufAttributes]="rootAttributes()">
    ${LEGEND}
    <div #holder data-part="boxes" (focusout)="leave($event)">
      @for (box of parts().boxes; track $index) {
        <label data-part="box">
          <span data-part="name">{{ box.name }}</span>
          <span data-part="control">
            <input [ufAttributes]="box.input" [attr.value]="box.text" />
          </span>
        </label>
      }
      ${HIDDEN_INPUTS}
      <span [ufAttributes]="parts().unit">{{ state().unitLabel }}</span>
      ${DROPDOWN}
    </div>
    ${HINT_AND_ERROR}
  </fieldset>`

/** A box for each of several amounts, with one dropdown. */
@Directive()
export abstract class GroupBoxes<
  U extends string,
  ModelUnit,
  Given extends string,
  Keep,
  Model extends ModelTypes,
> extends FieldsetBase<U, ModelUnit, Given, Keep, GroupState, Model> {
  /** The names of the boxes. They come from the language pack, if left out. */
  readonly labels = input<readonly string[]>()
  /** The accessible name of the dropdown. */
  readonly unitLabel = input<string>()
  /**
   * Lets the mouse wheel step the field while it has focus.
   * @default false
   */
  readonly wheel = input(false, { transform: booleanAttribute })
  /** The `unitChange` input. The output of that name is the one for `[(unit)]`. */
  readonly unitChangeMode = input<FieldOptions['unitChange']>(undefined, { alias: 'unitChange' })
  /**
   * Writes refused text to the model at commit, so that a form library's schema fails it. Not for a `view`.
   * @default false
   */
  readonly keepRefused = input<boolean, Keep>(false, { transform: booleanAttribute })
  /** Reads text that the field's parser refuses, such as arithmetic. */
  readonly reader = input<Reader>()

  /** Both groups have the same markup. */
  protected readonly parts: Signal<GroupParts> = this.labelled.partsOf(DIMENSIONS_INPUT, this.state)

  constructor() {
    super()
    injectPreHydrationChoice((unit) => this.selectUnit(unit))
  }

  protected override props<Props>(names: readonly string[]): Props {
    return { ...super.props<Props>(names), unitChange: this.unitChangeMode() }
  }
}

/**
 * A labelled group with a box for each side of a thing, in one unit. Its model is an array.
 * @example
 * <uf-dimensions-input [formControl]="parcel" [kind]="Length" [units]="units" label="Parcel" />
 */
@Component({
  selector: 'uf-dimensions-input',
  imports: [SpreadAttributes],
  providers: [provideField(() => DimensionsInput)],
  template: BOXES,
})
export class DimensionsInput<
  U extends string,
  ModelUnit extends UnitName<U> | undefined = undefined,
  Given extends string = U,
  Keep extends boolean | '' = false,
> extends GroupBoxes<U, ModelUnit, Given, Keep, DimensionsTypes<U, ModelUnit, Given, Keep>> {
  protected readonly definition: GroupDefinition = DIMENSIONS_INPUT
}

/**
 * A labelled group with a box for each end of a range, in one unit. Its model is `[low, high]`.
 * @example
 * <uf-quantity-range-input [formControl]="band" [kind]="Mass" modelUnit="kilogram" label="Weight" />
 */
@Component({
  selector: 'uf-quantity-range-input',
  imports: [SpreadAttributes],
  providers: [provideField(() => QuantityRangeInput)],
  template: BOXES,
})
export class QuantityRangeInput<
  U extends string,
  ModelUnit extends UnitName<U> | undefined = undefined,
  Given extends string = U,
  Keep extends boolean | '' = false,
> extends GroupBoxes<U, ModelUnit, Given, Keep, RangeTypes<U, ModelUnit, Given, Keep>> {
  /** The least distance between the ends, such as `'5 cm'`. */
  readonly minGap: InputSignal<FieldOptions<NoInfer<U>, NoInfer<ModelUnit>>['min']> = input()

  protected readonly definition: GroupDefinition = RANGE_INPUT
}
