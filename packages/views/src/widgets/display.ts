import { readModel } from '../field/core/amounts.js'
import { checkUnitProps, settingsFor, tableFor, type SourceProps } from '../field/core/settings.js'
import type { Store } from '../field/core/store.js'
import { checkDisplayUnit } from '../units/choices.js'
import type { UnitTable } from '../units/table.js'
import { checkOption } from '../units/throw-expected.js'
import type { Checked, Quantity } from '../units/types.js'
import { chooseDisplayUnit, createPick, resolveUnit, type DisplayOptions } from '../view/display-unit.js'
import type { Kind, QuantityView } from '../view/types.js'
import { internalsOf, updateViewOptions } from '../view/view.js'
import { warnAboutDisplayOptions } from '../view/warnings.js'

/** Bundlers replace `process.env.NODE_ENV`, and so leave the warnings out of a production build. */
declare const process: { readonly env: { readonly NODE_ENV?: string } }

/** What the widgets that show one kind take. */
export interface DisplayProps<U extends string = string> extends DisplayOptions<NoInfer<U>> {
  /** What is measured, such as `Length`. Not needed with `view`. */
  readonly kind?: Kind<U>
  /** A view that gives the kind, the amount and the display unit. */
  readonly view?: QuantityView<U>
}

/** A quantity as a prop. One whose unit is typed as a plain `string` is checked at run time. */
export type GivenQuantity<U extends string, Given extends string> = Quantity<Checked<Given, NoInfer<U>>>

/** A widget's state, and what it does when the user selects an option. */
export interface Chooser<T> extends Store<T> {
  readonly select: (value: string) => void
}

interface Display {
  readonly table: UnitTable
  readonly settings: DisplayOptions
  readonly quantity: Quantity | null
  /** The display unit, or `'best'`. */
  readonly choice: string
  readonly unit: string
}

/** Works out the amount and the unit for a widget that has no editor. */
export function display(
  props: SourceProps,
  value?: Quantity | number | string | null,
  modelUnit?: string,
): Display {
  const table = tableFor(props)
  const settings = settingsFor(props)
  checkUnitProps(table, { ...props, modelUnit })
  try {
    if (process.env.NODE_ENV !== 'production') warnAboutDisplayOptions(table, settings)
  } catch {
    // Without a bundler there is no `process`, and no warnings.
  }
  const view = props.view && internalsOf(props.view)
  const content = props.view
    ? props.view.quantity
    : checkOption('value', () => readModel(table, value, { ...settings, modelUnit }))
  const quantity = typeof content === 'string' ? null : content
  const home = view?.entered ?? (modelUnit ? checkDisplayUnit(table, modelUnit) : quantity?.unit)
  const choice = chooseDisplayUnit(table, settings, quantity, home, view?.style.value.pick)
  return { table, settings, quantity, choice, unit: resolveUnit(table, choice, settings, quantity, home) }
}

/** Like assigning `view.unit`, except that the choice is also dropped when a provider's system changes. */
export function pickForView(props: SourceProps, unit: string): void {
  if (!props.view) return
  const { table, style } = internalsOf(props.view)
  updateViewOptions(style, { pick: createPick(table, unit, settingsFor(props).preferences) })
}
