import type { GroupHandle } from '@unitfield/views'
import type { NotForGroups } from '@unitfield/views/internal'
import type { ComponentPropsWithoutRef, Ref, RefAttributes } from 'react'
import type { FieldComponentProps } from './use-field-component.js'

/** Those of a `<fieldset>`, whose `ref` is its first input. */
export type GroupAttributes = ComponentPropsWithoutRef<'fieldset'> &
  RefAttributes<HTMLInputElement> & { readonly readOnly?: boolean; readonly placeholder?: string }

export type GroupComponentProps<U extends string, ModelUnit, Given extends string, Keep, Model> = Omit<
  FieldComponentProps<U, ModelUnit, Given, Keep, GroupAttributes>,
  NotForGroups | 'rootProps' | 'handleRef'
> &
  Model & {
    /** Gets what a script can do with the group. `ref` is its first input. */
    readonly handleRef?: Ref<GroupHandle>
  }
