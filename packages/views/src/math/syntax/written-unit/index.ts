import type { Vocabulary } from '../vocabulary.js'
import { compoundUnitAt } from './compound-unit.js'
import { hyphenatedUnitAt } from './hyphenated-unit.js'
import { lenientNameAt } from './lenient-name.js'
import { multiWordUnitAt } from './multi-word-unit.js'
import type { WrittenUnit } from './shared.js'

/*
 * Reads the unit after a number or after `to`, where it is more than one exact name. An exact name alone, such as `kg`,
 * is left to the tokeniser, which makes a `name` token of it.
 *
 *   unit       = compound | hyphenated | multi-word | lenient
 *   compound   = factor { times factor } [ "/" divisor { "/" divisor } ]     kJ/kg·K   W/(m K)   m s-2   mm4
 *   divisor    = factors | "(" factors ")"                                   at most one bracket, at the end
 *   factors    = factor { times factor }
 *   factor     = exact-name [ exponent ]
 *   exponent   = "^" integer | superscript | "2".."4" | "-1".."-4"
 *   times      = "·" | "⋅" | "*" | "." | nothing | " " | "-"                 `nextFactor` limits the last two
 *   hyphenated = word "-" word { "-" word }                                  kN-m   ft-lb
 *   multi-word = word " " word { " " word }                                  nautical miles   deg C
 *   lenient    = a name that a field accepts, but that is not exact          PSI   amps
 *
 * An exact name is one that `vocabulary.unit` knows. Other spellings go through `vocabulary.unitBySpelling`.
 *
 * The order of choice:
 * 1. After `to`, or after the first number of the text, the tokeniser tries `perHundredUnitAt` (`L/100km`) first.
 * 2. After a name, as in `10 kN m/s`, the tokeniser tries only `compoundUnitAt`.
 * 3. Otherwise `writtenUnitAt` runs all of `READERS`. The longest match wins, and the earlier reader wins a tie.
 */

const READERS = [compoundUnitAt, hyphenatedUnitAt, multiWordUnitAt, lenientNameAt]

export const writtenUnitAt = (text: string, at: number, vocabulary: Vocabulary): WrittenUnit | undefined =>
  READERS.flatMap((read) => read(text, at, vocabulary) ?? []).sort((a, b) => b.end - a.end)[0]

export { compoundUnitAt, type WrittenUnit }
export { perHundredUnitAt } from './per-hundred-unit.js'
