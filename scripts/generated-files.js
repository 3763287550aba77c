import { cldrCodes } from '../packages/views/scripts/cldr-codes.js'
import { cldrNames, NAME_SOURCES } from '../packages/views/scripts/cldr-names.js'
import { cldrTable, regionalUnits } from '../packages/views/scripts/cldr-table.js'
import { apiReport } from './api-report.js'
import { WIDGET_PAGES } from './props-tables.js'
import { unitReference } from './unit-reference.js'

/** What writes each generated file. They read the built packages. */
export const GENERATED = {
  'packages/views/src/preferences/cldr.generated.ts': cldrTable,
  'packages/views/src/kinds/regions.generated.ts': regionalUnits,
  ...Object.fromEntries(
    Object.keys(NAME_SOURCES).map((file) => [
      `packages/views/src/languages/names/${file}.generated.ts`,
      () => cldrNames(file),
    ]),
  ),
  'packages/views/src/codes/cldr-codes.generated.ts': cldrCodes,
  'docs/units.md': unitReference,
  ...WIDGET_PAGES,
  'tests/api-report.md': apiReport,
}
