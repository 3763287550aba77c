import { parse } from '../../text/parse.js'
import { writeStoredForm } from '../../text/stored-form.js'
import { readModel, sameAmount } from './amounts.js'
import { BOX_SEPARATOR, type InputFormat, type FieldContext } from './input-format.js'
import type { DraftItem } from './draft.js'
import { unitLabel } from './settings.js'

/** Together these cover every decimal mark, group mark, and size of pint, cup and spoon. */
const SAMPLE_LOCALES = ['en-US', 'en-GB', 'en-AU', 'en-IN', 'de-DE', 'de-CH', 'fr-FR']

/**
 * What `keepRefused` hands the model. A schema may have another locale and no display unit, so the typed text is kept only
 * if no schema could read it as another amount. Otherwise an amount is written in the stored form, and unreadable text is
 * ended with a separator that every schema refuses.
 */
export function textToKeep(inputFormat: InputFormat, item: DraftItem, context: FieldContext): string {
  const { table, unit, settings } = context
  const { quantity } = item
  const typed = inputFormat.join(item.inputTexts, quantity, context)
  const locales = [
    ...SAMPLE_LOCALES,
    ...[settings, ...(settings.languages ?? [])].map(({ locale }) => locale),
  ]
  const isSafe = (text: string): boolean =>
    locales.every((locale) => {
      const options = { ...settings, locale }
      const inField = parse(table, text, { ...options, unit })
      return [readModel(table, text, options), inField.ok ? inField.quantity : text].every(
        (read) => typeof read === 'string' || (!!quantity && sameAmount(table, read, quantity)),
      )
    })
  if (!quantity) return isSafe(typed) ? typed : typed + BOX_SEPARATOR
  const isBare = !item.typedUnits?.length && !unit.includes('+')
  const texts = isBare ? [typed, `${typed} ${unitLabel(table, unit, settings)}`] : [typed]
  return texts.find(isSafe) ?? writeStoredForm(quantity)
}
