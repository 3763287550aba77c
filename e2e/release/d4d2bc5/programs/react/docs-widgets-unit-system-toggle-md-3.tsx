import { QuantityText, UnitSystemToggle } from '@unitfield/react'
import { Temperature, UnitPreferences } from '@unitfield/views'

const preferences = new UnitPreferences({ system: 'metric', precision: 'everyday' })
const oven = new Temperature(180, 'celsius', { preferences })

export default function Oven() {
  return (
    <>
      <UnitSystemToggle preferences={preferences} />
      <QuantityText view={oven} />
    </>
  )
}
