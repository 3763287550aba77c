/** `<demo-code name="…" code="…">` shows code with a button that copies it. Every framework can render a custom element. */
export class CodeBlock extends HTMLElement {
  static readonly observedAttributes = ['name', 'code']

  readonly #name = document.createElement('code')
  readonly #button = document.createElement('button')
  readonly #text = document.createElement('pre')

  connectedCallback(): void {
    const bar = document.createElement('div')
    bar.append(this.#name, this.#button)
    Object.assign(this.#button, { type: 'button', ariaLive: 'polite', onclick: () => void this.#copy() })
    // It scrolls, so a keyboard must be able to reach it.
    this.#text.tabIndex = 0
    this.replaceChildren(bar, this.#text)
  }

  attributeChangedCallback(): void {
    this.#name.textContent = this.getAttribute('name')
    this.#text.textContent = this.getAttribute('code')
    this.#button.textContent = 'Copy'
  }

  async #copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(this.#text.textContent)
      this.#button.textContent = 'Copied'
    } catch {
      // A page that is served over plain HTTP has no clipboard.
      getSelection()?.selectAllChildren(this.#text)
      this.#button.textContent = 'Selected: copy it by hand'
    }
  }
}
