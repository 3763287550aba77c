import { Application, at } from './application.js'
import { Hands } from './hands.js'
import { holdLongTimers, law, same } from './law.js'

/*
 * A person and an application at one field, with the six laws checked as they act. A `page` draws the field:
 * `{ form(), draw(application), remount(application), settle() }`.
 */

const OF_TEXT = ['type', 'key', 'backspace', 'paste', 'enter', 'step', 'pick', 'stepPastEchoes']
const OF_SLIDER = ['drag', 'letGo']
const OF_NOBODY = ['load', 'limit', 'showUnit', 'speak', 'toggleSystem', 'remount', 'echo', 'wait']

export class World {
  static Application = Application
  timers = new Set()
  /** Whether the person has typed or dragged, and not yet finished. */
  isEditing = false

  static async open(library, setUp, page) {
    const world = Object.assign(new this(), {
      library,
      setUp,
      page,
      isSlider: setUp.control.endsWith('slider'),
    })
    world.close = holdLongTimers(world.timers)
    world.app = new this.Application(library, setUp, () => page.draw(world.app))
    await page.remount(world.app)
    world.hands = new Hands(page.form(), page.settle)
    law(1, world.app.changes.length === 0, 'on mounting', world.app.changes)
    return world
  }

  async perform(name, given) {
    if (!this[name] || (this.isSlider ? OF_TEXT : OF_SLIDER).includes(name)) return
    const { app } = this
    const typed = this.isEditing && !this.isSlider ? this.typedAmount() : undefined
    const before = app.changes.length
    await this[name](...given)
    await this.page.settle()
    if (!OF_NOBODY.includes(name) || (this.isSlider && name === 'remount')) return
    for (const change of app.changes.slice(before))
      law(1, typed !== undefined && this.agree(app.toAmount(change), typed), name, change, typed)
  }

  get unit() {
    return this.hands.form.querySelector('select').value
  }

  /** Whether the store gives back just what it is handed. */
  get isFaithful() {
    return ['prompt', 'late'].includes(this.setUp.store)
  }

  agree(a, b, tolerance = 1e-9, unit = b?.unit) {
    if (!a?.unit || !b?.unit) return a === b
    return Math.abs(this.app.numberIn(a, unit) - this.app.numberIn(b, unit)) <= tolerance || same(a, b)
  }

  /** What the control's text comes to by the kind's own parser, or `undefined`. */
  typedAmount() {
    const { app, hands } = this
    if (this.isSlider && hands.sliderText === 'No amount') return null
    const unit = this.isSlider ? undefined : this.unit
    const named = (text, index) =>
      /^[-\d.,]+( \d\/\d+)?$/.test(text) ? `${text} ${unit.split('+')[index]}` : text
    const texts = hands.texts.length > 1 ? hands.texts.map(named) : hands.texts
    const read = (text) => app.kind.parse(text, { unit, locale: this.typedIn ?? app.props.locale }).quantity
    if (this.isSlider) return app.kind.parse(hands.sliderText, { locale: app.props.locale }).quantity
    // A whole amount in the first box replaces the rest.
    return read(texts.join(' ')) ?? read(texts[0])
  }

  async edit(text, inputType, input) {
    const box = await this.hands.focus(input)
    if (box.value === text) return
    Object.assign(this, { isEditing: true, typedIn: this.app.props.locale })
    const { texts } = this.hands
    this.textsAtStart ??= texts
    await this.hands.write(box, text, inputType)
    // Text that has been put back as it was is no edit, and a paste into boxes is tidied at once.
    const isDraft =
      !same(this.hands.texts, this.textsAtStart) &&
      inputType !== 'insertFromPaste' &&
      this.setUp.store !== 'rounding'
    this.draftTexts = isDraft ? this.hands.texts : undefined
  }

  finish() {
    Object.assign(this, {
      isEditing: false,
      typedIn: undefined,
      textsAtStart: undefined,
      draftTexts: undefined,
    })
  }

  // A person

  async type(which, withEchoes) {
    const text = at(this.app.subject.texts, which)
    const { hands } = this
    const input = await hands.focus(at(hands.inputs, which))
    await this.edit('', 'deleteContentBackward', input)
    for (const key of text) {
      if (withEchoes && this.app.queue.length > 1) await this.echo()
      if (input.isConnected) await this.edit(input.value + key, 'insertText', input)
    }
    if (this.setUp.store !== 'rounding')
      law(3, input.value === text, 'typing was disturbed', text, input.value)
  }

  async key(key) {
    await this.edit((await this.hands.focus()).value + key)
  }

  async backspace() {
    await this.edit((await this.hands.focus()).value.slice(0, -1), 'deleteContentBackward')
  }

  async paste(which) {
    const { app, hands } = this
    const text = at(app.subject.texts, which)
    await this.rest()
    const { unit } = this
    // A bare whole number in one of several boxes is only that part.
    if (hands.texts[0] === text || (hands.texts.length > 1 && /^-?\d*$/.test(text))) return
    const { min, max, locale } = app.props
    const schema = this.library.quantitySchema(app.kind, { min, max, locale, unit })
    const checked = schema['~standard'].validate(text)
    await this.edit(text, 'insertFromPaste', hands.inputs[0])
    await this.rest()
    if (!this.isFaithful) return
    law(
      6,
      checked.issues ? hands.error : !hands.error && this.agree(app.held, checked.value),
      text,
      unit,
      checked,
      app.held,
      hands.error,
    )
  }

  async enter() {
    await this.hands.press('Enter')
    this.finish()
  }

  async leave() {
    if (this.isSlider) await this.letGo()
    await this.hands.blur()
    this.finish()
  }

  async escape() {
    await this.hands.press('Escape')
    if (this.isSlider) await this.letGo()
    this.finish()
  }

  async step(direction, more) {
    const { app, hands } = this
    await hands.focus(hands.inputs.at(-1))
    const [before, unit, texts] = [this.typedAmount(), this.unit, hands.texts]
    const isCurrent = !this.isEditing && app.queue.length === 0 && this.isFaithful
    await hands.press(direction > 0 ? 'ArrowUp' : 'ArrowDown', more)
    if (same(texts, hands.texts)) return
    this.finish()
    const after = this.typedAmount()
    if (!isCurrent || !before || !after) return
    law(
      5,
      (app.numberIn(after, unit) - app.numberIn(before, unit)) * direction >=
        -this.roundingOf({ value: app.numberIn(before, unit) }, null),
      'a step went backwards',
      before,
      after,
    )
  }

  async drag(tenths) {
    if (!this.isEditing) await this.hands.pointer('pointerdown')
    this.isEditing = true
    await this.hands.slide(tenths)
  }

  async letGo() {
    if (!this.isEditing) return
    await this.hands.pointer('pointerup')
    await this.hands.fire(this.hands.inputs[0], 'Event', 'change')
    this.finish()
  }

  async pick(which) {
    await this.leave()
    await this.hands.choose(at(this.app.subject.units, which))
  }

  // An application

  async load(which) {
    const { app, hands } = this
    const texts = hands.texts
    app.hold(app.toModel(app.recordAt(which)))
    await this.page.settle()
    if (this.setUp.holdWhileEditing && same(texts, this.draftTexts))
      law(3, same(texts, hands.texts), 'held text was replaced', texts, hands.texts)
    else if (!same(texts, hands.texts) && !this.isSlider) this.finish()
  }

  limit(which) {
    const [min, max] = at(this.app.subject.limits, which)
    this.app.set({ min, max })
  }

  async changeDisplay(change) {
    const { texts } = this.hands
    change()
    await this.page.settle()
    if (!same(texts, this.hands.texts)) this.typedIn = undefined
  }

  showUnit(which) {
    return this.changeDisplay(() => this.app.set({ unit: at(this.app.subject.units, which) }))
  }

  speak(locale) {
    return this.changeDisplay(() => this.app.set({ locale }))
  }

  toggleSystem() {
    const { preferences } = this.app.props
    return this.changeDisplay(() => (preferences.system = preferences.system === 'us' ? 'metric' : 'us'))
  }

  async reset() {
    await this.leave()
    this.hands.form.reset()
    await this.page.settle()
  }

  async remount() {
    await this.page.remount(this.app)
    this.finish()
    // A field cannot know the writes of the one that stood there before it, so to it their echoes are news.
    while (this.app.queue.length > 0) await this.echo()
  }

  // A store

  async echo() {
    const { app, hands } = this
    const { texts } = hands
    app.echo()
    await this.page.settle()
    if (same(texts, this.draftTexts))
      law(3, same(texts, hands.texts), 'an echo disturbed typing', texts, hands.texts)
  }

  async wait() {
    for (const timer of [...this.timers]) if (this.timers.delete(timer)) timer()
    await this.page.settle()
  }

  // Whole errands

  async rest() {
    const { app, hands } = this
    await this.leave()
    while (app.queue.length > 0) await this.echo()
    await this.wait()
    if (hands.error) return
    const { modelUnit, kind, props } = app
    // Text that was once refused is read anew by the next field that is given it.
    const held =
      typeof app.held === 'string'
        ? kind.parse(app.held, { locale: props.locale, unit: modelUnit ?? props.unit ?? props.units[0] })
            .quantity
        : app.held
    const submitted = kind.parse(hands.submitted, { unit: modelUnit }).quantity
    law(2, this.agree(submitted, held), 'the form sends another amount', hands.submitted, held)
    const shown = this.typedAmount()
    law(
      2,
      this.agree(shown, held, this.roundingOf(shown), shown?.unit),
      'the text is another amount',
      hands.texts,
      shown,
      held,
    )
  }

  /** How far the text may be from the amount, in the text's unit. */
  roundingOf(shown, precision = this.setUp.precision) {
    const size = Math.abs(shown?.value ?? 0)
    const isMixed = !this.isSlider && this.unit.includes('+')
    const mayLoseWholeDigits = precision === 'matched' && !isMixed
    return mayLoseWholeDigits ? size / 2 + 1 : precision ? 0.5 + 1e-9 : size * 1e-5 + 1e-9
  }

  async takeBack(how, which) {
    const { app, hands } = this
    await this.rest()
    // A headless slider hears no keys or pointers, so its moves cannot be taken back.
    if (hands.error || !this.isFaithful || this.setUp.control === 'headless-slider') return
    const traces = () => [
      hands.texts,
      hands.error,
      hands.submitted,
      app.held,
      app.commits.length,
      this.isSlider ? hands.sliderText : this.unit,
    ]
    const before = traces()
    if (this.isSlider) {
      await this.drag(which % 11)
      if (how === 'escape') await this.escape()
      else await hands.pointer('pointercancel')
      this.finish()
    } else {
      const input = at(hands.inputs, which)
      const text = input.value
      await this.edit(how === 'backspace' ? `${text}5` : at(app.subject.texts, which), 'insertText', input)
      if (how === 'escape') await this.escape()
      else await this.edit(text, how === 'undo' ? 'historyUndo' : 'deleteContentBackward', input)
    }
    await this.rest()
    law(4, same(before, traces()), how, before, traces())
  }

  async reach(direction) {
    const { app, hands } = this
    await this.rest()
    if (hands.error || !this.isFaithful) return
    const ends = []
    for (const way of [direction, -direction]) {
      if (this.isSlider) for (const tenths of [5, way > 0 ? 10 : 0]) await this.drag(tenths)
      else
        for (let last, presses = 0; presses < 40 && last !== hands.submitted; presses++) {
          last = hands.submitted
          await this.step(way, { shiftKey: true })
        }
      await this.rest()
      ends.push(app.held)
    }
    for (const limit of [app.props.min, app.props.max])
      law(
        5,
        ends.some((end) => this.agree(end, limit)),
        'a limit is out of reach',
        limit,
        ends,
      )
  }

  async stepPastEchoes(direction) {
    const { app, hands } = this
    await this.rest()
    if (hands.error || !this.isFaithful || !app.held) return
    const { min, max, precision } = app.props
    // A bare number does not say how many digits were entered, so a second field would show others.
    if (precision === 'matched' && app.modelUnit) return
    const alone = this.library.createField({
      kind: app.kind,
      defaultValue: app.held,
      unit: this.unit,
      min,
      max,
      precision,
    })
    for (let count = 0; count < 4; count++) {
      if (count > 1) await this.echo()
      await this.step(direction)
      alone.step(direction)
    }
    await this.rest()
    law(
      3,
      this.agree(app.held, app.kind.parse(alone.state.formValue).quantity),
      'a step was lost',
      app.held,
      alone.state.formValue,
    )
  }
}
