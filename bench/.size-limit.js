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
  budget('Length + Vue QuantityInput', 'vue-field', '40 kB'),
  budget('Length + Vue QuantityPartsInput', 'vue-parts', '42 kB'),
  budget('Length + Vue QuantitySlider', 'vue-slider', '40.5 kB'),
  budget('Length + Vue DimensionsInput', 'vue-dimensions', '44 kB'),
  budget('Length + Vue QuantityRangeSlider', 'vue-range-slider', '45 kB'),
  budget('The whole main entry', 'everything', '66 kB'),
  budget('/trades', 'trades', '25 kB'),
  budget('/math', 'math', '72 kB'),
  budget('/recipe', 'recipe', '59 kB'),
  budget('/codes', 'codes', '36 kB'),
]
