import {
  createDimensionsField,
  createPartsField,
  createRangeField,
  createRangeSlider,
  createSlider,
} from '../../src/adapter/index.js'
import { createField, createParts, createSlider as createHeadlessSlider } from '../../src/index.js'

const CREATE = {
  input: createField,
  parts: createPartsField,
  slider: createSlider,
  dimensions: createDimensionsField,
  range: createRangeField,
  'range-slider': createRangeSlider,
  'headless-parts': createParts,
  'headless-slider': createHeadlessSlider,
}
const HOLDERS = { dimensions: 'boxes', range: 'boxes', 'range-slider': 'track' }

/** Draws a control with no framework. */
export function corePage(document, control) {
  document.body.innerHTML = '<form></form>'
  const form = document.forms[0]
  let field
  let stop
  const propsOf = ({ props, onChange, onCommit }) => ({ ...props, onChange, onCommit })

  function draw(state) {
    const boxes = form.querySelector('span')
    const count = state.boxes?.length ?? 1
    while (boxes.children.length > count) boxes.lastChild.remove()
    while (boxes.children.length < count) {
      const box = state.boxes?.[boxes.children.length]
      boxes.insertAdjacentHTML(
        'beforeend',
        `<input data-part="input" type="${control.endsWith('slider') ? 'range' : 'text'}">`,
      )
      if (box?.range) Object.assign(boxes.lastChild, box.range, { defaultValue: box.range.value })
      else boxes.lastChild.defaultValue = box?.text ?? ''
    }
    if (control === 'headless-slider') {
      const { min, max, step, position } = state
      Object.assign(boxes.firstChild, { min, max, step }, { value: `${position}` })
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
    if (control === 'headless-parts') return field.attach(input.parentElement)
    if (control !== 'headless-slider') return field.attach(input)
    // As a design system's slider would, the input only reports its moves and their end.
    input.addEventListener('input', () => field.setPosition(Number(input.value)))
    input.addEventListener('change', () => field.commit())
    return field.attach(form.querySelector('[type=hidden]'))
  }

  return {
    form: () => form,
    settle: () => Promise.resolve().then(() => field && draw(field.state)),
    draw: (application) => field?.update(propsOf(application)),
    remove: () => stop?.(),
    async remount(application) {
      stop?.()
      form.innerHTML = `<div data-part="${HOLDERS[control] ?? 'control'}"><span></span><input type="hidden" name="amount"><select></select></div><b data-part="value"></b><b data-part="error"></b>`
      form.querySelector('select').addEventListener('change', ({ target }) => field.selectUnit(target.value))
      field = CREATE[control](propsOf(application))
      const stops = [field.subscribe(draw), attach()]
      stop = () => stops.forEach((each) => each())
      await this.settle()
    },
  }
}
