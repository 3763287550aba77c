import { useQuantityInput } from '@unitfield/react'
import { Mass } from '@unitfield/views'

export function Weight() {
  const { attach, state } = useQuantityInput({ kind: Mass, modelUnit: 'kilogram', defaultValue: 70 })
  return (
    <>
      <label>
        Weight in {state.unitLabel} <input ref={attach} name="weight" aria-describedby="problem" />
      </label>
      <p id="problem">{state.error?.message}</p>
    </>
  )
}
