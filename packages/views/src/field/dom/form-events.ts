import type { Controller } from '../controller.js'
import { listen } from './listen.js'

export const rootOf = (input: HTMLInputElement): Node =>
  input.isConnected ? input.getRootNode() : input.ownerDocument

/** Lets a field hear its form, even one that the input joins later. Returns what stops each listener. */
export const hearForm = (input: HTMLInputElement, { act, settings, store }: Controller): (() => void)[] => [
  // A script can submit a form while one of its fields still has focus.
  listen(rootOf(input), {
    submit: (event) => event.target === input.form && act((editor) => editor.commit()),
  }),
  listen(
    rootOf(input),
    {
      reset(event) {
        if (event.target !== input.form || event.defaultPrevented) return
        if (!settings().ignoresReset?.(input.form!)) act((editor) => editor.reset())
        // The browser is about to put the default back into the input.
        input.defaultValue = store.get().text
      },
    },
    // The form's own handlers come first, as they may prevent it.
    false,
  ),
]
