// Names and symbols are those of quantity-views, misspellings included.
import { CALORIE_IT, CUBIC_FOOT, FOOT, GALLON_UK, GALLON_US, GRAVITY, HOUR, INCH, MINUTE, OUNCE, POUND_FORCE, POUNDAL, SQUARE_FOOT, SQUARE_INCH } from '../kinds/constants.js'
import * as kinds from '../kinds/index.js'
import { legacyClass } from './legacy-class.js'

/**
 * The `Mass` of `quantity-views`.
 * @example
 * new Mass(2).value // '2.00000000000000'
 */
export const Mass = /* @__PURE__ */ legacyClass('Mass', kinds.Mass, {
  kilogram: 'kg',
  gram: 'gr',
  quintal: 'q',
  tonne: 't',
  ounce: 'oz',
  pound: 'lb',
  slug: 'slug',
})

/**
 * The `Density` of `quantity-views`.
 * @example
 * new Density(2).value // '2.00000000000000'
 */
export const Density = /* @__PURE__ */ legacyClass('Density', kinds.Density, {
  kilogramPerCubicMetre: 'kg/m^3',
  kilogramPerLitre: 'kg/L',
  gramPerMillilitre: 'g/mL',
  ouncePerCubicFoot: ['oz/ft^3', { factor: OUNCE, per: CUBIC_FOOT }],
  ouncePerCubicInch: 'oz/in^3',
  ouncePerImperialGallon: ['oz/imp gal', { factor: OUNCE, per: GALLON_UK }],
  ouncePerUSGallon: ['oz/US gal', { factor: OUNCE, per: GALLON_US }],
  poundPerCubicFoot: 'lb/ft^3',
  poundPerCubicInch: 'lb/in^3',
  poundPerImperialGallon: ['lb/imp gal', 'poundPerGallonUK'],
  poundPerUSGallon: ['lb/US gal', 'poundPerGallonUS'],
  slugPerCubicFoot: 'slug/ft^3',
})

/**
 * The `Force` of `quantity-views`.
 * @example
 * new Force(2).value // '2.00000000000000'
 */
export const Force = /* @__PURE__ */ legacyClass('Force', kinds.Force, {
  newton: 'N',
  dyne: 'dyn',
  kilogramForce: 'kgf',
  kilopond: ['kp', 'kilogramForce'],
  ounceForce: 'ozf',
  poundForce: 'lbf',
  poundal: 'pdl',
})

/**
 * The `Pressure` of `quantity-views`.
 * @example
 * new Pressure(2).value // '2.00000000000000'
 */
export const Pressure = /* @__PURE__ */ legacyClass('Pressure', kinds.Pressure, {
  pascal: 'Pa',
  bar: 'bar',
  milibar: ['mbar', 'millibar'],
  atmosphere: 'atm',
  milimetreHg: ['mmHg', 'millimetreOfMercury'],
  inchHg: ['inHg', 'inchOfMercury'],
  poundPerSquareInch: ['psi', 'psi'],
  poundPerSquareFoot: 'psf',
  poundalPerSquareInch: ['pdl/sq in', { factor: POUNDAL, per: SQUARE_INCH }],
  poundalPerSquareFoot: ['pdl/sq ft', { factor: POUNDAL, per: SQUARE_FOOT }],
  kilogramForcePerSquareMetre: ['kg/m^2', { factor: GRAVITY }],
  kilogramPerSquareMetre: ['kg/m^2', { factor: GRAVITY }],
  kilogramPerSquareCentimetre: ['kg/cm^2', 'kilogramForcePerSquareCentimetre'],
  kilogramPerSquareMillitimetre: ['kg/mm^2', { factor: [1e6, GRAVITY] }],
})

/**
 * The `Torque` of `quantity-views`.
 * @example
 * new Torque(2).value // '2.00000000000000'
 */
export const Torque = /* @__PURE__ */ legacyClass('Torque', kinds.Torque, {
  newtonMetre: 'N m',
  metreKilogramForce: ['m Kgf', 'kilogramForceMetre'],
  inchPoundForce: ['in lbf', 'poundForceInch'],
  footPoundForce: ['ft lbf', 'poundForceFoot'],
  footPoundal: ['ft pdl', { factor: [FOOT, POUNDAL] }],
})

/**
 * The `Energy` of `quantity-views`.
 * @example
 * new Energy(2).value // '2.00000000000000'
 */
export const Energy = /* @__PURE__ */ legacyClass('Energy', kinds.Energy, {
  joule: 'J',
  calorie: ['cal', 'calorieIT'],
  kilocalorie: ['Kcal', { factor: [1e3, CALORIE_IT] }],
  KilowattHour: ['KW h', 'kilowattHour'],
  horsepowerHour: 'hp h',
  inchPoundForce: ['in lbf', { factor: [INCH, POUND_FORCE] }],
  footPoundForce: ['ft lbf', 'footPound'],
  footPoundal: ['ft pdl', { factor: [FOOT, POUNDAL] }],
  erg: 'erg',
  electronvolt: 'eV',
})

/**
 * The `Power` of `quantity-views`.
 * @example
 * new Power(2).value // '2.00000000000000'
 */
export const Power = /* @__PURE__ */ legacyClass('Power', kinds.Power, {
  watt: 'W',
  footPoundForcePerHour: ['ft lbf/h', { factor: [FOOT, POUND_FORCE], per: HOUR }],
  footPoundForcePerMinute: ['ft lbf/min', { factor: [FOOT, POUND_FORCE], per: MINUTE }],
  footPoundForcePerSecond: ['ft lbf/s', 'footPoundPerSecond'],
  horsepower: ['hp', 'horsepowerMetric'],
})

/**
 * The `Time` of `quantity-views`.
 * @example
 * new Time(2).value // '2.00000000000000'
 */
export const Time = /* @__PURE__ */ legacyClass('Time', kinds.Time, {
  second: 's',
  minute: 'min',
  hour: 'h',
  day: 'd',
  week: 'wk',
})

/**
 * The `Temperature` of `quantity-views`.
 * @example
 * new Temperature(2).value // '2.00000000000000'
 */
export const Temperature = /* @__PURE__ */ legacyClass('Temperature', kinds.Temperature, {
  kelvin: 'K',
  degreeCelsius: ['°C', 'celsius'],
  degreeFarenheit: ['°F', 'fahrenheit'],
})

/**
 * The `DynamicViscosity` of `quantity-views`.
 * @example
 * new DynamicViscosity(2).value // '2.00000000000000'
 */
export const DynamicViscosity = /* @__PURE__ */ legacyClass('DynamicViscosity', kinds.DynamicViscosity, {
  pascalSecond: 'Pa s',
  poundPerFootHour: 'lb/(ft h)',
  poundPerFootSecond: 'lb/(ft s)',
  poundForceSecondPerSquareFoot: 'lbf s/ft^2',
  poundForceSecondPerSquareInch: ['lbf s/in^2', 'reyn'],
})

/**
 * The `KinematicicViscosity` of `quantity-views`.
 * @example
 * new KinematicicViscosity(2).value // '2.00000000000000'
 */
export const KinematicicViscosity = /* @__PURE__ */ legacyClass('KinematicicViscosity', kinds.KinematicViscosity, {
  squareMetrePerSecond: 'm^2/s',
  squareFootPerSecond: 'ft^2/s',
  stokes: 'St',
})

/**
 * The `Adimensional` of `quantity-views`.
 * @example
 * new Adimensional(2).value // '2.00000000000000'
 */
export const Adimensional = /* @__PURE__ */ legacyClass('Adimensional', kinds.Ratio, {
  nodim: ['', 'ratio'],
})

export { KinematicicViscosity as KinematicViscosity, KinematicicViscosity as KineticViscosity }
