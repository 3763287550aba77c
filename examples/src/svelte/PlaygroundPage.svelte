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
  import { boundOf, FLAGS, LIMITS, MENUS, setLimit, setUp } from '../shared/playground/setup'
  import PlaygroundCode from './PlaygroundCode.svelte'

  const start = setUp()
  let setup = $state.raw(start)
  const { view, sample, min, max, flags } = $derived(setup)
  const { required, readonly, disabled } = $derived(flags)
  const field = $derived({ view, min, max, required, readonly, disabled })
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
  <div class="fields">
    {#each LIMITS as limit (limit)}
      <QuantityInput
        bind:value={() => setup[limit], (amount) => (setup = setLimit(setup, limit, amount))}
        kind={sample.kind}
        units={sample.units}
        {...boundOf(setup, limit)}
        label={limit}
        updateOn="commit"
        required
      />
    {/each}
  </div>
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
  {#key view}<PlaygroundCode {setup} />{/key}
</section>
