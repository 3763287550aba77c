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
  budget('The whole main entry', 'everything', '26.5 kB'),
  budget('/math', 'math', '34.5 kB'),
  budget('/recipe', 'recipe', '19 kB'),
]
