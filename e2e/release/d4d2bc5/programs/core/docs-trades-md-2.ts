import { GaugePressure, Pressure } from '@unitfield/views'

const tyre = new GaugePressure('2.2 barg')
const air = new Pressure(950, 'hectopascal')
const absolute = Pressure.derive(() =>
  tyre.pascalGauge === null || air.pascal === null
    ? null
    : { value: tyre.pascalGauge + air.pascal, unit: 'pascal' },
)
absolute.bar // → 3.15
