import { QuantityInput, UnitSystemToggle, useQuantity } from '@unitfield/react'
import { Equation, useSheet } from '@unitfield/react/math'
import { expressionReader } from '@unitfield/views/math'
import type { ReactNode } from 'react'
import { beamPath, createBeam, createSheet, DEFLECTION, SUPPORTS } from '../shared/beam'
import { createPipe } from '../shared/pipe'

const beam = createBeam()
const pipe = createPipe(beam.preferences)
const sheet = createSheet(beam.scope)
const reader = expressionReader()

export default function EngineeringPage(): ReactNode {
  const span = useQuantity(beam.span)
  const deflection = useQuantity(beam.deflection)
  const { text, lines } = useSheet(sheet)

  return (
    <>
      <UnitSystemToggle preferences={beam.preferences} systems={['metric', 'us']} />

      <section>
        <h2>Simply supported beam</h2>
        <p>
          The fields take arithmetic, such as <code>18 ft + 8 in</code>.
        </p>
        <div className="fields">
          {beam.inputs.map(({ label, view, min }) => (
            <QuantityInput key={label} view={view} label={label} min={min} reader={reader} />
          ))}
        </div>
        <Equation
          className="maths"
          tabIndex={0}
          expression={`δ = ${DEFLECTION}`}
          scope={beam.scope}
          substitute
          result={deflection}
        />
        <div className="columns">
          <div className="fields">
            <QuantityInput view={deflection} label="Deflection, δ" />
            <QuantityInput view={beam.stiffness} label="Stiffness" />
          </div>
          <svg viewBox="0 0 400 110" role="img" aria-label="The bent beam, with its sag magnified">
            <path d={SUPPORTS} />
            <path className="beam" d={beamPath(span.metre, deflection.metre)} />
          </svg>
        </div>
      </section>

      <section>
        <h2>Water pipe</h2>
        <p>
          Type a velocity to find the flow, or a pressure drop to find the bore. The pump power is what
          reaches the water.
        </p>
        <div className="fields">
          {pipe.inputs.map(({ label, view }) => (
            <QuantityInput key={label} view={view} label={label} reader={reader} />
          ))}
        </div>
        <h3>Results</h3>
        <div className="fields">
          {pipe.results.map(({ label, view }) => (
            <QuantityInput key={label} view={view} label={label} reader={reader} />
          ))}
        </div>
      </section>

      <section>
        <h2>Calculation sheet</h2>
        <div className="columns">
          <label className="labelled">
            Lines, which can use L, w, E and I
            <textarea
              value={text}
              onChange={(event) => (sheet.text = event.target.value)}
              className="code"
              rows={8}
              spellCheck={false}
            />
          </label>
          <div className="maths" tabIndex={0}>
            {lines.map((line, index) => (
              <Equation key={index} line={line} result />
            ))}
          </div>
        </div>
      </section>
    </>
  )
}
