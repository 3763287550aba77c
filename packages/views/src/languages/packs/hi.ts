import { defineLanguage } from '../define-language.js'
import { names } from '../names/hi.generated.js'
import type { Language } from '../types.js'

/**
 * Hindi.
 * @example
 * new UnitPreferences({ locale: 'hi', languages: [hi] })
 */
export const hi: Language = /* @__PURE__ */ defineLanguage({
  locale: 'hi',
  names,
  spellings: {
    angularSpeed: { revolutionPerMinute: ['आरपीएम'] },
    mass: { kilogram: ['किलो', 'किग्रा'], quintal: ['क्विंटल'] },
    length: { foot: ['फुट', 'फीट'], kilometre: ['किमी'], centimetre: ['सेमी'] },
    volume: {
      millilitre: ['मिली'],
      tablespoonMetric: ['बड़ा चम्मच', 'बड़े चम्मच'],
      teaspoonMetric: ['छोटा चम्मच', 'छोटे चम्मच'],
      cupMetric: ['कप'],
    },
    energy: { calorie: ['कैलोरी'] },
  },
  twins: { '॰': '', '़': '' },
  words: {
    and: ['और'],
    half: ['आधा', 'आधी', 'आधे'],
    minus: ['माइनस'],
    degrees: ['डिग्री'],
    about: ['लगभग', 'करीब'],
    thousand: ['हज़ार', 'हजार'],
    from: ['कम से कम'],
    upTo: ['तक'],
  },
  recipeWords: {
    or: ['या'],
    each: ['प्रत्येक'],
    packages: ['डिब्बा', 'पैकेट', 'कैन', 'बोतल'],
    pieces: ['नग', 'टुकड़े', 'कलियाँ'],
    cookware: ['कड़ाही', 'तवा'],
  },
  rangeWords: ['से', 'या'],
  strings: {
    'not-a-number': 'कोई संख्या लिखें।',
    several: '“{text}” एक मात्रा नहीं है।',
    doubt: '“{text}” को कई तरह से पढ़ा जा सकता है। जो आशय है वह लिखें:',
    incomplete: 'संख्या पूरी करें।',
    'ambiguous-number': '“{text}” को दो तरह से पढ़ा जा सकता है। हज़ार के विभाजक हटा दें।',
    'unknown-unit': '“{text}” यहाँ के लिए सही इकाई नहीं है।',
    'ambiguous-unit': '“{text}” का अर्थ कई इकाइयाँ हो सकता है। पूरा नाम लिखें।',
    'missing-unit': '“{text}” के साथ इकाई लिखें।',
    'out-of-range': 'यह मात्रा सीमा से बाहर है।',
    'too-long': 'यह टेक्स्ट बहुत लंबा है।',
    required: 'मात्रा लिखें।',
    min: 'कम से कम {text} लिखें।',
    max: 'अधिक से अधिक {text} लिखें।',
    unconfirmed: 'इस मान को जाँचें और फिर से दर्ज करें।',
    unit: 'इकाई',
    units: 'इकाइयाँ',
    automatic: 'अपने आप',
    best: 'सबसे उपयुक्त',
    metric: 'मीट्रिक',
    us: 'अमेरिकी',
    uk: 'ब्रिटिश',
    imperial: 'अमेरिकी और ब्रिटिश',
    other: 'अन्य',
    servings: 'सर्विंग',
    noAmount: 'कोई मात्रा नहीं',
    amount: '{text} की मात्रा',
    scales: '{text} की मात्रा बदलें',
    unmeasurable: 'ऐसी मात्रा लिखें जिसमें यह सामग्री मापी जा सके।',
    about: 'लगभग',
    asWritten: 'जैसा लिखा है: {text}',
    increase: 'बढ़ाएँ',
    decrease: 'घटाएँ',
    length: 'लंबाई',
    width: 'चौड़ाई',
    height: 'ऊँचाई',
    minimum: 'न्यूनतम',
    maximum: 'अधिकतम',
  },
})
