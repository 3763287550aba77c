import { earlyChoice } from '@unitfield/views/adapter'
import { getCurrentInstance, onMounted } from 'vue'

/** Takes up what a person picked in this component before the page came to life. */
export function useEarlyChoice(pick: (value: string) => void): void {
  const picked = earlyChoice(getCurrentInstance()!.vnode.el as Element | null)
  if (picked !== undefined) onMounted(() => pick(picked))
}
