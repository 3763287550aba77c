<script>
  import { enhance } from '$app/forms'
  import { QuantityInput } from '@unitfield/svelte'
  import { Length } from '@unitfield/views'

  const { data, form } = $props()
  let height = $derived(form?.text ?? data.height)
  const keepValues =
    () =>
    ({ update }) =>
      update({ reset: false })
</script>

<form method="post" use:enhance={keepValues}>
  <QuantityInput
    bind:value={height}
    name="height"
    kind={Length}
    modelUnit="centimetre"
    units={['centimetre', 'inch']}
    error={form?.message}
    label="Height"
  />
  <button>Save</button>
</form>
<output>{data.height}</output>
