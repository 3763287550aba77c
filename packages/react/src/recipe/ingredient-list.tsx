import { createIngredientList, type IngredientListProps } from '@unitfield/views/internal/recipe'
import { useId, useState, type ComponentPropsWithRef, type ReactNode } from 'react'
import { withRef } from '../elements.js'
import type { WithAttributes } from '../model.js'
import { useStore } from '../stores.js'

function List({
  recipe,
  editable,
  labels,
  ...attributes
}: WithAttributes<IngredientListProps, ComponentPropsWithRef<'ul'>>): ReactNode {
  const id = useId()
  const [create] = useState(createIngredientList)
  const list = create({ recipe, editable, labels })
  const rows = useStore(list)
  return (
    <ul data-unitfield="ingredient-list" {...attributes}>
      {rows.map(({ part, text, controls }, index) => (
        <li key={index} data-part={part}>
          {controls?.before && <span>{controls.before}</span>}
          {controls && (
            <input
              data-part="amount"
              aria-label={controls.amountLabel}
              aria-invalid={!!controls.error}
              aria-describedby={`${id}-${index}`}
              size={controls.amountSize}
              value={controls.amount}
              onChange={(event) => list.type(index, event.target.value)}
              onBlur={list.commit}
              onKeyDown={list.keydown}
            />
          )}
          <span data-part="name">{text}</span>
          {controls && (
            <>
              <label data-part="scales">
                <input
                  type="checkbox"
                  aria-label={controls.scalesLabel}
                  checked={controls.scales}
                  onChange={(event) => recipe.setScales(index, event.target.checked)}
                />
                {controls.scalesText}
              </label>
              <span data-part="error" id={`${id}-${index}`} aria-live="polite">
                {controls.error}
              </span>
            </>
          )}
        </li>
      ))}
    </ul>
  )
}

/**
 * A recipe's lines as they now stand. With `editable`, any one amount scales the rest.
 * @example
 * <IngredientList recipe={recipe} editable />
 */
export const IngredientList: typeof List = /* @__PURE__ */ withRef(List)
