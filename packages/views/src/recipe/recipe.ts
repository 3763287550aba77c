import { batch, computed, signal, type Signal } from '@preact/signals-core'
import type { UnitPreferences } from '../preferences/preferences.js'
import { localeOf, type LanguageOptions } from '../text/language.js'
import { finite, mistake } from '../units/mistake.js'
import { divide, multiply, toNumber, toRatio, type Ratio } from '../units/ratio.js'
import type { Quantity } from '../units/types.js'
import { convertByDensity } from './density.js'
import { exactSize, sameKind } from './measures.js'
import { isCookware } from './reading/cookware.js'
import { parseList } from './reading/parse-ingredient.js'
import { figureFor } from './scaling/authors-figure.js'
import { scaleLine, sentence, type RecipeLine } from './scaling/scale-line.js'
import { writeAmount, type Showing } from './scaling/write-amount.js'
import { totalsOf, type ShoppingItem } from './shopping.js'
import { stapleDensity } from './staples/staple-density.js'

/**
 * What a recipe is given besides its text.
 * @example
 * new Recipe('2 eggs', { servings: 4, locale: 'en-GB' })
 */
export interface RecipeOptions {
  /** How many the text is written for. 1, if left out. */
  readonly servings?: number
  /** The author's locale, which says whose cup or pint is meant. It also writes the amounts. */
  readonly locale?: string
  /** Language packs. Those of the preferences, if left out. */
  readonly languages?: LanguageOptions['languages']
  /** Amounts follow their system. Without them, each stays in its own. */
  readonly preferences?: UnitPreferences
  /** The application's own densities, tried before the table of staples. */
  readonly density?: (name: string) => Quantity | null | undefined
  /** Replaces the word "about". */
  readonly aboutLabel?: string
}

const positive = (servings: number): number =>
  finite(servings) > 0 ? servings : mistake('servings above zero', servings)

/**
 * A list of ingredients that scales from the original, so it never drifts. Every read is tracked by
 * `@preact/signals-core`.
 * @example
 * const recipe = new Recipe('⅓ cup milk', { servings: 2 })
 * recipe.servings = 6
 * recipe.lines[0]?.text // '1 cup milk'
 */
export class Recipe {
  readonly #options: RecipeOptions
  readonly #text: Signal<string>
  readonly #originalServings: Signal<number>
  readonly #scale = signal<Ratio>(toRatio())
  readonly #measure = signal<'cups' | 'grams' | null>(null)
  /** Whether lines scale, by their text and its occurrence, so that a mark survives edits elsewhere. */
  readonly #marks = signal<ReadonlyMap<string, boolean>>(new Map())
  readonly #locale = computed(() => localeOf(this))
  readonly #ingredients = computed(() => parseList(this.text, this.#locale.value))
  readonly #keys = computed(() => {
    const seen = new Map<string, number>()
    return this.#ingredients.value.map(({ ingredient: { text } }) => {
      seen.set(text, (seen.get(text) ?? 0) + 1)
      return `${seen.get(text)} ${text}`
    })
  })
  readonly #lines = computed(() => {
    const showing = this.#showing()
    return this.#ingredients.value.map((read, index) => {
      const { amount } = read.ingredient
      const scales =
        this.#marks.value.get(this.#keys.value[index]!) ?? !isCookware(read.ingredient, showing.locale)
      return scaleLine(read, !!amount && scales, showing)
    })
  })

  constructor(text = '', options: RecipeOptions = {}) {
    this.#options = options
    this.#text = signal(text)
    this.#originalServings = signal(positive(options.servings ?? 1))
  }

  /** @internal Vue must not wrap it: its proxies cannot reach private fields. */
  get __v_skip(): true {
    return true
  }

  get locale(): string | undefined {
    return this.#options.locale
  }

  get languages(): LanguageOptions['languages'] {
    return this.#options.languages ?? this.#options.preferences?.languages
  }

  get aboutLabel(): string {
    return this.#options.aboutLabel ?? this.#locale.value.sentences?.about ?? 'about'
  }

  /** The list as it was written, one ingredient to a line. Scaling never changes it. */
  get text(): string {
    return this.#text.value
  }
  set text(text: string) {
    this.#text.value = text
  }

  /** How many the text is written for. A write goes back to the recipe as written. */
  get originalServings(): number {
    return this.#originalServings.value
  }
  set originalServings(servings: number) {
    batch(() => {
      this.#originalServings.value = positive(servings)
      this.#scale.value = toRatio()
    })
  }

  get servings(): number {
    return toNumber(multiply(toRatio(this.originalServings), this.#scale.value))
  }
  set servings(servings: number) {
    this.#rescale(divide(toRatio(positive(servings)), toRatio(this.#originalServings.peek())))
  }

  /** Shows everything that has a density in cups, or in grams. `null` leaves each in its kind. */
  get measure(): 'cups' | 'grams' | null {
    return this.#measure.value
  }
  set measure(measure: 'cups' | 'grams' | null) {
    this.#measure.value = [null, 'cups', 'grams'].includes(measure)
      ? measure
      : mistake("'cups', 'grams' or null", measure)
  }

  get lines(): readonly RecipeLine[] {
    return this.#lines.value
  }

  get shoppingList(): ShoppingItem[] {
    const showing = { ...this.#showing(), scale: toRatio() }
    return totalsOf(this.lines, showing.locale).map(({ name, amount, upTo }) => {
      const written = amount && writeAmount({ amount, upTo }, name, showing, false)
      const text = sentence('', written?.about ? showing.aboutLabel : '', written?.text ?? '', name)
      return { name, amount, upTo, text }
    })
  }

  /**
   * Scales the whole recipe so that one line has this amount.
   * Returns `false`, and changes nothing, if the line does not scale or cannot be measured that way.
   */
  setAmount(index: number, amount: Quantity): boolean {
    const { original, scales } = this.#line(index)
    if (!scales || !original.amount) return false
    const main = { ...original, amount: original.amount }
    const shown = figureFor(main, original.alternative, this.#showing()).amount
    const base = sameKind(shown, amount) ? shown : original.amount
    const wanted = convertByDensity(amount, base.unit, this.#densityOf(original.name))
    if (!sameKind(wanted, base) || !(wanted.value > 1e-9 && wanted.value < 1e12)) return false
    this.#rescale(divide(exactSize(sameKind(amount, wanted) ? amount : wanted), exactSize(base)))
    return true
  }

  /** Marks a line as scaling or not, as a bay leaf does not. */
  setScales(index: number, scales: boolean): void {
    this.#line(index)
    this.#marks.value = new Map(this.#marks.peek()).set(this.#keys.peek()[index]!, scales)
  }

  #line(index: number): RecipeLine {
    return this.#lines.peek()[index] ?? mistake('the index of a line', index)
  }

  #rescale(scale: Ratio): void {
    const [top, bottom] = divide(scale, this.#scale.peek())
    if (top !== bottom) this.#scale.value = scale
  }

  #densityOf(name: string): Quantity | null {
    return this.#options.density?.(name) ?? stapleDensity(name)
  }

  #showing(): Showing {
    return {
      scale: this.#scale.value,
      system: this.#options.preferences?.system,
      measure: this.measure,
      locale: this.#locale.value,
      aboutLabel: this.aboutLabel,
      densityOf: (name) => this.#densityOf(name),
    }
  }
}
