import {
  BestUnitPicker,
  QuantityInput,
  QuantityPartsInput,
  QuantityRangeSlider,
  QuantitySlider,
  QuantityText,
  UnitSelect,
  type QuantityInputProps,
} from '@unitfield/react'
import { Length, Mass, type Kind, type Quantity } from '@unitfield/views'
import { useState, type ComponentProps } from 'react'

const width = new Length()
const track = { kind: Length, modelUnit: 'metre', min: 0, max: 5 } as const

const Wrapper = (props: ComponentProps<typeof QuantityInput>) => (
  <QuantityInput {...props} hint={props.label} />
)
const Height = (props: QuantityInputProps<string, 'metre'>) => (
  <QuantityInput {...props} kind={Length as Kind} />
)

export function Page() {
  const [height, setHeight] = useState<Quantity | null>(null)
  const [metres, setMetres] = useState<number | null>(null)
  const [band, setBand] = useState<[number, number]>([1, 2])
  const [level, setLevel] = useState(1)
  return (
    <>
      <QuantityRangeSlider value={band} onChange={setBand} {...track} />
      <QuantityRangeSlider value={band} onChange={setBand} {...track} openEnds title="wrong" />
      <QuantitySlider value={level} onChange={setLevel} {...track} />
      <QuantityInput value={height} onChange={setHeight} title="wrong" />
      <QuantityText kind={Length} value={5} title="wrong" />
      <QuantityText kind={Length} value={5} modelUnit="metre" />
      <QuantityInput value={height} onChange={setHeight} kind={Length} units={['centimetre', 'foot+inch']} />
      <QuantityInput value={metres} onChange={setMetres} kind={Length} modelUnit="metre" unit="foot" />
      <QuantityInput view={width} unit="inch" placeholder="Width" required />
      <QuantityInput kind={Length} unit="kilogram" title="wrong" />
      <QuantityInput kind={Length} units={['metre', 'pound']} title="wrong" />
      <QuantityInput kind={Length} modelUnit="kilogram" title="wrong" />
      <QuantityInput view={width} unit="kilogram" title="wrong" />
      <QuantityInput kind={Mass} value={width.quantity} title="wrong" />
      <Wrapper kind={Length} label={<b>Width</b>} />
      <Height modelUnit="metre" value={metres} onChange={setMetres} />
      <QuantityInput kind={Length} min={0} />
      <QuantityInput kind={Length} max={200} title="wrong" />
      <QuantityInput onChange={setHeight} kind={Length} keepRefused title="wrong" />
      <QuantityPartsInput value={height} onChange={setHeight} kind={Length} unit="foot+inch" />
      <QuantityPartsInput kind={Length} unit="stone+pound" title="wrong" />
      <QuantitySlider value={metres} onChange={setMetres} kind={Length} modelUnit="metre" min={1} max={2} />
      <QuantitySlider kind={Length} modelUnit="metre" min={1} title="wrong" />
      <QuantitySlider view={width} min={0} max={{ value: 2, unit: 'pound' }} title="wrong" />
      <QuantityText kind={Length} unit="kilogram" title="wrong" />
      <UnitSelect kind={Length} value="kilogram" title="wrong" />
      <BestUnitPicker view={width} units={['kilogram']} title="wrong" />
    </>
  )
}
