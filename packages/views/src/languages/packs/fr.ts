import { defineLanguage } from '../define-language.js'
import { names } from '../names/fr.generated.js'
import type { Language } from '../types.js'

/**
 * French.
 * @example
 * new UnitPreferences({ locale: 'fr', languages: [fr] })
 */
export const fr: Language = /* @__PURE__ */ defineLanguage({
  locale: 'fr',
  names,
  spellings: {
    temperature: { celsius: ['degrés centigrades'] },
    angularSpeed: { revolutionPerMinute: ['tr/min', 'tours/min', 'tr/mn'] },
    time: { minute: ['mn'], day: ['j', 'jr', 'jrs'] },
    energy: { calorie: ['calorie', 'calories'] },
    power: { horsepowerMetric: ['cv', 'chevaux'] },
    volume: {
      tablespoonMetric: [
        'c. à soupe',
        'c. à s.',
        'càs',
        'cs',
        'cuil. à soupe',
        'cuillère à soupe',
        'cuillères à soupe',
        'cuillerée à soupe',
        'cuillerées à soupe',
        'c. à table',
      ],
      teaspoonMetric: [
        'c. à café',
        'c. à c.',
        'càc',
        'cuil. à café',
        'cuillère à café',
        'cuillères à café',
        'cuillerée à café',
        'cuillerées à café',
        'c. à thé',
      ],
    },
  },
  words: {
    and: ['et'],
    andAHalf: ['et demi', 'et demie'],
    half: ['un demi-', 'une demi-', 'demi-', 'un demi', 'une demi', 'demi'],
    minus: ['moins'],
    belowZero: ['sous zéro'],
    degrees: ['degré', 'degrés'],
  },
  rangeWords: ['à', 'ou'],
  strings: {
    'not-a-number': 'Saisissez un nombre.',
    several: '« {text} » n’est pas une seule quantité.',
    incomplete: 'Terminez le nombre.',
    'ambiguous-number': '« {text} » peut se lire de deux façons. Omettez les séparateurs de milliers.',
    'unknown-unit': '« {text} » n’est pas une unité valable ici.',
    'ambiguous-unit': '« {text} » peut désigner plusieurs unités. Écrivez-la en toutes lettres.',
    'missing-unit': 'Ajoutez une unité à « {text} ».',
    'out-of-range': 'Cette quantité est hors limites.',
    'too-long': 'Ce texte est trop long.',
    required: 'Saisissez une quantité.',
    min: 'Saisissez au moins {text}.',
    max: 'Saisissez au plus {text}.',
    unconfirmed: 'Vérifiez cette valeur et saisissez-la de nouveau.',
    unit: 'Unité',
    units: 'Unités',
    automatic: 'Automatique',
    best: 'idéale',
    metric: 'Métrique',
    us: 'États-Unis',
    uk: 'Royaume-Uni',
    imperial: 'États-Unis et Royaume-Uni',
    other: 'Autres',
    servings: 'Portions',
    noAmount: 'Aucune quantité',
    amount: 'Quantité de {text}',
    scales: 'Ajuster {text}',
    unmeasurable: 'Saisissez une quantité qui convient à cet ingrédient.',
    about: 'environ',
    asWritten: 'tel quel : {text}',
    increase: 'Augmenter',
    decrease: 'Diminuer',
  },
})
