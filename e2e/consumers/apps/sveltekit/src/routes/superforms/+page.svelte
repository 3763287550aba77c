<script>
  import { QuantityInput } from '@unitfield/svelte'
  import { Length } from '@unitfield/views'

  const { data } = $props()
</script>

<form method="post">
  <QuantityInput
    defaultValue={data.height}
    name="height"
    kind={Length}
    modelUnit="centimetre"
    units={['centimetre', 'inch']}
    label="Height"
  />
  <button>Save</button>
</form>
<output>{data.height}</output>
