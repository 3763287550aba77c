import {
  Density,
  DynamicViscosity,
  Length,
  Power,
  Pressure,
  Speed,
  VolumeFlow,
  type QuantityView,
  type UnitPreferences,
  type ViewOptions,
} from '@unitfield/views'
import { formula, type Measure } from '@unitfield/views/math'

interface Row {
  readonly label: string
  readonly view: QuantityView
}

export interface Pipe {
  readonly inputs: readonly Row[]
  readonly results: readonly Row[]
}

const LAMINAR_BELOW = 2300

/** The Darcy friction factor. Colebrook's equation has it on both sides, and repeating it settles within 30 rounds. */
function friction(reynoldsNumber: Measure, relativeRoughness: Measure): number {
  const [reynolds, roughness] = [reynoldsNumber.in(''), relativeRoughness.in('')]
  if (reynolds < LAMINAR_BELOW) return 64 / reynolds
  let inverseRoot = 7
  for (let round = 0; round < 30; round++)
    inverseRoot = -2 * Math.log10(roughness / 3.7 + (2.51 * inverseRoot) / reynolds)
  return inverseRoot ** -2
}

/** Water in a steel pipe. The amounts are those of Example 8–3 in Çengel and Cimbala, Fluid Mechanics. */
export function createPipe(preferences: UnitPreferences): Pipe {
  const inUnits = <U extends string>(metric: U, us: U, ...others: U[]): ViewOptions<U> => ({
    preferences,
    units: [metric, us, ...others],
    systemUnits: { metric, us, uk: metric },
    precision: { significant: 4 },
  })
  const flow = new VolumeFlow(
    0.2,
    'cubicFootPerSecond',
    inUnits('litrePerSecond', 'gallonPerMinuteUS', 'cubicMetrePerHour', 'cubicFootPerSecond'),
  )
  const bore = new Length(2, 'inch', inUnits('millimetre', 'inch'))
  const L = new Length(200, 'foot', inUnits('metre', 'foot'))
  const ε = new Length(0.000007, 'foot', inUnits('millimetre', 'inch'))
  const ρ = new Density(62.36, 'poundPerCubicFoot', inUnits('kilogramPerCubicMetre', 'poundPerCubicFoot'))
  const μ = new DynamicViscosity(7.536e-4, 'poundPerFootSecond', inUnits('millipascalSecond', 'centipoise'))

  const v = formula(
    Speed,
    'flow / (pi bore^2 / 4)',
    { flow, bore },
    { ...inUnits('metrePerSecond', 'footPerSecond'), solveFor: 'flow' },
  )
  const drop = formula(
    Pressure,
    'friction(ρ v bore / μ, ε / bore) * L / bore * ρ v^2 / 2',
    { friction, ρ, v, bore, μ, ε, L },
    { ...inUnits('kilopascal', 'psi', 'bar'), solveFor: 'bore' },
  )
  const power = formula(Power, 'flow drop', { flow, drop }, inUnits('watt', 'horsepower', 'kilowatt'))

  return {
    inputs: [
      { label: 'Flow', view: flow },
      { label: 'Bore', view: bore },
      { label: 'Length', view: L },
      { label: 'Roughness', view: ε },
      { label: 'Density', view: ρ },
      { label: 'Viscosity', view: μ },
    ],
    results: [
      { label: 'Velocity', view: v },
      { label: 'Pressure drop', view: drop },
      { label: 'Pump power', view: power },
    ],
  }
}
