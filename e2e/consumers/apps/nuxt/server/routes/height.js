import { Length } from '@unitfield/views'
import { readQuantity } from '@unitfield/views/schema'
import { defineEventHandler, readFormData, sendRedirect } from 'h3'

const saved = { height: 180 }

export default defineEventHandler(async (event) => {
  if (event.method === 'GET') return saved
  const height = readQuantity(await readFormData(event), 'height', Length, { modelUnit: 'centimetre' })
  if (height.ok) saved.height = height.value
  return sendRedirect(event, '/', 303)
})
