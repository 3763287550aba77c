import { batch, signal, type Signal } from '@preact/signals-core'
import { createStore, type Store } from '../field/core/store.js'
import { COUNT } from '../recipe/measures.js'
import { parseIngredient } from '../recipe/reading/parse-ingredient.js'
import type { Recipe } from '../recipe/recipe.js'
import type { RecipeLine, ShownLine } from '../recipe/scaling/scale-line.js'
import { inLanguage } from './labels.js'

const ENGLISH = {
  amount: 'Amount of {text}',
  scales: 'Scale {text}',
  scale: 'Scale',
  unscaled: 'This amount is not scaled. Tick its box to change it.',
  unmeasurable: 'Enter an amount that this ingredient can be measured in.',
  asWritten: 'as written: {text}',
}

/** Fills in `{text}`. A label without that placeholder is put before the text. */
const filled = (label: string, text: string): string =>
  label.includes('{text}') ? label.replace('{text}', () => text) : `${label} ${text}`

/** In characters: room to type an amount with its unit. */
const SMALLEST_SIZE = 8

const BULLET = /^(?:[oØv](?:\t| {2,}))?[^\p{L}\p{N}~(.]*/u
/** The unit of an amount that has only one. Example: `cups` in `1½ cups`, but nothing in `1 lb 9 oz` */
const SINGLE_UNIT = /^[^\p{L}]+(\p{L}[^\d¼-¾⅐-⅞]*)$/u

/** The props of `IngredientList`. */
export interface IngredientListProps {
  /** The recipe to list. */
  readonly recipe: Recipe
  /**
   * Lets a person change any one amount, which scales the rest, and keep a line from scaling.
   * @default false
   */
  readonly editable?: boolean
  /** Replaces the list's words: the names of a line's controls, its error, and the note on an unscaled amount. */
  readonly labels?: { amount?: string; scales?: string; error?: string; asWritten?: string }
}

export interface IngredientRow {
  readonly part: 'heading' | 'ingredient'
  /** The whole line, or on a line with controls the words after them. */
  readonly text: string
  readonly controls?: {
    readonly before: string
    readonly amount: string
    /** The `size` of the input. It is the same in every row, and fits the longest amount. */
    readonly amountSize: number
    readonly amountLabel: string
    readonly scales: boolean
    /** The checkbox's accessible name, and the part of it that is shown. */
    readonly scalesLabel: string
    readonly scalesText: string
    readonly error: string
  }
}

export interface IngredientListModel extends Store<readonly IngredientRow[]> {
  readonly type: (index: number, text: string) => void
  readonly commit: () => void
  readonly keydown: (event: Pick<KeyboardEvent, 'key' | 'preventDefault'>) => void
}

/** An amount that is being typed. It is dropped when its line changes for another reason. */
type Draft = Signal<
  { readonly line: RecipeLine; readonly text: string; readonly refused?: boolean } | undefined
>

/** Call it once for each `IngredientList`, so that text that is being typed survives a change of props. */
export function createIngredientList(): (props: IngredientListProps) => IngredientListModel {
  const draft: Draft = signal()
  return (props) => ingredientList(props, draft)
}

function ingredientList(
  { recipe, editable, labels }: IngredientListProps,
  draft: Draft,
): IngredientListModel {
  function rowFor({ line, afterAmount }: ShownLine, amountSize: number): IngredientRow {
    const { amount, name, prefix, scales } = line
    const words = { ...inLanguage(ENGLISH, recipe), ...labels }
    const note = line.asWritten.length > 0 ? ` (${filled(words.asWritten, line.asWritten.join(', '))})` : ''
    const part = line.heading ? 'heading' : 'ingredient'
    if (!editable || !amount) return { part, text: (amount ? line.text.replace(BULLET, '') : name) + note }
    const own = draft.value?.line === line ? draft.value : undefined
    const message = scales ? (words.error ?? words.unmeasurable) : words.unscaled
    const controls = {
      before: [prefix, line.about && recipe.aboutLabel].filter(Boolean).join(' '),
      amount: own?.text ?? line.amountText,
      amountSize,
      amountLabel: filled(words.amount, line.original.name),
      scales,
      scalesLabel: filled(words.scales, line.original.name),
      scalesText: labels?.scales?.replace('{text}', '').trim() ?? words.scale,
      error: own?.refused ? message : '',
    }
    return { part, text: afterAmount + note, controls }
  }

  function commit(): void {
    const current = draft.peek()
    const index = current ? recipe.lines.indexOf(current.line) : -1
    if (!current || index < 0) return
    const read = (text: string): ReturnType<typeof parseIngredient> => parseIngredient(text, recipe)
    const typed = read(current.text)
    // A bare number is in the unit that was shown, if that was a single one.
    const shown = SINGLE_UNIT.exec(current.line.amountText)?.[1] ?? ''
    const { amount, name } =
      typed.amount?.unit === COUNT && !typed.name ? read(`${current.text} ${shown}`) : typed
    const unchanged = current.text === current.line.amountText
    batch(() => {
      draft.value =
        unchanged || (amount && !name && recipe.setAmount(index, amount))
          ? undefined
          : { ...current, refused: true }
    })
  }

  return {
    ...createStore(() => {
      const size = Math.max(SMALLEST_SIZE, ...recipe.lines.map((line) => line.amountText.length))
      return recipe.shownLines.map((line) => rowFor(line, size))
    }),
    type: (index, text) => (draft.value = { line: recipe.lines[index]!, text }),
    commit,
    keydown(event) {
      if (event.key === 'Enter') commit()
      else if (event.key === 'Escape') draft.value = undefined
      if (event.key === 'Enter' && draft.peek()?.refused) event.preventDefault()
    },
  }
}
