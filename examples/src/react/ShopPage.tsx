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
  PRODUCT,
  RUNNING,
  savedPreferences,
  SIZE,
  WEIGHT,
  WEIGHT_UNITS,
  type Product,
} from '../shared/shop'

const preferences = savedPreferences()

export default function ShopPage(): ReactNode {
  const [product, setProduct] = useState(PRODUCT)
  const [stock, setStock] = useState(createStock)
  const column = useQuantity(Mass, null, 'kilogram', { preferences, units: WEIGHT_UNITS })
  const change = (part: Partial<Product>): void => setProduct((last) => ({ ...last, ...part }))

  return (
    <UnitProvider preferences={preferences}>
      <UnitSystemToggle systems={['metric', 'us']} />
      <section>
        <h2>Product</h2>
        <form className="columns" onSubmit={(event) => event.preventDefault()}>
          <div className="stack">
            <DimensionsInput
              value={product.size}
              onChange={(size) => change({ size })}
              {...SIZE}
              label="Parcel"
              hint="Try 12 x 8 x 4 in"
              required
            />
            <QuantityInput
              value={product.weight}
              onChange={(weight) => change({ weight })}
              {...WEIGHT}
              label="Weight"
            />
            <QuantityRangeInput
              value={product.shipping}
              onChange={(shipping) => change({ shipping })}
              {...HEAT}
              label="In transit"
              hint="Try -10 to 50"
            />
            <QuantityRangeSlider
              value={product.running}
              onChange={(running) => change({ running })}
              {...RUNNING}
              label="In use"
            />
            <QuantitySlider
              value={product.capacity}
              onChange={(capacity) => change({ capacity })}
              {...CAPACITY}
              label="Capacity"
            />
            <div className="buttons">
              <button type="reset">Reset</button>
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
