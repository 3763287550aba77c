import { expect, jest, test } from '@jest/globals'
import { fireEvent, render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { QuantityInput } from '@unitfield/react'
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
