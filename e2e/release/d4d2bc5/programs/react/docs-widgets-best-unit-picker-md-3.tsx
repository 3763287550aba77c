import { BestUnitPicker, QuantityText } from '@unitfield/react'
import { Length } from '@unitfield/views'

const distance = new Length(1500, 'metre')

export default function Distance() {
  return (
    <>
      <BestUnitPicker view={distance} units={['metre', 'kilometre', 'mile']} label="Show as" />
      <QuantityText view={distance} />
    </>
  )
}
