import { QuantityInput, useQuantity } from '@unitfield/react'
import { Length, Mass, type LanguagePack } from '@unitfield/views'
import { useEffect, useState, type ReactNode } from 'react'
import {
  HEIGHT,
  heightUnitOf,
  loadLanguage,
  LOCALES,
  pretty,
  readLocale,
  readPerson,
  WEIGHT,
} from '../shared/form'

const sent = readPerson()

export default function FormPage(): ReactNode {
  const [locale, setLocale] = useState(readLocale)
  const [languages, setLanguages] = useState<LanguagePack[]>([])
  useEffect(() => void loadLanguage(locale).then(setLanguages), [locale])
  const [height, setHeight] = useState(sent.model.height)
  const [weight, setWeight] = useState(sent.model.weight)
  const length = useQuantity(Length, 1, 'metre')

  return (
    <>
      <div className="row">
        <label className="labelled">
          Locale
          <select value={locale} onChange={(event) => setLocale(event.target.value)}>
            {Object.entries(LOCALES).map(([tag, name]) => (
              <option key={tag} value={tag}>
                {name}
              </option>
            ))}
          </select>
        </label>
      </div>

      {sent.report && (
        <section>
          <h2>What the form sent</h2>
          <pre id="sent">{sent.report}</pre>
        </section>
      )}

      <section>
        <h2>Height and weight</h2>
        <p>Switch units as often as you like: the model keeps what was typed.</p>
        <div className="columns">
          <form className="stack">
            <input type="hidden" name="page" value="form" />
            <input type="hidden" name="framework" value="react" />
            <input type="hidden" name="locale" value={locale} />
            <QuantityInput
              value={height}
              onChange={setHeight}
              kind={Length}
              {...HEIGHT}
              locale={locale}
              languages={languages}
              unit={heightUnitOf(sent.model)}
              name="height"
              label="Height"
              required
            />
            <QuantityInput
              value={weight}
              onChange={setWeight}
              kind={Mass}
              {...WEIGHT}
              locale={locale}
              languages={languages}
              name="weight"
              label="Weight"
              required
            />
            <div className="buttons">
              <button>Save</button> <button type="reset">Reset</button>
            </div>
          </form>
          <pre id="person">{pretty({ height, weight })}</pre>
        </div>
      </section>

      <section>
        <h2>Converter</h2>
        <p>
          Type <code>5' 11"</code>, <code>1,5 m</code> or <code>3 1/2 in</code> into any field.
        </p>
        <div className="columns">
          <div className="fields">
            <QuantityInput
              view={length}
              unit="foot+inch"
              locale={locale}
              languages={languages}
              label="Feet and inches"
            />
            <QuantityInput
              view={length}
              unit="centimetre"
              locale={locale}
              languages={languages}
              label="Centimetres"
            />
            <QuantityInput
              view={length}
              unit="inch"
              precision={{ fraction: 16 }}
              locale={locale}
              languages={languages}
              label="Inches, to 1/16"
            />
            <QuantityInput view={length} unit="metre" locale={locale} languages={languages} label="Metres" />
          </div>
          <pre id="length">{pretty(length.quantity)}</pre>
        </div>
      </section>
    </>
  )
}
