<script lang="ts">
  import { QuantityInput, useQuantity } from '@unitfield/svelte'
  import { Length, Mass, type LanguagePack } from '@unitfield/views'
  import {
    HEIGHT,
    heightUnitOf,
    loadLanguage,
    LOCALES,
    pretty,
    readLocale,
    readPerson,
    WEIGHT,
  } from '../shared/form'

  let locale = $state(readLocale())
  let languages = $state.raw<LanguagePack[]>([])
  $effect(() => void loadLanguage(locale).then((packs) => (languages = packs)))
  const sent = readPerson()
  let person = $state({ ...sent.model })
  const length = useQuantity(Length, 1, 'metre')
</script>

<div class="row">
  <label class="labelled">
    Locale
    <select bind:value={locale}>
      {#each Object.entries(LOCALES) as [tag, name] (tag)}<option value={tag}>{name}</option>{/each}
    </select>
  </label>
</div>

{#if sent.report}
  <section>
    <h2>What the form sent</h2>
    <pre id="sent">{sent.report}</pre>
  </section>
{/if}

<section>
  <h2>Height and weight</h2>
  <p>Switch units as often as you like: the model keeps what was typed.</p>
  <div class="columns">
    <form class="stack">
      <input type="hidden" name="page" value="form" />
      <input type="hidden" name="framework" value="svelte" />
      <input type="hidden" name="locale" value={locale} />
      <QuantityInput
        bind:value={person.height}
        kind={Length}
        {...HEIGHT}
        {locale}
        {languages}
        unit={heightUnitOf(sent.model)}
        name="height"
        label="Height"
        required
      />
      <QuantityInput
        bind:value={person.weight}
        kind={Mass}
        {...WEIGHT}
        {locale}
        {languages}
        name="weight"
        label="Weight"
        required
      />
      <div class="buttons">
        <button>Save</button> <button type="reset">Reset</button>
      </div>
    </form>
    <pre id="person">{pretty(person)}</pre>
  </div>
</section>

<section>
  <h2>Converter</h2>
  <p>Type <code>5' 11"</code>, <code>1,5 m</code> or <code>3 1/2 in</code> into any field.</p>
  <div class="columns">
    <div class="fields">
      <QuantityInput view={length} unit="foot+inch" {locale} {languages} label="Feet and inches" />
      <QuantityInput view={length} unit="centimetre" {locale} {languages} label="Centimetres" />
      <QuantityInput
        view={length}
        unit="inch"
        precision={{ fraction: 16 }}
        {locale}
        {languages}
        label="Inches, to 1/16"
      />
      <QuantityInput view={length} unit="metre" {locale} {languages} label="Metres" />
    </div>
    <pre id="length">{pretty(length.quantity)}</pre>
  </div>
</section>
