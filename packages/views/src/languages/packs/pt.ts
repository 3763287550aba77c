import { defineLanguage } from '../define-language.js'
import { names } from '../names/pt.generated.js'
import type { Language } from '../types.js'

/**
 * Portuguese.
 * @example
 * new UnitPreferences({ locale: 'pt', languages: [pt] })
 */
export const pt: Language = /* @__PURE__ */ defineLanguage({
  locale: 'pt',
  names,
  spellings: {
    power: { horsepowerMetric: ['cavalo', 'cavalos'] },
    temperature: { celsius: ['graus centígrados', 'grau centígrado'] },
    angularSpeed: { revolutionPerMinute: ['rotações por minuto'] },
    mass: { tonne: ['tonelada', 'toneladas'], kilogram: ['quilo', 'quilos'] },
    length: { metre: ['mt', 'mts'] },
    volume: {
      litre: ['lt', 'lts'],
      tablespoonMetric: ['colher de sopa', 'colheres de sopa', 'colher (sopa)', 'colheres (sopa)', 'c. sopa'],
      teaspoonMetric: ['colher de chá', 'colheres de chá', 'colher (chá)', 'colheres (chá)', 'c. chá'],
      cupMetric: [
        'xícara (chá)',
        'xícaras (chá)',
        'xícara de chá',
        'xícaras de chá',
        'xíc',
        'chávena',
        'chávenas',
      ],
    },
    time: { hour: ['hs', 'hrs'], second: ['seg'] },
    energy: { calorie: ['caloria', 'calorias'] },
  },
  words: {
    and: ['e'],
    andAHalf: ['e meio', 'e meia'],
    half: ['meio', 'meia'],
    minus: ['menos'],
    belowZero: ['abaixo de zero', 'negativos'],
    degrees: ['grau', 'graus'],
  },
  rangeWords: ['a', 'ou'],
  strings: {
    'not-a-number': 'Digite um número.',
    several: '“{text}” não é uma só quantidade.',
    incomplete: 'Complete o número.',
    'ambiguous-number': '“{text}” pode ser lido de duas formas. Omita os separadores de milhar.',
    'unknown-unit': '“{text}” não é uma unidade válida aqui.',
    'ambiguous-unit': '“{text}” pode indicar várias unidades. Escreva por extenso.',
    'missing-unit': 'Acrescente uma unidade a “{text}”.',
    'out-of-range': 'Esta quantidade está fora do intervalo.',
    'too-long': 'Este texto é longo demais.',
    required: 'Digite uma quantidade.',
    min: 'Digite pelo menos {text}.',
    max: 'Digite no máximo {text}.',
    unconfirmed: 'Confira este valor e digite-o novamente.',
    unit: 'Unidade',
    units: 'Unidades',
    automatic: 'Automática',
    best: 'melhor',
    metric: 'Métrico',
    us: 'EUA',
    uk: 'Reino Unido',
    imperial: 'EUA e Reino Unido',
    other: 'Outras',
    servings: 'Porções',
    noAmount: 'Sem quantidade',
    amount: 'Quantidade de {text}',
    scales: 'Ajustar {text}',
    unmeasurable: 'Digite uma quantidade em que este ingrediente possa ser medido.',
    about: 'cerca de',
    asWritten: 'sem ajuste: {text}',
    increase: 'Aumentar',
    decrease: 'Diminuir',
  },
})
