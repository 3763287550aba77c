import { defineLanguage } from '../define-language.js'
import { names } from '../names/th.generated.js'
import type { Language } from '../types.js'

/**
 * Thai.
 * @example
 * new UnitPreferences({ locale: 'th', languages: [th] })
 */
export const th: Language = /* @__PURE__ */ defineLanguage({
  locale: 'th',
  names,
  spellings: {
    angularSpeed: { revolutionPerMinute: ['รอบ/นาที'] },
    mass: { kilogram: ['กิโล', 'โล'], hectogram: ['ขีด'] },
    length: { kilometre: ['กิโล', 'โล'], centimetre: ['เซน', 'เซ็น'], millimetre: ['มิล'] },
    area: { rai: ['ไร่'] },
    volume: {
      cubicCentimetre: ['ซีซี'],
      tablespoonMetric: ['ช้อนโต๊ะ', 'ชต.'],
      teaspoonMetric: ['ช้อนชา', 'ชช.'],
    },
    energy: { calorie: ['แคล', 'แคลอรี', 'แคลอรี่'] },
  },
  words: {
    and: ['และ'],
    andAHalf: ['ครึ่ง'],
    half: ['ครึ่ง'],
    minus: ['ติดลบ', 'ลบ'],
    degrees: ['องศา'],
    about: ['ประมาณ', 'ราว'],
    from: ['ตั้งแต่', 'อย่างน้อย', 'ขึ้นไป'],
    upTo: ['ไม่เกิน'],
  },
  recipeWords: {
    or: ['หรือ'],
    each: ['ละ'],
    packages: ['กระป๋อง', 'ซอง', 'ถุง', 'ขวด', 'กล่อง'],
    pieces: ['ฟอง', 'ลูก', 'หัว', 'กลีบ', 'ชิ้น', 'ต้น', 'เม็ด'],
    cookware: ['กระทะ'],
  },
  rangeWords: ['ถึง', 'หรือ'],
  strings: {
    'not-a-number': 'กรุณากรอกตัวเลข',
    several: '“{text}” ไม่ใช่ปริมาณเดียว',
    doubt: '“{text}” อ่านได้หลายแบบ โปรดเขียนค่าที่ต้องการ:',
    incomplete: 'กรุณากรอกตัวเลขให้ครบ',
    'ambiguous-number': '“{text}” อ่านได้สองแบบ กรุณาไม่ใส่ตัวคั่นหลักพัน',
    'unknown-unit': '“{text}” ไม่ใช่หน่วยที่ใช้ได้ในช่องนี้',
    'ambiguous-unit': '“{text}” หมายถึงได้หลายหน่วย กรุณาเขียนชื่อเต็ม',
    'missing-unit': 'กรุณาใส่หน่วยให้ “{text}”',
    'out-of-range': 'ปริมาณนี้อยู่นอกช่วงที่กำหนด',
    'too-long': 'ข้อความยาวเกินไป',
    required: 'กรุณากรอกปริมาณ',
    min: 'กรุณากรอกอย่างน้อย {text}',
    max: 'กรุณากรอกไม่เกิน {text}',
    unconfirmed: 'ตรวจสอบค่านี้แล้วป้อนอีกครั้ง',
    unit: 'หน่วย',
    units: 'ระบบหน่วย',
    automatic: 'อัตโนมัติ',
    best: 'เหมาะที่สุด',
    metric: 'เมตริก',
    us: 'สหรัฐฯ',
    uk: 'สหราชอาณาจักร',
    imperial: 'สหรัฐฯ และสหราชอาณาจักร',
    other: 'อื่นๆ',
    servings: 'จำนวนที่เสิร์ฟ',
    noAmount: 'ไม่มีปริมาณ',
    amount: 'ปริมาณ{text}',
    scales: 'ปรับปริมาณ{text}',
    unmeasurable: 'กรุณากรอกปริมาณที่ใช้ตวงส่วนผสมนี้ได้',
    about: 'ประมาณ',
    asWritten: 'ตามต้นฉบับ: {text}',
    increase: 'เพิ่ม',
    decrease: 'ลด',
    length: 'ความยาว',
    width: 'ความกว้าง',
    height: 'ความสูง',
    minimum: 'ต่ำสุด',
    maximum: 'สูงสุด',
  },
})
