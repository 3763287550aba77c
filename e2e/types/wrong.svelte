<script lang="ts">
  import {
    BestUnitPicker,
    QuantityInput,
    QuantityPartsInput,
    QuantityRangeSlider,
    QuantitySlider,
    QuantityText,
    UnitSelect,
  } from '@unitfield/svelte'
  import { Length, Mass, type Quantity } from '@unitfield/views'

  let height = $state<Quantity | null>(null)
  let metres = $state<number | null>(null)
  let band = $state<[number, number]>([1, 2])
  const width = new Length()
</script>

<QuantityInput bind:value={height} kind={Length} units={['centimetre', 'foot+inch']} placeholder="Height" />
<QuantityInput bind:value={metres} kind={Length} modelUnit="metre" unit="foot" required />
<QuantityInput view={width} unit="inch" />
<QuantityInput kind={Length} unit="kilogram" title="wrong" />
<QuantityInput kind={Length} units={['metre', 'pound']} title="wrong" />
<QuantityInput kind={Length} modelUnit="kilogram" title="wrong" />
<QuantityInput view={width} unit="kilogram" title="wrong" />
<QuantityInput kind={Mass} value={width.quantity} title="wrong" />
<QuantityPartsInput bind:value={height} kind={Length} unit="foot+inch" />
<QuantityPartsInput kind={Length} unit="stone+pound" title="wrong" />
<QuantitySlider bind:value={metres} kind={Length} modelUnit="metre" min={1} max={2} />
<QuantitySlider kind={Length} modelUnit="metre" min={1} title="wrong" />
<QuantityRangeSlider bind:value={band} kind={Length} modelUnit="metre" min={0} max={5} />
<QuantityText kind={Length} unit="kilogram" title="wrong" />
<UnitSelect kind={Length} value="kilogram" title="wrong" />
<BestUnitPicker view={width} units={['kilogram']} title="wrong" />
