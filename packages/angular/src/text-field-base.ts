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
  /**
   * Shows how the text is read, unless it is a plain number in the display unit.
   * @default false
   */
  readonly preview = input(false, { transform: booleanAttribute })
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
  readonly reader = input<FieldOptions['reader']>()

  protected override props<Props>(names: readonly string[]): Props {
    return { ...super.props<Props>(names), unitChange: this.unitChangeMode() }
  }
}
