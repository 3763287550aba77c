import { QuantityInput } from '@unitfield/react'
import { Length, type Quantity } from '@unitfield/views'
import { Controller, useForm } from 'react-hook-form'

export function Form() {
  const { control } = useForm<{ height: Quantity | null }>({ defaultValues: { height: null } })
  return (
    <Controller
      name="height"
      control={control}
      render={({ field }) => <QuantityInput {...field} kind={Length} label="Height" />}
    />
  )
}
