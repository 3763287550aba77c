import { preHydrationChoice } from '@unitfield/views/internal'
import { getCurrentInstance, onMounted } from 'vue'

/** Applies an option that the user selected in this component before hydration. */
export function usePreHydrationChoice(pick: (value: string) => void): void {
  const picked = preHydrationChoice(getCurrentInstance()!.vnode.el as Element | null)
  if (picked !== undefined) onMounted(() => pick(picked))
}
