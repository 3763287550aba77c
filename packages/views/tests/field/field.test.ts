import { fireEvent } from '@testing-library/dom'
import { Window } from 'happy-dom'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { createField, Length } from '../../src/index.js'
import { quantitySchema } from '../../src/schema/index.js'
import { q } from '../helpers.js'

// What needs real keys and focus is tested in a browser, in `e2e`.

test.each([
  [{ value: q(1, 'kilogram') }, /kilogram/],
  [{ value: q(NaN, 'metre') }, /NaN/],
  [{ value: 3 }, /modelUnit/],
  [{ unit: 'gram' }, /gram/],
  [{ units: ['metre', 'gram'] }, /gram/],
  [{ max: q(1, 'gram') }, /gram/],
  [{ modelUnit: 'gram' }, /gram/],
  [{ precision: { decimals: -1 } }, /decimals/],
])('the mistake %j throws, and the field stays as it was', (wrong, named) => {
  const props = { kind: Length, value: q(2, 'metre') }
  const field = createField(props)
  const before = field.state
  expect(() => field.update({ ...props, ...wrong })).toThrow(named)
  expect(field.state).toEqual(before)
})

test('equal props are no change', () => {
  const props = () => ({ kind: Length, value: q(2, 'metre'), units: ['metre', 'foot'] })
  const field = createField(props())
  const states = []
  field.subscribe((state) => states.push(state))
  field.update(props())
  expect(states).toHaveLength(1)
})

test('a derived view with no inverse makes the field read-only', () => {
  expect(createField({ view: Length.derive(() => q(1, 'metre')) }).state.readonly).toBe(true)
})

function height(more) {
  const seen = { changes: [], commits: [] }
  const onChange = (value) => seen.changes.push(value)
  const onCommit = (value) => seen.commits.push(value)
  const props = {
    kind: Length,
    modelUnit: 'centimetre',
    defaultValue: 180,
    max: 250,
    onChange,
    onCommit,
    ...more,
  }
  return Object.assign(createField(props), seen, { props })
}

test('setText, commit and step need no input', () => {
  const field = height()
  field.setText(`5' 11"`)
  expect([field.state.text, field.changes, field.commits]).toEqual([`5' 11"`, [180.34], []])
  field.commit()
  field.step()
  field.step(-3)
  field.setText(null)
  field.commit()
  expect(field.commits).toEqual([180.34, 181, 178, null])
})

test.each([{ readonly: true }, { disabled: true }])(
  'a field that is %j takes no text and no step',
  (flag) => {
    const field = height(flag)
    field.setText('')
    field.step()
    expect([field.state.text, field.changes]).toEqual(['180', []])
  },
)

test.each([
  [{}, '300', '300'],
  [{}, '12 kg', '12 kg'],
  [{ unit: 'inch' }, '100', '100 in'],
  [{ unit: 'inch' }, '3 m', '3 m'],
  [{ unit: 'foot+inch' }, '5', '5;\t'],
  [{ locale: 'de-DE' }, '1.500', '1500|centimetre'],
  [{ locale: 'fr-FR' }, '1.500', '1.500;\t'],
])('with %j, refused %s is kept as %s, which the same rules fail', (more, typed, kept) => {
  const field = height({ ...more, keepRefused: true })
  field.setText(typed)
  field.commit()
  expect([field.changes, field.state.text, field.state.formValue]).toEqual([[kept], typed, kept])
  expect(quantitySchema(Length, field.props)['~standard'].validate(kept)).toHaveProperty('issues')
})

describe('in happy-dom', () => {
  function page(html) {
    const window = new Window()
    for (const name of ['Event', 'MutationObserver']) vi.stubGlobal(name, window[name])
    onTestFinished(() => void vi.unstubAllGlobals())
    window.document.body.innerHTML = html
    return window.document
  }

  test('a change event is heard, and an error sets aria-invalid', () => {
    const input = page('<input>').querySelector('input')
    height().attach(input)
    fireEvent.change(input, { target: { value: 'x' } })
    expect(input.getAttribute('aria-invalid')).toBe('true')
  })

  test('attach finds the input, attaches once, and lets go on null', () => {
    const document = page('<p><input type="hidden"><input id="own"></p>')
    const input = document.querySelector('#own')
    const field = height()
    for (const target of [input, document.querySelector('p'), { focus() {}, input }]) field.attach(target)
    fireEvent.keyDown(input, { key: 'ArrowUp' })
    field.attach(null)
    fireEvent.keyDown(input, { key: 'ArrowUp' })
    expect(field.changes).toEqual([181])
    expect(() => field.attach({})).toThrow(/an <input>/)
  })

  test("a second field does not take the first one's text for typing", async () => {
    const input = page('<input>').querySelector('input')
    height().attach(input)()
    const second = height({ defaultValue: 5 })
    second.attach(input)
    await Promise.resolve()
    expect([input.value, second.changes]).toEqual(['5', []])
  })
})
