const budget = (name, entry, limit) => ({
  name,
  path: `entries/${entry}.js`,
  import: '*',
  limit,
  gzip: true,
  ignore: ['vue'],
})

export default [
  budget('Length', 'length', '12 kB'),
  budget('Length + Vue QuantityInput', 'vue-field', '18 kB'),
  budget('Length + Vue QuantityPartsInput', 'vue-parts', '21 kB'),
  budget('Length + Vue QuantitySlider', 'vue-slider', '19.5 kB'),
  budget('The whole main entry', 'everything', '31.8 kB'),
  budget('/trades', 'trades', '16 kB'),
  budget('/math', 'math', '42.8 kB'),
  budget('/recipe', 'recipe', '28 kB'),
]
