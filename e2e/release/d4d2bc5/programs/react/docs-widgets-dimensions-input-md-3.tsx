import { DimensionsInput } from '@unitfield/react'
import { Length } from '@unitfield/views'
import { useState } from 'react'

export default function Parcel() {
  const [size, setSize] = useState<(number | null)[] | null>([30, 20, 10])
  return (
    <>
      <DimensionsInput
        value={size}
        onChange={setSize}
        kind={Length}
        modelUnit="centimetre"
        units={['centimetre', 'inch']}
        label="Parcel"
      />
      <output>{JSON.stringify(size)}</output>
    </>
  )
}
