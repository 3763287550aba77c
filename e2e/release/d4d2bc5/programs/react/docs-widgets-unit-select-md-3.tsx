import { QuantityText, UnitSelect } from '@unitfield/react'
import { Length } from '@unitfield/views'

const distance = new Length(1500, 'metre')

export default function Distance() {
  return (
    <>
      <UnitSelect view={distance} label="Unit" />
      <QuantityText view={distance} />
    </>
  )
}
