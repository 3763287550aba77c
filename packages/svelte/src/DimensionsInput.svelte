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
  import { DIMENSIONS_INPUT, type UnitName } from '@unitfield/views/internal'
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

  const id = $props.id()
  const component = useFieldComponent(DIMENSIONS_INPUT, id, () => rest, {
    value: () => givenValue,
    unit: () => givenUnit,
    setValue: (next) => (value = next),
    setUnit: (next) => (unit = next),
  })

  export const { setText, setAmount, commit, step, selectUnit, revert, focus, select } =
    component.handle as unknown as GroupHandle
  const validity = $derived(component.handle.validity)
  export { validity }
</script>

<GroupBoxes {component} />
