<script lang="ts">
  import {
    DimensionsInput,
    QuantityInput,
    QuantityRangeInput,
    QuantityRangeSlider,
    QuantitySlider,
    UnitProvider,
    UnitSelect,
    UnitSystemToggle,
    useQuantity,
  } from '@unitfield/svelte'
  import { Mass } from '@unitfield/views'
  import {
    byWeight,
    CAPACITY,
    createStock,
    HEAT,
    oneLineEach,
    readProduct,
    RUNNING,
    savedPreferences,
    SIZE,
    WEIGHT,
    WEIGHT_UNITS,
  } from '../shared/shop'

  const preferences = savedPreferences()
  const sent = readProduct()
  const product = $state({ ...sent.model })
  let stock = $state(createStock())
  const column = useQuantity(Mass, null, 'kilogram', { preferences, units: WEIGHT_UNITS })
</script>

<UnitProvider {preferences}>
  <UnitSystemToggle systems={['metric', 'us']} />
  {#if sent.report}
    <section>
      <h2>What the form sent</h2>
      <pre id="sent">{sent.report}</pre>
    </section>
  {/if}

  <section>
    <h2>Product</h2>
    <form class="columns">
      <input type="hidden" name="page" value="shop" />
      <input type="hidden" name="framework" value="svelte" />
      <div class="stack">
        <DimensionsInput
          bind:value={product.size}
          {...SIZE}
          name="size"
          label="Parcel"
          hint="Try 12 x 8 x 4 in"
          required
        />
        <QuantityInput bind:value={product.weight} {...WEIGHT} name="weight" label="Weight" />
        <QuantityRangeInput
          bind:value={product.shipping}
          {...HEAT}
          name="shipping"
          label="In transit"
          hint="Try -10 to 50"
        />
        <QuantityRangeSlider bind:value={product.running} {...RUNNING} name="running" label="In use" />
        <QuantitySlider bind:value={product.capacity} {...CAPACITY} name="capacity" label="Capacity" />
        <div class="buttons"><button>Save</button> <button type="reset">Reset</button></div>
      </div>
      <pre id="product">{oneLineEach(product)}</pre>
    </form>
  </section>

  <section>
    <h2>Stock</h2>
    <p>Each weight is kept in kilograms, whatever the column shows.</p>
    <table class="editable">
      <thead>
        <tr>
          <th>Item</th>
          <th>Weight <UnitSelect view={column} label="Column's unit" unitDisplay="short" /></th>
        </tr>
      </thead>
      <tbody>
        {#each stock as item (item.name)}
          <tr>
            <th scope="row">{item.name}</th>
            <td>
              <QuantityInput bind:value={item.weight} {...WEIGHT} unit={column.unit} aria-label={item.name} />
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
    <div class="buttons"><button onclick={() => (stock = byWeight(stock))}>Sort by weight</button></div>
  </section>
</UnitProvider>
