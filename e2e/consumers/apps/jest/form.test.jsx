import { expect, jest, test } from '@jest/globals'
import { fireEvent, render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { QuantityInput, QuantityPartsInput, QuantitySlider } from '@unitfield/react'
import { Length } from '@unitfield/views'

test('a height is saved', async () => {
  const save = jest.fn()
  render(<QuantityInput kind={Length} modelUnit="centimetre" onCommit={save} label="Height" />)
  const input = screen.getByLabelText('Height')
  await userEvent.type(input, `5' 11"{ArrowUp}`)
  expect(save).toHaveBeenLastCalledWith(181)
  fireEvent.change(input, { target: { value: '2 m' } })
  expect(save).toHaveBeenLastCalledWith(200)
})

test('boxes, a slider and a stepper are driven as any input is', async () => {
  const save = jest.fn()
  const props = { kind: Length, modelUnit: 'inch', min: 0, max: 100, onCommit: save }
  render(
    <>
      <QuantityPartsInput {...props} unit="foot+inch" label="Height" />
      <QuantitySlider {...props} label="Reach" />
      <QuantityInput {...props} stepper label="Gap" />
    </>,
  )
  await userEvent.type(screen.getByRole('textbox', { name: 'feet' }), '5{Tab}11{Enter}')
  expect(save).toHaveBeenLastCalledWith(71)
  fireEvent.change(screen.getByLabelText('Reach'), { target: { value: '30' } })
  expect(save).toHaveBeenLastCalledWith(30)
  await userEvent.click(screen.getByRole('button', { name: 'Increase' }))
  expect(save).toHaveBeenLastCalledWith(1)
})
