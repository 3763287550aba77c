import { QUANTITY_TEXT_PROPS, quantityText, type QuantityTextProps } from '@unitfield/views/internal'
import { h } from 'vue'
import { component, type Instance } from './component.js'
import { useStore } from './stores.js'
import { useProvided } from './unit-provider.js'

/**
 * A formatted amount that follows the preferences.
 * @example
 * <QuantityText :kind="Length" :value="height" unit="foot+inch" />
 */
export const QuantityText: new <U extends string, Given extends string = U>(
  props: QuantityTextProps<U, Given>,
) => Instance<QuantityTextProps<U, Given>> = /* @__PURE__ */ component<QuantityTextProps>(
  { name: 'QuantityText', props: QUANTITY_TEXT_PROPS, flags: ['trimZeros', 'grouping'] },
  (props) => {
    const provided = useProvided()
    const text = useStore(() => quantityText(provided(props)))
    return () => h('span', { 'data-unitfield': 'text', dir: 'auto' }, text().get())
  },
)
