<script lang="ts">
  import { useQuantity, useUnitPreferences } from '@unitfield/svelte'
  import { untrack } from 'svelte'
  import { codeFor } from '../shared/playground/code'
  import type { Setup } from '../shared/playground/setup'

  const { setup }: { setup: Setup } = $props()
  // `useQuantity` follows one view, so the page makes this component anew for each kind.
  const view = useQuantity(untrack(() => setup.view))
  const preferences = useUnitPreferences(untrack(() => setup.preferences))
</script>

<demo-code name="Amount.svelte" code={codeFor('svelte', { ...setup, view, preferences })}></demo-code>
