import { Pace, Time } from '../../kinds/index.js'
import { parse } from '../../text/parse.js'
import { matchAt } from '../../text/number-patterns.js'
import { tableOf } from '../../units/kind.js'
import { mathUnit } from '../units/catalogue.js'
import type { MathUnit } from '../units/compound.js'
import type { Vocabulary } from './vocabulary.js'

/** A time with colons, then an optional unit and distance. Examples: `1:02:03`, `1:30 h`, `5:30 min/km`, `1:45/500m` */
const CLOCK = /(\d+(?::\d\d)+(?:[.,]\d+)?)( ?\p{L}+)?( ?(?:\/|per ) ?(?:\d+ ?)?\p{L}+)?/uy

/** Examples: `1h30`, `2min15` */
const WITHOUT_LAST_UNIT = /\d+((?:h|min)[0-5]\d)(?![\p{L}\d_(]|[.,]\d| (?:min|s)\b)/uy

/** Reads the longest duration or pace at `at`. A bare `1:30` is not read, as it could be hours or minutes. */
export function clockAt(
  text: string,
  at: number,
  { locale, isVariable }: Vocabulary,
): { value: number; unit: MathUnit; length: number } | undefined {
  const [short, name = ''] = matchAt(WITHOUT_LAST_UNIT, text, at) ?? []
  const [, digits = isVariable(name) ? undefined : short, unit = '', distance = ''] =
    matchAt(CLOCK, text, at) ?? []
  if (!digits) return
  for (const written of [digits + unit + distance, digits + unit, digits])
    for (const table of [Pace, Time].map(tableOf)) {
      const read = parse(table, written, { locale: locale.tags[0] })
      if (read.ok && read.quantity)
        return {
          value: read.quantity.value,
          unit: mathUnit(table, table.unit(read.quantity.unit)),
          length: written.length,
        }
    }
}
