import { expect as base } from '@playwright/test'
import { Locator } from './page.js'

const text = (element) => element.textContent.trim()

function description(element) {
  const ids = element.getAttribute('aria-describedby').split(' ')
  return ids
    .map((id) => document.getElementById(id).textContent.trim())
    .join(' ')
    .trim()
}

function matchers(locator, isNot) {
  function poll(read, argument) {
    const polled = base.poll(() => (read ? locator.evaluate(read, argument) : locator.count()))
    return isNot ? polled.not : polled
  }
  const match = (read, wanted, argument) =>
    poll(read, argument)[wanted instanceof RegExp ? 'toMatch' : 'toBe'](wanted)
  return {
    toHaveValue: (wanted) => match((element) => element.value, wanted),
    toHaveText: (wanted) =>
      Array.isArray(wanted)
        ? base
            .poll(() => locator.evaluateAll((all) => all.map((each) => each.textContent.trim())))
            .toEqual(wanted)
        : match(text, wanted),
    toContainText: (wanted) =>
      wanted instanceof RegExp ? match(text, wanted) : poll(text).toContain(wanted),
    toBeEmpty: () => match(text, ''),
    toHaveAttribute: (name, wanted) => match((element, key) => `${element.getAttribute(key)}`, wanted, name),
    toHaveAccessibleDescription: (wanted) => match(description, wanted),
    toBeDisabled: () => match((element) => element.matches(':disabled'), true),
    toBeEnabled: () => match((element) => element.matches(':disabled, [aria-disabled=true]'), false),
    toBeFocused: () => match((element) => element === document.activeElement, true),
    toBeVisible: () => match((element) => element.checkVisibility(), true),
    toBeHidden: () => match((element) => element.checkVisibility(), false),
    toBeEditable: () => match((element) => element.matches(':read-write'), true),
    toHaveCount: (wanted) => match(undefined, wanted),
  }
}

/** Playwright's `expect`, which also takes our locators. */
export const expect = Object.assign(
  (subject, message) =>
    subject instanceof Locator
      ? { ...matchers(subject), not: matchers(subject, true) }
      : base(subject, message),
  { poll: base.poll },
)
