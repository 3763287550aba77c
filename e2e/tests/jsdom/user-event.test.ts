// Adopters test like this, with no set-up of ours.
import '@angular/compiler'
import { createComponent, inputBinding, outputBinding } from '@angular/core'
import { createApplication } from '@angular/platform-browser'
import { userEvent } from '@testing-library/user-event'
import * as angular from '@unitfield/angular'
import * as react from '@unitfield/react'
import * as svelte from '@unitfield/svelte'
import { Length } from '@unitfield/views'
import * as vue from '@unitfield/vue'
import { createElement } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { flushSync as flushSvelte, mount, unmount } from 'svelte'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { createApp } from 'vue'

/** Each returns what unmounts the component. */
const RENDER = {
  react(name, props, target) {
    const root = createRoot(target)
    flushSync(() => root.render(createElement(react[name], props)))
    return () => root.unmount()
  },
  vue(name, props, target) {
    const app = createApp(vue[name], props)
    app.mount(target)
    return () => app.unmount()
  },
  svelte(name, props, target) {
    const app = mount(svelte[name], { target, props })
    flushSvelte()
    return () => unmount(app)
  },
  async angular(name, { onCommit, ...props }, hostElement) {
    const app = await createApplication()
    const inputs = Object.entries(props).map(([key, value]) => inputBinding(key, () => value))
    const bindings = [...inputs, outputBinding('commit', onCommit)]
    app.attachView(
      createComponent(angular[name], { environmentInjector: app.injector, hostElement, bindings }).hostView,
    )
    await app.whenStable()
    return () => app.destroy()
  },
}

describe.each(Object.keys(RENDER))('%s', (framework) => {
  async function render(name, props) {
    const commits = []
    const target = document.body.appendChild(document.createElement('div'))
    const given = {
      kind: Length,
      modelUnit: 'centimetre',
      onCommit: (value) => commits.push(value),
      ...props,
    }
    const stop = await RENDER[framework](name, given, target)
    onTestFinished(async () => {
      await stop()
      target.remove()
    })
    const error = () => target.querySelector('[data-part=error]').textContent
    return {
      commits,
      error,
      user: userEvent.setup(),
      boxes: [...target.querySelectorAll('[data-part=input]')],
    }
  }

  test('boxes are one edit', async () => {
    const { user, boxes, commits } = await render('QuantityPartsInput', { unit: 'foot+inch' })
    await user.type(boxes[0], '5')
    await user.tab()
    await user.keyboard('11')
    await user.tab()
    expect(commits).toEqual([180.34])
  })

  test('two pasted lines are refused', async () => {
    const { user, boxes, commits, error } = await render('QuantityInput', {})
    await user.click(boxes[0])
    await user.paste('1 m\n20 cm')
    await user.tab()
    await vi.waitFor(() => expect(error()).not.toBe(''))
    expect([boxes[0].value, commits]).toEqual(['1 m\t20 cm', []])
  })

  test('a list replaces the digits at the caret, and a range steps and is taken back', async () => {
    const size = await render('DimensionsInput', { defaultValue: [30, 20, 10] })
    await size.user.click(size.boxes[0])
    await size.user.paste('12 x 8 x 4')
    await size.user.keyboard('{Enter}')
    await size.user.type(size.boxes[1], '5x6x7{Enter}')
    expect(size.commits).toEqual([
      [12, 8, 4],
      [5, 6, 7],
    ])

    const { user, boxes, commits } = await render('QuantityRangeInput', { defaultValue: [1, 5] })
    await user.type(boxes[1], '{ArrowUp}0{Escape}')
    await user.tripleClick(boxes[0])
    await user.keyboard('2')
    await user.click(document.body)
    expect(commits).toEqual([
      [1, 6],
      [2, 6],
    ])
  })

  test('a slider takes its keys', async () => {
    const { user, commits } = await render('QuantitySlider', { defaultValue: 5, min: 0, max: 10 })
    await user.tab()
    await user.keyboard('{ArrowRight}{ArrowUp}{Home}')
    expect(commits).toEqual([6, 7, 0])
  })
})

test('Vue warns about `value`, which is `v-model` there', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  RENDER.vue('QuantityInput', { kind: Length, modelUnit: 'metre', value: 2 }, document.createElement('div'))()
  expect(warn.mock.calls[0][0]).toContain('Use `v-model`')
})
