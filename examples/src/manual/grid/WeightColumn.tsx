import { QuantityInput, UnitSelect } from '@unitfield/react'
import { Mass, type FieldHandle, type Quantity, type UnitOf } from '@unitfield/views'
import type { ColDef } from 'ag-grid-community'
import { useGridCellEditor, type CustomCellEditorProps } from 'ag-grid-react'
import { useEffect, useRef, type ReactNode } from 'react'

export type Unit = UnitOf<typeof Mass>
export type Weight = Quantity<Unit> | null
const units = ['kilogram', 'pound'] as const

function Editor({
  value,
  onValueChange,
  eventKey,
  unit,
}: CustomCellEditorProps<unknown, Weight> & { unit: Unit }): ReactNode {
  const field = useRef<FieldHandle>(null)
  useEffect(() => {
    field.current!.focus()
    if (eventKey?.length === 1) field.current!.setText(eventKey)
    else field.current!.select()
  }, [eventKey])
  useGridCellEditor({
    getValidationErrors: () => (field.current?.validity ? [field.current.validity.message] : null),
  })
  return (
    <QuantityInput
      kind={Mass}
      unit={unit}
      min={0}
      value={value}
      onChange={onValueChange}
      handleRef={field}
      aria-label="Weight"
    />
  )
}

const inGrams = (weight: Weight): number =>
  weight ? Mass.convert(weight.value, weight.unit, 'gram')! : -Infinity

export const weightColumn = (unit: Unit, setUnit: (unit: Unit) => void): ColDef => ({
  field: 'weight',
  editable: true,
  cellDataType: false,
  cellEditor: Editor,
  cellEditorParams: { unit },
  cellEditorPopup: true,
  comparator: (a, b) => inGrams(a) - inGrams(b),
  valueFormatter: ({ value }) => Mass.format(value, { unit, precision: 'everyday' }),
  headerComponentParams: {
    innerHeaderComponent: () => (
      <>
        Weight{' '}
        <UnitSelect
          kind={Mass}
          units={units}
          value={unit}
          onChange={(next) => setUnit(next as Unit)}
          label="Unit"
          unitDisplay="short"
          onClickCapture={(event) => event.stopPropagation()}
        />
      </>
    ),
  },
})
