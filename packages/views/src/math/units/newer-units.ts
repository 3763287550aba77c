import type { MathUnit } from './compound.js'
import { SI_PREFIXES } from './prefixes.js'

// Adding a unit must not change a stored sheet that has a variable of the same spelling. So each unit that is added is listed
// here, and gives way to such a variable. `e2e/release/sheets.test.ts` fails for one that is not listed.

/** The names that the first release did not know. */
const NAMES = /* @__PURE__ */ new Set(
  /* @__PURE__ */ 'AU Eq Gi IU Ki M MCM MGD MMBtu Mi Mpsi Ohm Osm Pi Ti VA amu bara barg cfh dkg equivalent kBTU kBtu kcmil klf ksf kts lbm lbmol mbarg mbit molar mu osmole plf psia psig pyeong rai tsubo'.split(
    ' ',
  ),
)

/** A sheet that defines such a name does not mean the unit. Example: `poundMetric` */
const UNIT_ID = /[a-z]{3}[A-Z][a-z]/

export function isNewerName(name: string): boolean {
  const stems = SI_PREFIXES.flatMap((prefix) => [prefix.symbol, prefix.name])
    .concat('', 'u', 'μ')
    .flatMap((prefix) => (name.startsWith(prefix) ? name.slice(prefix.length) : []))
  return UNIT_ID.test(name) || stems.some((stem) => NAMES.has(stem) || NAMES.has(stem.replace(/s$/, '')))
}

/** The catalogue's symbols of several names that a variable hides. Older ones, such as `m/s`, are never hidden. */
const COMPOUNDS: readonly string[] =
  /* @__PURE__ */ 'm³/d ft³/h bbl/min g/dL mg/mL µg/mL µg/dL µg/L ng/mL ng/dL ng/L pg/mL mol/L nmol/L pmol/L cells/µL U/L kU/L U/mL kat/L µkat/L nkat/L kg/m² mg/m² g/cm² g/m² oz/yd² mg/g g/h g/d mg/min mg/h mg/d µg/min µg/h µg/d'.split(
    ' ',
  )

export const isNewerCompound = ({ symbol }: MathUnit): boolean => COMPOUNDS.includes(symbol)
