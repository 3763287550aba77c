import { Directive, effect, input } from '@angular/core'
import type { PartAttributes } from '@unitfield/views/internal'
import { injectHost } from './host.js'

/** Sets a record of attributes, which a template cannot spread. */
@Directive({ selector: '[ufAttributes]' })
export class SpreadAttributes {
  readonly ufAttributes = input.required<PartAttributes>()

  constructor() {
    const element = injectHost()
    let last: PartAttributes = {}
    effect(() => {
      const next = this.ufAttributes()
      for (const name in { ...last, ...next }) {
        const value = next[name] ?? false
        if (value === false) element.removeAttribute(name)
        else if (value !== last[name]) element.setAttribute(name, value === true ? '' : value)
      }
      last = next
    })
  }
}
