import { Length } from '@unitfield/views'
import { readQuantity } from '@unitfield/views/schema'
import { revalidatePath } from 'next/cache'
import { HeightForm } from './height-form'

export const dynamic = 'force-dynamic'

const saved = (globalThis.saved ??= { height: 180 })

async function save(formData) {
  'use server'
  const height = readQuantity(formData, 'height', Length, { modelUnit: 'centimetre' })
  if (height.ok) saved.height = height.value
  revalidatePath('/')
}

export default function Page() {
  return (
    <>
      <HeightForm saved={saved.height} action={save} />
      <output>{saved.height}</output>
    </>
  )
}
