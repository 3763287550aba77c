import {
  BestUnitPicker,
  QuantityInput,
  UnitPreferenceSelect,
  UnitProvider,
  UnitSystemToggle,
  useUnitPreferences,
} from '@unitfield/react'
import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react'
import { drawClimb } from '../shared/climb-chart'
import {
  columnsFor,
  createProfile,
  KINDS,
  PURPOSES,
  RIDES,
  sampleOf,
  savedPreferences,
} from '../shared/settings'

const preferences = savedPreferences()
const profile = createProfile()

function Climb(): ReactNode {
  const tracked = useUnitPreferences()
  const canvas = useRef<HTMLCanvasElement>(null)
  useEffect(() => drawClimb(canvas.current!, tracked), [tracked])
  return (
    <section>
      <h2>Today’s climb</h2>
      <div className="chart">
        <canvas ref={canvas} role="img" />
      </div>
    </section>
  )
}

function Rides(): ReactNode {
  const columns = columnsFor(useUnitPreferences())
  return (
    <section>
      <h2 id="rides">1,000 rides</h2>
      <div className="scrolls" role="group" aria-labelledby="rides" tabIndex={0}>
        <table>
          <thead>
            <tr>
              {columns.map(({ label }) => (
                <th key={label}>{label}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {RIDES.map((ride, row) => (
              <tr key={row}>
                {columns.map(({ display }, index) => (
                  <td key={index}>{display.format(ride[index])}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </section>
  )
}

function AnyKind(): ReactNode {
  const [kindName, setKindName] = useState('Length')
  const amount = useMemo(() => sampleOf(KINDS[kindName]!), [kindName])
  return (
    <section>
      <h2>Any kind</h2>
      <div className="fields">
        <label className="labelled">
          Kind
          <select value={kindName} onChange={(event) => setKindName(event.target.value)}>
            {Object.keys(KINDS).map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        </label>
        <QuantityInput view={amount} label="Amount" />
      </div>
      <BestUnitPicker view={amount} label="Show as" />
    </section>
  )
}

export default function SettingsPage(): ReactNode {
  return (
    <UnitProvider preferences={preferences}>
      <section>
        <h2>Your units</h2>
        <p>Each purpose has its own unit. Your picks are saved, and other tabs follow them.</p>
        <UnitSystemToggle />
        <div className="fields">
          {Object.entries(PURPOSES).map(([label, purpose]) => (
            <UnitPreferenceSelect key={label} kind={purpose} label={label} />
          ))}
        </div>
      </section>

      <section>
        <h2>Profile</h2>
        <div className="fields">
          {profile.map(({ label, view }) => (
            <QuantityInput key={label} view={view} label={label} />
          ))}
        </div>
      </section>

      <Climb />
      <Rides />
      <AnyKind />
    </UnitProvider>
  )
}
