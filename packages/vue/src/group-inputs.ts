import {
  createDimensionsField,
  createRangeField,
  groupParts,
  type Attributes,
  type DimensionsModel,
  type RangeModel,
  type UnitName,
} from '@unitfield/views/adapter'
import { RANGE_PROPS } from '@unitfield/views/internal'
import { h, useId, type FieldsetHTMLAttributes } from 'vue'
import { withProps, type Instance } from './component.js'
import { fieldComponent } from './field-component.js'
import type { GroupComponentProps, GroupExposed } from './group-component.js'
import { renderDescriptions } from './markup.js'
import { useControl } from './use-control.js'
import { useFieldSelect } from './use-field-select.js'

const groupInput = (name: string, create: typeof createRangeField, moreProps: readonly string[]): never =>
  withProps(
    fieldComponent(name, (settings, withSlots, { attrs, expose }) => {
      const ownId = useId()
      const { field, state, input, isStatic } = useControl(create, settings, expose)
      const select = useFieldSelect(field.selectUnit)

      return () => {
        const now = state()
        const props = withSlots()
        const { label, hint, error } = props
        const id = (attrs.id as string | undefined) ?? ownId
        const parts = groupParts(now, id, { ...props, isStatic: isStatic() }, attrs as Attributes)
        return h('fieldset', { ...attrs, ...parts.root }, [
          !!label && h('legend', parts.label, label),
          h('div', { 'data-part': 'boxes' }, [
            parts.boxes.map((box, index) =>
              h('label', { key: index, 'data-part': 'box' }, [
                h('span', { 'data-part': 'name' }, box.name),
                h('span', { 'data-part': 'control' }, [
                  // Only the attribute: the text itself is the field's.
                  h('input', { ...box.input, '^value': box.text, ref: index === 0 ? input : undefined }),
                ]),
              ]),
            ),
            [parts.value, parts.drawn].map((hidden) => hidden && h('input', hidden)),
            h('span', parts.unit, now.unitLabel),
            select(parts.select, now),
          ]),
          !!hint && h('div', parts.hint, hint),
          h('div', parts.error, parts.message ?? error!),
          ...renderDescriptions(parts),
        ])
      }
    }),
    moreProps,
  )

/**
 * The props of `DimensionsInput`, for a component that wraps it.
 * @example
 * const props: DimensionsInputProps = { kind: Length, label: 'Parcel' }
 */
export type DimensionsInputProps<
  U extends string = string,
  ModelUnit = undefined,
  Given extends string = U,
  Keep = false,
> = GroupComponentProps<U, ModelUnit, Given, Keep, DimensionsModel<U, ModelUnit, Given, Keep>>

/**
 * A labelled group with a box for each side of a thing, in one unit. Its model is an array.
 * @example
 * <DimensionsInput v-model="parcel" :kind="Length" :units="['centimetre', 'inch']" label="Parcel" />
 */
export const DimensionsInput: new <
  U extends string,
  ModelUnit extends UnitName<U> | undefined = undefined,
  Given extends string = U,
  Keep extends boolean = false,
>(
  props: DimensionsInputProps<U, ModelUnit, Given, Keep>,
) => Instance<DimensionsInputProps<U, ModelUnit, Given, Keep>, FieldsetHTMLAttributes> & GroupExposed =
  /* @__PURE__ */ groupInput('DimensionsInput', createDimensionsField, ['labels'])

/**
 * The props of `QuantityRangeInput`, for a component that wraps it.
 * @example
 * const props: QuantityRangeInputProps = { kind: Mass, label: 'Weight' }
 */
export type QuantityRangeInputProps<
  U extends string = string,
  ModelUnit = undefined,
  Given extends string = U,
  Keep = false,
> = GroupComponentProps<U, ModelUnit, Given, Keep, RangeModel<U, ModelUnit, Given, Keep>>

/**
 * A labelled group with a box for each end of a range, in one unit. Its model is `[low, high]`.
 * @example
 * <QuantityRangeInput v-model="band" :kind="Mass" model-unit="kilogram" label="Weight" />
 */
export const QuantityRangeInput: new <
  U extends string,
  ModelUnit extends UnitName<U> | undefined = undefined,
  Given extends string = U,
  Keep extends boolean = false,
>(
  props: QuantityRangeInputProps<U, ModelUnit, Given, Keep>,
) => Instance<QuantityRangeInputProps<U, ModelUnit, Given, Keep>, FieldsetHTMLAttributes> & GroupExposed =
  /* @__PURE__ */ groupInput('QuantityRangeInput', createRangeField, RANGE_PROPS)
