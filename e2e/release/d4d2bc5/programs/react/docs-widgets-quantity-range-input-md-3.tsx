import { QuantityRangeInput } from '@unitfield/react'
import { Mass } from '@unitfield/views'
import { useState } from 'react'

export default function Band() {
  const [band, setBand] = useState<[number | null, number | null]>([60, null])
  return (
    <>
      <QuantityRangeInput
        value={band}
        onChange={setBand}
        kind={Mass}
        modelUnit="kilogram"
        units={['kilogram', 'pound']}
        label="Weight"
      />
      <output>{JSON.stringify(band)}</output>
    </>
  )
}
