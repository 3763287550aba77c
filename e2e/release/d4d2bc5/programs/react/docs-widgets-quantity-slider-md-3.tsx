import { QuantitySlider } from '@unitfield/react'
import { Frequency, type Quantity } from '@unitfield/views'
import { useState } from 'react'

export default function Tone() {
  const [tone, setTone] = useState<Quantity | null>({ value: 400, unit: 'hertz' })
  return (
    <>
      <QuantitySlider
        value={tone}
        onChange={setTone}
        kind={Frequency}
        min="20 Hz"
        max="20 kHz"
        scale="log"
        unit="best"
        label="Tone"
      />
      <output>{JSON.stringify(tone)}</output>
    </>
  )
}
