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
  import {
    boxesParts,
    createPartsField,
    fieldHandle,
    type PartsState,
    type UnitName,
  } from '@unitfield/views/adapter'
  import type { HTMLFieldsetAttributes } from 'svelte/elements'
  import Content from './Content.svelte'
  import Descriptions from './Descriptions.svelte'
  import { useEarlyChoice } from './early-choice.js'
  import FieldSelect from './FieldSelect.svelte'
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

  const ownId = $props.id()
  const component = useFieldComponent<PartsState, HTMLFieldsetAttributes>(createPartsField, () => rest, {
    value: () => givenValue,
    unit: () => givenUnit,
    setValue: (next) => (value = next),
    setUnit: (next) => (unit = next),
  })
  const { field } = component
  const { own, attributes } = $derived(component)
  const id = $derived(attributes.id ?? ownId)
  const parts = $derived(boxesParts(field.state, id, own, attributes))
  let control: HTMLElement

  useEarlyChoice(() => document.getElementById(`${id}-0`)?.closest('fieldset'), field.selectUnit)

  const handle = fieldHandle(field, () => control)
  export const { setText, setAmount, commit, step, selectUnit, revert, focus, select } = handle
  const validity = $derived(handle.validity)
  export { validity }
</script>

<fieldset {...attributes} {...parts.root}>
  {#if own.label}<legend {...parts.label}><Content given={own.label} /></legend>{/if}
  <div data-part="control" bind:this={control} {@attach field.attach}>
    {#each parts.boxes as box, index (index)}
      <label data-part="box">
        <input {...box.input} defaultValue={box.text} /><span data-part="unit" aria-hidden="true">
          {box.label}
        </span>
      </label>
    {/each}
    {#if parts.value}<input {...parts.value} />{/if}
    {#if parts.drawn}<input {...parts.drawn} />{/if}
    <FieldSelect {field} attributes={parts.select} />
  </div>
  {#if own.hint}<div {...parts.hint}><Content given={own.hint} /></div>{/if}
  <div {...parts.error}><Content given={field.state.error?.message ?? own.error} /></div>
  <Descriptions {parts} />
</fieldset>
