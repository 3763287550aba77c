import { defineLanguage } from '../define-language.js'
import { names } from '../names/ko.generated.js'
import type { Language } from '../types.js'

/**
 * Korean.
 * @example
 * new UnitPreferences({ locale: 'ko', languages: [ko] })
 */
export const ko: Language = /* @__PURE__ */ defineLanguage({
  locale: 'ko',
  names,
  spellings: {
    temperature: { fahrenheit: ['화씨{0}도'], celsius: ['섭씨{0}도'] },
    angularSpeed: { revolutionPerMinute: ['회전/분'] },
    mass: { kilogram: ['킬로', '키로'] },
    length: { kilometre: ['킬로', '키로'], centimetre: ['센티', '센치'], millimetre: ['밀리', '미리'] },
    area: { squareMetre: ['평방미터'], tsubo: ['평'] },
    volume: {
      millilitre: ['밀리', '미리'],
      tablespoonMetric: ['큰술', '큰스푼'],
      teaspoonMetric: ['작은술', '작은스푼'],
    },
    time: { month: ['달'] },
    energy: { calorie: ['칼로리'] },
  },
  words: {
    and: ['하고'],
    andAHalf: ['반'],
    half: ['반'],
    minus: ['영하', '마이너스'],
    tenThousand: ['만'],
    degrees: ['도'],
  },
  recipeWords: {
    or: ['또는'],
    each: ['각', '씩'],
    packages: ['캔', '봉지', '봉', '팩', '병'],
    pieces: ['개', '쪽', '장', '대', '마리', '모'],
    cookware: ['프라이팬'],
  },
  rangeWords: ['~', '에서'],
  strings: {
    'not-a-number': '숫자를 입력하세요.',
    several: '‘{text}’은(는) 하나의 값이 아닙니다.',
    incomplete: '숫자를 끝까지 입력하세요.',
    'ambiguous-number': '‘{text}’은(는) 두 가지로 읽힙니다. 천 단위 구분 기호를 빼세요.',
    'unknown-unit': '‘{text}’은(는) 여기에 맞는 단위가 아닙니다.',
    'ambiguous-unit': '‘{text}’은(는) 여러 단위를 뜻할 수 있습니다. 전체 이름을 쓰세요.',
    'missing-unit': '‘{text}’에 단위를 붙이세요.',
    'out-of-range': '범위를 벗어난 값입니다.',
    'too-long': '텍스트가 너무 깁니다.',
    required: '값을 입력하세요.',
    min: '{text} 이상으로 입력하세요.',
    max: '{text} 이하로 입력하세요.',
    unconfirmed: '이 값을 확인하고 다시 입력하세요.',
    unit: '단위',
    units: '단위계',
    automatic: '자동',
    best: '최적',
    metric: '미터법',
    us: '미국',
    uk: '영국',
    imperial: '미국 및 영국',
    other: '기타',
    servings: '인분',
    noAmount: '분량 없음',
    amount: '{text} 분량',
    scales: '{text} 분량 조절',
    unmeasurable: '이 재료를 잴 수 있는 분량을 입력하세요.',
    about: '약',
    asWritten: '원문 그대로: {text}',
    increase: '늘리기',
    decrease: '줄이기',
    length: '길이',
    width: '너비',
    height: '높이',
    minimum: '최소',
    maximum: '최대',
  },
})
