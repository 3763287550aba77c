import { defineLanguage } from '../define-language.js'
import type { Language } from '../types.js'

/**
 * The built-in English strings as a pack. Use it as a template for a new language.
 * @example
 * new UnitPreferences({ locale: 'en', languages: [en] })
 */
export const en: Language = /* @__PURE__ */ defineLanguage({
  locale: 'en',
  strings: {
    'not-a-number': 'Enter a number.',
    several: '“{text}” is not one amount.',
    doubt: '“{text}” can be read in different ways. Write what you mean:',
    incomplete: 'Finish the number.',
    'ambiguous-number': '“{text}” can be read two ways. Leave out thousands marks.',
    'unknown-unit': '“{text}” is not a unit that fits here.',
    'ambiguous-unit': '“{text}” can mean several units. Spell it out.',
    'missing-unit': 'Add a unit to “{text}”.',
    'out-of-range': 'This amount is out of range.',
    'too-long': 'This text is too long.',
    required: 'Enter an amount.',
    min: 'Enter at least {text}.',
    max: 'Enter at most {text}.',
    count: 'Enter {text} amounts.',
    unconfirmed: 'Check this amount, and enter it again.',
    unit: 'Unit',
    units: 'Units',
    automatic: 'Automatic',
    best: 'best',
    metric: 'Metric',
    us: 'US',
    uk: 'UK',
    imperial: 'US and UK',
    other: 'Other',
    servings: 'Servings',
    noAmount: 'No amount',
    amount: 'Amount of {text}',
    scales: 'Scale {text}',
    scale: 'Scale',
    unscaled: 'This amount is not scaled. Tick its box to change it.',
    noLimit: 'No limit',
    unmeasurable: 'Enter an amount that this ingredient can be measured in.',
    about: 'about',
    asWritten: 'as written: {text}',
    increase: 'Increase',
    decrease: 'Decrease',
    length: 'Length',
    width: 'Width',
    height: 'Height',
    minimum: 'Minimum',
    maximum: 'Maximum',
  },
})
