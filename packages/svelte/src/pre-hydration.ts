import { preHydrationChoice } from '@unitfield/views/internal'
import { onMount } from 'svelte'

/** Applies an option that the user selected before hydration. It must be read now, as hydration overwrites it. */
export function usePreHydrationChoice(
  findRoot: () => Element | null | undefined,
  pick: (value: string) => void,
): void {
  const picked = typeof document === 'undefined' ? undefined : preHydrationChoice(findRoot())
  if (picked !== undefined) onMount(() => pick(picked))
}
