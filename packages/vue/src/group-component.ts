import type { GroupHandle } from '@unitfield/views'
import type { NotForGroups } from '@unitfield/views/internal'
import type { FieldComponentProps, FieldExposed } from './field-props.js'

interface GroupModel {
  readonly value?: unknown
  readonly onChange?: unknown
}

/** A group's props, as `v-model` binds them. */
export type GroupComponentProps<
  U extends string,
  ModelUnit,
  Given extends string,
  Keep,
  Model extends GroupModel,
> = Omit<
  FieldComponentProps<U, ModelUnit, Given, Keep>,
  NotForGroups | 'modelValue' | 'onUpdate:modelValue' | 'rootProps'
> &
  Omit<Model, keyof GroupModel> & {
    readonly modelValue?: Model['value']
    readonly 'onUpdate:modelValue'?: Model['onChange']
  }

export type GroupExposed = Omit<FieldExposed, 'setAmount'> & GroupHandle
