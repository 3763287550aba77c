import { Application, at } from './application.js'
import { UserDriver } from './user-driver.js'
import { holdLongTimers, law, same } from './law.js'

/*
 * Simulates a user and an application at one field, and checks the six laws after each action. A `page` renders the field:
 * `{ form(), render(application), remount(application), settle() }`, and `reset()` where the framework resets a form itself.
 */

const TEXT_ACTIONS = [
  'type',
  'key',
  'backspace',
  'paste',
  'pasteAtCaret',
  'enter',
  'step',
  'pick',
  'stepPastEchoes',
  'stepFromPreset',
  'enterAmount',
  'moveBothEnds',
]
const SLIDER_ACTIONS = ['drag', 'releaseThumb']
export const NON_EDITING_ACTIONS = [
  'load',
  'openRecord',
  'limit',
  'showUnit',
  'speak',
  'toggleSystem',
  'remount',
  'echo',
  'wait',
]

export class Harness {
  static Application = Application
  declare library
  declare setUp
  declare page
  declare isSlider: boolean
  declare app: Application
  declare user: UserDriver
  declare close: () => void
  /** The locale and the texts of the edit that is under way. */
  typedIn
  textsAtStart
  draftTexts
  timers = new Set<() => void>()
  /** Whether the person has typed or dragged, and not yet finished. */
  isEditing = false

  static async open(library, setUp, page) {
    const harness = Object.assign(new this(), {
      library,
      setUp,
      page,
      isSlider: setUp.control.endsWith('slider'),
    })
    harness.close = holdLongTimers(harness.timers)
    harness.app = new this.Application(library, setUp, () => page.render(harness.app))
    await page.remount(harness.app)
    harness.user = new UserDriver(page.form(), page.settle)
    law(1, harness.app.changes.length === 0, 'on mounting', harness.app.changes)
    return harness
  }

  /** A slider takes no text, and a text input no drag. Any other action must be known. */
  applies(name) {
    if (!this[name]) throw new Error(`No such action: ${name}`)
    return !(this.isSlider ? TEXT_ACTIONS : SLIDER_ACTIONS).includes(name)
  }

  async perform(name, given) {
    if (!this.applies(name)) return
    const { app } = this
    const typed = this.isEditing && !this.isSlider ? this.typedAmount() : undefined
    const before = app.changes.length
    await this[name](...given)
    await this.page.settle()
    if (!NON_EDITING_ACTIONS.includes(name) || (this.isSlider && name === 'remount')) return
    for (const change of app.changes.slice(before))
      law(1, typed !== undefined && this.agree(app.toAmount(change), typed), name, change, typed)
  }

  get unit() {
    return this.user.form.querySelector('select').value
  }

  /** Whether the store gives back just what it is handed. */
  get hasExactStore() {
    return this.setUp.store !== 'refusing' && this.setUp.column === 'exact'
  }

  /** Whether the model takes each write itself, and so shows even an old one that comes back. */
  get holdsEachWrite() {
    return this.setUp.model === 'view' || !!this.setUp.form
  }

  /** Whether a value is near something that the application was handed, so that it could pass for the store's answer. */
  couldBeEcho(value) {
    const isNear = (handed, given) =>
      handed?.unit && given?.unit ? this.agree(handed, given, 1) : handed === given
    const listOf = (model) => [model].flat().map(this.app.toAmount)
    return this.app.changes.some((change) =>
      listOf(value).every((given, index) => isNear(listOf(change)[index] ?? null, given)),
    )
  }

  /** An amount in the display unit, so many tenths of the way between the limits. */
  amountAt(tenths) {
    const { app } = this
    const unit = this.unit.split('+').at(-1)
    const [least, most] = [app.props.min, app.props.max]
      .map((limit) => app.numberIn(limit, unit))
      .sort((a, b) => a - b)
    return { value: Number((least + ((most - least) * tenths) / 10).toFixed(2)), unit }
  }

  /** All that an edit which is taken back must leave as it was. */
  traces() {
    const { app, user } = this
    return [
      user.texts,
      user.error,
      user.submitted,
      app.held,
      app.commits.length,
      this.isSlider ? user.sliderText : this.unit,
    ]
  }

  agree(a, b, tolerance = 1e-9, unit = b?.unit) {
    if (!a?.unit || !b?.unit) return a === b
    return Math.abs(this.app.numberIn(a, unit) - this.app.numberIn(b, unit)) <= tolerance || same(a, b)
  }

  /** What the control's text comes to by the kind's own parser, or `undefined`. */
  typedAmount() {
    const { app, user } = this
    if (this.isSlider && user.sliderText === 'No amount') return null
    const unit = this.isSlider ? undefined : this.unit
    const named = (text, index) =>
      /^[-\d.,]+( \d\/\d+)?$/.test(text) ? `${text} ${unit.split('+')[index]}` : text
    const texts = user.texts.length > 1 ? user.texts.map(named) : user.texts
    const read = (text) => app.kind.parse(text, { unit, locale: this.typedIn ?? app.props.locale }).quantity
    if (this.isSlider) return app.kind.parse(user.sliderText, { locale: app.props.locale }).quantity
    // A whole amount in the first box replaces the rest.
    return read(texts.join(' ')) ?? read(texts[0])
  }

  async edit(text, inputType?, input?, data?) {
    const box = await this.user.focus(input)
    if (box.value === text) return
    Object.assign(this, { isEditing: true, typedIn: this.typedIn ?? this.app.props.locale })
    const { texts } = this.user
    this.textsAtStart ??= texts
    await this.user.write(box, text, inputType, data)
    // Text that has been put back as it was is no edit, and a paste into boxes is tidied at once.
    const isDraft = !same(this.user.texts, this.textsAtStart) && inputType !== 'insertFromPaste'
    this.draftTexts = isDraft ? this.user.texts : undefined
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
    const { user } = this
    const input = await user.focus(at(user.inputs, which))
    await this.edit('', 'deleteContentBackward', input)
    for (const key of text) {
      if (withEchoes && this.app.queue.length > 1) await this.echo()
      if (input.isConnected) await this.edit(input.value + key, 'insertText', input)
    }
    law(3, input.value === text, 'typing was disturbed', text, input.value)
  }

  async key(key) {
    await this.edit((await this.user.focus()).value + key)
  }

  async backspace() {
    await this.edit((await this.user.focus()).value.slice(0, -1), 'deleteContentBackward')
  }

  async paste(which) {
    const { app, user } = this
    const text = at(app.subject.texts, which)
    await this.rest()
    const { unit } = this
    // A bare whole number in one of several boxes is only that part.
    if (user.texts[0] === text || (user.texts.length > 1 && /^-?\d*$/.test(text))) return
    const { min, max, locale } = app.props
    const schema = this.library.quantitySchema(app.kind, { min, max, locale, unit })
    const checked = schema['~standard'].validate(text)
    await this.edit(text, 'insertFromPaste', user.inputs[0])
    await this.rest()
    if (!this.hasExactStore) return
    law(
      6,
      checked.issues ? user.error : !user.error && this.agree(app.held, checked.value),
      text,
      unit,
      checked,
      app.held,
      user.error,
    )
  }

  /** A whole amount is pasted after the digits that are there. In one box the two are joined, as in any input. */
  async pasteAtCaret(which, then) {
    const { app, user } = this
    await this.rest()
    if (user.error || !this.hasExactStore) return
    const [before, input] = [this.traces(), at(user.inputs, which)]
    const [old, { text, amounts }] = [input.value, this.wholeText(which)]
    await this.edit(old + text, 'insertFromPaste', input, text)
    if (then === 'escape') await this.escape()
    if (then === 'undo') await user.write(input, old, 'historyUndo')
    await this.rest()
    if (then !== 'keep') law(4, same(before, this.traces()), then, before, this.traces())
    else if (user.inputs.length > 1 && amounts.length > 0)
      law(6, this.holds(amounts), 'a paste was joined to old digits', old, text, app.held)
  }

  /** Text that fills all the boxes, with an amount within the limits. */
  wholeText(which) {
    const amount = this.amountAt(1 + (which % 8))
    const { kind, props, modelUnit, subject } = this.app
    const unit = modelUnit ?? subject.modelUnit
    const other = { value: Number(this.app.numberIn(amount, unit).toFixed(1)), unit }
    return { text: kind.format(other, { locale: props.locale }), amounts: [other] }
  }

  /** Whether the store holds amounts that were entered in `unit`, to within its own rounding. */
  holds(amounts, _unit?, held = [this.app.held]) {
    const tolerance = { exact: 1e-9, whole: 0.5 + 1e-9, cut: 0.01 + 1e-9, float32: 1e-4 }[this.setUp.column]
    return amounts.every((amount, index) => this.agree(amount, held[index], tolerance))
  }

  async enter() {
    await this.user.press('Enter')
    this.finish()
  }

  async leave() {
    if (this.isSlider) await this.releaseThumb()
    await this.user.blur()
    this.finish()
  }

  async escape() {
    await this.user.press('Escape')
    if (this.isSlider) await this.releaseThumb()
    this.finish()
  }

  async step(direction, more?, _input?) {
    const { app, user } = this
    await user.focus(user.inputs.at(-1))
    const [before, unit, texts] = [this.typedAmount(), this.unit, user.texts]
    const isCurrent = !this.isEditing && app.queue.length === 0 && this.hasExactStore
    await user.press(direction > 0 ? 'ArrowUp' : 'ArrowDown', more)
    if (same(texts, user.texts)) return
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
    if (!this.isEditing) await this.user.pointer('pointerdown')
    this.isEditing = true
    await this.user.slide(tenths)
  }

  async releaseThumb() {
    if (!this.isEditing) return
    await this.user.pointer('pointerup')
    await this.user.fire(this.user.inputs[0], 'Event', 'change')
    this.finish()
  }

  async pick(which) {
    await this.leave()
    await this.user.choose(at(this.app.subject.units, which))
  }

  // An application

  async load(which) {
    const { app, user } = this
    const [texts, before, record] = [user.texts, app.held, app.toModel(app.recordAt(which))]
    const isOwn =
      app.queue.length === 0 && !this.couldBeEcho(record) && !this.agree(before, app.toAmount(record))
    const isHeld = this.isEditing && (this.setUp.holdWhileEditing || this.isSlider)
    app.hold(record)
    await this.page.settle()
    if (isOwn && !isHeld && which % 2) {
      await this.rest()
      law(1, same(app.held, app.toAmount(record)), 'a loaded value was overwritten', record, app.held)
    }
    if (this.setUp.holdWhileEditing && same(texts, this.draftTexts))
      law(3, same(texts, user.texts), 'held text was replaced', texts, user.texts)
    else if (!same(texts, user.texts) && !this.isSlider) this.finish()
  }

  /** The next record may hold just what the last one does. */
  async openRecord(which, isEqual) {
    const { app } = this
    const held = app.props.view?.quantity ?? app.props.value ?? null
    const record =
      isEqual && ![held].flat().some((entry) => typeof entry === 'string')
        ? held
        : app.toModel(app.recordAt(which))
    const before = app.changes.length
    app.open(record)
    await this.page.settle()
    const opened = app.held
    // Lifting the pointer, or leaving the input, is no new edit.
    if (this.isSlider) await this.releaseThumb()
    this.finish()
    await this.rest()
    law(
      1,
      app.changes.length === before && same(app.held, opened),
      'a record was written to',
      opened,
      app.held,
    )
  }

  limit(which) {
    const [min, max] = at(this.app.subject.limits, which)
    this.app.set({ min, max })
  }

  async changeDisplay(change) {
    const { texts } = this.user
    change()
    await this.page.settle()
    if (!same(texts, this.user.texts)) this.typedIn = undefined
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
    const { app, user, page } = this
    if (this.isSlider) await this.releaseThumb()
    if (!page.reset) user.form.reset()
    else {
      // A reset to what has just been typed is an autosave, so this one is to a record that nobody typed.
      const record = app.toModel(app.recordAt(0))
      if (this.couldBeEcho(record)) await this.leave()
      app.queue = []
      page.reset(app, record)
    }
    await page.settle()
    this.finish()
    const [held, count] = [app.held, app.changes.length]
    await user.blur()
    law(1, app.changes.length === count, 'text from before a reset was written', held, app.changes.at(-1))
    // A reset forgets the field's writes, so their echoes would be values of the application's own.
    while (app.queue.length > 0) await this.echo()
  }

  async remount() {
    await this.page.remount(this.app)
    this.finish()
    // A field cannot know the writes of the one that stood there before it, so to it their echoes are external values.
    while (this.app.queue.length > 0) await this.echo()
  }

  // A store

  async echo() {
    const { app, user } = this
    const { texts } = user
    app.echo()
    await this.page.settle()
    if (same(texts, this.draftTexts))
      law(3, same(texts, user.texts), 'an echo disturbed typing', texts, user.texts)
  }

  async wait() {
    for (const timer of [...this.timers]) if (this.timers.delete(timer)) timer()
    await this.page.settle()
  }

  // Sequences of actions

  async rest() {
    const { app, user } = this
    await this.leave()
    while (app.queue.length > 0) await this.echo()
    await this.wait()
    if (user.error) return
    const { modelUnit, kind } = app
    const held = this.readHeld(app.held)
    const submitted = kind.parse(user.submitted, { unit: modelUnit }).quantity
    law(2, this.agree(submitted, held), 'the form sends another amount', user.submitted, held)
    const shown = this.typedAmount()
    law(
      2,
      this.agree(shown, held, this.roundingOf(shown), shown?.unit),
      'the text is another amount',
      user.texts,
      shown,
      held,
    )
  }

  /** Text that was once refused is read anew by the next field that is given it. */
  readHeld(held) {
    const { modelUnit, kind, props } = this.app
    const unit = modelUnit ?? props.unit ?? props.units[0]
    return typeof held === 'string' ? kind.parse(held, { locale: props.locale, unit }).quantity : held
  }

  /** How far the text may be from the amount, in the text's unit. */
  roundingOf(shown, precision = this.setUp.precision) {
    const size = Math.abs(shown?.value ?? 0)
    const isMixed = !this.isSlider && this.unit.includes('+')
    const mayLoseWholeDigits = precision === 'matched' && !isMixed
    return mayLoseWholeDigits ? size / 2 + 1 : precision ? 0.5 + 1e-9 : size * 1e-5 + 1e-9
  }

  async cancelEdit(how, which) {
    const { app, user } = this
    await this.rest()
    // A headless slider has no listeners for keys or pointers, so its moves cannot be cancelled.
    if (user.error || !this.hasExactStore || this.setUp.control === 'headless-slider') return
    const before = this.traces()
    if (this.isSlider) {
      await this.drag(which % 11)
      if (how === 'escape') await this.escape()
      else await user.pointer('pointercancel')
      this.finish()
    } else {
      const input = at(user.inputs, which)
      const text = input.value
      await this.edit(how === 'backspace' ? `${text}5` : at(app.subject.texts, which), 'insertText', input)
      if (how === 'escape') await this.escape()
      else await this.edit(text, how === 'undo' ? 'historyUndo' : 'deleteContentBackward', input)
    }
    await this.rest()
    law(4, same(before, this.traces()), how, before, this.traces())
  }

  async reach(direction) {
    const { app, user } = this
    await this.rest()
    if (user.error || !this.hasExactStore) return
    const ends = []
    for (const way of [direction, -direction]) {
      if (this.isSlider) for (const tenths of [5, way > 0 ? 10 : 0]) await this.drag(tenths)
      else
        for (let last, presses = 0; presses < 40 && last !== user.submitted; presses++) {
          last = user.submitted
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

  /** Steps a box, and returns the number that the application was handed for it. */
  async stepNumber(direction, input) {
    const { app, user } = this
    const count = app.changes.length
    await this.step(direction, {}, input)
    return app.changes.length > count ? this.numberOf(app.changes.at(-1), user.inputs.indexOf(input)) : NaN
  }

  numberOf(model, _box) {
    return this.app.numberIn(this.app.toAmount(model), this.unit)
  }

  /** Whether a number is so far within the limits that no step was cut short. */
  isInside(number) {
    const [least, most] = [0, 10].map((tenths) => this.amountAt(tenths).value)
    return number > least + 0.01 && number < most - 0.01
  }

  /** Steps are evenly spaced, however far the store is behind. */
  async stepPastEchoes(direction, input = undefined) {
    await this.rest()
    if (this.user.error || !this.hasExactStore) return
    const numbers = []
    for (let count = 0; count < 4; count++) {
      if (count > 1 && !this.holdsEachWrite) await this.echo()
      numbers.push(await this.stepNumber(direction, input ?? this.user.inputs.at(-1)))
    }
    const gaps = numbers.slice(1).map((number, index) => number - numbers[index])
    const isEven = gaps.every((gap) => Math.abs(gap - gaps[0]) < 1e-6)
    const isFree = this.isInside(numbers[0]) && this.isInside(numbers[0] + 3 * gaps[0])
    law(3, isEven || !isFree || this.meetsOtherEnd(), 'a step was lost', numbers)
  }

  meetsOtherEnd() {
    return false
  }

  /** A preset happens to be a value that the person has stepped through. */
  async stepFromPreset(direction) {
    const { app, user } = this
    await this.rest()
    if (user.error || !this.hasExactStore || this.setUp.store !== 'prompt') return
    const input = user.inputs.at(-1)
    const [numbers, handed] = [[], []]
    for (let count = 0; count < 4; count++) {
      numbers.push(await this.stepNumber(direction, input))
      handed.push(app.changes.at(-1))
    }
    if (numbers.some(Number.isNaN) || !this.isInside(numbers[0])) return
    await this.leave()
    app.hold(handed[1])
    await this.page.settle()
    const number = await this.stepNumber(-direction, input)
    law(3, Math.abs(number - numbers[0]) < 1e-6, 'a step did not start from what was shown', numbers, number)
  }

  /** An amount is typed key by key, while the store answers and the application may change the unit. */
  async enterAmount(tenths, meanwhile, which) {
    const { app, user } = this
    await this.rest()
    if (user.error || this.setUp.store === 'refusing' || this.unit.includes('+')) return
    const { text, amounts } = this.typedText(tenths)
    const [input, { unit }] = [at(user.inputs, which), this]
    for (let length = 1; length <= text.length; length++) {
      await this.edit(text.slice(0, length), 'insertText', input)
      if (!this.isEditing) return
      if (length === 1 && meanwhile !== 'quietly') await this[meanwhile](which)
      if (app.queue.length > 1) await this.echo()
      law(3, input.value === text.slice(0, length), 'typing was disturbed', text, input.value)
    }
    await this.rest()
    law(3, this.holds(amounts, unit), 'another amount was stored', text, amounts, app.held)
  }

  typedText(tenths) {
    const amount = this.amountAt(tenths + 0.5)
    return { text: this.digitsOf(amount), amounts: [amount] }
  }

  digitsOf({ value }) {
    return value.toLocaleString(this.app.props.locale, { useGrouping: false })
  }

  /** Only a group has two. */
  async moveBothEnds(_first, _tenths) {}
}
