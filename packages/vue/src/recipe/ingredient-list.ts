import {
  createIngredientList,
  type IngredientListProps,
  type IngredientRow,
} from '@unitfield/views/internal/recipe'
import { h, useId, type VNodeArrayChildren } from 'vue'
import { component, type Instance } from '../component.js'
import { useStore } from '../stores.js'

/**
 * A recipe's lines as they now stand. With `editable`, any one amount scales the rest.
 * @example
 * <IngredientList :recipe="recipe" editable />
 */
export const IngredientList: new (props: IngredientListProps) => Instance<IngredientListProps> =
  /* @__PURE__ */ component<IngredientListProps>(
    { name: 'IngredientList', props: ['recipe', 'editable', 'labels'], flags: ['editable'] },
    (props) => {
      const id = useId()
      const create = createIngredientList()
      const list = useStore(() => create({ ...props }))
      const target = (event: Event): HTMLInputElement => event.target as HTMLInputElement

      function row({ text, controls }: IngredientRow, index: number): VNodeArrayChildren {
        const name = h('span', { 'data-part': 'name' }, text)
        if (!controls) return [name]
        return [
          controls.before ? h('span', controls.before) : null,
          h('input', {
            'data-part': 'amount',
            'aria-label': controls.amountLabel,
            'aria-invalid': !!controls.error,
            'aria-describedby': `${id}-${index}`,
            size: controls.amountSize,
            value: controls.amount,
            onInput: (event: Event) => list().type(index, target(event).value),
            onBlur: list().commit,
            onKeydown: list().keydown,
          }),
          name,
          h('label', { 'data-part': 'scales' }, [
            h('input', {
              type: 'checkbox',
              'aria-label': controls.scalesLabel,
              checked: controls.scales,
              onChange: (event: Event) => props.recipe.setScales(index, target(event).checked),
            }),
            controls.scalesText,
          ]),
          h('span', { 'data-part': 'error', id: `${id}-${index}`, 'aria-live': 'polite' }, controls.error),
        ]
      }

      return () =>
        h(
          'ul',
          { 'data-unitfield': 'ingredient-list' },
          list()
            .get()
            .map((line, index) => h('li', { 'data-part': line.part }, row(line, index))),
        )
    },
  )
