<script lang="ts">
  import { QuantityInput, useQuantity } from '@unitfield/svelte'
  import { Length, Mass, type LanguagePack } from '@unitfield/views'
  import { HEIGHT, loadLanguage, LOCALES, PERSON, pretty, WEIGHT } from '../shared/form'

  let locale = $state('en-US')
  let languages = $state.raw<LanguagePack[]>([])
  $effect(() => void loadLanguage(locale).then((packs) => (languages = packs)))
  let person = $state({ ...PERSON })
  let saved = $state('')
  const length = useQuantity(Length, 1, 'metre')

  function save(event: SubmitEvent): void {
    event.preventDefault()
    saved = 'Saved.'
  }
</script>

<div class="row">
  <label class="labelled">
    Locale
    <select bind:value={locale}>
      {#each Object.entries(LOCALES) as [tag, name] (tag)}<option value={tag}>{name}</option>{/each}
    </select>
  </label>
</div>

<section>
  <h2>Height and weight</h2>
  <p>Switch units as often as you like: the model keeps what was typed.</p>
  <div class="columns">
    <form class="stack" onsubmit={save} oninput={() => (saved = '')} onreset={() => (saved = '')}>
      <QuantityInput
        bind:value={person.height}
        kind={Length}
        {...HEIGHT}
        {locale}
        {languages}
        label="Height"
        required
      />
      <QuantityInput
        bind:value={person.weight}
        kind={Mass}
        {...WEIGHT}
        {locale}
        {languages}
        label="Weight"
        required
      />
      <div class="buttons">
        <button>Save</button> <button type="reset">Reset</button> <output>{saved}</output>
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
