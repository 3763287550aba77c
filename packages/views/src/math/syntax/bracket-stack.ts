/** Tracks the open brackets. Those of a call or a vector hold a list, in which a comma separates items. */
export class BracketStack {
  readonly #holdsList: boolean[] = []
  #listDepth = 0

  get isEmpty(): boolean {
    return this.#holdsList.length === 0
  }

  get innermostIsList(): boolean {
    return !!this.#holdsList.at(-1)
  }

  get hasList(): boolean {
    return this.#listDepth > 0
  }

  open(isList: boolean): void {
    this.#holdsList.push(isList)
    if (isList) this.#listDepth++
  }

  close(): void {
    if (this.#holdsList.pop()) this.#listDepth--
  }
}
