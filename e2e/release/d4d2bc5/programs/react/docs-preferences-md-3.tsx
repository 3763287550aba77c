import { QuantityInput, UnitProvider, UnitSystemToggle } from '@unitfield/react'
import { Length, Mass, UnitPreferences } from '@unitfield/views'
import { useState } from 'react'

export default function Profile() {
  const [preferences] = useState(() => new UnitPreferences({ system: 'metric', precision: 'everyday' }))
  return (
    <UnitProvider preferences={preferences}>
      <UnitSystemToggle />
      <QuantityInput kind={Length} defaultValue="180 cm" label="Height" />
      <QuantityInput kind={Mass} defaultValue="80 kg" label="Weight" />
    </UnitProvider>
  )
}
