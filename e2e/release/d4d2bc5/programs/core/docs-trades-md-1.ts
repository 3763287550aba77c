import { BloodGlucose, defineConcentration } from '@unitfield/views'

new BloodGlucose('5.5 mmol/l').milligramPerDecilitre // → 99.0858

const Creatinine = defineConcentration('creatinine', 113.12)
new Creatinine(100, 'micromolePerLitre').milligramPerDecilitre // → 1.1312
