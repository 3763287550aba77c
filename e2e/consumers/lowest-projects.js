const main = (client, more = '') => `${more}
import { mount } from './${client}/client'
import { createScene } from './scene'

window['start'] = async (_framework, scenario) => {
  window['scene'] = createScene(scenario)
  window['unmount'] = await mount(window['scene'], document.querySelector('#app'), false, page)
}`

const withVite = (framework, name, dependencies, plugin) => ({
  dependencies: { vite: '6.4.1', ...dependencies },
  files: {
    'main.ts': main(framework, 'const page = undefined'),
    'vite.config.js': `${plugin}\nexport default { base: './', plugins: [plugin()], esbuild: { jsx: 'automatic' } }`,
  },
  builds: { [name]: 'npx vite build --mode development' },
})

const ANGULAR_PACKAGES = ['core', 'common', 'forms', 'compiler', 'compiler-cli', 'platform-browser']

const angularMain = (provider) =>
  main('angular', `import { ${provider} } from '@angular/core'\nconst page = { providers: [${provider}()] }`)

const angularBuild = (browser, polyfills) => ({ browser, polyfills })

const angular = {
  dependencies: {
    ...Object.fromEntries(ANGULAR_PACKAGES.map((name) => [`@angular/${name}`, '19.0.0'])),
    '@angular/build': '19.0.0',
    '@angular/cli': '19.0.0',
    typescript: '5.6.3',
    rxjs: '7.8.2',
    'zone.js': '0.15.1',
  },
  files: {
    'zone.ts': angularMain('provideZoneChangeDetection'),
    'zoneless.ts': angularMain('provideExperimentalZonelessChangeDetection'),
    'index.html':
      '<!doctype html><html lang="en"><meta charset="utf-8"><title>Fixture</title><link rel="icon" href="data:,"><body><main><h1>Fixture</h1><div id="app"></div></main></body></html>',
    'tsconfig.json': JSON.stringify({
      compilerOptions: {
        target: 'ES2022',
        lib: ['ES2023', 'DOM', 'DOM.Iterable'],
        module: 'ES2022',
        moduleResolution: 'bundler',
        skipLibCheck: true,
      },
      angularCompilerOptions: { strictTemplates: true },
    }),
    'angular.json': JSON.stringify({
      version: 1,
      projects: {
        app: {
          projectType: 'application',
          root: '',
          architect: {
            build: {
              builder: '@angular/build:application',
              options: {
                index: 'index.html',
                tsConfig: 'tsconfig.json',
                outputPath: { base: 'dist', browser: '' },
                optimization: false,
              },
              configurations: {
                zone: angularBuild('zone.ts', ['zone.js']),
                zoneless: angularBuild('zoneless.ts', []),
              },
            },
          },
        },
      },
    }),
  },
  builds: {
    'Angular 19.0 with zone.js': 'npx ng build -c zone',
    'Angular 19.0 without zone.js': 'npx ng build -c zoneless',
  },
}

/** Signal Forms, in the first version whose value accessors can report an error. */
const angular21 = {
  framework: 'angular',
  pages: ['SignalFormPage.ts'],
  tests: 'angular-signal-forms',
  dependencies: {
    ...Object.fromEntries(
      [...ANGULAR_PACKAGES, 'build', 'cli'].map((name) => [`@angular/${name}`, '21.2.0']),
    ),
    typescript: '5.9.3',
    rxjs: '7.8.2',
  },
  files: {
    ...angular.files,
    'zone.ts': '',
    'zoneless.ts': main('angular', "import * as page from './angular/pages/SignalFormPage'"),
  },
  builds: { 'Angular 21.2 with Signal Forms': 'npx ng build -c zoneless' },
}

/** For each framework: the oldest version in its adapter's peer range, and how to build the fixture page with it. */
export const PROJECTS = {
  vue: withVite(
    'vue',
    'Vue 3.5.0',
    { vue: '3.5.0', '@vitejs/plugin-vue': '5.2.4' },
    "import plugin from '@vitejs/plugin-vue'",
  ),
  svelte: withVite(
    'svelte',
    'Svelte 5.29.0',
    { svelte: '5.29.0', '@sveltejs/vite-plugin-svelte': '5.1.0' },
    "import { svelte as plugin } from '@sveltejs/vite-plugin-svelte'",
  ),
  react: withVite(
    'react',
    'React 18.3.0',
    { react: '18.3.0', 'react-dom': '18.3.0' },
    'const plugin = () => []',
  ),
  angular,
  angular21,
}
