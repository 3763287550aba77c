<!-- @component The hidden elements that describe an input in words. -->
<script lang="ts">
  import type { SharedParts } from '@unitfield/views/internal'

  const { parts }: { parts: SharedParts } = $props()
</script>

{#each parts.descriptions as { attributes, text }, index (index)}<span {...attributes}>{text}</span>{/each}
