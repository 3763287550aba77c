'use client'

import { splitProps } from '@unitfield/views/internal'
import { equation, EQUATION_PROPS, sheetChanges } from '@unitfield/views/internal/math'
import type { EquationProps, Sheet } from '@unitfield/views/math'
import type { ComponentPropsWithRef, ReactNode } from 'react'
import { withRef } from '../elements.js'
import type { WithAttributes } from '../model.js'
import { useStore, useTracked } from '../stores.js'
import { useProvided } from '../unit-provider.js'

function RenderedEquation(props: WithAttributes<EquationProps, ComponentPropsWithRef<'span'>>): ReactNode {
  const [own, attributes] = splitProps(props, EQUATION_PROPS)
  const { mathml, error } = useStore(equation(useProvided(own)))
  return (
    <span data-unitfield="equation" data-invalid={error ? '' : undefined} {...attributes}>
      <span data-part="math" dangerouslySetInnerHTML={{ __html: mathml }} />
      {error && <span data-part="error">{error}</span>}
    </span>
  )
}

/**
 * An expression drawn as MathML, with its values and result if asked.
 * @example
 * <Equation expression="A = pi r^2" scope={{ r }} substitute result />
 */
export const Equation: typeof RenderedEquation = /* @__PURE__ */ withRef(RenderedEquation)

/**
 * A sheet that renders the component when it changes.
 * @example
 * const { text, lines } = useSheet(sheet)
 */
export const useSheet = (sheet: Sheet): Sheet => useTracked(sheet, sheetChanges)
