<!--
@component
A label, a text input, its unit and its error. Use `bind:value` and `bind:unit`, or give it a `view`.
@example
<QuantityInput bind:value={height} kind={Length} {units} label="Height" />
-->
<script
  lang="ts"
  generics="U extends string, ModelUnit extends UnitName<U> | undefined = undefined, Given extends string = U, Keep extends boolean = false"
>
  import { TEXT_INPUT, type UnitName } from '@unitfield/views/internal'
  import FieldSelect from './FieldSelect.svelte'
  import Frame from './Frame.svelte'
  import type { QuantityInputProps } from './props.js'
  import { useFieldComponent } from './use-field-component.svelte.js'

  // A bindable prop keeps what is assigned to it even when it is not bound. So each is written under one name, and
  // read under another, which holds only what the parent gives.
  let {
    value: givenValue,
    value = $bindable(),
    unit: givenUnit,
    unit = $bindable(),
    ...rest
  }: QuantityInputProps<U, ModelUnit, Given, Keep> = $props()

  const id = $props.id()
  const component = useFieldComponent(TEXT_INPUT, id, () => rest, {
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
  <div data-part="control">
    <input
      {...component.attributes}
      {...parts.input}
      defaultValue={component.state.text}
      {@attach component.attach}
    />
    {#each parts.hiddenInputs as hidden, index (index)}<input {...hidden} />{/each}
    <span {...parts.unit}>{component.state.unitLabel}</span>
    <FieldSelect {component} />
    {#each parts.buttons as { attributes, text } (text)}<button {...attributes}>{text}</button>{/each}
  </div>
</Frame>
