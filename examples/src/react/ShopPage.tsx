import {
  DimensionsInput,
  QuantityInput,
  QuantityRangeInput,
  QuantityRangeSlider,
  QuantitySlider,
  UnitProvider,
  UnitSelect,
  UnitSystemToggle,
  useQuantity,
} from '@unitfield/react'
import { Mass } from '@unitfield/views'
import { useState, type ReactNode } from 'react'
import {
  byWeight,
  CAPACITY,
  createStock,
  HEAT,
  oneLineEach,
  readProduct,
  RUNNING,
  savedPreferences,
  SIZE,
  WEIGHT,
  WEIGHT_UNITS,
  type Product,
} from '../shared/shop'

const preferences = savedPreferences()
const sent = readProduct()

export default function ShopPage(): ReactNode {
  const [product, setProduct] = useState(sent.model)
  const [stock, setStock] = useState(createStock)
  const column = useQuantity(Mass, null, 'kilogram', { preferences, units: WEIGHT_UNITS })
  const change = (part: Partial<Product>): void => setProduct((last) => ({ ...last, ...part }))

  return (
    <UnitProvider preferences={preferences}>
      <UnitSystemToggle systems={['metric', 'us']} />
      {sent.report && (
        <section>
          <h2>What the form sent</h2>
          <pre id="sent">{sent.report}</pre>
        </section>
      )}

      <section>
        <h2>Product</h2>
        <form className="columns">
          <input type="hidden" name="page" value="shop" />
          <input type="hidden" name="framework" value="react" />
          <div className="stack">
            <DimensionsInput
              value={product.size}
              onChange={(size) => change({ size })}
              {...SIZE}
              name="size"
              label="Parcel"
              hint="Try 12 x 8 x 4 in"
              required
            />
            <QuantityInput
              value={product.weight}
              onChange={(weight) => change({ weight })}
              {...WEIGHT}
              name="weight"
              label="Weight"
            />
            <QuantityRangeInput
              value={product.shipping}
              onChange={(shipping) => change({ shipping })}
              {...HEAT}
              name="shipping"
              label="In transit"
              hint="Try -10 to 50"
            />
            <QuantityRangeSlider
              value={product.running}
              onChange={(running) => change({ running })}
              {...RUNNING}
              name="running"
              label="In use"
            />
            <QuantitySlider
              value={product.capacity}
              onChange={(capacity) => change({ capacity })}
              {...CAPACITY}
              name="capacity"
              label="Capacity"
            />
            <div className="buttons">
              <button>Save</button> <button type="reset">Reset</button>
            </div>
          </div>
          <pre id="product">{oneLineEach(product)}</pre>
        </form>
      </section>

      <section>
        <h2>Stock</h2>
        <p>Each weight is kept in kilograms, whatever the column shows.</p>
        <table className="editable">
          <thead>
            <tr>
              <th>Item</th>
              <th>
                Weight <UnitSelect view={column} label="Column's unit" unitDisplay="short" />
              </th>
            </tr>
          </thead>
          <tbody>
            {stock.map(({ name, weight }, row) => (
              <tr key={name}>
                <th scope="row">{name}</th>
                <td>
                  <QuantityInput
                    value={weight}
                    onChange={(next) => setStock(stock.with(row, { name, weight: next }))}
                    {...WEIGHT}
                    unit={column.unit}
                    aria-label={name}
                  />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
        <div className="buttons">
          <button onClick={() => setStock(byWeight(stock))}>Sort by weight</button>
        </div>
      </section>
    </UnitProvider>
  )
}
