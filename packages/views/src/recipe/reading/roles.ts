import type { Locale } from '../../text/locale.js'
import { matchAt } from '../../text/number-patterns.js'
import type { Quantity } from '../../units/types.js'
import { COUNT, isMass } from '../measures.js'
import { CONTAINER_NEXT, PACKAGE } from './sizes.js'
import { localePattern } from './words.js'

/**
 * What an amount in a name is for.
 * - `added` is extra to the line's own amount, and `instead` is a substitute for it.
 * - `total` restates the line's amount, and `share` is one part of a divided amount.
 * - `size` is the size of one item, and `doubtful` is an amount with no clear role. Neither scales.
 */
export type Role = 'added' | 'instead' | 'total' | 'share' | 'size' | 'doubtful'

/** An amount, and the words around it. */
interface Context {
  readonly amount: Quantity
  /** The line's own amount. */
  readonly main: Quantity
  readonly written: string
  readonly before: string
  readonly after: string
  readonly locale: Locale
}

/** Filler words before an amount. Examples: `about `, `an extra ` */
const HEDGE = String.raw`(?:(?:about|approx\w*\.?|around|roughly|up to|an?|another|extra|additional|further|scant|generous|use|from|~) *)*`
/** Examples: `plus an extra `, `dissolved in ` */
const BEFORE_ADDED = /* @__PURE__ */ localePattern(
  ({ plus, and }) =>
    String.raw`(?:${plus}|${and}|(?<!\b(?:start|beginn?)(?:ing)? )\b(with|in)|[+&]) *${HEDGE}$`,
)
const BEFORE_INSTEAD = /* @__PURE__ */ localePattern(
  ({ or }) => String.raw`(?:${or}|\bsub(?:stitute)?(?: with)?) *${HEDGE}$`,
)
/** An open bracket that suggests a substitute. Example: `(or 1 cup milk plus ` */
const IN_SUBSTITUTE = /* @__PURE__ */ localePattern(
  ({ or }) =>
    String.raw`\((?:[^()]*[ ,])?(?:${or}|sub|substitute[ds]?|instead|replace[ds]?|alternatively|swap)(?!\p{L})[^()]*$`,
)
/** Examples: `(`, `, about `, `(from `, `to make ` */
const BEFORE_TOTAL = new RegExp(
  String.raw`(?:\(|[,;] *(?=about|approx|from|around)|\b(?:from|to (?:make|yield|give)|total(?:ling|ing| of)?)\b) *${HEDGE}$`,
  'i',
)
/** Example: `divided (2 tbsp + ` */
export const IN_SHARES = /\b(?:divided|split)(?: use)?(?: ?\(|:| -)[^()]*$/i
const OF_EACH = /* @__PURE__ */ localePattern(({ each }) => each)
/** Example: `juice of ` in `(juice of 1 lime)` */
const SOURCE = /* @__PURE__ */ localePattern(
  ({ partOf }) => String.raw`(?:\b(?:juice|zest) (?:of|from)|${partOf}) *${HEDGE}$`,
)
const OF_ALL = /\b(total|in all|altogether|combined|together)\b/i
/** Example: ` oz portions`, once its unit is read */
const PORTIONS_NEXT = /^ *(?:portion|batch)/
/** A noun after a number. A number alone in a bracket, such as `(550)` or `(31-40)`, is not a total. */
const NOUN_NEXT = /^ ?\p{L}/u
/** `40 C` would be read as cups. */
const CELSIUS = /\d\d ?C$/
/** Foods for which a weight in brackets is as likely to be per piece as in total. */
const SOLD_BY_SIZE = /\b(fillet|filet|steak|breast|chop|cutlet|piece|shank|fish|trout|hen|chicken)s?\b/i
const STICKS = /\bsticks?\b/i
const ROUGHLY = /about|approx|around|roughly|~/i

/** The rest of the bracket or clause that contains the amount. */
const clauseOf = ({ before, after }: Context): string =>
  /[^(),;]*$/.exec(before)![0] + /^[^()]*?(?=[();]|, (?!each)|$)/.exec(after)![0]

const isCount = ({ amount }: Context): boolean => amount.unit === COUNT

/** Whether a bracket after a count weighs all the things, or each. */
function roleAfterCount({ main, amount, before, locale }: Context): Role {
  if (!/\p{L}/u.test(before.replace(/\(.*/, '')) || PACKAGE(locale).test(before)) return 'size'
  if (!isMass(amount) || STICKS.test(before)) return 'total'
  return main.value > 1 && ROUGHLY.test(before) && !SOLD_BY_SIZE.test(before) ? 'total' : 'doubtful'
}

/**
 * The priority of each kind of evidence: what the amount measures, its bracket, the word before it, its clause, and
 * last its position.
 */
const STRENGTH = { subject: 5, bracket: 4, precedingWord: 3, clause: 2, position: 1 }

type Evidence = readonly [strength: number, roleOf: (context: Context) => Role | false]

/** The rules are independent, so their order does not matter. */
const EVIDENCE: readonly Evidence[] = [
  [STRENGTH.subject, (context) => OF_EACH(context.locale).test(clauseOf(context)) && 'size'],
  [STRENGTH.subject, ({ after, written }) => (PORTIONS_NEXT.test(after) || CELSIUS.test(written)) && 'size'],
  [
    STRENGTH.subject,
    (context) => !isCount(context) && !!matchAt(CONTAINER_NEXT(context.locale), context.after, 0) && 'size',
  ],
  [STRENGTH.bracket, (context) => isCount(context) && !NOUN_NEXT.test(context.after) && 'doubtful'],
  [STRENGTH.bracket, ({ before }) => IN_SHARES.test(before) && 'share'],
  [STRENGTH.precedingWord, ({ before, locale }) => BEFORE_INSTEAD(locale).test(before) && 'instead'],
  [
    STRENGTH.precedingWord,
    (context) => {
      const { before, locale } = context
      const [precedingWord, preposition] = BEFORE_ADDED(locale).exec(before) ?? []
      if (!precedingWord || BEFORE_INSTEAD(locale).test(before)) return false
      // Example: `in 2 batches`
      if (isCount(context) && preposition === 'in') return 'size'
      return IN_SUBSTITUTE(locale).test(before) ? 'instead' : 'added'
    },
  ],
  [
    STRENGTH.clause,
    (context) => (OF_ALL.test(clauseOf(context)) || SOURCE(context.locale).test(context.before)) && 'total',
  ],
  [STRENGTH.clause, (context) => isCount(context) && /^ sticks?\b/.test(context.after) && 'total'],
  [
    STRENGTH.position,
    (context) =>
      BEFORE_TOTAL.test(context.before) && (context.main.unit === COUNT ? roleAfterCount(context) : 'total'),
  ],
  [
    STRENGTH.position,
    (context) => {
      const { main, before, locale } = context
      return (
        !isCount(context) && main.unit === COUNT && (!before.trim() || PACKAGE(locale).test(before)) && 'size'
      )
    },
  ],
]

/** The role from the strongest matching rule. It is `doubtful` if no rule matches, or the strongest ones disagree. */
export function roleOf(context: Context): Role {
  const found = EVIDENCE.flatMap(([strength, test]) => {
    const role = test(context)
    return role ? [{ strength, role }] : []
  })
  const strongest = Math.max(...found.map(({ strength }) => strength))
  const [role, other] = new Set(
    found.filter(({ strength }) => strength === strongest).map((each) => each.role),
  )
  return role && !other ? role : 'doubtful'
}
