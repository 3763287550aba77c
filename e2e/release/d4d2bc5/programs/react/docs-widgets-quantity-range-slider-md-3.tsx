import { QuantityRangeSlider } from '@unitfield/react'
import { Temperature } from '@unitfield/views'
import { useState } from 'react'

export default function Comfort() {
  const [band, setBand] = useState<[number | null, number | null]>([18, 22])
  return (
    <>
      <QuantityRangeSlider
        value={band}
        onChange={setBand}
        kind={Temperature}
        modelUnit="celsius"
        min={5}
        max={30}
        label="Comfort"
      />
      <output>{JSON.stringify(band)}</output>
    </>
  )
}
