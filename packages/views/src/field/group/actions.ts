import { checkQuantity } from '../../units/table.js'
import { throwExpected } from '../../units/throw-expected.js'
import { dispatchEdit } from '../core/api.js'
import type { Controller } from '../core/controller.js'
import type { Amounts } from '../core/input-format.js'
import { tableFor } from '../core/settings.js'
import { listOf } from './layout.js'
import type { GroupState } from './state.js'
import type { GroupHandle } from './types.js'

/** A group's `setAmount` takes an array. */
export const groupActions = <State extends GroupState>(
  controller: Controller<State>,
): Pick<GroupHandle, 'setAmount'> => ({
  setAmount(given) {
    const { length } = controller.store.get().boxes
    const amounts = listOf(given ?? null) as Amounts
    if (amounts.length > length) throwExpected(`${length} amounts`, amounts.length)
    const checked = amounts.map((amount) => checkQuantity(tableFor(controller.settings()), amount))
    dispatchEdit(controller, (editor) => editor.setAmounts(checked))
  },
})
