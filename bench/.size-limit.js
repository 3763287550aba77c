const budget = (name, entry, limit) => ({
  name,
  path: `entries/${entry}.js`,
  import: '*',
  limit,
  gzip: true,
  ignore: ['vue'],
})

export default [
  budget('Length', 'length', '22 kB'),
  budget('Length + Vue QuantityInput', 'vue-field', '37 kB'),
  budget('Length + Vue QuantityPartsInput', 'vue-parts', '39 kB'),
  budget('Length + Vue QuantitySlider', 'vue-slider', '37 kB'),
  budget('Length + Vue DimensionsInput', 'vue-dimensions', '41 kB'),
  budget('Length + Vue QuantityRangeSlider', 'vue-range-slider', '41.5 kB'),
  budget('The whole main entry', 'everything', '63 kB'),
  budget('/trades', 'trades', '25 kB'),
  budget('/math', 'math', '72 kB'),
  budget('/recipe', 'recipe', '59 kB'),
  budget('/codes', 'codes', '36 kB'),
]
