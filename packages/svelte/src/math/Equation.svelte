<!--
@component
An expression drawn as MathML, with its values and result if asked.
@example
<Equation expression="A = pi r^2" scope={{ r }} substitute result />
-->
<script lang="ts">
  import { splitProps } from '@unitfield/views/internal'
  import { equation, EQUATION_PROPS } from '@unitfield/views/internal/math'
  import type { EquationProps } from '@unitfield/views/math'
  import type { HTMLAttributes } from 'svelte/elements'
  import { useProvided } from '../context.js'
  import { track, type WithAttributes } from '../stores.js'

  const props: WithAttributes<EquationProps, HTMLAttributes<HTMLSpanElement>> = $props()
  const provided = useProvided()
  const [own, attributes] = $derived(splitProps(props, EQUATION_PROPS))
  const store = $derived(track(equation(provided(own))))
  const { mathml, error } = $derived(store.get())
</script>

<span data-unitfield="equation" data-invalid={error ? '' : undefined} {...attributes}>
  <!-- eslint-disable-next-line svelte/no-at-html-tags -- All text in it is escaped. -->
  <span data-part="math">{@html mathml}</span>
  {#if error}<span data-part="error">{error}</span>{/if}
</span>
