import { defineLanguage } from '../define-language.js'
import { names as traditionalNames } from '../names/zh-hant.generated.js'
import { names } from '../names/zh.generated.js'
import type { Language } from '../types.js'

/**
 * Chinese: Simplified, and Traditional in Taiwan, Hong Kong and Macao.
 * @example
 * new UnitPreferences({ locale: 'zh', languages: [zh] })
 */
export const zh: Language = /* @__PURE__ */ defineLanguage({
  locale: 'zh',
  names,
  spellings: {
    mass: { kilogram: ['公斤'], gram: ['公克'], tonne: ['公吨'] },
    length: { metre: ['公尺'], centimetre: ['公分'], kilometre: ['千米'] },
    area: { squareMetre: ['平米', '平方', '平'], mu: ['亩'] },
    volume: {
      litre: ['公升'],
      cubicMetre: ['立方', '方'],
      tablespoonMetric: ['大勺', '汤匙', '大匙'],
      teaspoonMetric: ['小勺', '茶匙', '小匙'],
    },
    time: { hour: ['时', '个小时', '钟头'], minute: ['分'], day: ['日'], week: ['星期'] },
    temperature: { celsius: ['度'] },
    energy: { kilocalorie: ['大卡'], calorie: ['卡路里'], kilowattHour: ['度'] },
  },
  rangeWords: ['至', '到', '~', '〜'],
  strings: {
    'not-a-number': '请输入数字。',
    several: '“{text}”不是单个数值。',
    incomplete: '请把数字输完整。',
    'ambiguous-number': '“{text}”有两种读法，请去掉千位分隔符。',
    'unknown-unit': '“{text}”不是此处适用的单位。',
    'ambiguous-unit': '“{text}”可能指多个单位，请写出全称。',
    'missing-unit': '请为“{text}”加上单位。',
    'out-of-range': '该数值超出范围。',
    'too-long': '输入的内容过长。',
    required: '请输入数值。',
    min: '请输入不小于{text}的值。',
    max: '请输入不大于{text}的值。',
    unit: '单位',
    units: '单位制',
    automatic: '自动',
    best: '最佳',
    metric: '公制',
    us: '美制',
    uk: '英制',
    imperial: '美制和英制',
    other: '其他',
    servings: '份数',
    noAmount: '无用量',
    amount: '{text}的用量',
    scales: '换算{text}',
    unmeasurable: '请输入可用于量取该食材的用量。',
    about: '约',
    asWritten: '保持原样：{text}',
  },
  regions: {
    // A catty is 600 g or so elsewhere.
    CN: { spellings: { mass: { poundMetric: ['斤', '市斤'] } } },
    'TW HK MO': {
      names: traditionalNames,
      spellings: { area: { tsubo: ['坪'] }, time: { hour: ['時'] } },
      strings: {
        'not-a-number': '請輸入數字。',
        several: '「{text}」不是單一數值。',
        incomplete: '請把數字輸入完整。',
        'ambiguous-number': '「{text}」有兩種讀法，請去掉千分位符號。',
        'unknown-unit': '「{text}」不是此處適用的單位。',
        'ambiguous-unit': '「{text}」可能指多個單位，請寫出全名。',
        'missing-unit': '請為「{text}」加上單位。',
        'out-of-range': '此數值超出範圍。',
        'too-long': '輸入的內容過長。',
        required: '請輸入數值。',
        min: '請輸入不小於{text}的值。',
        max: '請輸入不大於{text}的值。',
        unit: '單位',
        units: '單位制',
        automatic: '自動',
        best: '最佳',
        metric: '公制',
        us: '美制',
        uk: '英制',
        imperial: '美制與英制',
        other: '其他',
        servings: '份數',
        noAmount: '無用量',
        amount: '{text}的用量',
        scales: '換算{text}',
        unmeasurable: '請輸入可用來量取此食材的用量。',
        about: '約',
        asWritten: '維持原樣：{text}',
      },
    },
  },
})
