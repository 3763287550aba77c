<!--
@component
Metric, US or UK, for the provider's preferences.
@example
<UnitSystemToggle systems={['metric', 'us']} />
-->
<script lang="ts">
  import { splitProps, UNIT_SYSTEM_TOGGLE_PROPS, unitSystemToggle } from '@unitfield/views/internal'
  import { useProvided } from './context.js'
  import type { UnitSystemToggleProps } from './props.js'
  import RadioGroup from './RadioGroup.svelte'
  import { track } from './stores.js'

  const props: UnitSystemToggleProps = $props()
  const provided = useProvided()
  const [own, attributes] = $derived(splitProps(props, UNIT_SYSTEM_TOGGLE_PROPS))
  const chooser = $derived(track(unitSystemToggle(provided(own))))
</script>

<RadioGroup {chooser} {attributes} />
