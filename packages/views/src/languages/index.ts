export { defineLanguage } from './define-language.js'
export type { Language, LanguageData } from './types.js'
