import { QuantityPartsInput } from '@unitfield/react'
import { Length } from '@unitfield/views'
import { useState } from 'react'

export default function Height() {
  const [height, setHeight] = useState<number | null>(180.34)
  return (
    <>
      <QuantityPartsInput
        value={height}
        onChange={setHeight}
        kind={Length}
        modelUnit="centimetre"
        unit="foot+inch"
        label="Height"
      />
      <output>{JSON.stringify(height)}</output>
    </>
  )
}
