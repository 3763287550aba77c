<!--
@component
A labelled group with a box for each part of a mixed unit, and one value. Use `bind:value`, or give it a `view`.
@example
<QuantityPartsInput bind:value={height} kind={Length} unit="foot+inch" label="Height" />
-->
<script
  lang="ts"
  generics="U extends string, ModelUnit extends UnitName<U> | undefined = undefined, Given extends string = U, Keep extends boolean = false"
>
  import { PARTS_INPUT, type UnitName } from '@unitfield/views/internal'
  import FieldSelect from './FieldSelect.svelte'
  import Frame from './Frame.svelte'
  import type { QuantityPartsInputProps } from './props.js'
  import { useFieldComponent } from './use-field-component.svelte.js'

  // Each bindable prop has two names, for the reason that `QuantityInput` gives.
  let {
    value: givenValue,
    value = $bindable(),
    unit: givenUnit,
    unit = $bindable(),
    ...rest
  }: QuantityPartsInputProps<U, ModelUnit, Given, Keep> = $props()

  const id = $props.id()
  const component = useFieldComponent(PARTS_INPUT, id, () => rest, {
    value: () => givenValue,
    unit: () => givenUnit,
    setValue: (next) => (value = next),
    setUnit: (next) => (unit = next),
  })
  const { parts } = $derived(component)

  export const { setText, setAmount, commit, step, selectUnit, revert, focus, select } = component.handle
  const validity = $derived(component.handle.validity)
  export { validity }
</script>

<Frame {component}>
  <div data-part="control" {@attach component.attach}>
    {#each parts.boxes as box, index (index)}
      <label data-part="box">
        <input {...box.input} defaultValue={box.text} /><span data-part="unit" aria-hidden="true">
          {box.label}
        </span>
      </label>
    {/each}
    {#each parts.hiddenInputs as hidden, index (index)}<input {...hidden} />{/each}
    <FieldSelect {component} />
  </div>
</Frame>
