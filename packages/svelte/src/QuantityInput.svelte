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
  import type { FieldProps } from '@unitfield/views'
  import { FIELD_PROPS, fieldParts, splitProps, type UnitName } from '@unitfield/views/adapter'
  import { onMount, type Snippet } from 'svelte'
  import type { HTMLInputAttributes } from 'svelte/elements'
  import { useEarlyChoice } from './early-choice.js'
  import type { QuantityInputProps } from './props.js'
  import { useQuantityInput } from './use-quantity-input.svelte.js'

  type Own = FieldProps<U, ModelUnit, Given, Keep>

  // A bindable prop keeps what is assigned to it even when it is not bound. So each is written under one name, and
  // read under another, which holds only what the parent gives.
  let {
    value: givenValue,
    value = $bindable(),
    unit: givenUnit,
    unit = $bindable(),
    onChange,
    onCommit,
    onUnitChange,
    onErrorChange,
    label,
    hint,
    error,
    unitLabel,
    rootProps,
    ...rest
  }: QuantityInputProps<U, ModelUnit, Given, Keep> = $props()

  const ownId = $props.id()
  const [own, attributes] = $derived(splitProps(rest, FIELD_PROPS) as [Own, HTMLInputAttributes])
  const field = useQuantityInput<U, ModelUnit, Given, Keep>(() => ({
    ...own,
    value: givenValue,
    unit: givenUnit,
    onCommit,
    onErrorChange,
    onChange(next) {
      value = next as typeof value
      onChange?.(next)
    },
    onUnitChange(next) {
      unit = next
      onUnitChange?.(next)
    },
  }))
  const { text, required, disabled, readonly, units } = $derived(field.state)
  const id = $derived(attributes.id ?? ownId)
  let isStatic = $state(true)
  const parts = $derived(
    fieldParts(
      field.state,
      id,
      { label, hint, error, unitLabel, name: own.name, isStatic: !!own.name && isStatic },
      attributes,
    ),
  )
  let input: HTMLInputElement

  onMount(() => void (isStatic = false))
  useEarlyChoice(() => document.getElementById(id)?.parentElement, field.selectUnit)

  export const focus = (): void => input.focus()
  /** Drops unfinished text and its error. */
  export const revert = field.revert
</script>

{#snippet content(given: string | Snippet | null | undefined)}
  {#if typeof given === 'function'}{@render given()}{:else}{given}{/if}
{/snippet}

<div {...rootProps} {...parts.root}>
  {#if label}<label {...parts.label} for={id}>{@render content(label)}</label>{/if}
  <div data-part="control">
    <input
      {...attributes}
      {...parts.input}
      defaultValue={text}
      {required}
      {disabled}
      {readonly}
      bind:this={input}
      {@attach field.attach}
    />
    {#if parts.value}<input {...parts.value} {disabled} />{/if}
    {#if parts.drawn}<input {...parts.drawn} {disabled} />{/if}
    <span {...parts.unit} hidden={units.length > 0}>{field.state.unitLabel}</span>
    {#if units.length > 0}
      <select
        {...parts.select}
        autocomplete="off"
        {disabled}
        value={field.state.unit}
        onchange={(event) => field.selectUnit(event.currentTarget.value)}
      >
        {#each units as option (option.unit)}<option value={option.unit}>{option.label}</option>{/each}
      </select>
    {/if}
  </div>
  {#if own.preview}<div {...parts.preview}>{field.state.preview}</div>{/if}
  {#if hint}<div {...parts.hint}>{@render content(hint)}</div>{/if}
  <div {...parts.error}>{@render content(field.state.error?.message ?? error)}</div>
</div>
