<!-- @component The markup of `DimensionsInput` and `QuantityRangeInput`. -->
<script lang="ts">
  import { groupParts, type GroupState } from '@unitfield/views/adapter'
  import { untrack } from 'svelte'
  import type { HTMLFieldsetAttributes } from 'svelte/elements'
  import Content from './Content.svelte'
  import Descriptions from './Descriptions.svelte'
  import { useEarlyChoice } from './early-choice.js'
  import FieldSelect from './FieldSelect.svelte'
  import type { FieldComponent } from './use-field-component.svelte.js'

  let {
    component,
    boxes = $bindable(),
  }: { component: FieldComponent<GroupState, HTMLFieldsetAttributes>; boxes?: HTMLElement } = $props()

  const ownId = $props.id()
  const field = untrack(() => component.field)
  const { own, attributes } = $derived(component)
  const id = $derived(attributes.id ?? ownId)
  const parts = $derived(groupParts(field.state, id, own, attributes))

  useEarlyChoice(() => document.getElementById(`${id}-0`)?.closest('fieldset'), field.selectUnit)
</script>

<fieldset {...attributes} {...parts.root}>
  {#if own.label}<legend {...parts.label}><Content given={own.label} /></legend>{/if}
  <div data-part="boxes" bind:this={boxes} {@attach field.attach}>
    {#each parts.boxes as box, index (index)}
      <label data-part="box">
        <span data-part="name">{box.name}</span>
        <span data-part="control">
          <input {...box.input} defaultValue={box.text} />
        </span>
      </label>
    {/each}
    {#if parts.value}<input {...parts.value} />{/if}
    {#if parts.drawn}<input {...parts.drawn} />{/if}
    <span {...parts.unit}>{field.state.unitLabel}</span>
    <FieldSelect {field} attributes={parts.select} />
  </div>
  {#if own.hint}<div {...parts.hint}><Content given={own.hint} /></div>{/if}
  <div {...parts.error}><Content given={parts.message ?? own.error} /></div>
  <Descriptions {parts} />
</fieldset>
