/** CLDR's quantities, and the kinds that they are here. */
export const KIND_IDS = {
  acceleration: 'acceleration',
  angle: 'angle',
  area: 'area',
  consumption: 'fuelEconomy',
  'consumption-inverse': 'fuelEconomy',
  digital: 'dataSize',
  duration: 'time',
  'year-duration': 'time',
  'electric-capacitance': 'capacitance',
  'electric-charge': 'charge',
  'electric-current': 'current',
  'electric-inductance': 'inductance',
  'electric-resistance': 'resistance',
  energy: 'energy',
  force: 'force',
  frequency: 'frequency',
  illuminance: 'illuminance',
  length: 'length',
  mass: 'mass',
  'mass-density': 'density',
  portion: 'ratio',
  power: 'power',
  pressure: 'pressure',
  speed: 'speed',
  temperature: 'temperature',
  voltage: 'voltage',
  volume: 'volume',
}

export const RENAMED = {
  'arc-minute': 'arcminute',
  'arc-second': 'arcsecond',
  'british-thermal-unit-it': 'britishThermalUnit',
  'british-thermal-unit': 'britishThermalUnitThermochemical',
  'calorie-it': 'calorieIT',
  dram: 'fluidDram',
  foodcalorie: 'kilocalorie',
  'g-force': 'standardGravity',
  'inch-ofhg': 'inchOfMercury',
  'light-speed': 'speedOfLight',
  'meter-per-square-second': 'metrePerSecondSquared',
  'millimeter-ofhg': 'millimetreOfMercury',
  'ounce-troy': 'troyOunce',
  part: 'ratio',
  'part-per-1e6': 'partPerMillion',
  'part-per-1e9': 'partPerBillion',
  permyriad: 'basisPoint',
  'pound-force-foot': 'footPound',
  'pound-force-per-square-inch': 'psi',
  'therm-us': 'thermUS',
}

/** The display unit that a CLDR unit is here, whether or not the catalogue has it. */
export const unitId = (cldrId) =>
  cldrId
    .split('-and-')
    .map(
      (part) =>
        RENAMED[part] ??
        part
          .replace(/^(mile-per-gallon|gallon|quart|pint|cup|fluid-ounce|tablespoon|teaspoon|ton)$/, '$1US')
          .replace('-imperial', 'UK')
          .replace('-person', '')
          .replace(/(met|lit)er/g, '$1re')
          .replace(/-(.)/g, (_, letter) => letter.toUpperCase()),
    )
    .join('+')

/** CLDR keeps years and months apart from other durations, each with its own default usage. */
export const usageId = (quantity, usage) =>
  quantity === 'year-duration' && usage === 'default' ? quantity : usage
