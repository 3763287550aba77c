import { checkLocale, type Locale } from '../text/locale.js'
import { memoise } from '../units/memoise.js'
import { packLexicon } from './pack-lexicon.js'
import { createReorder, createWriter } from './pack-writer.js'
import { createReword } from './reword.js'
import type { Language, LanguageData } from './types.js'

export type Layer = Omit<LanguageData, 'locale' | 'regions'>

/** The inputs that each `Locale` with language packs was built from. */
const sources = /* @__PURE__ */ new WeakMap<
  Locale,
  { readonly plain: Locale; readonly layers: readonly Layer[] }
>()

/** The pack data that applies in a locale. Later layers override earlier ones. */
export const layersOf = (locale: Locale): readonly Layer[] => sources.get(locale)?.layers ?? []

/** Norwegian goes by three codes. */
const sameLanguage = (code: string): string => (code === 'no' || code === 'nn' ? 'nb' : code)

const withPack = /* @__PURE__ */ memoise((locale: Locale, pack: LanguageData): Locale => {
  const { language, region } = checkLocale(pack.locale)
  if (sameLanguage(language) !== sameLanguage(locale.languageCode) || (region && region !== locale.region))
    return locale

  const plain = sources.get(locale)?.plain ?? locale
  const regional = Object.entries(pack.regions ?? {}).filter(([codes]) =>
    codes.split(' ').includes(plain.region),
  )
  const layers = [...layersOf(locale), pack, ...regional.map(([, layer]) => layer)]
  const made: Locale = {
    ...plain,
    sentences: Object.assign({}, ...layers.map((layer) => layer.strings)),
    lexicon: (table) => packLexicon(table, plain, layers),
    reword: createReword(layers),
    ...(layers.some((layer) => layer.names) && {
      write: createWriter(() => made, plain, layers),
      reorder: createReorder(layers),
    }),
  }
  sources.set(made, { plain, layers })
  return made
})

const apply = (plain: Locale, packs: readonly LanguageData[]): Locale => packs.reduce(withPack, plain)

/**
 * Creates a language pack. To extend another pack, list yours after it in `languages`.
 * @example
 * const mine = defineLanguage({ locale: 'en', spellings: { length: { yard: ['yrd'] } } })
 * Length.parse('3 yrd', { languages: [mine] })
 */
export const defineLanguage = (data: LanguageData): Language => ({ ...data, apply })
