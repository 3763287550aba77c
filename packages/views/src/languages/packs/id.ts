import { defineLanguage } from '../define-language.js'
import { names } from '../names/id.generated.js'
import type { Language } from '../types.js'

/**
 * Indonesian.
 * @example
 * new UnitPreferences({ locale: 'id', languages: [id] })
 */
export const id: Language = /* @__PURE__ */ defineLanguage({
  locale: 'id',
  names,
  spellings: {
    angularSpeed: { revolutionPerMinute: ['putaran/menit'] },
    mass: { quintal: ['kuintal', 'kwintal'] },
    length: { centimetre: ['senti'] },
    volume: { cubicMetre: ['kubik'], tablespoonMetric: ['sdm'], teaspoonMetric: ['sdt'] },
    time: { second: ['det'] },
    energy: { kilocalorie: ['kkal'], calorie: ['kalori'] },
    speed: { kilometrePerHour: ['km/jam'] },
  },
  words: {
    and: ['dan'],
    andAHalf: ['setengah'],
    half: ['setengah'],
    minus: ['minus'],
    belowZero: ['di bawah nol'],
    degrees: ['derajat'],
  },
  recipeWords: {
    or: ['atau'],
    plus: ['ditambah'],
    each: ['masing-masing', '@'],
    packages: ['kaleng', 'bungkus', 'botol', 'kotak', 'sachet'],
    pieces: ['buah', 'butir', 'siung', 'lembar', 'batang'],
    cookware: ['loyang', 'wajan'],
  },
  rangeWords: ['sampai', 'hingga', 'atau'],
  strings: {
    'not-a-number': 'Masukkan angka.',
    several: '“{text}” bukan satu jumlah.',
    incomplete: 'Lengkapi angkanya.',
    'ambiguous-number': '“{text}” dapat dibaca dengan dua cara. Hilangkan pemisah ribuan.',
    'unknown-unit': '“{text}” bukan satuan yang sesuai di sini.',
    'ambiguous-unit': '“{text}” dapat berarti beberapa satuan. Tuliskan lengkap.',
    'missing-unit': 'Tambahkan satuan pada “{text}”.',
    'out-of-range': 'Jumlah ini di luar rentang.',
    'too-long': 'Teks ini terlalu panjang.',
    required: 'Masukkan jumlah.',
    min: 'Masukkan paling sedikit {text}.',
    max: 'Masukkan paling banyak {text}.',
    unconfirmed: 'Periksa nilai ini, lalu masukkan lagi.',
    unit: 'Satuan',
    units: 'Sistem satuan',
    automatic: 'Otomatis',
    best: 'terbaik',
    metric: 'Metrik',
    us: 'AS',
    uk: 'Inggris',
    imperial: 'AS dan Inggris',
    other: 'Lainnya',
    servings: 'Porsi',
    noAmount: 'Tanpa jumlah',
    amount: 'Jumlah {text}',
    scales: 'Sesuaikan {text}',
    unmeasurable: 'Masukkan jumlah yang dapat dipakai untuk menakar bahan ini.',
    about: 'sekitar',
    asWritten: 'sesuai aslinya: {text}',
    increase: 'Tambah',
    decrease: 'Kurangi',
    length: 'Panjang',
    width: 'Lebar',
    height: 'Tinggi',
    minimum: 'Minimum',
    maximum: 'Maksimum',
  },
})
