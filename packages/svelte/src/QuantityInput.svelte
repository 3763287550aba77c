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
  import type { FieldState } from '@unitfield/views'
  import { createTextField, fieldParts, signOf, fieldHandle, type UnitName } from '@unitfield/views/adapter'
  import type { HTMLInputAttributes } from 'svelte/elements'
  import Content from './Content.svelte'
  import Descriptions from './Descriptions.svelte'
  import { useEarlyChoice } from './early-choice.js'
  import FieldSelect from './FieldSelect.svelte'
  import type { QuantityInputProps } from './props.js'
  import { useFieldComponent } from './use-field-component.svelte.js'

  // A bindable prop keeps what is assigned to it even when it is not bound. So each is written under one name, and
  // read under another, which holds only what the parent gives.
  let {
    value: givenValue,
    value = $bindable(),
    unit: givenUnit,
    unit = $bindable(),
    rootProps,
    ...rest
  }: QuantityInputProps<U, ModelUnit, Given, Keep> = $props()

  const ownId = $props.id()
  const component = useFieldComponent<FieldState, HTMLInputAttributes>(createTextField, () => rest, {
    value: () => givenValue,
    unit: () => givenUnit,
    setValue: (next) => (value = next),
    setUnit: (next) => (unit = next),
  })
  const { field } = component
  const { own, attributes } = $derived(component)
  const id = $derived(attributes.id ?? ownId)
  const parts = $derived(fieldParts(field.state, id, own, attributes))
  let input: HTMLInputElement

  useEarlyChoice(() => document.getElementById(id)?.parentElement, field.selectUnit)

  const handle = fieldHandle(field, () => input)
  export const { setText, setAmount, commit, step, selectUnit, revert, focus, select } = handle
  const validity = $derived(handle.validity)
  export { validity }
</script>

<div {...rootProps} {...parts.root}>
  {#if own.label}<label {...parts.label} for={id}><Content given={own.label} /></label>{/if}
  <div data-part="control">
    <input
      {...attributes}
      {...parts.input}
      defaultValue={field.state.text}
      bind:this={input}
      {@attach field.attach}
    />
    {#if parts.value}<input {...parts.value} />{/if}
    {#if parts.drawn}<input {...parts.drawn} />{/if}
    <span {...parts.unit}>{field.state.unitLabel}</span>
    <FieldSelect {field} attributes={parts.select} />
    {#each parts.buttons ?? [] as button, index (index)}<button {...button}>
        {signOf(button)}
      </button>{/each}
  </div>
  {#if own.preview}<div {...parts.preview}>{field.state.preview}</div>{/if}
  {#if own.hint}<div {...parts.hint}><Content given={own.hint} /></div>{/if}
  <div {...parts.error}><Content given={field.state.error?.message ?? own.error} /></div>
  <Descriptions {parts} />
</div>
