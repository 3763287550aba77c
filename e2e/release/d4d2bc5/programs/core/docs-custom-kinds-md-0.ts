import { kindOf } from '@unitfield/views/math'

const Stiffness = kindOf('stiffness', { si: 'N/mm', us: 'lbf/in' })
new Stiffness('25.4 lbf/in').si // → 4.4482216152605
