import { QuantityInput } from '@unitfield/react'
import { Temperature } from '@unitfield/views'
import { useEffect, useState } from 'react'

export default function Thermostat() {
  const [heat, setHeat] = useState<number | null>(20)
  useEffect(() => {
    const timer = setInterval(() => setHeat((last) => ((last ?? 0) + 1) % 30), 2000)
    return () => clearInterval(timer)
  }, [])
  return (
    <>
      <QuantityInput
        value={heat}
        onChange={setHeat}
        kind={Temperature}
        modelUnit="celsius"
        updateOn="commit"
        holdWhileEditing
        label="Heat"
      />
      <output>{heat}</output>
    </>
  )
}
