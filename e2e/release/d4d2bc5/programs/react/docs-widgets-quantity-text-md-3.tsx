import { QuantityText } from '@unitfield/react'
import { Length } from '@unitfield/views'

export default function Height() {
  return (
    <QuantityText kind={Length} value={180} modelUnit="centimetre" unit="foot+inch" precision="everyday" />
  )
}
