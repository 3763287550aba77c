import {
  BestUnitPicker,
  QuantityInput,
  QuantityPartsInput,
  QuantitySlider,
  QuantityText,
  UnitSelect,
  UnitSystemToggle,
  useQuantity,
  useUnitPreferences,
} from '@unitfield/react'
import { createElement, useState, type ReactNode } from 'react'
import { codeFor } from '../shared/playground/code'
import { boundOf, FLAGS, LIMITS, MENUS, setLimit, setUp } from '../shared/playground/setup'

export default function PlaygroundPage(): ReactNode {
  const [setup, setSetup] = useState(() => setUp())
  const { sample, min, max, flags } = setup
  const view = useQuantity(setup.view)
  const preferences = useUnitPreferences(setup.preferences)
  const { required, readonly, disabled } = flags
  const field = { view, min, max, required, readonly, disabled }

  return (
    <>
      <section>
        <h2>Pick a kind and props</h2>
        <form
          className="row"
          autoComplete="off"
          onChange={(event) => setSetup(setUp(new FormData(event.currentTarget), setup))}
        >
          {MENUS.map(({ name, label, options }) => (
            <label key={name} className="labelled">
              {label}
              <select name={name}>
                {options.map((option) => (
                  <option key={option}>{option}</option>
                ))}
              </select>
            </label>
          ))}
          <div className="flags">
            {FLAGS.map((name) => (
              <label key={name}>
                <input type="checkbox" name="flag" value={name} defaultChecked={flags[name]} />
                {name}
              </label>
            ))}
          </div>
        </form>
        <div className="fields">
          {LIMITS.map((limit) => (
            <QuantityInput
              key={limit}
              value={setup[limit]}
              onChange={(amount) => setSetup(setLimit(setup, limit, amount))}
              kind={sample.kind}
              units={sample.units}
              {...boundOf(setup, limit)}
              label={limit}
              updateOn="commit"
              required
            />
          ))}
        </div>
      </section>

      <section>
        <h2>Every widget, on one view</h2>
        <div className="stack" dir={setup.direction}>
          <UnitSystemToggle preferences={setup.preferences} />
          <div className="columns">
            <QuantityInput {...field} {...flags} label="QuantityInput" />
            <QuantityPartsInput {...field} label="QuantityPartsInput" />
            <QuantitySlider {...field} label="QuantitySlider" />
            <div className="row">
              <label className="labelled">
                UnitSelect <UnitSelect view={view} />
              </label>
              <div className="labelled">
                QuantityText <QuantityText view={view} />
              </div>
            </div>
          </div>
          <BestUnitPicker view={view} label="BestUnitPicker" />
        </div>
      </section>

      <section>
        <h2>The code</h2>
        {createElement('demo-code', {
          name: 'Amount.tsx',
          code: codeFor('react', { ...setup, view, preferences }),
        })}
      </section>
    </>
  )
}
