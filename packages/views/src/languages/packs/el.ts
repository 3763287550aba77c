import { defineLanguage } from '../define-language.js'
import { names } from '../names/el.generated.js'
import type { Language } from '../types.js'

/**
 * Greek.
 * @example
 * new UnitPreferences({ locale: 'el', languages: [el] })
 */
export const el: Language = /* @__PURE__ */ defineLanguage({
  locale: 'el',
  names,
  spellings: {
    time: { day: ['μέρα', 'μέρες'] },
    angularSpeed: { revolutionPerMinute: ['στρ/λεπτό', 'σαλ'] },
    mass: { gram: ['γρ'] },
    length: { centimetre: ['εκ', 'πόντοι', 'πόντους'] },
    area: { squareMetre: ['τ.μ.', 'τετραγωνικά'], dunam: ['στρέμμα', 'στρέμματα', 'στρ'] },
    energy: { calorie: ['θερμίδα', 'θερμίδες'] },
    volume: {
      tablespoonMetric: ['κ.σ.', 'κουταλιά', 'κουταλιές', 'κουταλιά της σούπας', 'κουταλιές της σούπας'],
      teaspoonMetric: ['κ.γ.', 'κουταλάκι', 'κουταλάκια'],
    },
  },
  twins: { ς: 'σ' },
  words: {
    and: ['και'],
    andAHalf: ['και μισό', 'και μισή'],
    half: ['μισό', 'μισή'],
    minus: ['μείον', 'πλην'],
    belowZero: ['υπό το μηδέν'],
    degrees: ['βαθμοί', 'βαθμούς'],
  },
  recipeWords: {
    or: ['ή'],
    plus: ['συν'],
    each: ['το καθένα', 'η καθεμία'],
    partOf: ['χυμό από', 'χυμός από', 'ξύσμα από'],
    packages: ['κονσέρβα', 'κονσέρβες', 'κουτί', 'κουτιά', 'πακέτο', 'πακέτα', 'φακελάκι'],
    pieces: ['τεμ', 'τεμάχια', 'σκελίδες'],
    cookware: ['φόρμα', 'ταψί', 'τηγάνι'],
  },
  rangeWords: ['έως', 'με', 'ή'],
  strings: {
    'not-a-number': 'Εισαγάγετε έναν αριθμό.',
    several: 'Το «{text}» δεν είναι μία ποσότητα.',
    incomplete: 'Ολοκληρώστε τον αριθμό.',
    'ambiguous-number': 'Το «{text}» διαβάζεται με δύο τρόπους. Παραλείψτε τα διαχωριστικά χιλιάδων.',
    'unknown-unit': 'Το «{text}» δεν είναι κατάλληλη μονάδα.',
    'ambiguous-unit': 'Το «{text}» μπορεί να σημαίνει πολλές μονάδες. Γράψτε την ολόκληρη.',
    'missing-unit': 'Προσθέστε μονάδα στο «{text}».',
    'out-of-range': 'Η ποσότητα είναι εκτός ορίων.',
    'too-long': 'Το κείμενο είναι πολύ μεγάλο.',
    required: 'Εισαγάγετε μια ποσότητα.',
    min: 'Εισαγάγετε τουλάχιστον {text}.',
    max: 'Εισαγάγετε το πολύ {text}.',
    unconfirmed: 'Ελέγξτε την τιμή και εισαγάγετέ την ξανά.',
    unit: 'Μονάδα',
    units: 'Μονάδες',
    automatic: 'Αυτόματα',
    best: 'καλύτερη',
    metric: 'Μετρικό',
    us: 'ΗΠΑ',
    uk: 'ΗΒ',
    imperial: 'ΗΠΑ και ΗΒ',
    other: 'Άλλες',
    servings: 'Μερίδες',
    noAmount: 'Χωρίς ποσότητα',
    amount: 'Ποσότητα: {text}',
    scales: 'Προσαρμογή: {text}',
    unmeasurable: 'Εισαγάγετε ποσότητα με την οποία μετριέται αυτό το υλικό.',
    about: 'περίπου',
    asWritten: 'όπως γράφτηκε: {text}',
    increase: 'Αύξηση',
    decrease: 'Μείωση',
    length: 'Μήκος',
    width: 'Πλάτος',
    height: 'Ύψος',
    minimum: 'Ελάχιστο',
    maximum: 'Μέγιστο',
  },
})
