// Legal definitions that several kinds build on, in SI units. A list is a product.

/** Enough digits that a result involving π is still the nearest double. */
export const PI = '3.14159265358979323846264338328'
export const REVOLUTION = [2, PI]
export const DEGREE = { factor: REVOLUTION, per: 360 }

export const MINUTE = 60
export const HOUR = [60, MINUTE]
export const DAY = [24, HOUR]
/** The Julian year, which defines the light year. */
export const YEAR = [365.25, DAY]

export const INCH = 0.0254
export const FOOT = [12, INCH]
export const YARD = [3, FOOT]
export const MILE = [5280, FOOT]
export const SURVEY_FOOT = { factor: 1200, per: 3937 }
export const NAUTICAL_MILE = 1852
export const SPEED_OF_LIGHT = 299792458

export const SQUARE_INCH = [INCH, INCH]
export const SQUARE_FOOT = [FOOT, FOOT]
export const ACRE = [43560, SQUARE_FOOT]

export const LITRE = 0.001
export const CUBIC_INCH = [INCH, SQUARE_INCH]
export const CUBIC_FOOT = [FOOT, SQUARE_FOOT]
export const GALLON_US = [231, CUBIC_INCH]
export const GALLON_UK = [4.54609, LITRE]
export const BARREL = [42, GALLON_US]

export const GRAVITY = 9.80665
export const POUND = 0.45359237
export const OUNCE = { factor: POUND, per: 16 }
export const POUND_FORCE = [POUND, GRAVITY]
export const POUNDAL = [POUND, FOOT]
export const SLUG = { factor: POUND_FORCE, per: FOOT }

export const FAHRENHEIT_DEGREE = { factor: 5, per: 9 }
export const CALORIE_IT = 4.1868
export const BTU = [CALORIE_IT, 1000, POUND, FAHRENHEIT_DEGREE]
export const HORSEPOWER = [550, FOOT, POUND_FORCE]
export const ELEMENTARY_CHARGE = 1.602176634e-19
