<!-- @component The thumbs and ticks over a slider's track. -->
<script lang="ts">
  import type { SliderParts } from '@unitfield/views/adapter'

  const { parts }: { parts: Pick<SliderParts, 'markers'> } = $props()
</script>

{#each parts.markers as { attributes, style, text }, index (index)}
  <span {...attributes} style:--uf-at={style['--uf-at']}>{text}</span>
{/each}
