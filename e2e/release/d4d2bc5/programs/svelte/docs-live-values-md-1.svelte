<script lang="ts">
  import { QuantityInput } from '@unitfield/svelte'
  import { Temperature } from '@unitfield/views'

  let heat = $state<number | null>(20)
  $effect(() => {
    const timer = setInterval(() => (heat = ((heat ?? 0) + 1) % 30), 2000)
    return () => clearInterval(timer)
  })
</script>

<QuantityInput
  bind:value={heat}
  kind={Temperature}
  modelUnit="celsius"
  updateOn="commit"
  holdWhileEditing
  label="Heat"
/>
<output>{heat}</output>
