import { QuantityInput, QuantityText } from '@unitfield/react'
import { Length, type Quantity } from '@unitfield/views'
import '@unitfield/views/style.css'
import { useState } from 'react'

export default function App() {
  const [height, setHeight] = useState<Quantity | null>(null)
  return (
    <>
      <QuantityInput
        value={height}
        onChange={setHeight}
        kind={Length}
        units={['centimetre', 'foot+inch']}
        label="Height"
      />
      <p>
        <QuantityText value={height} kind={Length} unit="centimetre" />
      </p>
    </>
  )
}
