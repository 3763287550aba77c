import { QuantityInput } from '@unitfield/react'
import { Mass } from '@unitfield/views'
import { useState } from 'react'

export default function Patient() {
  const [kilograms, setKilograms] = useState<number | null>(80)
  return (
    <>
      <QuantityInput
        value={kilograms}
        onChange={setKilograms}
        kind={Mass}
        modelUnit="kilogram"
        units={['kilogram', 'pound']}
        label="Weight"
      />
      <output>{JSON.stringify(kilograms)}</output>
    </>
  )
}
