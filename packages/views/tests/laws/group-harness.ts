import { Application, at } from './application.js'
import { law, same } from './law.js'
import { NON_EDITING_ACTIONS, Harness } from './harness.js'

/* The same person, application and store, at a group of amounts. A range has one more law: its ends never cross. */

export const GROUPS = [
  'dimensions',
  'range',
  'range-slider',
  'headless-dimensions',
  'headless-range',
  'headless-range-slider',
]

const each = (list, change) => (list ? list.map(change) : list)

class GroupApplication extends Application {
  get size() {
    return this.setUp.control.endsWith('dimensions') ? 3 : 2
  }

  get isRange() {
    return this.size === 2
  }

  get held() {
    return Array.from({ length: this.size }, (_, index) => this.toAmount(this.props.value?.[index] ?? null))
  }

  /** Neighbouring records share entries, as the rows of a table do. */
  recordAt(which) {
    if (which === null) return null
    const { values } = this.subject
    const entries = Array.from({ length: this.size }, (_, index) =>
      at([...values, null], Math.floor(which / (1 + index * 2)) + index),
    )
    return this.isCrossed(entries) ? entries.toReversed() : entries
  }

  isCrossed(ends) {
    const [low, high] = ends
    if (!this.isRange || !low?.unit || !high?.unit) return false
    const unit = this.modelUnit ?? low.unit
    return this.numberIn(low, unit) > this.numberIn(high, unit) + 1e-9
  }

  toModel(amounts) {
    return each(amounts, (amount) => super.toModel(amount))
  }

  copyOf(values) {
    return each(values, (value) => super.copyOf(value))
  }

  rounded(values) {
    return each(values, (value) => super.rounded(value))
  }
}

export class GroupHarness extends Harness {
  static Application = GroupApplication
  declare app: GroupApplication
  thumb
  lastBox

  async perform(name, given) {
    if (!this.applies(name)) return
    const { app } = this
    const [wasEditing, before] = [this.isEditing, app.changes.length]
    await this[name](...given)
    await this.page.settle()
    const changes = app.changes.slice(before)
    law(1, wasEditing || !NON_EDITING_ACTIONS.includes(name) || changes.length === 0, name, changes)
    for (const change of changes) {
      const ends = change?.map(app.toAmount) ?? []
      // A store that rounds may itself cross them, and Escape or a reset hands its own value back.
      const mayCross = app.props.keepRefused || this.setUp.column !== 'exact'
      law(7, mayCross || !app.isCrossed(ends), 'the ends crossed', change)
    }
  }

  get unit() {
    return this.user.form.querySelector('select')?.value
  }

  /** What each box comes to by the kind's own parser. */
  shownAmounts() {
    const { app, user } = this
    const { locale } = app.props
    if (!this.isSlider)
      return user.texts.map((text) => app.kind.parse(text, { unit: this.unit, locale }).quantity)
    const [first, second] = user.sliderText
      .trim()
      .replace(/^[≤≥] /, '')
      .split(' – ')
      .map((text) => app.kind.parse(text, { locale }).quantity ?? null)
    return user.sliderText.includes('≤') ? [null, first] : [first, second ?? null]
  }

  /** A model's ends change places in a unit that runs the other way. */
  asShown(amounts, unit) {
    const own = this.app.modelUnit ?? amounts.find(Boolean)?.unit
    const isInverse = (name) => name === 'litrePer100Kilometre'
    return this.app.isRange && own && isInverse(own) !== isInverse(unit) ? amounts.toReversed() : amounts
  }

  listOf(amounts) {
    const texts = amounts.map((amount) => this.app.kind.format(amount, { locale: this.app.props.locale }))
    return texts.join(this.app.isRange ? ' to ' : ' x ')
  }

  wholeText(which) {
    const amounts = Array.from({ length: this.app.size }, (_, index) =>
      this.amountAt(1 + (which % 5) + index * 2),
    )
    return { text: this.listOf(amounts), amounts }
  }

  typedText(tenths) {
    const { amounts } = this.wholeText(tenths)
    return {
      text: amounts.map((amount) => this.digitsOf(amount)).join(this.app.isRange ? ' to ' : 'x'),
      amounts,
    }
  }

  holds(amounts, unit = amounts[0].unit) {
    return super.holds(amounts, unit, this.asShown(this.app.held, unit))
  }

  numberOf(model, box) {
    return super.numberOf(this.asShown(model.map(this.app.toAmount), this.unit)[box], box)
  }

  meetsOtherEnd() {
    return this.app.isRange && this.user.texts[0] === this.user.texts[1]
  }

  // A person

  async paste(which) {
    const { app, user } = this
    await this.rest()
    const amounts = app.recordAt(which)
    if (amounts.includes(null)) return
    const text = this.listOf(which % 5 ? amounts : amounts.toReversed())
    const { min, max, locale, modelUnit } = app.props
    const schemaOf = app.isRange ? this.library.rangeSchema : this.library.dimensionsSchema
    const checked = schemaOf(app.kind, { min, max, locale, modelUnit })['~standard'].validate(text)
    await this.edit(text, 'insertFromPaste', at(user.inputs, which))
    await this.rest()
    if (!this.hasExactStore) return
    const inOrder = (list) => this.asShown(list.map(app.toAmount), this.unit)
    const isSame = () =>
      inOrder(app.held).every((amount, index) => this.agree(amount, inOrder(checked.value)[index]))
    law(6, checked.issues ? user.error : !user.error && isSame(), text, checked, app.held, user.error)
  }

  async step(direction, more?, input = this.user.focused) {
    const { texts } = this.user
    await this.user.focus(input)
    await this.user.press(direction > 0 ? 'ArrowUp' : 'ArrowDown', more)
    if (!same(texts, this.user.texts)) this.finish()
  }

  async drag(tenths, thumb = this.user.inputs[tenths % 2]) {
    if (!this.isEditing) await this.user.pointer('pointerdown', (this.thumb = thumb))
    this.isEditing = true
    await this.user.slide(tenths, this.thumb)
    const [low, high] = this.user.texts.map(Number)
    law(7, low <= high, 'the thumbs crossed', low, high)
  }

  async releaseThumb() {
    if (!this.isEditing) return
    await this.user.pointer('pointerup', this.thumb)
    await this.user.fire(this.thumb, 'Event', 'change')
    this.finish()
  }

  // An application

  async load(which) {
    const { app, user } = this
    const [{ texts }, before, record] = [user, app.held, app.toModel(app.recordAt(which))]
    const isAnswered = app.queue.length === 0 && !this.couldBeEcho(record ?? app.held.map(() => null))
    const box = user.inputs.indexOf(user.focused)
    const isHeld = this.setUp.holdWhileEditing && this.isEditing
    app.hold(record)
    await this.page.settle()
    const loaded = app.held
    if (isHeld && same(texts, this.draftTexts) && this.lastBox === box && this.subjectKeepsOrder)
      law(3, texts[box] === user.texts[box], 'held text was replaced', texts, user.texts)
    this.draftTexts = undefined
    if (isHeld || this.isSlider || !isAnswered || same(before, loaded) || which % 2) return
    await this.rest()
    law(
      1,
      loaded.every((amount, index) => this.agree(app.held[index], amount)),
      "one record's text was written to the next",
      loaded,
      app.held,
    )
  }

  get subjectKeepsOrder() {
    return !this.app.isRange || this.setUp.subject !== 'economy'
  }

  async edit(text, inputType?, input?, data?) {
    const before = input?.value ?? this.user.focused?.value
    await super.edit(text, inputType, input, data)
    if (before !== text) this.lastBox = this.user.inputs.indexOf(this.user.focused)
  }

  // A store

  async echo() {
    const { app, user } = this
    const box = user.focused
    const [text, isDraft] = [
      box?.value,
      same(user.texts, this.draftTexts) && user.inputs[this.lastBox] === box,
    ]
    app.echo()
    await this.page.settle()
    if (box && isDraft) law(3, text === box.value, 'an echo disturbed typing', text, box.value)
  }

  // Sequences of actions

  async rest() {
    const { app, user } = this
    await this.leave()
    while (app.queue.length > 0) await this.echo()
    await this.wait()
    if (user.error) return
    const { modelUnit, kind } = app
    const held = app.held.map((entry) => this.readHeld(entry))
    const sent = user.submitted.split(';')
    const shown = this.shownAmounts()
    held.forEach((amount, index) =>
      law(
        2,
        this.agree(kind.parse(sent[index] ?? '', { unit: modelUnit }).quantity, amount),
        'the form sends other amounts',
        sent,
        held,
      ),
    )
    this.asShown(held, this.unit ?? shown.find(Boolean)?.unit).forEach((amount, index) =>
      law(
        2,
        this.agree(shown[index], amount, this.roundingOf(shown[index]), shown[index]?.unit),
        'the text is another amount',
        user.texts,
        shown,
        held,
      ),
    )
  }

  async cancelEdit(how, which) {
    const { app, user } = this
    await this.rest()
    // A headless slider has no listeners for keys or pointers, so its moves cannot be cancelled.
    if (user.error || !this.hasExactStore || this.setUp.control === 'headless-range-slider') return
    const before = this.traces()
    const [input, other] = [at(user.inputs, which), at(user.inputs, which + 1)]
    if (this.isSlider) {
      await this.drag(which % 11, input)
      if (how === 'escape') await this.escape()
      else await user.pointer('pointercancel', input)
      this.finish()
    } else {
      const text = input.value
      const texts = [...app.subject.texts, this.wholeText(which).text]
      await this.edit(how === 'backspace' ? `${text}5` : at(texts, which), 'insertText', input)
      if (how === 'escape') {
        await this.edit(at(texts, which + 3), 'insertText', other)
        await this.escape()
      } else await this.edit(text, how === 'undo' ? 'historyUndo' : 'deleteContentBackward', input)
    }
    await this.rest()
    law(4, same(before, this.traces()), how, before, this.traces())
  }

  async escape() {
    if (this.isSlider && this.isEditing) await this.user.focus(this.thumb)
    await super.escape()
  }

  async reach() {
    const { app, user } = this
    await this.rest()
    if (user.error || !this.hasExactStore) return
    for (const [input, way] of [
      [user.inputs[0], -1],
      [user.inputs.at(-1), 1],
      [user.inputs[0], -1],
    ]) {
      if (this.isSlider) for (const tenths of [5, way > 0 ? 10 : 0]) await this.drag(tenths, input)
      else
        for (let last, presses = 0; presses < 40 && last !== input.value; presses++) {
          last = input.value
          await this.step(way, { shiftKey: true }, input)
        }
      await this.rest()
    }
    // Thumbs that have met give the pointer to either, so each is pushed to its end once more.
    if (this.isSlider)
      for (const tenths of [10, 0]) await this.drag(tenths, user.inputs[tenths / 10]).then(() => this.rest())
    for (const limit of [app.props.min, app.props.max])
      law(
        5,
        app.held.some((end) => this.agree(end, limit)),
        'a limit is out of reach',
        limit,
        app.held,
      )
  }

  /** Steps in two boxes, while the store is behind. */
  async stepPastEchoes(direction) {
    for (const input of this.user.inputs.slice(0, 2)) await super.stepPastEchoes(direction, input)
  }

  /** Two amounts within the limits are typed into the first two boxes, starting at either. */
  async moveBothEnds(first, tenths) {
    const { app, user } = this
    await this.rest()
    if (user.error || !this.hasExactStore) return
    const { locale } = app.props
    const wanted = [0.5, 1.5].map((more) => this.amountAt(tenths + more))
    const { unit } = wanted[0]
    const commits = app.commits.length
    for (const index of [first, 1 - first]) {
      await this.edit(
        app.kind.format(wanted[index], { locale, precision: { decimals: 3 } }),
        'insertText',
        user.inputs[index],
      )
      law(7, !user.error, 'an error showed in the middle of a visit', user.error)
    }
    await this.rest()
    const held = this.asShown(app.held, unit)
    law(
      7,
      !user.error &&
        app.commits.length <= commits + 1 &&
        wanted.every((amount, index) => this.agree(held[index], amount)),
      'both ends could not be moved',
      wanted,
      app.held,
      user.error,
    )
  }
}
