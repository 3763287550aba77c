import {
  booleanAttribute,
  Component,
  computed,
  Directive,
  forwardRef,
  input,
  type InputSignal,
} from '@angular/core'
import { NG_VALIDATORS } from '@angular/forms'
import type { FieldOptions, Reader } from '@unitfield/views'
import {
  createDimensionsField,
  createRangeField,
  groupParts,
  type AnyFieldProps,
  type GroupState,
  type Host,
  type UnitName,
  type VariantField,
} from '@unitfield/views/adapter'
import { RANGE_PROPS } from '@unitfield/views/internal'
import { SpreadAttributes } from './attributes.js'
import type { ModelTypes } from './field-base.js'
import { FieldsetBase } from './fieldset-base.js'
import { provideFormLink } from './form-link.js'
import type { DimensionsTypes, RangeTypes } from './group-types.js'
import { takeEarlyChoice } from './host.js'
import { DROPDOWN, HIDDEN_INPUTS, HINT_AND_ERROR, LEGEND } from './markup.js'

const BOXES = `
  @let now = state();
  @let message = parts().message;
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
      <span [ufAttributes]="parts().unit">{{ now.unitLabel }}</span>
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
  readonly wheel = input(false, { transform: booleanAttribute })
  /** In a template it is `unitChange`, as in other frameworks. The event of that name serves `[(unit)]`. */
  readonly unitChangeMode = input<FieldOptions['unitChange']>(undefined, { alias: 'unitChange' })
  readonly keepRefused = input<boolean, Keep>(false, { transform: booleanAttribute })
  readonly reader = input<Reader>()

  protected readonly parts = computed(() => {
    const { id, props, attributes } = this.labelled
    return groupParts(this.state(), id(), { ...props(), unitLabel: this.unitLabel() }, attributes())
  })

  constructor() {
    super()
    takeEarlyChoice((unit) => this.selectUnit(unit))
  }

  protected override props<Props>(names: readonly string[]): Props {
    return { ...super.props<Props>([...names, ...RANGE_PROPS]), unitChange: this.unitChangeMode() }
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
  providers: [
    provideFormLink(() => DimensionsInput),
    { provide: NG_VALIDATORS, multi: true, useExisting: forwardRef(() => DimensionsInput) },
  ],
  template: BOXES,
})
export class DimensionsInput<
  U extends string,
  ModelUnit extends UnitName<U> | undefined = undefined,
  Given extends string = U,
  Keep extends boolean | '' = false,
> extends GroupBoxes<U, ModelUnit, Given, Keep, DimensionsTypes<U, ModelUnit, Given, Keep>> {
  protected create(props: AnyFieldProps, host: Host): VariantField<GroupState> {
    return createDimensionsField(props, host)
  }
}

/**
 * A labelled group with a box for each end of a range, in one unit. Its model is `[low, high]`.
 * @example
 * <uf-quantity-range-input [formControl]="band" [kind]="Mass" modelUnit="kilogram" label="Weight" />
 */
@Component({
  selector: 'uf-quantity-range-input',
  imports: [SpreadAttributes],
  providers: [
    provideFormLink(() => QuantityRangeInput),
    { provide: NG_VALIDATORS, multi: true, useExisting: forwardRef(() => QuantityRangeInput) },
  ],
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

  protected create(props: AnyFieldProps, host: Host): VariantField<GroupState> {
    return createRangeField(props, host)
  }
}
