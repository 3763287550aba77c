import { QuantityInput } from '@unitfield/react'
import { Mass, type Quantity } from '@unitfield/views'
import { useState } from 'react'

export default function Weight() {
  const [weight, setWeight] = useState<Quantity | null>({
    value: 80,
    unit: 'kilogram',
  })
  return (
    <>
      <QuantityInput
        value={weight}
        onChange={setWeight}
        kind={Mass}
        units={['kilogram', 'pound']}
        min="1 kg"
        max="500 kg"
        stepper
        label="Weight"
      />
      <output>{JSON.stringify(weight)}</output>
    </>
  )
}
