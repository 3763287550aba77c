<!-- @component A label, a hint or a message, given as text or as a snippet. -->
<script lang="ts">
  import type { Snippet } from 'svelte'

  const { given }: { given: string | Snippet | null | undefined } = $props()
</script>

{#if typeof given === 'function'}{@render given()}{:else}{given}{/if}
