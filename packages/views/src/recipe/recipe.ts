import { batch, computed, signal, type Signal } from '@preact/signals-core'
import type { UnitPreferences } from '../preferences/preferences.js'
import { localeOf, type LanguageOptions } from '../text/language.js'
import { localeFor } from '../text/locale.js'
import { throwExpected } from '../units/throw-expected.js'
import { divide, multiply, toNumber, toRatio, type Ratio } from '../units/ratio.js'
import type { Quantity } from '../units/types.js'
import { convertByDensity } from './density.js'
import { COUNT, exactSize, sameKind } from './measures.js'
import { scaleInstruction } from './method/instruction.js'
import { indexFoods } from './method/listed.js'
import type { Instruction } from './method/types.js'
import { checkStep, checkText, linesOf } from './reading/limits.js'
import { readLine } from './reading/read-line.js'
import { checkServings, readServings, type Servings } from './reading/servings.js'
import { pickStatedAmount } from './scaling/pick-amount.js'
import { ONE_PACKAGE, scaleLine, type RecipeLine, type ShownLine } from './scaling/scale-line.js'
import type { DisplaySettings } from './scaling/write-amount.js'
import { itemsFor, purchasesByLine, type ShoppingItem } from './shopping.js'
import { stapleDensity } from './staples/staple-density.js'

/**
 * Options for `new Recipe`.
 * @example
 * new Recipe('2 eggs', { servings: 4, locale: 'en-GB' })
 */
export interface RecipeOptions {
  /** The servings that the text is written for: a number, or text such as `'4 servings'`. Defaults to 1. */
  readonly servings?: Servings
  /** The author's locale. It decides which country's cup or pint is meant, and how amounts are formatted. */
  readonly locale?: string
  /** Language packs. Defaults to those of `preferences`. */
  readonly languages?: LanguageOptions['languages']
  /** Amounts are converted to the system of these preferences. Without preferences, each keeps its own system. */
  readonly preferences?: UnitPreferences
  /** The application's own densities, tried before the table of staples. */
  readonly density?: (name: string) => Quantity | null | undefined
  /** Replaces the word "about". */
  readonly aboutLabel?: string
}

/**
 * A scalable list of ingredients. It always scales from the original text, so rounding errors never add up. Every read
 * is tracked by `@preact/signals-core`.
 * @example
 * const recipe = new Recipe('⅓ cup milk', { servings: 2 })
 * recipe.servings = 6
 * recipe.lines[0]?.text // '1 cup milk'
 */
export class Recipe {
  readonly #options: RecipeOptions
  readonly #text: Signal<string>
  readonly #localeTag: Signal<string | undefined>
  readonly #originalServings: Signal<number>
  readonly #scale = signal<Ratio>(toRatio())
  readonly #measure = signal<'cups' | 'grams' | null>(null)
  /** The overrides from `setScales`, keyed by a line's text and occurrence, so they survive edits to other lines. */
  readonly #marks = signal<ReadonlyMap<string, boolean>>(new Map())
  readonly #locale = computed(() => localeOf(this))
  readonly #readings = computed(() => linesOf(this.text).map((line) => readLine(line, this.#locale.value)))
  readonly #foods = computed(() => indexFoods(this.#readings.value))
  readonly #keys = computed(() => {
    const seen = new Map<string, number>()
    return this.#readings.value.map(({ ingredient: { text } }) => {
      seen.set(text, (seen.get(text) ?? 0) + 1)
      return `${seen.get(text)} ${text}`
    })
  })
  readonly #shown = computed(() => {
    const display = this.#display()
    return this.#readings.value.map((reading, index) => {
      const shown = scaleLine(reading, this.#scales(index), display)
      purchasesByLine.set(shown.line, shown.purchases)
      return shown
    })
  })
  readonly #lines = computed(() => this.#shown.value.map(({ line }) => line))

  /** `text` is a pasted list, or its lines. It throws past 10,000 lines or 1,000,000 characters. */
  constructor(text: string | readonly string[] = '', options: RecipeOptions = {}) {
    this.#options = options
    this.#localeTag = signal(options.locale)
    this.#text = signal(checkText(text))
    this.#originalServings = signal(readServings(options.servings ?? 1, localeFor(options.locale)))
  }

  /** @internal Vue must not wrap it: its proxies cannot reach private fields. */
  get __v_skip(): true {
    return true
  }

  /** The author's locale. It decides which country's cup or pint is meant. */
  get locale(): string | undefined {
    return this.#localeTag.value
  }
  set locale(locale: string | undefined) {
    localeFor(locale)
    this.#localeTag.value = locale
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
  set text(text: string | readonly string[]) {
    this.#text.value = checkText(text)
  }

  /** The servings that the text is written for. Assigning it resets the scale to 1. */
  get originalServings(): number {
    return this.#originalServings.value
  }
  set originalServings(servings: Servings) {
    batch(() => {
      this.#originalServings.value = readServings(servings, this.#locale.peek())
      this.#scale.value = toRatio()
    })
  }

  get servings(): number {
    return toNumber(multiply(toRatio(this.originalServings), this.#scale.value))
  }
  set servings(servings: number) {
    this.#rescale(divide(toRatio(checkServings(servings)), toRatio(this.#originalServings.peek())))
  }

  /**
   * Converts every ingredient with a known density to cups or to grams. `null` keeps masses and volumes as they are.
   */
  get measure(): 'cups' | 'grams' | null {
    return this.#measure.value
  }
  set measure(measure: 'cups' | 'grams' | null) {
    this.#measure.value = [null, 'cups', 'grams'].includes(measure)
      ? measure
      : throwExpected("'cups', 'grams' or null", measure)
  }

  get lines(): readonly RecipeLine[] {
    return this.#lines.value
  }

  /** @internal The lines, with the words that follow each amount. */
  get shownLines(): readonly ShownLine[] {
    return this.#shown.value
  }

  /** @internal The preferred system. Instructions can depend on it even when no ingredient line does. */
  get system(): DisplaySettings['system'] {
    return this.#options.preferences?.system
  }

  /** The scaled amounts of all lines, added up by food. */
  get shoppingList(): ShoppingItem[] {
    return itemsFor(
      this.#shown.value.flatMap(({ purchases }) => purchases),
      this.#display(),
    )
  }

  /**
   * Scales and converts the amounts in one step of the method, to match the lines. Throws above 100,000 characters.
   * @example
   * recipe.instruction('Add 200 g of the flour, and bake at 180 °C.').text
   */
  instruction(text: string): Instruction {
    const ingredientList = {
      readings: this.#readings.value,
      foods: this.#foods.value,
      scales: (index: number) => this.#scales(index),
    }
    return scaleInstruction(checkStep(text), ingredientList, this.#display())
  }

  /**
   * Scales the whole recipe so that one line has this amount.
   * Returns `false`, and changes nothing, if the line does not scale or cannot be measured that way.
   */
  setAmount(index: number, given: Quantity): boolean {
    const { original, scales } = this.#line(index)
    const { statedAmounts, packageSize, hasBareOunces } = this.#readings.peek()[index]!
    if (!scales || !original.amount) return false
    const amount = hasBareOunces && given.unit === 'ounce' ? { ...given, unit: original.amount.unit } : given
    const shown = (
      packageSize && amount.unit === COUNT ? ONE_PACKAGE : pickStatedAmount(statedAmounts, this.#display())
    ).amount
    const base = sameKind(shown, amount) ? shown : original.amount
    const wanted = convertByDensity(amount, base.unit, this.#densityOf(original.name))
    if (!sameKind(wanted, base) || !(wanted.value > 1e-9 && wanted.value < 1e12)) return false
    this.#rescale(divide(exactSize(sameKind(amount, wanted) ? amount : wanted), exactSize(base)))
    return true
  }

  /** Sets whether a line scales. Pass `false` for an ingredient such as a bay leaf. */
  setScales(index: number, scales: boolean): void {
    this.#line(index)
    this.#marks.value = new Map(this.#marks.peek()).set(this.#keys.peek()[index]!, scales)
  }

  #scales(index: number): boolean {
    const { ingredient, isCookware } = this.#readings.value[index]!
    return !!ingredient.amount && (this.#marks.value.get(this.#keys.value[index]!) ?? !isCookware)
  }

  #line(index: number): RecipeLine {
    return this.#lines.peek()[index] ?? throwExpected('the index of a line', index)
  }

  #rescale(scale: Ratio): void {
    const [top, bottom] = divide(scale, this.#scale.peek())
    if (top !== bottom) this.#scale.value = scale
  }

  #densityOf(name: string): Quantity | null {
    return this.#options.density?.(name) ?? stapleDensity(name)
  }

  #display(): DisplaySettings {
    return {
      scale: this.#scale.value,
      system: this.system,
      measure: this.measure,
      locale: this.#locale.value,
      aboutLabel: this.aboutLabel,
      densityOf: (name) => this.#densityOf(name),
    }
  }
}
