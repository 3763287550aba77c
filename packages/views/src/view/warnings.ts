// Warnings about mistakes that would otherwise be silent. They do not throw, as released programs may contain them.
import { pluralOf } from '../text/names.js'
import { editDistance } from '../units/suggest.js'
import type { UnitTable } from '../units/table.js'
import type { DisplayOptions } from './display-unit.js'

const FIELD_OPTIONS = ['min', 'max', 'step', 'required', 'modelUnit']

const warned = /* @__PURE__ */ new Set<string>()

/** Logs each message once, however many fields make the mistake. */
export function warn(message: string): void {
  if (!warned.has(message)) console.warn(`Unitfield: ${message}`)
  warned.add(message)
}

function warnAboutUsage(table: UnitTable, { usage, preferences }: DisplayOptions): void {
  if (!usage) return
  const known = preferences?.usagesFor(table)
  if (!known)
    return warn(
      `\`usage\` is ignored, as it needs preferences with CLDR's table: new UnitPreferences({ usages: preferredUnit }).`,
    )
  // CLDR lets `person-height-baby` fall back on `person-height`.
  if (known.some((name) => `${usage}-`.startsWith(`${name}-`))) return
  const distanceTo = (name: string): number => (name.includes(usage) ? 0 : editDistance(name, usage))
  const [nearest] = known.toSorted((a, b) => distanceTo(a) - distanceTo(b))
  warn(
    `\`usage\` '${usage}' is not known for ${table.kindId}. ${nearest ? `The nearest is '${nearest}'.` : 'That kind has no usages.'}`,
  )
}

/** For views and widgets alike. */
export function warnAboutDisplayOptions(table: UnitTable, options: DisplayOptions): void {
  if ('system' in options)
    warn("`system` is ignored here. Pass it in `preferences`, as new UnitPreferences({ system: 'us' }).")
  warnAboutUsage(table, options)
}

export function warnAboutViewOptions(table: UnitTable, options: DisplayOptions): void {
  warnAboutDisplayOptions(table, options)
  for (const name of FIELD_OPTIONS)
    if (name in options) warn(`\`${name}\` is ignored on a view. Give it to the field that shows the view.`)
}

/** Makes an assignment to a unit's plural or symbol, such as `view.inches = 5`, warn. It still sets a plain property. */
export function warnOnMisspeltUnits(prototype: object, table: UnitTable): void {
  for (const unit of table.units) {
    const plural = pluralOf(unit).replace(/ (.)/g, (_, letter: string) => letter.toUpperCase())
    for (const name of [plural, plural.replace(/(met|lit)re/, '$1er'), unit.definition.symbol]) {
      if (!name || name in prototype) continue
      Object.defineProperty(prototype, name, {
        set(this: object, value: unknown) {
          warn(`assigning to \`${name}\` does not change the amount. Assign to \`${unit.id}\`.`)
          Object.defineProperty(this, name, { value, writable: true, enumerable: true, configurable: true })
        },
      })
    }
  }
}
