/** Reads and operates the control in a form, as a user would. */
export class UserDriver {
  declare form
  declare settle: () => Promise<void>
  declare window

  constructor(form, settle) {
    Object.assign(this, { form, settle, window: form.ownerDocument.defaultView })
  }

  get inputs() {
    return [...this.form.querySelectorAll('[data-part=input]')]
  }
  get texts() {
    return this.inputs.map((input) => input.value)
  }
  get error() {
    return this.form.querySelector('[data-part=error]').textContent.trim()
  }
  get submitted() {
    return this.form.querySelector('[type=hidden]').value
  }
  get sliderText() {
    return this.form.querySelector('[data-part=value]').textContent
  }
  get focused() {
    return this.inputs.find((input) => input === this.form.ownerDocument.activeElement)
  }

  async fire(input, Type, type, more = {}) {
    input.dispatchEvent(new this.window[Type](type, { bubbles: true, cancelable: true, ...more }))
    await this.settle()
  }

  async focus(input = this.focused ?? this.inputs[0]) {
    if (input === this.focused) return input
    input.focus()
    await this.settle()
    return input
  }

  async blur() {
    this.focused?.blur()
    await this.settle()
  }

  async write(input, text, inputType = 'insertText', data = null) {
    // Through the prototype, as a browser does, or React would ignore the event.
    Reflect.set(this.window.HTMLInputElement.prototype, 'value', text, input)
    if (data) input.setSelectionRange(text.length, text.length)
    await this.fire(input, 'InputEvent', 'input', { inputType, data })
  }

  async press(key, more = {}) {
    await this.fire(await this.focus(), 'KeyboardEvent', 'keydown', { key, ...more })
  }

  /** Moves a slider's thumb to so many tenths of its track. */
  async slide(tenths, input = this.inputs[0]) {
    const [min, max, step] = ['min', 'max', 'step'].map((name) => Number(input[name]))
    const position = `${Number((min + Math.round(((max - min) * tenths) / 10 / step) * step).toPrecision(12))}`
    if (position !== input.value) await this.write(input, position)
  }

  pointer(type, input = this.inputs[0]) {
    return this.fire(input, 'PointerEvent', type)
  }

  async choose(unit) {
    const select = this.form.querySelector('select')
    select.value = unit
    await this.fire(select, 'Event', 'change')
  }
}
