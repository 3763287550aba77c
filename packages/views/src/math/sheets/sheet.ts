import { computed, signal, type ReadonlySignal, type Signal } from '@preact/signals-core'
import { cached } from '../../units/memoise.js'
import { throwExpected } from '../../units/throw-expected.js'
import { MathError } from '../errors.js'
import type { MathResult } from '../evaluation/evaluate.js'
import type { Scope } from '../evaluation/scope.js'
import { layeredScope } from './layered-scope.js'
import { orderLines } from './dependencies.js'
import {
  bareUnitsOf,
  parseLine,
  skippedLine,
  evaluateLine,
  failedDefinition,
  tooLongLine,
  type ParsedLine,
  type SheetLine,
  type EvaluatedLine,
} from './sheet-line.js'

const MAX_STEPS = 4_000_000
const MAX_LINES = 100_000
const MAX_CHARACTERS = 5_000_000

const isTooLong = (lines: readonly string[]): boolean =>
  lines.length > MAX_LINES || lines.reduce((length, line) => length + line.length, 0) > MAX_CHARACTERS

const toLines = (text: string | readonly string[]): readonly string[] =>
  typeof text === 'string' ? text.split(/\r\n?|\n/) : [...text]

/**
 * A reactive list of lines such as `a = 5 kN` and `f(x) = x^2`. An edit recomputes only the lines that depend on it,
 * and an error affects only the lines that use the failed one. `@preact/signals-core` tracks every read.
 * @example
 * const sheet = new Sheet(['a = 5 kN', 'b = 2 a to lbf'])
 * sheet.setLine(0, 'a = 6 kN')
 */
export class Sheet {
  readonly #texts: Signal<readonly string[]>
  readonly #scope: Scope
  readonly #locale: string | undefined
  readonly #lines = computed(() => this.#evaluate())
  #parsed = new Map<string, ParsedLine>()
  #bareUnits = new Map<string, readonly string[]>()
  /** Evaluated lines, keyed by their text and inputs. Each is a `computed` that tracks the views in the outer scope. */
  #memos = new Map<string, ReadonlySignal<EvaluatedLine>>()
  readonly #ids = new WeakMap<object, number>()
  #lastId = 0

  constructor(
    text: string | readonly string[] = [],
    scope: Scope = {},
    options: { readonly locale?: string } = {},
  ) {
    this.#texts = signal(toLines(text))
    this.#scope = scope
    this.#locale = options.locale
  }

  /** @internal Stops Vue from wrapping this in a proxy, which could not reach private fields. */
  get __v_skip(): true {
    return true
  }

  /** All lines as one text, for a `<textarea>`. */
  get text(): string {
    return this.#texts.value.join('\n')
  }
  set text(text: string) {
    if (text !== this.#texts.peek().join('\n')) this.#texts.value = toLines(text)
  }

  get lines(): readonly SheetLine[] {
    return this.#lines.value
  }

  /** Replaces a line, or adds one at the end. */
  setLine(index: number, text: string): void {
    const texts = [...this.#texts.peek()]
    if (!Number.isInteger(index) || index < 0 || index > texts.length)
      throwExpected(`a line from 0 to ${texts.length}`, index)
    if (texts[index] !== text) this.#texts.value = Object.assign(texts, { [index]: text })
  }

  /** The result of the last line that defines a name. */
  get(name: string): MathResult | null {
    const { lines } = this
    const isOverLimit = lines.length === 1 && isTooLong(this.#texts.value)
    return (isOverLimit ? lines[0] : lines.findLast((line) => line.name === name))?.result ?? null
  }

  #idOf(binding: object): number {
    return cached(this.#ids, binding, () => ++this.#lastId)
  }

  #evaluate(): SheetLine[] {
    const [lastParsed, lastBareUnits, lastMemos] = [this.#parsed, this.#bareUnits, this.#memos]
    this.#parsed = new Map()
    this.#bareUnits = new Map()
    this.#memos = new Map()
    if (isTooLong(this.#texts.value)) return [tooLongLine(this.#scope, this.#locale)]
    const parsed = this.#texts.value.map((text) =>
      cached(this.#parsed, text, () => lastParsed.get(text) ?? parseLine(text, this.#locale)),
    )
    const { dependencies, order } = orderLines(parsed, this.#scope, ({ text }, variables) => {
      const key = `${variables} ${text}`
      const find = (): readonly string[] => bareUnitsOf(text, variables, this.#scope, this.#locale)
      return cached(this.#bareUnits, key, () => lastBareUnits.get(key) ?? find())
    })
    const evaluated: EvaluatedLine[] = []
    let steps = 0
    for (const index of order) {
      const line = parsed[index]!
      const { sources, unitsDefinedBelow } = dependencies[index]!
      const used = [...sources].map(
        ([name, source]) =>
          [name, evaluated[source]?.binding ?? failedDefinition(name, new MathError('cycle', ''))] as const,
      )
      const scope = (): Scope => layeredScope(Object.fromEntries(used), this.#scope)
      const key = `${used.map(([name, binding]) => `${name}=${this.#idOf(binding as object)}`).join()} ${unitsDefinedBelow} ${line.text}`
      evaluated[index] =
        steps >= MAX_STEPS && line.statement
          ? skippedLine(line, scope(), this.#locale)
          : cached(
              this.#memos,
              key,
              () => lastMemos.get(key) ?? this.#watchLine(line, scope(), unitsDefinedBelow),
            ).value
      steps += evaluated[index].steps
    }
    return evaluated.map(({ line }) => line)
  }

  /** A separate method, so that the closure does not keep the local variables of `#evaluate` in memory. */
  #watchLine(
    line: ParsedLine,
    scope: Scope,
    unitsDefinedBelow: readonly string[],
  ): ReadonlySignal<EvaluatedLine> {
    return computed(() => evaluateLine(line, scope, unitsDefinedBelow, this.#locale))
  }
}
