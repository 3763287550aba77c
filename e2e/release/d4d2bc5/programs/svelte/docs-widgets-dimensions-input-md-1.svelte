<script lang="ts">
  import { DimensionsInput } from '@unitfield/svelte'
  import { Length } from '@unitfield/views'

  let size = $state<(number | null)[] | null>([30, 20, 10])
</script>

<DimensionsInput
  bind:value={size}
  kind={Length}
  modelUnit="centimetre"
  units={['centimetre', 'inch']}
  label="Parcel"
/>
<output>{JSON.stringify(size)}</output>
