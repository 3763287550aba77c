import { QuantityInput } from '@unitfield/react'
import { Mass, type Quantity } from '@unitfield/views'
import { de } from '@unitfield/views/languages/de'
import { useState } from 'react'

const languages = [de]

export default function Gewicht() {
  const [weight, setWeight] = useState<Quantity | null>(null)
  return (
    <>
      <QuantityInput
        value={weight}
        onChange={setWeight}
        kind={Mass}
        locale="de-DE"
        languages={languages}
        label="Gewicht"
      />
      <output>{JSON.stringify(weight)}</output>
    </>
  )
}
