<script lang="ts">
  import {
    BestUnitPicker,
    QuantityInput,
    QuantityPartsInput,
    QuantitySlider,
    QuantityText,
    UnitSelect,
    UnitSystemToggle,
  } from '@unitfield/svelte'
  import { codeFor } from '../shared/playground/code'
  import { FLAGS, MENUS, setUp } from '../shared/playground/setup'

  const start = setUp()
  let setup = $state.raw(start)
  const { view, sample, flags } = $derived(setup)
  const { required, readonly, disabled } = $derived(flags)
  const field = $derived({ view, min: sample.min, max: sample.max, required, readonly, disabled })
</script>

<section>
  <h2>Pick a kind and props</h2>
  <form
    class="row"
    autocomplete="off"
    onchange={(event) => (setup = setUp(new FormData(event.currentTarget), setup))}
  >
    {#each MENUS as { name, label, options } (name)}
      <label class="labelled">
        {label}
        <select {name}>
          {#each options as option (option)}<option>{option}</option>{/each}
        </select>
      </label>
    {/each}
    <div class="flags">
      {#each FLAGS as name (name)}
        <label><input type="checkbox" name="flag" value={name} checked={start.flags[name]} />{name}</label>
      {/each}
    </div>
  </form>
</section>

<section>
  <h2>Every widget, on one view</h2>
  <div class="stack" dir={setup.direction}>
    <UnitSystemToggle preferences={setup.preferences} />
    <div class="columns">
      <QuantityInput {...field} {...flags} label="QuantityInput" />
      <QuantityPartsInput {...field} label="QuantityPartsInput" />
      <QuantitySlider {...field} label="QuantitySlider" />
      <div class="row">
        <label class="labelled">UnitSelect <UnitSelect {view} /></label>
        <div class="labelled">QuantityText <QuantityText {view} /></div>
      </div>
    </div>
    <BestUnitPicker {view} label="BestUnitPicker" />
  </div>
</section>

<section>
  <h2>The code</h2>
  <demo-code name="Amount.svelte" code={codeFor('svelte', setup)}></demo-code>
</section>
