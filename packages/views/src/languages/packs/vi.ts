import { defineLanguage } from '../define-language.js'
import { names } from '../names/vi.generated.js'
import type { Language } from '../types.js'

/**
 * Vietnamese.
 * @example
 * new UnitPreferences({ locale: 'vi', languages: [vi] })
 */
export const vi: Language = /* @__PURE__ */ defineLanguage({
  locale: 'vi',
  names,
  spellings: {
    angularSpeed: { revolutionPerMinute: ['vòng/phút'] },
    mass: { kilogram: ['ký', 'kí', 'cân'], hectogram: ['lạng'], quintal: ['tạ'], tonne: ['tấn'] },
    length: { kilometre: ['cây số'], centimetre: ['phân'] },
    volume: {
      cubicMetre: ['khối'],
      tablespoonMetric: ['muỗng canh', 'thìa canh'],
      teaspoonMetric: ['muỗng cà phê', 'thìa cà phê'],
    },
    time: { hour: ['tiếng', 'g'], minute: ['p', 'ph'] },
    energy: { calorie: ['calo'] },
  },
  twins: { đ: 'd' },
  words: {
    and: ['và'],
    andAHalf: ['rưỡi'],
    half: ['nửa'],
    minus: ['âm'],
    degrees: ['độ'],
  },
  recipeWords: {
    or: ['hoặc'],
    plus: ['thêm'],
    each: ['mỗi'],
    packages: ['lon', 'hộp', 'gói', 'chai', 'túi'],
    pieces: ['quả', 'trái', 'củ', 'cái', 'tép'],
    cookware: ['khuôn', 'chảo'],
  },
  rangeWords: ['đến', 'tới', 'hoặc'],
  strings: {
    'not-a-number': 'Hãy nhập một số.',
    several: '“{text}” không phải là một giá trị duy nhất.',
    incomplete: 'Hãy nhập nốt số.',
    'ambiguous-number': '“{text}” có thể hiểu theo hai cách. Hãy bỏ dấu phân cách hàng nghìn.',
    'unknown-unit': '“{text}” không phải là đơn vị phù hợp ở đây.',
    'ambiguous-unit': '“{text}” có thể là nhiều đơn vị. Hãy viết đầy đủ.',
    'missing-unit': 'Hãy thêm đơn vị cho “{text}”.',
    'out-of-range': 'Giá trị này nằm ngoài phạm vi.',
    'too-long': 'Văn bản này quá dài.',
    required: 'Hãy nhập giá trị.',
    min: 'Hãy nhập ít nhất {text}.',
    max: 'Hãy nhập nhiều nhất {text}.',
    unconfirmed: 'Hãy kiểm tra giá trị này rồi nhập lại.',
    unit: 'Đơn vị',
    units: 'Hệ đơn vị',
    automatic: 'Tự động',
    best: 'phù hợp nhất',
    metric: 'Hệ mét',
    us: 'Mỹ',
    uk: 'Anh',
    imperial: 'Mỹ và Anh',
    other: 'Khác',
    servings: 'Khẩu phần',
    noAmount: 'Không có lượng',
    amount: 'Lượng {text}',
    scales: 'Điều chỉnh {text}',
    unmeasurable: 'Hãy nhập lượng có thể dùng để đong nguyên liệu này.',
    about: 'khoảng',
    asWritten: 'giữ nguyên: {text}',
    increase: 'Tăng',
    decrease: 'Giảm',
    length: 'Chiều dài',
    width: 'Chiều rộng',
    height: 'Chiều cao',
    minimum: 'Tối thiểu',
    maximum: 'Tối đa',
  },
})
