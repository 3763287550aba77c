<script lang="ts">
  import { QuantityText } from '@unitfield/svelte'
  import { Length } from '@unitfield/views'
</script>

<QuantityText kind={Length} value={180} modelUnit="centimetre" unit="foot+inch" precision="everyday" />
