import { Directive, effect, input } from '@angular/core'
import type { Attributes } from '@unitfield/views/adapter'
import { injectHost } from './host.js'

/** Sets a record of attributes, which a template cannot spread. */
@Directive({ selector: '[ufAttributes]' })
export class SpreadAttributes {
  readonly ufAttributes = input.required<Attributes>()

  constructor() {
    const element = injectHost()
    let last: Attributes = {}
    effect(() => {
      const next = this.ufAttributes()
      for (const name in { ...last, ...next }) {
        if (next[name] === undefined) element.removeAttribute(name)
        else if (next[name] !== last[name]) element.setAttribute(name, next[name])
      }
      last = next
    })
  }
}
