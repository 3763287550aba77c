import { readFileSync } from 'node:fs'
import { snippetsOf } from '../types/snippets.js'

const { dependencies, devDependencies } = JSON.parse(
  readFileSync(new URL('../../examples/package.json', import.meta.url), 'utf8'),
)

/** The version that the workspace has, so that a new release elsewhere cannot fail this check. */
const installed = (name) =>
  JSON.parse(
    readFileSync(new URL(`../../examples/node_modules/${name}/package.json`, import.meta.url), 'utf8'),
  ).version

const APPS = {
  vue: {
    needs: ['vue', '@vitejs/plugin-vue'],
    plugin: "import plugin from '@vitejs/plugin-vue'",
    file: 'App.vue',
    main: "import { createApp } from 'vue'\nimport App from './App.vue'\ncreateApp(App).mount('app-root')",
  },
  svelte: {
    needs: ['svelte', '@sveltejs/vite-plugin-svelte'],
    plugin: "import { svelte as plugin } from '@sveltejs/vite-plugin-svelte'",
    file: 'App.svelte',
    main: "import { mount } from 'svelte'\nimport App from './App.svelte'\nmount(App, { target: document.body })",
  },
  angular: {
    needs: Object.keys({ ...dependencies, ...devDependencies }).filter((name) =>
      /^@angular|^@analogjs|^rxjs|^typescript/.test(name),
    ),
    plugin: "import plugin from '@analogjs/vite-plugin-angular'",
    file: 'app.ts',
    main: "import { bootstrapApplication } from '@angular/platform-browser'\nimport { App } from './app'\nbootstrapApplication(App)",
  },
  react: {
    needs: ['react', 'react-dom'],
    plugin: 'const plugin = () => []',
    file: 'App.tsx',
    main: "import { createElement } from 'react'\nimport { createRoot } from 'react-dom/client'\nimport App from './App'\ncreateRoot(document.querySelector('app-root')).render(createElement(App))",
  },
}

export const FRAMEWORKS = Object.keys(APPS)

export const dependenciesOf = (frameworks) =>
  Object.fromEntries(
    ['vite', ...frameworks.flatMap((framework) => APPS[framework].needs)].map((name) => [
      name,
      installed(name),
    ]),
  )

/** A minimal Vite app around the first example of a framework's guide. `adapter` is what it imports the adapter as. */
export function filesOf(framework, adapter) {
  const { plugin, file, main } = APPS[framework]
  const compilerOptions = {
    target: 'ES2022',
    module: 'preserve',
    jsx: 'react-jsx',
    skipLibCheck: true,
    verbatimModuleSyntax: true,
  }
  return {
    'index.html':
      '<!doctype html><meta charset="utf-8"><app-root></app-root><script type="module" src="./main.ts"></script>',
    'vite.config.js': `${plugin}\nexport default { plugins: [plugin()] }`,
    [framework === 'angular' ? 'tsconfig.app.json' : 'tsconfig.json']: JSON.stringify({
      compilerOptions,
      include: ['*.ts', '*.tsx'],
    }),
    'main.ts': main,
    [file]: snippetsOf(`docs/${framework}.md`)[0].code.replace(`@unitfield/${framework}`, adapter),
  }
}
