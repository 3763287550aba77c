// CLDR translates the names of American units, so its "ton" and "horsepower" are those. Speakers mean their own.

/** The languages whose plain word for a ton CLDR gives to the US one. */
const PLAIN_TON = ['ar', 'he', 'hi', 'it', 'ko', 'nl', 'th', 'uk', 'vi', 'zh']
/** India's horsepower is the British one. */
const IMPERIAL_HORSEPOWER = ['hi']
/** Words that stand for a local measure of another size: a feddan, a mẫu, a Danish tønde, a cup of 200 mL, Europe's therm. */
const FALSE_FRIENDS = {
  ar: ['area.acre'],
  cs: ['energy.thermUS'],
  nb: ['energy.thermUS'],
  da: ['volume.barrel'],
  ko: ['volume.cupUS'],
  tr: ['volume.cupUS'],
  vi: ['area.acre', 'volume.barrel'],
}
/** Elsewhere CLDR's jigger is a word for any small glass or measure. */
const JIGGER = /jig|джиг|ジガー|지거|जिगर|จิกเกอร์|ג.?יגר|τζίγκ/i
const INTERNATIONAL = /^\{0\} ?(hp|tn|ton)$/

/** Gives the everyday words among CLDR's entries to the units that speakers mean. The name that one displaces is kept as `.also`. */
export function asSpeakersMean(locale, listed) {
  function move(from, to) {
    const entry = listed.get(from)
    if (!entry || INTERNATIONAL.test(entry.forms.other)) return
    if (listed.has(to)) listed.set(`${to}.also`, listed.get(to))
    listed.set(to, entry).delete(from)
  }
  if (PLAIN_TON.includes(locale)) move('mass.tonUS', 'mass.tonne')
  if (!IMPERIAL_HORSEPOWER.includes(locale)) move('power.horsepower', 'power.horsepowerMetric')
  for (const key of FALSE_FRIENDS[locale] ?? []) listed.delete(key)
  // In Ukrainian use `Мб` is a megabyte, so CLDR's short names for bits would be misread.
  if (locale === 'uk')
    for (const [key, { forms }] of listed)
      if (/^dataSize\.\w+bit$/.test(key) && /б$/.test(forms.other))
        listed.set(key, { forms: { other: `${forms.other}іт` } })
  if (!JIGGER.test(listed.get('volume.jigger')?.forms.other)) listed.delete('volume.jigger')
}
