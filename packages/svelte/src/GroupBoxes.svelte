<!-- @component The markup of `DimensionsInput` and `QuantityRangeInput`. -->
<script lang="ts">
  import type { GroupParts, GroupState } from '@unitfield/views/internal'
  import FieldSelect from './FieldSelect.svelte'
  import Frame from './Frame.svelte'
  import type { FieldComponent } from './use-field-component.svelte.js'

  const { component }: { component: FieldComponent<GroupState, GroupParts> } = $props()
  const { parts } = $derived(component)
</script>

<Frame {component}>
  <div data-part="boxes" {@attach component.attach}>
    {#each parts.boxes as box, index (index)}
      <label data-part="box">
        <span data-part="name">{box.name}</span>
        <span data-part="control"><input {...box.input} defaultValue={box.text} /></span>
      </label>
    {/each}
    {#each parts.hiddenInputs as hidden, index (index)}<input {...hidden} />{/each}
    <span {...parts.unit}>{component.state.unitLabel}</span>
    <FieldSelect {component} />
  </div>
</Frame>
