// @vitest-environment happy-dom
import { expect, test } from 'vitest'
import { Length } from '../../src/index.js'
import { createControl, HEADLESS_RANGE_SLIDER, HEADLESS_SLIDER } from '../../src/internal/index.js'

test.each([
  [HEADLESS_SLIDER, 120, (slider) => slider.setPosition(120), '120'],
  [HEADLESS_RANGE_SLIDER, [120, 200], (slider) => slider.setPositions([120, 200]), '120;200'],
])(
  "a design system's first positions, reported on reset in another unit, change nothing",
  async (definition, defaultValue, report, sent) => {
    document.body.innerHTML = '<form><input type="hidden"></form>'
    const changes = []
    const slider = createControl(definition, {
      kind: Length,
      modelUnit: 'centimetre',
      unit: 'inch',
      min: 100,
      max: 250,
      defaultValue,
      onChange: (value) => changes.push(value),
    })
    const detach = slider.attach(document.querySelector('input'))
    document.forms[0].addEventListener('reset', () => report(slider))
    document.forms[0].reset()
    await new Promise((resolve) => setTimeout(resolve))
    expect([changes, slider.state.formValue]).toEqual([[], sent])
    detach()
  },
)
