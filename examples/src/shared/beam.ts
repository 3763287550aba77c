import {
  Length,
  LineLoad,
  Pressure,
  SecondMomentOfArea,
  UnitPreferences,
  type Quantity,
  type QuantityView,
} from '@unitfield/views'
import { formula, kindOf, Sheet, type Scope } from '@unitfield/views/math'

const Stiffness = kindOf('stiffness', { si: 'kN/mm', us: 'kip/in' })

export const DEFLECTION = '5 w L^4 / (384 E I)'

export interface Beam {
  readonly preferences: UnitPreferences
  readonly inputs: readonly { readonly label: string; readonly view: QuantityView; readonly min?: Quantity }[]
  readonly scope: Scope
  readonly span: Length
  readonly deflection: Length
  /** The whole load over the deflection. */
  readonly stiffness: QuantityView
}

/** A simply supported beam under a uniform load. */
export function createBeam(): Beam {
  const preferences = new UnitPreferences({ system: 'metric' })
  const L = new Length(6, 'metre', { preferences, units: ['millimetre', 'metre', 'inch', 'foot'] })
  const w = new LineLoad(10, 'kilonewtonPerMetre', { preferences, units: LineLoad.everydayUnits })
  const E = new Pressure(200, 'gigapascal', {
    preferences,
    units: ['megapascal', 'gigapascal', 'psi', 'ksi'],
  })
  const I = new SecondMomentOfArea(8000, 'quarticCentimetre', {
    preferences,
    units: SecondMomentOfArea.units,
  })
  const scope = { L, w, E, I }
  return {
    preferences,
    scope,
    span: L,
    // The formulas divide by L, E and I, so each must be above zero. A negative load is an uplift.
    inputs: [
      { label: 'Span, L', view: L, min: { value: 1, unit: 'centimetre' } },
      { label: 'Load, w', view: w },
      { label: 'Modulus, E', view: E, min: { value: 1, unit: 'megapascal' } },
      { label: 'Second moment of area, I', view: I, min: { value: 0.0001, unit: 'quarticCentimetre' } },
    ],
    deflection: formula(Length, DEFLECTION, scope, {
      preferences,
      units: ['millimetre', 'centimetre', 'inch'],
      systemUnits: { metric: 'millimetre', us: 'inch', uk: 'millimetre' },
      precision: { significant: 8 },
    }),
    stiffness: formula(Stiffness, '384 E I / (5 L^3)', scope, { preferences, precision: { significant: 4 } }),
  }
}

/** The elastic curve between x = 30 and x = 370, with its sag drawn 40 times too large. */
export function beamPath(span: number | null, deflection: number | null): string {
  const sag = span && deflection ? Math.max(-25, Math.min(60, (40 * 340 * deflection) / span)) : 0
  const points = Array.from({ length: 41 }, (_, step) => {
    const x = step / 40
    return `${30 + 340 * x},${(40 + sag * 3.2 * (x - 2 * x ** 3 + x ** 4)).toFixed(1)}`
  })
  return `M${points.join(' ')}`
}

export const SUPPORTS = 'M30,43l-11,19h22zM370,43l-11,19h22z'

export const createSheet = (scope: Scope): Sheet =>
  new Sheet(
    ['M = w L^2 / 8 to kN m', 'c = 150 mm', 'σ = M c / I to MPa', 'limit = L / 360 to mm', 'oops = L + 2 s'],
    scope,
  )
