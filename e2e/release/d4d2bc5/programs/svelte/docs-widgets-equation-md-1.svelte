<script lang="ts">
  import { QuantityInput } from '@unitfield/svelte'
  import { Equation } from '@unitfield/svelte/math'
  import { Length } from '@unitfield/views'

  const r = new Length(2, 'metre')
  const scope = { r }
</script>

<QuantityInput view={r} label="Radius" />
<Equation expression="A = pi r^2" {scope} substitute result />
