import { signal } from '@preact/signals-core'
import { defineScreenLength, Length } from '@unitfield/views'

const pixelsPerInch = signal(96)
const ScreenLength = defineScreenLength({ pixelsPerInch, viewingDistance: new Length(57, 'centimetre') })
const icon = new ScreenLength(0.5, 'inch')
icon.pixel // → 48
pixelsPerInch.value = 220
icon.pixel // → 110
