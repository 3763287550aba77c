import { QuantityInput } from '@unitfield/react'
import { Equation } from '@unitfield/react/math'
import { Length } from '@unitfield/views'

const r = new Length(2, 'metre')
const scope = { r }

export default function Circle() {
  return (
    <>
      <QuantityInput view={r} label="Radius" />
      <Equation expression="A = pi r^2" scope={scope} substitute result />
    </>
  )
}
