import { booleanAttribute, Directive, input } from '@angular/core'
import type { FieldOptions } from '@unitfield/views'
import { FieldBase } from './field-base.js'

/** A field with one text input, whether it is the component's or the application's. */
@Directive()
export abstract class TextFieldBase<
  U extends string,
  ModelUnit,
  Given extends string,
  Keep,
> extends FieldBase<U, ModelUnit, Given, Keep> {
  readonly preview = input(false, { transform: booleanAttribute })
  readonly wheel = input(false, { transform: booleanAttribute })
  /** The `unitChange` input. The output of that name is the one for `[(unit)]`. */
  readonly unitChangeMode = input<FieldOptions['unitChange']>(undefined, { alias: 'unitChange' })
  readonly keepRefused = input<boolean, Keep>(false, { transform: booleanAttribute })
  readonly reader = input<FieldOptions['reader']>()

  protected override props<Props>(names: readonly string[]): Props {
    return { ...super.props<Props>(names), unitChange: this.unitChangeMode() }
  }
}
