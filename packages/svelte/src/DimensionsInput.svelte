<!--
@component
A labelled group with a box for each side of a thing, in one unit. Its model is an array. Use `bind:value`.
@example
<DimensionsInput bind:value={parcel} kind={Length} {units} label="Parcel" />
-->
<script
  lang="ts"
  generics="U extends string, ModelUnit extends UnitName<U> | undefined = undefined, Given extends string = U, Keep extends boolean = false"
>
  import type { GroupHandle } from '@unitfield/views'
  import {
    createDimensionsField,
    fieldHandle,
    type GroupState,
    type UnitName,
  } from '@unitfield/views/adapter'
  import type { HTMLFieldsetAttributes } from 'svelte/elements'
  import GroupBoxes from './GroupBoxes.svelte'
  import type { DimensionsInputProps } from './props.js'
  import { useFieldComponent } from './use-field-component.svelte.js'

  // Each bindable prop has two names, for the reason that `QuantityInput` gives.
  let {
    value: givenValue,
    value = $bindable(),
    unit: givenUnit,
    unit = $bindable(),
    ...rest
  }: DimensionsInputProps<U, ModelUnit, Given, Keep> = $props()

  const component = useFieldComponent<GroupState, HTMLFieldsetAttributes>(
    createDimensionsField,
    () => rest,
    {
      value: () => givenValue,
      unit: () => givenUnit,
      setValue: (next) => (value = next),
      setUnit: (next) => (unit = next),
    },
    ['labels'],
  )
  let boxes = $state<HTMLElement>()

  const handle = fieldHandle(component.field, () => boxes) as unknown as GroupHandle
  export const { setText, setAmount, commit, step, selectUnit, revert, focus, select } = handle
  const validity = $derived(handle.validity)
  export { validity }
</script>

<GroupBoxes {component} bind:boxes />
