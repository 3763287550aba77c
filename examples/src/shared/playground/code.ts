import { UnitPreferences } from '@unitfield/views'
import type { Framework } from '../pages'
import { createView, FLAGS, type Flag, type Setup } from './setup'

interface Widget {
  readonly name: string
  /** The props that are bound to variables of the same name. */
  readonly bound: readonly string[]
  readonly label?: string
  readonly flags?: readonly Flag[]
}

const FIELD = ['view', 'min', 'max']
const STATES = ['required', 'readonly', 'disabled'] as const

const WIDGETS: readonly Widget[] = [
  { name: 'UnitSystemToggle', bound: ['preferences'] },
  { name: 'QuantityInput', bound: FIELD, label: 'Amount', flags: FLAGS },
  { name: 'QuantityPartsInput', bound: FIELD, label: 'Amount', flags: STATES },
  { name: 'QuantitySlider', bound: FIELD, label: 'Amount', flags: STATES },
  { name: 'UnitSelect', bound: ['view'], label: 'Unit' },
  { name: 'QuantityText', bound: ['view'] },
  { name: 'BestUnitPicker', bound: ['view'], label: 'Show as' },
]

const BINDINGS: Readonly<Record<Framework, (name: string) => string>> = {
  vue: (name) => `:${name}="${name}"`,
  svelte: (name) => `{${name}}`,
  angular: (name) => `[${name}]="${name}"`,
  react: (name) => `${name}={${name}}`,
}

/** Plain data as a person would write it. Example: `{ value: 5, unit: 'metre' }` */
function literal(data: unknown): string {
  if (typeof data === 'string') return `'${data}'`
  if (Array.isArray(data)) return `[${data.map(literal).join(', ')}]`
  if (typeof data !== 'object') return `${data}`
  const entries = Object.entries(data!).map(([key, value]) => `${key}: ${literal(value)}`)
  return `{ ${entries.join(', ')} }`
}

const indent = (lines: readonly string[], depth: number): string =>
  lines.map((line) => line && '  '.repeat(depth) + line).join('\n')

function tagOf(framework: Framework, { name, bound, label, flags = [] }: Widget, setup: Setup): string {
  const tag = framework === 'angular' ? `uf${name.replace(/[A-Z]/g, '-$&').toLowerCase()}` : name
  const attributes = [
    ...bound.map(BINDINGS[framework]),
    ...(label ? [`label="${label}"`] : []),
    ...flags.filter((flag) => setup.flags[flag]),
  ]
  return `<${tag} ${attributes.join(' ')} />`
}

/** The unit on show, unless a new view with the same amount would choose it anyway. */
function pickedUnit({ sample, locale, preferences: { system }, view }: Setup): string | undefined {
  const automatic = createView(sample, view.quantity, new UnitPreferences({ system, locale })).unit
  return view.unit === automatic ? undefined : view.unit
}

/** A whole component that draws what the playground shows now. Give it a view and preferences that are tracked. */
export function codeFor(framework: Framework, setup: Setup): string {
  const { sample, locale, precision, preferences, view } = setup
  const amount = view.quantity ? `${view.quantity.value}, '${view.quantity.unit}'` : 'null'
  const unit = pickedUnit(setup)
  const language = locale.startsWith('en') ? undefined : locale.slice(0, 2)
  const names = WIDGETS.map(({ name }) => name).sort()
  const tags = WIDGETS.map((widget) => tagOf(framework, widget, setup))
  const imports = [
    `import {`,
    ...names.map((name) => `  ${name},`),
    `} from '@unitfield/${framework}'`,
    `import { ${sample.name}, UnitPreferences } from '@unitfield/views'`,
    ...(language ? [`import { ${language} } from '@unitfield/views/languages/${language}'`] : []),
    '',
  ]

  const isClass = framework === 'angular'
  const declare = isClass ? 'readonly' : 'const'
  const viewOptions = Object.entries({ units: sample.units, systemUnits: sample.systemUnits, precision })
  const variables = [
    `${declare} preferences = new UnitPreferences({ system: '${preferences.system}', precision: 'everyday', locale: '${locale}'${language ? `, languages: [${language}]` : ''} })`,
    `${declare} view = new ${sample.name}(${amount}, {`,
    isClass ? '  preferences: this.preferences,' : '  preferences,',
    ...viewOptions.flatMap(([name, value]) => (value ? [`  ${name}: ${literal(value)},`] : [])),
    '})',
    `${declare} min = ${literal(setup.min)} as const`,
    `${declare} max = ${literal(setup.max)} as const`,
  ]
  // The `unit` option would fix the unit for good. An assignment is a pick, which the widgets can change.
  if (unit)
    variables.push(
      ...(isClass ? ['', 'constructor() {', `  this.view.unit = '${unit}'`, '}'] : [`view.unit = '${unit}'`]),
    )
  const script = [...imports, ...variables]

  switch (framework) {
    case 'vue':
      return `<script setup lang="ts">\n${indent(script, 0)}\n</script>\n\n<template>\n${indent(tags, 1)}\n</template>\n`
    case 'svelte':
      return `<script lang="ts">\n${indent(script, 1)}\n</script>\n\n${indent(tags, 0)}\n`
    case 'react':
      return `${indent(script, 0)}\n\nexport const Amount = () => (\n  <>\n${indent(tags, 2)}\n  </>\n)\n`
    case 'angular':
      return `import { Component } from '@angular/core'
${indent(imports, 0)}
@Component({
  selector: 'app-amount',
  imports: [${names.join(', ')}],
  template: \`
${indent(tags, 2)}
  \`,
})
export class Amount {
${indent(variables, 1)}
}
`
  }
}
