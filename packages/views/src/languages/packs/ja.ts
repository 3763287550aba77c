import { defineLanguage } from '../define-language.js'
import { names } from '../names/ja.generated.js'
import type { Language } from '../types.js'

/**
 * Japanese.
 * @example
 * new UnitPreferences({ locale: 'ja', languages: [ja] })
 */
export const ja: Language = /* @__PURE__ */ defineLanguage({
  locale: 'ja',
  names,
  spellings: {
    temperature: { fahrenheit: ['華氏{0}度'], celsius: ['摂氏{0}度'] },
    angularSpeed: { revolutionPerMinute: ['回転/分'] },
    mass: { kilogram: ['キロ', 'きろ'], gram: ['ぐらむ'] },
    length: { kilometre: ['キロ'], centimetre: ['センチ', 'せんち'], millimetre: ['ミリ'] },
    area: { squareMetre: ['平米', 'へーべー'], tsubo: ['坪'] },
    volume: {
      cubicMetre: ['立米'],
      millilitre: ['ミリ'],
      tablespoonMetric: ['大さじ', '大匙'],
      teaspoonMetric: ['小さじ', '小匙'],
    },
    time: {
      hour: ['時間'],
      minute: ['分間'],
      second: ['秒間'],
      day: ['日間'],
      week: ['週'],
      month: ['ヶ月', 'ヵ月', 'カ月', 'ケ月'],
    },
    energy: { calorie: ['カロリー'] },
    speed: { kilometrePerHour: ['キロ', '時速 キロ'] },
  },
  words: {
    and: ['と'],
    andAHalf: ['半'],
    half: ['半'],
    minus: ['マイナス', '氷点下', '零下'],
    tenThousand: ['万'],
    degrees: ['度'],
  },
  recipeWords: {
    or: ['または', '又は'],
    each: ['各', 'ずつ'],
    packages: ['缶', '袋', 'パック', '箱', '瓶'],
    pieces: ['個', '本', '枚', '片', '玉', '束', '切れ', '丁', '株'],
    cookware: ['ケーキ型', 'フライパン'],
  },
  rangeWords: ['〜', '~', 'から'],
  strings: {
    'not-a-number': '数値を入力してください。',
    several: '「{text}」は1つの量ではありません。',
    incomplete: '数値を最後まで入力してください。',
    'ambiguous-number': '「{text}」は2通りに読めます。桁区切りを省いてください。',
    'unknown-unit': '「{text}」はここでは使えない単位です。',
    'ambiguous-unit': '「{text}」は複数の単位を指します。省略せずに入力してください。',
    'missing-unit': '「{text}」に単位を付けてください。',
    'out-of-range': 'この値は範囲外です。',
    'too-long': '入力が長すぎます。',
    required: '値を入力してください。',
    min: '{text}以上で入力してください。',
    max: '{text}以下で入力してください。',
    unconfirmed: 'この値を確認して、もう一度入力してください。',
    unit: '単位',
    units: '単位系',
    automatic: '自動',
    best: '最適',
    metric: 'メートル法',
    us: '米国',
    uk: '英国',
    imperial: '米国・英国',
    other: 'その他',
    servings: '人数',
    noAmount: '分量なし',
    amount: '{text}の分量',
    scales: '{text}を換算',
    unmeasurable: 'この材料を量れる分量を入力してください。',
    about: '約',
    asWritten: '元のまま: {text}',
    increase: '増やす',
    decrease: '減らす',
  },
})
