import { Mass } from '@unitfield/views'
import { AllCommunityModule, type GridApi } from 'ag-grid-community'
import { AgGridReact } from 'ag-grid-react'
import { useMemo, useRef, useState, type ClipboardEvent, type ReactNode } from 'react'
import { weightColumn, type Unit, type Weight } from './WeightColumn'

const rows: { name: string; weight: Weight }[] = [
  { name: 'Lamp', weight: { value: 2, unit: 'kilogram' } },
  { name: 'Book', weight: { value: 900, unit: 'gram' } },
  { name: 'Kettle', weight: { value: 3, unit: 'pound' } },
]

/** Reads a column from a spreadsheet cell by cell, down from the one with focus. Returns why any were left as they were. */
function pasteColumn(api: GridApi, text: string, unit: Unit): string[] {
  const first = api.getFocusedCell()
  if (first?.column.getId() !== 'weight') return []
  return text
    .replace(/\r?\n$/, '')
    .split(/\r?\n/)
    .flatMap((cell, down) => {
      const read = Mass.parse(cell, { unit })
      if (read.ok) api.getDisplayedRowAtIndex(first.rowIndex + down)?.setDataValue('weight', read.quantity)
      return read.ok ? [] : `Row ${first.rowIndex + down + 1}: ${read.error.message}`
    })
}

export default function Parcels(): ReactNode {
  const grid = useRef<AgGridReact>(null)
  const [unit, setUnit] = useState<Unit>('kilogram')
  const [refusals, setRefusals] = useState<string[]>([])
  const columns = useMemo(() => [{ field: 'name' }, weightColumn(unit, setUnit)], [unit])

  function onPaste({ target, clipboardData }: ClipboardEvent): void {
    if (!(target instanceof HTMLInputElement))
      setRefusals(pasteColumn(grid.current!.api, clipboardData.getData('text'), unit))
  }

  return (
    <div onPaste={onPaste}>
      <AgGridReact
        ref={grid}
        modules={[AllCommunityModule]}
        rowData={rows}
        columnDefs={columns}
        invalidEditValueMode="block"
        domLayout="autoHeight"
      />
      <p role="status">{refusals.join(' ')}</p>
    </div>
  )
}
