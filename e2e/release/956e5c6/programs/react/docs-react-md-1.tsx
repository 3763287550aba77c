import { QuantityInput, UnitProvider, UnitSystemToggle, useQuantity } from '@unitfield/react'
import { Length, UnitPreferences } from '@unitfield/views'
import { useState } from 'react'

export function Room() {
  const [preferences] = useState(() => new UnitPreferences({ system: 'metric' }))
  const width = useQuantity(Length, 1, 'metre')
  return (
    <UnitProvider preferences={preferences}>
      <UnitSystemToggle />
      <QuantityInput view={width} label="Width" />
      <p>{width.inch} inches</p>
    </UnitProvider>
  )
}
