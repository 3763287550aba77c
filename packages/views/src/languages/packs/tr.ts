import { defineLanguage } from '../define-language.js'
import { names } from '../names/tr.generated.js'
import type { Language } from '../types.js'

/**
 * Turkish.
 * @example
 * new UnitPreferences({ locale: 'tr', languages: [tr] })
 */
export const tr: Language = /* @__PURE__ */ defineLanguage({
  locale: 'tr',
  names,
  spellings: {
    temperature: { celsius: ['santigrat', 'santigrat derece', 'derece santigrat'] },
    angularSpeed: { revolutionPerMinute: ['dev/dk', 'd/dk'] },
    length: { metre: ['mt'], centimetre: ['santim'], millimetre: ['milim'] },
    area: { dunam: ['dönüm', 'dekar'] },
    time: { minute: ['dak'] },
    energy: { calorie: ['kalori'] },
    speed: { kilometrePerHour: ['km/s', 'km/saat'] },
    power: { horsepowerMetric: ['bg', 'beygir'] },
    volume: { tablespoonMetric: ['yemek kaşığı', 'çorba kaşığı', 'yk'] },
  },
  twins: { ı: 'i' },
  words: {
    and: ['ve'],
    andAHalf: ['buçuk'],
    half: ['yarım'],
    minus: ['eksi'],
    degrees: ['derece'],
  },
  recipeWords: {
    or: ['veya', 'ya da'],
    plus: ['artı'],
    each: ['her biri'],
    packages: ['kutu', 'paket', 'şişe', 'kavanoz', 'poşet'],
    pieces: ['adet', 'tane', 'diş', 'dilim'],
    cookware: ['kalıp', 'tepsi', 'tava'],
  },
  rangeWords: ['ila', 'veya'],
  strings: {
    'not-a-number': 'Bir sayı girin.',
    several: '“{text}” tek bir miktar değil.',
    incomplete: 'Sayıyı tamamlayın.',
    'ambiguous-number': '“{text}” iki şekilde okunabilir. Binlik ayırıcıları kullanmayın.',
    'unknown-unit': '“{text}” buraya uygun bir birim değil.',
    'ambiguous-unit': '“{text}” birden çok birim olabilir. Açık yazın.',
    'missing-unit': '“{text}” için bir birim ekleyin.',
    'out-of-range': 'Bu miktar aralığın dışında.',
    'too-long': 'Bu metin çok uzun.',
    required: 'Bir miktar girin.',
    min: 'En az {text} girin.',
    max: 'En fazla {text} girin.',
    unconfirmed: 'Bu değeri kontrol edip yeniden girin.',
    unit: 'Birim',
    units: 'Birimler',
    automatic: 'Otomatik',
    best: 'en uygun',
    metric: 'Metrik',
    us: 'ABD',
    uk: 'Birleşik Krallık',
    imperial: 'ABD ve Birleşik Krallık',
    other: 'Diğer',
    servings: 'Porsiyon',
    noAmount: 'Miktar yok',
    amount: '{text} miktarı',
    scales: 'Ölçekle: {text}',
    unmeasurable: 'Bu malzemenin ölçülebileceği bir miktar girin.',
    about: 'yaklaşık',
    asWritten: 'yazıldığı gibi: {text}',
    increase: 'Artır',
    decrease: 'Azalt',
    length: 'Uzunluk',
    width: 'Genişlik',
    height: 'Yükseklik',
    minimum: 'En az',
    maximum: 'En çok',
  },
})
