<!--
@component
One amount in each unit, with the best one marked. Use `bind:value` for the unit, or give it a `view`.
@example
<BestUnitPicker view={distance} label="Show as" />
-->
<script lang="ts" generics="U extends string, Given extends string = U">
  import type { DisplayUnit } from '@unitfield/views'
  import {
    BEST_UNIT_PICKER_PROPS,
    bestUnitPicker,
    splitProps,
    type BestUnitPickerProps as Own,
  } from '@unitfield/views/internal'
  import { useProvided } from './context.js'
  import type { BestUnitPickerProps } from './props.js'
  import RadioGroup from './RadioGroup.svelte'
  import { track } from './stores.js'

  let { value = $bindable(), onChange, ...rest }: BestUnitPickerProps<U, Given> = $props()
  const provided = useProvided()
  const [own, attributes] = $derived(splitProps(rest, BEST_UNIT_PICKER_PROPS) as [Own, object])
  const chooser = $derived(track(bestUnitPicker(provided({ ...own, value }))))

  function onPick(unit: string): void {
    value = unit as DisplayUnit<U>
    onChange?.(unit as DisplayUnit<U>)
  }
</script>

<RadioGroup {chooser} {attributes} {onPick} />
