// Each of these is in the main entry too.
export { defineConcentration } from '../kinds/concentration.js'
export {
  BloodGlucose,
  EnergyEconomy,
  GaugePressure,
  HeatTransferCoefficient,
  LineLoad,
  Pace,
  SecondMomentOfArea,
  SectionModulus,
  SpecificHeat,
  ThermalConductivity,
} from '../kinds/index.js'
