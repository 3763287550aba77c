import { Mass, Speed, Volume } from '@unitfield/views'
import { cldr, ucum, unece } from '@unitfield/views/codes'

ucum.codeOf(Mass, 'pound') // → '[lb_av]'
unece.unitOf(Mass, 'KGM') // → 'kilogram'
cldr.codeOf(Speed, 'kilometrePerHour') // → 'kilometer-per-hour'
ucum.codeOf(Volume, 'cupMetric') // → undefined
