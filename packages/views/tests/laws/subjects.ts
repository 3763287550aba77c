// What the generated runs measure. It is plain data, so that a browser can be handed it.
const q = (value, unit) => ({ value, unit })

export const SUBJECTS = {
  height: {
    kind: 'Length',
    modelUnit: 'centimetre',
    units: ['centimetre', 'inch', 'foot+inch', 'metre'],
    limits: [
      [q(150, 'centimetre'), q(200, 'centimetre')],
      [q(2, 'foot'), q(100, 'inch')],
    ],
    values: [
      q(180, 'centimetre'),
      q(171.35, 'centimetre'),
      q(65, 'inch'),
      q(90, 'centimetre'),
      q(230, 'centimetre'),
    ],
    texts: [
      '182.5',
      '70',
      '5',
      '5.11',
      '1,7',
      '230',
      `5' 9"`,
      '6 ft',
      '1.75 m',
      '7x',
      '',
      '999',
      '5 kg',
      '1 m\t20 cm',
    ],
  },
  weight: {
    kind: 'Mass',
    modelUnit: 'kilogram',
    units: ['kilogram', 'pound', 'stone+pound'],
    limits: [
      [q(0, 'kilogram'), q(30, 'kilogram')],
      [q(2.5, 'kilogram'), q(260, 'pound')],
    ],
    values: [q(80, 'kilogram'), q(3.4, 'kilogram'), q(78, 'kilogram'), q(0, 'kilogram'), q(12, 'pound')],
    texts: ['50', '176', '7.1', '0', '12 st 3', '500 g', '500', '', 'x', '1 1/', '5 kg\t250 g', '-1'],
  },
  economy: {
    kind: 'FuelEconomy',
    modelUnit: 'milePerGallonUS',
    units: ['milePerGallonUS', 'litrePer100Kilometre', 'kilometrePerLitre'],
    limits: [
      [q(10, 'milePerGallonUS'), q(60, 'milePerGallonUS')],
      [q(20.5, 'milePerGallonUS'), q(300, 'milePerGallonUS')],
    ],
    values: [q(30, 'milePerGallonUS'), q(6.5, 'litrePer100Kilometre'), q(15, 'milePerGallonUS')],
    texts: ['7', '45', '0', '100', '6 L/100km', '', '3x'],
  },
  heat: {
    kind: 'Temperature',
    modelUnit: 'celsius',
    units: ['celsius', 'fahrenheit'],
    limits: [
      [q(5, 'celsius'), q(30, 'celsius')],
      [q(-7.3, 'celsius'), q(99, 'fahrenheit')],
    ],
    values: [q(21, 'celsius'), q(68.5, 'fahrenheit'), q(0, 'celsius'), q(35, 'celsius')],
    texts: ['19', '72', '-5', '21.5', '70 F', '', '-', 'warm'],
  },
}
