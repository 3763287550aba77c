/** Each page runs the tests that need no more than it has. */
const ADAPTER_TESTS = [
  'field-*',
  'widgets',
  'laws',
  'control-*',
  'server',
  'binding',
  'design-systems',
  'headless',
  'idioms',
  'speech',
]
const PAGES = {
  plain: ['field-*'],
  vue: [...ADAPTER_TESTS, 'form-library', 'vue-apps', 'gallery'],
  svelte: ADAPTER_TESTS,
  angular: [
    ...ADAPTER_TESTS,
    'angular-forms',
    'angular-apps',
    'angular-presets',
    'angular-signal-forms',
    'controls-in-forms',
  ],
  react: [...ADAPTER_TESTS, 'form-library', 'react-forms', 'react-apps', 'grid', 'controls-in-forms'],
}

/** A Playwright project for each page. `filesOf` picks among the page's tests, or adds to them. */
export const projectsFor = (browserName, launchOptions, filesOf = (files) => files) =>
  Object.entries(PAGES)
    .map(([framework, files]) => ({
      name: `${browserName}-${framework}`,
      testMatch: filesOf(files, framework).map((file) => `${file}.spec.js`),
      use: { browserName, launchOptions, framework },
    }))
    .filter(({ testMatch }) => testMatch.length > 0)
