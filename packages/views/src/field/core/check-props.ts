import { checkPrecision } from '../../text/precision.js'
import { isReciprocal, type UnitTable } from '../../units/table.js'
import { checkOption, throwExpected } from '../../units/throw-expected.js'
import { warn, warnAboutDisplayOptions } from '../../view/warnings.js'
import type { AnyFieldProps } from '../types.js'
import { readModel, readOption } from './amounts.js'
import type { Layout } from './draft.js'
import { crossedLimit, limitOf } from './limits.js'
import { checkUnitProps, settingsFor, tableFor } from './settings.js'

/** Bundlers replace `process.env.NODE_ENV`, and so leave the warnings out of a production build. */
declare const process: { readonly env: { readonly NODE_ENV?: string } }

function warnAboutProps(table: UnitTable, props: AnyFieldProps): void {
  warnAboutDisplayOptions(table, settingsFor(props))
  const [min, max] = [limitOf(table, props, 'min'), limitOf(table, props, 'max')]
  // A `min` in mpg and a `max` in L/100 km limit the same end, so they cannot be compared.
  const areComparable =
    min && max && isReciprocal(table.unit(min.unit)) === isReciprocal(table.unit(max.unit))
  if (areComparable && crossedLimit(table, min, props))
    warn(
      `\`min\` (${min.value} ${min.unit}) is above \`max\` (${max.value} ${max.unit}), so no amount is valid. Swap them.`,
    )
}

/** Returns the props in the form that the editor needs. Throws for a programmer's mistake, before anything has changed. */
export function checkProps(layout: Layout, given: AnyFieldProps): AnyFieldProps {
  const props = layout.normaliseProps?.(given) ?? given
  const table = tableFor(props)
  const checkModel = (name: string, value: unknown): void =>
    checkOption(name, () => layout.entriesOf(value, props).forEach((entry) => readModel(table, entry, props)))
  checkUnitProps(table, props)
  checkModel('value', props.view ? null : props.value)
  checkModel('defaultValue', props.defaultValue)
  for (const side of ['min', 'max'] as const) checkOption(side, () => limitOf(table, props, side))
  checkOption('step', () => readOption(table, props.step, props.modelUnit))
  checkPrecision(props.precision ?? undefined)
  if (!((props.echoWait ?? 0) >= 0)) throwExpected('an echoWait of zero or more', props.echoWait)
  try {
    if (process.env.NODE_ENV !== 'production') warnAboutProps(table, props)
  } catch {
    // Without a bundler there is no `process`, and no warnings.
  }
  return props
}
