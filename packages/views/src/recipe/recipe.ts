import { batch, computed, signal, type Signal } from '@preact/signals-core'
import type { UnitPreferences } from '../preferences/preferences.js'
import { finite, mistake } from '../units/mistake.js'
import { divide, multiply, toNumber, toRatio, type Ratio } from '../units/ratio.js'
import type { Quantity, UnitSystem } from '../units/types.js'
import { convertByDensity } from './density.js'
import { COUNT, exactSize, isMass, sameKind, scaled, tableFor } from './measures.js'
import { parseList, type Ingredient } from './reading/parse-ingredient.js'
import { joinLine, totalsOf, type ShoppingItem } from './shopping.js'
import { stapleDensity } from './staples.js'
import { plainKitchenAmount, type KitchenOptions } from './writing/kitchen-format.js'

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
  /** Amounts follow their system. Without them, each stays in its own. */
  readonly preferences?: UnitPreferences
  /** The application's own densities, tried before the table of staples. */
  readonly density?: (name: string) => Quantity | null | undefined
  /** Replaces the word "about". */
  readonly aboutLabel?: string
}

/**
 * An ingredient as the recipe now stands. `amount` and `upTo` are scaled, and exact.
 * @example
 * const texts = recipe.lines.map((line: RecipeLine) => line.text)
 */
export interface RecipeLine extends Omit<Ingredient, 'alternative'> {
  /** The amount in kitchen measures, without "about". */
  readonly amountText: string
  readonly scales: boolean
  readonly original: Ingredient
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
  /** Lines that do not scale, by their text and its occurrence, so that a mark survives edits elsewhere. */
  readonly #fixed = signal<readonly string[]>([])
  readonly #ingredients = computed(() => parseList(this.text, this.locale))
  readonly #keys = computed(() => {
    const seen = new Map<string, number>()
    return this.#ingredients.value.map(({ text }) => {
      seen.set(text, (seen.get(text) ?? 0) + 1)
      return `${seen.get(text)} ${text}`
    })
  })
  readonly #lines = computed(() =>
    this.#ingredients.value.map((ingredient, index) => this.#lineFor(ingredient, index)),
  )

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

  get aboutLabel(): string {
    return this.#options.aboutLabel ?? 'about'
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
    return totalsOf(this.lines).map(({ name, amount, upTo }) => {
      const { about, amountText } = amount
        ? this.#write(amount, upTo, name)
        : { about: false, amountText: '' }
      return { name, amount, upTo, text: this.#sentence('', about, amountText, name) }
    })
  }

  /**
   * Scales the whole recipe so that one line has this amount.
   * Returns `false`, and changes nothing, if the line does not scale or cannot be measured that way.
   */
  setAmount(index: number, amount: Quantity): boolean {
    const { original, scales } = this.#line(index)
    const wanted =
      original.amount && convertByDensity(amount, original.amount.unit, this.#densityOf(original.name))
    if (
      !scales ||
      !wanted ||
      !sameKind(wanted, original.amount!) ||
      !(wanted.value > 1e-9 && wanted.value < 1e12)
    )
      return false
    this.#rescale(divide(exactSize(sameKind(amount, wanted) ? amount : wanted), exactSize(original.amount!)))
    return true
  }

  /** Marks a line as scaling or not, as a bay leaf does not. */
  setScales(index: number, scales: boolean): void {
    this.#line(index)
    const key = this.#keys.peek()[index]!
    this.#fixed.value = [...this.#fixed.peek().filter((other) => other !== key), ...(scales ? [] : [key])]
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

  #write(
    amount: Quantity,
    upTo: Quantity | null,
    name: string,
  ): { about: boolean; amountText: string; converted: boolean } {
    let system: UnitSystem | undefined = this.#options.preferences?.system
    let ends = [amount, upTo]
    const { measure } = this
    const density = measure && amount.unit !== COUNT && this.#densityOf(name)
    if (density || (measure === 'grams' && isMass(amount))) {
      const unit = measure === 'grams' ? 'gram' : (system ?? 'us') === 'us' ? 'cupUS' : 'cupMetric'
      const spoonful = measure === 'cups' && /spoon/.test(amount.unit)
      if (!spoonful) ends = ends.map((end) => end && convertByDensity(end, unit, density || null))
      system = undefined
    }
    const options: KitchenOptions = { system, upTo: ends[1], locale: this.locale }
    const { about, text, parts } = plainKitchenAmount(ends[0]!, options)
    const systemOf = ({ unit }: Quantity): unknown => tableFor(unit)?.unit(unit).definition.system
    return {
      about,
      amountText: text,
      converted: !sameKind(parts[0]!, amount) || systemOf(parts[0]!) !== systemOf(amount),
    }
  }

  #sentence(prefix: string, about: boolean, amountText: string, name: string): string {
    return [prefix, about && this.aboutLabel, joinLine(amountText, name)].filter(Boolean).join(' ')
  }

  #lineFor(original: Ingredient, index: number): RecipeLine {
    const { prefix, qualifier, name, heading } = original
    const scales = !!original.amount && !this.#fixed.value.includes(this.#keys.value[index]!)
    const [top, bottom] = scales ? this.#scale.value : toRatio()
    const [amount = null, upTo = null] = [original.amount, original.upTo].map(
      (end) => end && scaled(end, [top, bottom]),
    )
    const written = amount && this.#write(amount, upTo, name)
    const about = original.about || !!written?.about
    const amountText = written?.amountText ?? ''
    const untouched = !written || (top === bottom && !written.converted)
    const text = untouched
      ? original.text
      : this.#sentence(prefix, about, amountText, qualifier ? `(${qualifier}) ${name}` : name)
    return { text, amount, upTo, amountText, about, prefix, qualifier, name, heading, scales, original }
  }
}
