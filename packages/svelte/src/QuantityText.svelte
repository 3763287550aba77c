<!--
@component
A formatted amount that follows the preferences.
@example
<QuantityText kind={Length} value={height} unit="foot+inch" />
-->
<script lang="ts" generics="U extends string, Given extends string = U">
  import {
    QUANTITY_TEXT_PROPS,
    quantityText,
    splitProps,
    type QuantityTextProps as Own,
  } from '@unitfield/views/internal'
  import { useProvided } from './context.js'
  import type { QuantityTextProps } from './props.js'
  import { track } from './stores.js'

  const props: QuantityTextProps<U, Given> = $props()
  const provided = useProvided()
  const [own, attributes] = $derived(splitProps(props, QUANTITY_TEXT_PROPS) as [Own, object])
  const text = $derived(track(quantityText(provided(own))))
</script>

<span data-unitfield="text" dir="auto" {...attributes}>{text.get()}</span>
