import { SUBJECTS } from './subjects.js'

export const at = (list, index) => list[index % list.length]

/** What a store makes of a number. */
const COLUMNS = {
  exact: (number) => number,
  whole: (number) => Number(number.toFixed(0)),
  cut: (number) => Number(number.toFixed(9).slice(0, -7)),
  float32: Math.fround,
}

/** The owner of a field's model, with a store that answers promptly, late or never, and may round. */
export class Application {
  declare setUp
  declare subject
  declare kind
  declare modelUnit
  declare render: () => void
  unit
  props
  changes = []
  commits = []
  /** What a late store has yet to answer. */
  queue = []

  constructor(library, setUp, render) {
    const subject = SUBJECTS[setUp.subject]
    const kind = library[subject.kind]
    const modelUnit = setUp.model === 'number' ? subject.modelUnit : undefined
    Object.assign(this, { setUp, subject, kind, modelUnit, render })

    const { precision, updateOn, holdWhileEditing, keepRefused } = setUp
    const [min, max] = subject.limits[0]
    const scale = subject.limits.every(([least]) => least.value > 0) ? setUp.scale : undefined
    const start = this.recordAt(setUp.start)
    this.unit = setUp.unit === null ? undefined : at(subject.units, setUp.unit)
    this.props = {
      ...(setUp.model === 'view'
        ? { view: new kind(start) }
        : { kind, modelUnit, value: this.toModel(start) }),
      ...{ min, max, precision, updateOn, holdWhileEditing, units: subject.units, unit: this.unit },
      ...(setUp.control.endsWith('slider') ? { scale } : { keepRefused }),
      preferences: new library.UnitPreferences({ system: 'metric' }),
      locale: 'en-US',
      name: 'amount',
      label: 'Amount',
    }
  }

  recordAt(which) {
    return which === null ? null : at(this.subject.values, which)
  }

  toModel(amount) {
    return amount && this.modelUnit ? this.numberIn(amount, this.modelUnit) : amount
  }

  copyOf(value) {
    return value && typeof value === 'object' ? { value: value.value, unit: value.unit } : value
  }

  toAmount = (value) => (typeof value === 'number' ? { value, unit: this.modelUnit } : value)
  numberIn = (amount, unit) => this.kind.convert(amount.value, amount.unit, unit.split('+').at(-1))

  /** An amount, `null`, or refused text. */
  get held() {
    return this.props.view ? this.props.view.quantity : this.toAmount(this.props.value)
  }

  set(props) {
    this.props = { ...this.props, ...props }
    this.render()
  }

  hold(value) {
    if (this.props.view) this.props.view.quantity = value
    else this.set({ value })
  }

  /** The answers that were due for the last record no longer reach the form. */
  open(value) {
    this.queue = []
    if (this.props.view) this.props.view.quantity = value
    this.set({ recordKey: (this.props.recordKey ?? 0) + 1, ...(!this.props.view && { value }) })
  }

  onCommit = (value) => void this.commits.push(value)

  onChange = (given) => {
    const value = this.copyOf(given)
    this.changes.push(value)
    const { store } = this.setUp
    if (store === 'late') this.queue.push(value)
    else if (store === 'prompt') this.hold(this.rounded(value))
  }

  rounded(value) {
    const round = COLUMNS[this.setUp.column]
    if (typeof value === 'number') return round(value) + 0
    return value?.unit ? { ...value, value: round(value.value) + 0 } : value
  }

  echo() {
    if (this.queue.length > 0) this.hold(this.rounded(this.queue.shift()))
  }
}
