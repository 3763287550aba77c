// The released factories, in which `dispatch` is `act` and `watch` is `follow`.
import type { FieldApi } from '../field/core/api.js'
import {
  createController as createCurrentController,
  type Controller as CurrentController,
  type DOMHost,
} from '../field/core/controller.js'
import type { Parts } from '../field/parts-input/headless.js'
import type { Slider } from '../field/slider/headless.js'
import type { AnyFieldProps, Field, FieldState } from '../field/types.js'
import * as current from '../internal/index.js'
import type {
  FieldDefinition,
  GroupState,
  PartsState,
  RangeSliderState,
  SliderState,
} from '../internal/index.js'

export interface Controller<State = FieldState> extends Omit<
  CurrentController<State>,
  'dispatch' | 'watch' | 'host' | 'attached'
> {
  readonly host: Host
  readonly act: CurrentController['dispatch']
  readonly follow: CurrentController['watch']
}

type TieInput<State> = (input: HTMLInputElement, controller: Controller<State>) => () => void

export interface Host extends Omit<DOMHost, 'createAttach' | 'mayBeRemoval'> {
  readonly createAttach?: <State>(controller: Controller<State>, tieInput: TieInput<State>) => Field['attach']
  readonly mayBeRemoval?: (event: Event, controller: Pick<Controller, 'act' | 'host' | 'settings'>) => boolean
}

export type VariantField<State extends FieldState> = Omit<FieldApi<State>, 'dispatch'> & {
  readonly act: Controller['act']
}
export type OwnParts = VariantField<PartsState> & Pick<Parts, 'setBox'>
export type OwnSlider = VariantField<SliderState> & Pick<Slider, 'setPosition' | 'commit'>

/** A released controller is a current one with two more names. A program may have replaced either, so those two count. */
const toReleased = <State>(controller: CurrentController<State>): Controller<State> =>
  ({ ...controller, act: controller.dispatch, follow: controller.watch }) as never

const toCurrent = <State>(controller: Controller<State>): CurrentController<State> =>
  ({ attached: {}, ...controller, dispatch: controller.act, watch: controller.follow }) as never

const toCurrentHost = ({ createAttach, mayBeRemoval, ...host }: Host): DOMHost => ({
  ...host,
  createAttach:
    createAttach &&
    ((controller, bind) => createAttach(toReleased(controller), (input, own) => bind(input, toCurrent(own)))),
  mayBeRemoval:
    mayBeRemoval && ((event, controller) => mayBeRemoval(event, toReleased(controller as CurrentController))),
})

function create<State extends FieldState, Actions>(
  definition: FieldDefinition<State, Actions>,
  props: AnyFieldProps,
  host: Host,
): VariantField<State> & Actions {
  const control = current.createControl(definition, props, toCurrentHost(host))
  return Object.assign(control, { act: control.dispatch })
}

// Where `host` defaults to the props, the first release took its members among them.
export const createController = (props: AnyFieldProps, host: Host = props as Host): Controller =>
  toReleased(createCurrentController(current.TEXT_INPUT, props, toCurrentHost(host)))

export const createPartsField = (
  props: AnyFieldProps,
  host: Host = props as Host,
): VariantField<PartsState> => create(current.PARTS_INPUT, props, host)

export const createSlider = (props: AnyFieldProps, host: Host = props as Host): VariantField<SliderState> =>
  create(current.SLIDER, props, host)

export const createTextField = (props: AnyFieldProps, host: Host = {}): VariantField<FieldState> =>
  create(current.TEXT_INPUT, props, host)

export const createDimensionsField = (props: AnyFieldProps, host: Host = {}): VariantField<GroupState> =>
  create(current.DIMENSIONS_INPUT, props, host)

export const createRangeField = (props: AnyFieldProps, host: Host = {}): VariantField<GroupState> =>
  create(current.RANGE_INPUT, props, host)

export const createRangeSlider = (props: AnyFieldProps, host: Host = {}): VariantField<RangeSliderState> =>
  create(current.RANGE_SLIDER, props, host)

export const createOwnField = (props: AnyFieldProps, host: Host = {}): VariantField<FieldState> =>
  create(current.HEADLESS_TEXT_INPUT, props, host)

export const createOwnParts = (props: AnyFieldProps, host: Host = {}): OwnParts =>
  create(current.HEADLESS_PARTS_INPUT, props, host)

export const createOwnSlider = (props: AnyFieldProps, host: Host = {}): OwnSlider =>
  create(current.HEADLESS_SLIDER, props, host)

export const tie = (input: HTMLInputElement, controller: Controller): (() => void) =>
  current.TEXT_INPUT.bind(input, toCurrent(controller))

export const attachAsRef = <State>(
  controller: Controller<State>,
  tieInput: TieInput<State>,
): Field['attach'] =>
  current.attachAsRef(toCurrent(controller), (input, own) => tieInput(input, toReleased(own)))

export const mayBeRemoval = (
  event: Event,
  controller: Pick<Controller, 'act' | 'host' | 'settings'>,
): boolean => current.mayBeRemoval(event, toCurrent(controller as Controller))

export const revertUnlessEcho = (field: Pick<VariantField<FieldState>, 'act' | 'state'>): void =>
  current.revertUnlessEcho({ dispatch: field.act })
