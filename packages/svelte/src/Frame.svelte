<!-- @component The elements that every control has: its root, label, hint and error. -->
<script lang="ts">
  import type { Snippet } from 'svelte'
  import Content from './Content.svelte'
  import type { FieldComponent } from './use-field-component.svelte.js'

  const { component, children }: { component: FieldComponent; children: Snippet } = $props()
  const { parts, own, attributes } = $derived(component)
</script>

<svelte:element
  this={parts.isFieldset ? 'fieldset' : 'div'}
  {...parts.isFieldset ? attributes : own.rootProps}
  {...parts.root}
>
  {#if own.label}<svelte:element this={parts.isFieldset ? 'legend' : 'label'} {...parts.label}>
      <Content given={own.label} />
    </svelte:element>{/if}
  {@render children()}
  {#if parts.preview}<div {...parts.preview.attributes}>{parts.preview.text}</div>{/if}
  {#if own.hint}<div {...parts.hint}><Content given={own.hint} /></div>{/if}
  <div {...parts.error}><Content given={parts.errorContent as typeof own.error} /></div>
  {#each parts.descriptions as description, index (index)}<span {...description.attributes}>
      {description.text}
    </span>{/each}
</svelte:element>
