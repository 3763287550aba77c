<script lang="ts">
  import {
    BestUnitPicker,
    QuantityInput,
    UnitPreferenceSelect,
    UnitProvider,
    UnitSystemToggle,
    useUnitPreferences,
  } from '@unitfield/svelte'
  import { drawClimb } from '../shared/climb-chart'
  import {
    columnsFor,
    createProfile,
    KINDS,
    PURPOSES,
    RIDES,
    sampleOf,
    savedPreferences,
  } from '../shared/settings'

  const preferences = savedPreferences()
  const tracked = useUnitPreferences(preferences)
  const profile = createProfile()
  const columns = columnsFor(tracked)
  let kindName = $state('Length')
  const amount = $derived(sampleOf(KINDS[kindName]!))
</script>

<UnitProvider {preferences}>
  <section>
    <h2>Your units</h2>
    <p>Each purpose has its own unit. Your picks are saved, and other tabs follow them.</p>
    <UnitSystemToggle />
    <div class="fields">
      {#each Object.entries(PURPOSES) as [label, purpose] (label)}
        <UnitPreferenceSelect kind={purpose} {label} />
      {/each}
    </div>
  </section>

  <section>
    <h2>Profile</h2>
    <div class="fields">
      {#each profile as { label, view } (label)}<QuantityInput {view} {label} />{/each}
    </div>
  </section>

  <section>
    <h2>Today’s climb</h2>
    <div class="chart">
      <!-- svelte-ignore a11y_no_interactive_element_to_noninteractive_role -->
      <canvas role="img" {@attach (canvas) => drawClimb(canvas, tracked)}></canvas>
    </div>
  </section>

  <section>
    <h2 id="rides">1,000 rides</h2>
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <div class="scrolls" role="group" aria-labelledby="rides" tabindex="0">
      <table>
        <thead>
          <tr>
            {#each columns as { label } (label)}<th>{label}</th>{/each}
          </tr>
        </thead>
        <tbody>
          {#each RIDES as ride (ride)}
            <tr>
              {#each columns as { display }, index (index)}<td>{display.format(ride[index])}</td>{/each}
            </tr>
          {/each}
        </tbody>
      </table>
    </div>
  </section>

  <section>
    <h2>Any kind</h2>
    <div class="fields">
      <label class="labelled">
        Kind
        <select bind:value={kindName}>
          {#each Object.keys(KINDS) as name (name)}<option>{name}</option>{/each}
        </select>
      </label>
      <QuantityInput view={amount} label="Amount" />
    </div>
    <BestUnitPicker view={amount} label="Show as" />
  </section>
</UnitProvider>
