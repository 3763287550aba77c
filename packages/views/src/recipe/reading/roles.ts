import type { Locale } from '../../text/locale.js'
import { matchAt } from '../../text/number-patterns.js'
import type { Quantity } from '../../units/types.js'
import { COUNT, isMass } from '../measures.js'
import { CONTAINER_NEXT, PACKAGE } from './sizes.js'
import { inWords } from './words.js'

/**
 * What an amount in a name is for.
 * - It is `added` to the line's own, or offered `instead`.
 * - A `total` says the line's amount again, and a `share` says how it is divided.
 * - A `size` is that of one thing, and a `doubtful` one could be anything. Neither scales.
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

const HEDGE = String.raw`(?:(?:about|approx\w*\.?|around|roughly|up to|an?|another|extra|additional|further|scant|generous|use|from|~) *)*`
/** Examples: `plus an extra `, `dissolved in ` */
const BEFORE_ADDED = /* @__PURE__ */ inWords(
  ({ plus, and }) =>
    String.raw`(?:${plus}|${and}|(?<!\b(?:start|beginn?)(?:ing)? )\b(with|in)|[+&]) *${HEDGE}$`,
)
const BEFORE_INSTEAD = /* @__PURE__ */ inWords(
  ({ or }) => String.raw`(?:${or}|\bsub(?:stitute)?(?: with)?) *${HEDGE}$`,
)
/** A bracket that is still open, and offers something else. Example: `(or 1 cup milk plus ` */
const IN_SUBSTITUTE = /* @__PURE__ */ inWords(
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
const OF_EACH = /* @__PURE__ */ inWords(({ each }) => each)
/** Example: `juice of ` in `(juice of 1 lime)` */
const SOURCE = /* @__PURE__ */ inWords(
  ({ partOf }) => String.raw`(?:\b(?:juice|zest) (?:of|from)|${partOf}) *${HEDGE}$`,
)
const OF_ALL = /\b(total|in all|altogether|combined|together)\b/i
/** Example: ` oz portions`, once its unit is read */
const PORTIONS_NEXT = /^ *(?:portion|batch)/
/** What is counted. A bracket with a number alone, such as `(550)` or `(31-40)`, is no total. */
const NOUN_NEXT = /^ ?\p{L}/u
/** `40 C` would be read as cups. */
const CELSIUS = /\d\d ?C$/
/** Things whose weight a recipe gives as often for one as for all. */
const SOLD_BY_SIZE = /\b(fillet|filet|steak|breast|chop|cutlet|piece|shank|fish|trout|hen|chicken)s?\b/i
const STICKS = /\bsticks?\b/i
const ROUGHLY = /about|approx|around|roughly|~/i

/** What a bracket or a clause says around the amount. */
const clauseOf = ({ before, after }: Context): string =>
  /[^(),;]*$/.exec(before)![0] + /^[^()]*?(?=[();]|, (?!each)|$)/.exec(after)![0]

const isCount = ({ amount }: Context): boolean => amount.unit === COUNT

/** Whether a bracket after a count weighs all the things, or each. */
function roleAfterCount({ main, amount, before, locale }: Context): Role {
  if (!/\p{L}/u.test(before.replace(/\(.*/, '')) || PACKAGE(locale).test(before)) return 'size'
  if (!isMass(amount) || STICKS.test(before)) return 'total'
  return main.value > 1 && ROUGHLY.test(before) && !SOLD_BY_SIZE.test(before) ? 'total' : 'doubtful'
}

/** How surely evidence gives a role: what an amount is of, then the word that leads to it, then where it stands. */
const STRENGTH = { subject: 5, bracket: 4, lead: 3, clause: 2, place: 1 }

type Evidence = readonly [strength: number, roleOf: (context: Context) => Role | false]

/** Each piece stands alone, so their order does not matter. */
const EVIDENCE: readonly Evidence[] = [
  [STRENGTH.subject, (context) => OF_EACH(context.locale).test(clauseOf(context)) && 'size'],
  [STRENGTH.subject, ({ after, written }) => (PORTIONS_NEXT.test(after) || CELSIUS.test(written)) && 'size'],
  [
    STRENGTH.subject,
    (context) => !isCount(context) && !!matchAt(CONTAINER_NEXT(context.locale), context.after, 0) && 'size',
  ],
  [STRENGTH.bracket, (context) => isCount(context) && !NOUN_NEXT.test(context.after) && 'doubtful'],
  [STRENGTH.bracket, ({ before }) => IN_SHARES.test(before) && 'share'],
  [STRENGTH.lead, ({ before, locale }) => BEFORE_INSTEAD(locale).test(before) && 'instead'],
  [
    STRENGTH.lead,
    (context) => {
      const { before, locale } = context
      const [lead, preposition] = BEFORE_ADDED(locale).exec(before) ?? []
      if (!lead || BEFORE_INSTEAD(locale).test(before)) return false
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
    STRENGTH.place,
    (context) =>
      BEFORE_TOTAL.test(context.before) && (context.main.unit === COUNT ? roleAfterCount(context) : 'total'),
  ],
  [
    STRENGTH.place,
    (context) => {
      const { main, before, locale } = context
      return (
        !isCount(context) && main.unit === COUNT && (!before.trim() || PACKAGE(locale).test(before)) && 'size'
      )
    },
  ],
]

/** The role that the strongest evidence gives. With none, or with two that disagree, it is `doubtful`. */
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
