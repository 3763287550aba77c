const budget = (name, entry, limit) => ({
  name,
  path: `entries/${entry}.js`,
  import: '*',
  limit,
  gzip: true,
  ignore: ['vue'],
})

export default [
  budget('Length', 'length', '16.5 kB'),
  budget('Length + Vue QuantityInput', 'vue-field', '32 kB'),
  budget('Length + Vue QuantityPartsInput', 'vue-parts', '34 kB'),
  budget('Length + Vue QuantitySlider', 'vue-slider', '32 kB'),
  budget('Length + Vue DimensionsInput', 'vue-dimensions', '34.5 kB'),
  budget('Length + Vue QuantityRangeSlider', 'vue-range-slider', '35.5 kB'),
  budget('The whole main entry', 'everything', '54 kB'),
  budget('/trades', 'trades', '19 kB'),
  budget('/math', 'math', '56 kB'),
  budget('/recipe', 'recipe', '41 kB'),
  budget('/codes', 'codes', '27.5 kB'),
]
