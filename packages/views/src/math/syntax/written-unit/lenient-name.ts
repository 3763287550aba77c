import { matchAt } from '../../../text/number-patterns.js'
import { NAME } from '../patterns.js'
import type { Vocabulary } from '../vocabulary.js'
import { KEYWORD, type WrittenUnit } from './shared.js'

/** `K` written for kilo, which is safe as no other prefix is `K`. Example: `KPa`, but not `Ks` */
const CAPITAL_KILO = /^K[^s]/

/** Reads one name as a field would, such as `PSI` or `amps`. It skips a single letter, which is more likely an undefined variable. */
export function lenientNameAt(text: string, at: number, vocabulary: Vocabulary): WrittenUnit | undefined {
  const name = matchAt(NAME, text, at)?.[0] ?? ''
  const end = at + name.length
  // A word of the locale beats an exact name: German `Grad` is a degree and not a gigaradian, and `Tg.` is not a teragram.
  const isLocalWord = vocabulary.locale.languageCode !== 'en' && (name.length > 3 || text[end] === '.')
  const isCandidate =
    name.length > 1 &&
    text[end] !== '(' &&
    name !== 'pi' &&
    !KEYWORD.test(name) &&
    !vocabulary.isVariable(name) &&
    (isLocalWord || !vocabulary.unit(name))
  const kilo =
    isCandidate && CAPITAL_KILO.test(name) && !vocabulary.unitBySpelling(name)
      ? vocabulary.unit(`k${name.slice(1)}`)
      : undefined
  const unit =
    isCandidate && (kilo && vocabulary.unit(name.slice(1)) ? kilo : vocabulary.unitBySpelling(name))
  return unit ? { unit: [[unit, 1]], end } : undefined
}
