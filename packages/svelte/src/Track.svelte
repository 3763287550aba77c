<!-- @component A slider's track around its inputs, and the amount after it. -->
<script lang="ts">
  import type { TrackParts } from '@unitfield/views/internal'
  import type { Snippet } from 'svelte'

  const {
    parts,
    amount,
    children,
    ...attachments
  }: { parts: TrackParts; amount: string; children: Snippet } = $props()
</script>

<div
  data-part="track"
  style:--uf-low={parts.trackStyle['--uf-low']}
  style:--uf-high={parts.trackStyle['--uf-high']}
  {...attachments}
>
  {@render children()}
  {#each parts.markers as { attributes, style, text }, index (index)}<span
      {...attributes}
      style:--uf-at={style['--uf-at']}
    >
      {text}
    </span>{/each}
  {#each parts.hiddenInputs as hidden, index (index)}<input {...hidden} />{/each}
</div>
<span {...parts.amount}>{amount}</span>
