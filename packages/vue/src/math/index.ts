import { equation, EQUATION_PROPS, sheetChanges } from '@unitfield/views/internal/math'
import type { EquationProps, Sheet } from '@unitfield/views/math'
import { h } from 'vue'
import { component, type Instance } from '../component.js'
import { useStore, useTracked } from '../stores.js'
import { useProvided } from '../unit-provider.js'

/**
 * An expression drawn as MathML, with its values and result if asked.
 * @example
 * <Equation expression="A = pi r^2" :scope="{ r }" substitute result />
 */
export const Equation: new (props: EquationProps) => Instance<EquationProps> =
  /* @__PURE__ */ component<EquationProps>(
    { name: 'Equation', props: EQUATION_PROPS, flags: ['substitute', 'result'] },
    (props) => {
      const provided = useProvided()
      const store = useStore(() => equation(provided(props)))
      return () => {
        const { mathml, error } = store().get()
        return h('span', { 'data-unitfield': 'equation', 'data-invalid': error ? '' : undefined }, [
          h('span', { 'data-part': 'math', innerHTML: mathml }),
          error ? h('span', { 'data-part': 'error' }, error) : null,
        ])
      }
    },
  )

/**
 * A sheet that Vue tracks.
 * @example
 * const sheet = useSheet(new Sheet('a = 5 kN')) // <textarea v-model="sheet.text" />
 */
export const useSheet = (sheet: Sheet): Sheet => useTracked(sheet, sheetChanges(sheet))
