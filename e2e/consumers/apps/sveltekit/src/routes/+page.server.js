import { fail } from '@sveltejs/kit'
import { Length } from '@unitfield/views'
import { readQuantity } from '@unitfield/views/schema'

const saved = { height: 180 }

export const load = () => ({ ...saved })

export const actions = {
  async default({ request }) {
    const height = readQuantity(await request.formData(), 'height', Length, {
      modelUnit: 'centimetre',
      max: 250,
    })
    if (!height.ok) return fail(400, { text: height.text, message: height.error.message })
    saved.height = height.value
  },
}
