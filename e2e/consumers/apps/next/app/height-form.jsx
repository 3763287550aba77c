'use client'

import { QuantityInput } from '@unitfield/react'
import { Length } from '@unitfield/views'
import { useState } from 'react'

export function HeightForm({ saved, action }) {
  const [height, setHeight] = useState(saved)
  return (
    <form action={action}>
      <QuantityInput
        value={height}
        onChange={setHeight}
        name="height"
        kind={Length}
        modelUnit="centimetre"
        units={['centimetre', 'inch']}
        label="Height"
      />
      <button>Save</button>
    </form>
  )
}
