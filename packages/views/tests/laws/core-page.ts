import * as internal from '../../src/internal/index.js'

const DEFINITIONS = {
  input: internal.HEADLESS_TEXT_INPUT,
  parts: internal.PARTS_INPUT,
  slider: internal.SLIDER,
  dimensions: internal.DIMENSIONS_INPUT,
  range: internal.RANGE_INPUT,
  'range-slider': internal.RANGE_SLIDER,
  'headless-parts': internal.HEADLESS_PARTS_INPUT,
  'headless-slider': internal.HEADLESS_SLIDER,
  'headless-dimensions': internal.HEADLESS_DIMENSIONS_INPUT,
  'headless-range': internal.HEADLESS_RANGE_INPUT,
  'headless-range-slider': internal.HEADLESS_RANGE_SLIDER,
}
const HOLDERS = { dimensions: 'boxes', range: 'boxes', 'range-slider': 'track' }

/** Draws a control with no framework. */
export function corePage(document, control) {
  document.body.innerHTML = '<form></form>'
  const form = document.forms[0]
  const isHeadlessSlider = /^headless.*slider$/.test(control)
  let field
  let stop
  const propsOf = ({ props, onChange, onCommit }) => ({ ...props, onChange, onCommit })

  const inputs = () => [...form.querySelectorAll('[data-part=input]')]

  function render(state) {
    const boxes = form.querySelector('span')
    const count = state.boxes?.length ?? 1
    while (inputs().length > count) inputs().at(-1).remove()
    while (inputs().length < count) {
      const box = state.boxes?.[inputs().length]
      boxes.insertAdjacentHTML(
        'beforeend',
        `<input data-part="input" type="${control.endsWith('slider') ? 'range' : 'text'}">`,
      )
      if (box?.range) Object.assign(boxes.lastChild, box.range, { defaultValue: box.range.value })
      else boxes.lastChild.defaultValue = box?.text ?? ''
    }
    if (isHeadlessSlider) {
      const { min, max, step, position, positions = [position] } = state
      positions.forEach((value, index) =>
        Object.assign(inputs()[index], { min, max, step }, { value: `${value}` }),
      )
    }
    form.querySelector('select').innerHTML = state.units
      .map(({ unit }) => `<option value="${unit}"></option>`)
      .join('')
    form.querySelector('select').value = state.unit
    form.querySelector('[type=hidden]').value = state.formValue
    form.querySelector('[data-part=value]').textContent = state.amountText ?? ''
    form.querySelector('[data-part=error]').textContent = state.error?.message ?? ''
  }

  function attach() {
    const input = form.querySelector('input')
    const holder = input.parentElement
    if (!isHeadlessSlider) return field.attach(control.startsWith('headless') ? holder : input)
    // As a design system's slider would, the input only reports its moves and their end.
    const positions = () => inputs().map(({ value }) => Number(value))
    holder.addEventListener('input', () =>
      field.setPositions ? field.setPositions(positions()) : field.setPosition(...positions()),
    )
    holder.addEventListener('change', () => field.commit())
    return field.attach(form.querySelector('[type=hidden]'))
  }

  return {
    form: () => form,
    settle: () => Promise.resolve().then(() => field && render(field.state)),
    render: (application) => field?.update(propsOf(application)),
    remove: () => stop?.(),
    async remount(application) {
      stop?.()
      form.innerHTML = `<div data-part="${HOLDERS[control] ?? 'control'}"><span></span><input type="hidden" name="amount"><select></select></div><b data-part="value"></b><b data-part="error"></b>`
      form.querySelector('select').addEventListener('change', ({ target }) => field.selectUnit(target.value))
      field = internal.createControl(DEFINITIONS[control], propsOf(application))
      const stops = [field.subscribe(render), attach()]
      stop = () => stops.forEach((each) => each())
      await this.settle()
    },
  }
}
