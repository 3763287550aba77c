import { defineLanguage } from '../define-language.js'
import { names } from '../names/ar.generated.js'
import type { Language } from '../types.js'

/**
 * Arabic.
 * @example
 * new UnitPreferences({ locale: 'ar', languages: [ar] })
 */
export const ar: Language = /* @__PURE__ */ defineLanguage({
  locale: 'ar',
  names,
  spellings: {
    temperature: { celsius: ['درجة مئوية', 'درجات مئوية'] },
    angularSpeed: { revolutionPerMinute: ['دورة/دقيقة'] },
    mass: {
      kilogram: ['كجم', 'كغ', 'كلغ', 'كيلو', 'كيلوجرام', 'كيلوغرام'],
      gram: ['جم', 'غ', 'غم', 'جرام', 'غرام', 'جرامات'],
      milligram: ['مجم', 'ملجم', 'ملغ'],
    },
    length: { metre: ['م', 'امتار'], centimetre: ['سم', 'سنتي'] },
    volume: {
      litre: ['ل', 'لترات'],
      millilitre: ['مل', 'ملل'],
      tablespoonMetric: ['ملعقة كبيرة', 'ملاعق كبيرة', 'م.ك'],
      teaspoonMetric: ['ملعقة صغيرة', 'ملاعق صغيرة', 'م.ص'],
      cupMetric: ['كوب', 'أكواب'],
    },
    time: { hour: ['ساعة', 'ساعات'], minute: ['دقيقة', 'دقائق'] },
    energy: { calorie: ['سعرة', 'سعرات', 'سعرة حرارية', 'كالوري'] },
  },
  twins: { ى: 'ي', ی: 'ي', ک: 'ك', ة: 'ه', ـ: '' },
  words: {
    and: ['و'],
    andAHalf: ['ونصف', 'و نصف', 'ونص'],
    half: ['نصف', 'نص'],
    minus: ['سالب', 'ناقص'],
    belowZero: ['تحت الصفر'],
    degrees: ['درجة', 'درجات'],
  },
  recipeWords: {
    or: ['أو'],
    plus: ['بالإضافة إلى'],
    each: ['لكل', 'كل واحدة'],
    of: ['من'],
    partOf: ['عصير', 'بشر'],
    packages: ['علبة', 'علب', 'كيس', 'أكياس', 'زجاجة'],
    pieces: ['حبة', 'حبات', 'فص', 'فصوص'],
    cookware: ['قالب', 'صينية', 'مقلاة'],
  },
  rangeWords: ['إلى', 'أو'],
  strings: {
    'not-a-number': 'أدخل رقمًا.',
    several: '«{text}» ليست كمية واحدة.',
    incomplete: 'أكمل الرقم.',
    'ambiguous-number': 'يمكن قراءة «{text}» بطريقتين. احذف فواصل الآلاف.',
    'unknown-unit': '«{text}» ليست وحدة مناسبة هنا.',
    'ambiguous-unit': 'قد تعني «{text}» أكثر من وحدة. اكتب الاسم كاملًا.',
    'missing-unit': 'أضف وحدة إلى «{text}».',
    'out-of-range': 'هذه الكمية خارج النطاق.',
    'too-long': 'هذا النص طويل جدًا.',
    required: 'أدخل كمية.',
    min: 'أدخل {text} على الأقل.',
    max: 'أدخل {text} على الأكثر.',
    unconfirmed: 'تحقق من هذه القيمة وأدخلها مرة أخرى.',
    unit: 'الوحدة',
    units: 'الوحدات',
    automatic: 'تلقائي',
    best: 'الأنسب',
    metric: 'متري',
    us: 'أمريكي',
    uk: 'بريطاني',
    imperial: 'أمريكي وبريطاني',
    other: 'أخرى',
    servings: 'عدد الحصص',
    noAmount: 'لا توجد كمية',
    amount: 'كمية {text}',
    scales: 'تعديل كمية {text}',
    unmeasurable: 'أدخل كمية يمكن قياس هذا المكوّن بها.',
    about: 'حوالي',
    asWritten: 'كما في الأصل: {text}',
    increase: 'زيادة',
    decrease: 'إنقاص',
  },
})
