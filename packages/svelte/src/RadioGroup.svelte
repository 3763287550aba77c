<script lang="ts">
  import {
    keepRadiosOutOfForm,
    keepRadiosThroughReset,
    radioGroupName,
    type Chooser,
    type RadioGroupState,
  } from '@unitfield/views/internal'
  import { usePreHydrationChoice } from './pre-hydration.js'

  interface Props {
    chooser: Chooser<RadioGroupState>
    attributes: object
    onPick?: (value: string) => void
  }

  const { chooser, attributes, onPick }: Props = $props()
  const id = $props.id()
  const name = radioGroupName(id)
  const group = $derived(chooser.get())

  function pick(value: string): void {
    chooser.select(value)
    onPick?.(value)
  }

  usePreHydrationChoice(() => document.getElementsByName(name)[0]?.closest('fieldset'), pick)
</script>

<fieldset
  data-unitfield={group.widget}
  {...attributes}
  {@attach keepRadiosOutOfForm}
  {@attach (fieldset) => keepRadiosThroughReset(fieldset, group)}
>
  <legend data-part="label">{group.label}</legend>
  {#each group.options as { value, label, checked, mark } (value)}
    <label data-part="option" data-best={mark && ''}>
      <input type="radio" {name} {value} {checked} onchange={() => pick(value)} />
      <span>{label}</span>
      {#if mark}<span data-part="mark">{mark}</span>{/if}
    </label>
  {/each}
</fieldset>
