/**
 * A stretch of a step, which a page may mark.
 * @example
 * const marked = recipe.instruction(step).parts.filter((part: InstructionPart) => part.type === 'asWritten')
 */
export interface InstructionPart {
  /** An `amount` of a listed ingredient, a `temperature`, a tin's `size`, a figure left `asWritten`, or any other `text`. */
  readonly type: 'text' | 'amount' | 'temperature' | 'size' | 'asWritten'
  readonly text: string
}

/**
 * One step of a method, as the recipe now stands.
 * @example
 * const { text }: Instruction = recipe.instruction('Bake at 180 °C.')
 */
export interface Instruction {
  readonly text: string
  /** The same text in stretches. */
  readonly parts: readonly InstructionPart[]
  /** Figures that were left as they are, since nothing says what they measure. */
  readonly asWritten: readonly string[]
}

/** What the figure at a place in a normalised step turned out to be. With no `text`, it stays. */
export interface Finding {
  readonly type: InstructionPart['type']
  readonly end: number
  readonly text?: string
}
