import { Area } from '../kinds/index.js'
import { FLOOR_AREA_BY_REGION } from '../kinds/regions.generated.js'
import { definePurpose } from '../view/define-purpose.js'

/**
 * The floor area of a room or a home.
 * @example
 * new FloorArea(85, 'squareMetre', { preferences }).toString() // '915 ft²' in the US
 */
export const FloorArea = /* @__PURE__ */ definePurpose(Area, 'floorArea', {
  units: ['squareMetre', 'squareFoot'],
  systemUnits: { metric: 'squareMetre', us: 'squareFoot', uk: 'squareFoot' },
  regions: FLOOR_AREA_BY_REGION,
  precision: 'everyday',
  byUnit: {
    squareMetre: { precision: { decimals: 1, trimZeros: true }, step: 1 },
    squareFoot: { precision: { decimals: 0, trimZeros: true }, step: 10 },
  },
})
export type FloorArea = Area
