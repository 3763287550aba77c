import {
  computed,
  Directive,
  input,
  viewChild,
  type AfterViewChecked,
  type ElementRef,
  type OnInit,
  type Signal,
  type Type,
} from '@angular/core'
import type { FieldState } from '@unitfield/views'
import type { PartAttributes } from '@unitfield/views/internal'
import { FieldBase, type ModelTypes, type OneAmount } from './field-base.js'
import { injectLabelled } from './labelled.js'

/** A labelled `<fieldset>` with several inputs. Its template must mark the element around them as `#holder`. */
@Directive()
export abstract class FieldsetBase<
  U extends string,
  ModelUnit,
  Given extends string,
  Keep,
  State extends FieldState,
  Model extends ModelTypes = OneAmount<U, ModelUnit, Given, Keep>,
>
  extends FieldBase<U, ModelUnit, Given, Keep, State, Model>
  implements AfterViewChecked, OnInit
{
  /** The visible label. */
  readonly label = input<string>()
  /** Help that is always shown, and read out with the input. */
  readonly hint = input<string>()
  /** The application's own message. It marks the field as invalid, and shows unless the field has one too. */
  readonly error = input<string | null>()

  private readonly holder = viewChild.required<ElementRef<HTMLElement>>('holder')
  protected readonly labelled = injectLabelled(this.constructor as Type<unknown>, this)
  protected abstract readonly parts: Signal<{ readonly root: PartAttributes }>
  protected readonly rootAttributes = computed(() => ({
    ...this.labelled.attributes(),
    ...this.parts().root,
  }))

  ngOnInit(): void {
    this.labelled.takeAttributes()
  }

  ngAfterViewChecked(): void {
    this.labelled.findProjected()
  }

  /** Marks the control as touched, unless the focus only moves to another of its inputs. */
  protected leave({ relatedTarget }: FocusEvent): void {
    const isInside = relatedTarget instanceof HTMLInputElement && this.inputs().contains(relatedTarget)
    if (!isInside) this.link.touched()
  }

  protected override inputs(): HTMLElement {
    return this.holder().nativeElement
  }

  protected element(): HTMLInputElement {
    return this.inputs().querySelector('input')!
  }
}
