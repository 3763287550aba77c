// Generates text from a build's own units and names, and records what that build reads it as.
import * as fc from 'fast-check'

const NUMBERS = [
  '7',
  '0.5',
  '1,5',
  '1 1/2',
  '1-1/2',
  '3/4',
  '½',
  '1,234.5',
  '1.234,5',
  '12 345',
  '1e3',
  '-2',
  '25/64',
]
const LOCALES =
  'en-US en-US en-US en-GB en-AU de-DE fr-FR es-ES it-IT pt-BR nl-NL sv-SE da-DK pl-PL ru-RU tr-TR ja-JP zh-CN ko-KR hi-IN'.split(
    ' ',
  )
const RESPELLINGS = [
  (text) => text,
  (text) => text,
  (text) => text.toLowerCase(),
  (text) => text.toUpperCase(),
  (text) => `${text}.`,
  (text) => `${text}s`,
  (text) => text.replace(/(?<=\d) (?=\D)/, ''),
]

const pick = (list, at) => list[at % list.length]

export const packsFor = (languages, hasPacks) =>
  hasPacks ? Object.values(languages).filter((pack) => pack.locale) : undefined

/** Lines of kind, locale, packs, field unit, text and reading, with tabs between. An expression has no kind or field. */
export async function readingsOf(library, languages, evaluate, count = 4000) {
  const kinds = Object.entries(library).filter(([, kind]) => kind.definition)
  const choices = await fc.sample(fc.noBias(fc.array(fc.nat(), { minLength: 11, maxLength: 11 })), {
    seed: 1,
    numRuns: count,
  })
  const lines = choices.flatMap(
    ([kindAt, unitAt, fieldAt, localeAt, packsAt, widthAt, numberAt, respellAt, formAt, otherAt, signAt]) => {
      const [name, kind] = pick(kinds, kindAt)
      const [unit, locale, hasPacks] = [pick(kind.units, unitAt), pick(LOCALES, localeAt), packsAt % 2 === 1]
      const options = { locale, languages: packsFor(languages, hasPacks) }
      const write = (own, id) =>
        own.format({ value: 7, unit: id }, { ...options, unitDisplay: pick(['short', 'long'], widthAt) })
      const typed = pick(RESPELLINGS, respellAt)(write(kind, unit).replace('7', pick(NUMBERS, numberAt)))
      const start = [locale, hasPacks ? 'packs' : '']
      if (formAt % 4 === 0) {
        const [, other] = pick(kinds, otherAt)
        const text =
          typed +
          pick(
            [
              '',
              ' * 2',
              ` + ${write(kind, pick(kind.units, fieldAt))}`,
              ` / ${write(other, pick(other.units, fieldAt))}`,
            ],
            signAt,
          )
        const result = evaluate(text, {}, options)
        return result.ok ? [['', ...start, '', text, result.value.toJSON()]] : []
      }
      const field = pick([undefined, unit, pick(kind.units, otherAt)], fieldAt)
      const { quantity } = kind.parse(typed, { ...options, unit: field })
      return quantity ? [[name, ...start, field ?? '', typed, `${quantity.value}|${quantity.unit}`]] : []
    },
  )
  return [...new Set(lines.map((line) => line.join('\t')))].sort()
}
