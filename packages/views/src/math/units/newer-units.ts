import type { MathUnit } from './compound.js'
import { SI_PREFIXES } from './prefixes.js'

// Adding a unit must not change a stored sheet that has a variable of the same name. So each added unit is listed here,
// and such a variable shadows it. `e2e/release/sheets.test.ts` fails for a unit that is missing.

/** The names that the first release did not know. */
const ADDED_SINCE_FIRST_RELEASE = /* @__PURE__ */ new Set(
  /* @__PURE__ */ 'AU Eq Gi IU Ki M MCM MGD MMBtu Mi Mpsi Ohm Osm Pi Ti VA amu bara barg cfh dkg equivalent kBTU kBtu kcmil klf ksf kts lbm lbmol mbarg mbit molar mu osmole plf psia psig pyeong rai tsubo'.split(
    ' ',
  ),
)

/** A camel-case unit id, which a sheet's variable always shadows. Example: `poundMetric` */
const UNIT_ID = /[a-z]{3}[A-Z][a-z]/

export function isNewerName(name: string): boolean {
  const stems = SI_PREFIXES.flatMap((prefix) => [prefix.symbol, prefix.name])
    .concat('', 'u', 'μ')
    .flatMap((prefix) => (name.startsWith(prefix) ? name.slice(prefix.length) : []))
  return (
    UNIT_ID.test(name) ||
    stems.some(
      (stem) => ADDED_SINCE_FIRST_RELEASE.has(stem) || ADDED_SINCE_FIRST_RELEASE.has(stem.replace(/s$/, '')),
    )
  )
}

/**
 * Compound symbols added since the first release. A variable shadows a part of these, but never of older ones such as
 * `m/s`.
 */
const COMPOUNDS: readonly string[] =
  /* @__PURE__ */ 'm³/d ft³/h bbl/min g/dL mg/mL µg/mL µg/dL µg/L ng/mL ng/dL ng/L pg/mL mol/L nmol/L pmol/L cells/µL U/L kU/L U/mL kat/L µkat/L nkat/L kg/m² mg/m² g/cm² g/m² oz/yd² mg/g g/h g/d mg/min mg/h mg/d µg/min µg/h µg/d'.split(
    ' ',
  )

export const isNewerCompound = ({ symbol }: MathUnit): boolean => COMPOUNDS.includes(symbol)
