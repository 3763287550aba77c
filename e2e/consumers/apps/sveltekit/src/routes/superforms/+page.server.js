import { Length } from '@unitfield/views'
import { readQuantity } from '@unitfield/views/schema'
import { superValidate } from 'sveltekit-superforms/server'
import { zod4 } from 'sveltekit-superforms/adapters'
import { z } from 'zod'

const schema = z.object({ height: z.number().max(250) })
const saved = { height: 180 }

export const load = () => ({ ...saved })

export const actions = {
  async default({ request }) {
    const data = await request.formData()
    const height = readQuantity(data, 'height', Length, { modelUnit: 'centimetre' })
    data.set('height', height.ok ? (height.value ?? '') : 'refused')
    const form = await superValidate(data, zod4(schema))
    if (form.valid) saved.height = form.data.height
    return { form }
  },
}
