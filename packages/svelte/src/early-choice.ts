import { earlyChoice } from '@unitfield/views/adapter'
import { onMount } from 'svelte'

/** Takes up what a person picked before the page came to life. It looks now, as hydration will overwrite it. */
export function useEarlyChoice(
  findRoot: () => Element | null | undefined,
  pick: (value: string) => void,
): void {
  const picked = typeof document === 'undefined' ? undefined : earlyChoice(findRoot())
  if (picked !== undefined) onMount(() => pick(picked))
}
