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
  /** In a template it is `unitChange`, as in other frameworks. The event of that name serves `[(unit)]`. */
  readonly unitChangeMode = input<FieldOptions['unitChange']>(undefined, { alias: 'unitChange' })
  readonly keepRefused = input<boolean, Keep>(false, { transform: booleanAttribute })
  readonly reader = input<FieldOptions['reader']>()

  protected override props<Props>(names: readonly string[]): Props {
    return { ...super.props<Props>(names), unitChange: this.unitChangeMode() }
  }
}
