/**
 * A piece of a step's text, with a type that a page can use to highlight it.
 * @example
 * const marked = recipe.instruction(step).parts.filter((part: InstructionPart) => part.type === 'asWritten')
 */
export interface InstructionPart {
  /**
   * `amount` is an amount of a listed ingredient, `size` is a tin's size, and `asWritten` is a number that was left
   * unchanged because its meaning is unclear.
   */
  readonly type: 'text' | 'amount' | 'temperature' | 'size' | 'asWritten'
  readonly text: string
}

/**
 * One step of a method, at the recipe's current scale.
 * @example
 * const { text }: Instruction = recipe.instruction('Bake at 180 °C.')
 */
export interface Instruction {
  readonly text: string
  /** `text`, split into typed pieces. */
  readonly parts: readonly InstructionPart[]
  /** Numbers that were left unchanged, because it is not clear what they measure. */
  readonly asWritten: readonly string[]
}

/** The classification of one number in a normalised step. Without `text`, the original text is kept. */
export interface Finding {
  readonly type: InstructionPart['type']
  readonly end: number
  readonly text?: string
}
