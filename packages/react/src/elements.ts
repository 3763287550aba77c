import { preHydrationChoice } from '@unitfield/views/internal'
import {
  forwardRef,
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useSyncExternalStore,
  type ReactNode,
  type Ref,
  type RefObject,
} from 'react'

/** Passes `ref` as a prop in React 18 too, as React 19 does by itself. The component keeps its generic type. */
export function withRef<Component extends (props: never) => ReactNode>(component: Component): Component {
  const render = (props: object, ref: unknown): ReactNode => component({ ...props, ref } as never)
  return Object.assign(forwardRef(render), { displayName: component.name }) as never
}

/** React 18 warns of a layout effect on a server. */
export const useDOMEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect

const neverChanges = () => (): void => {}

/** True during hydration, and on a server. */
export const useIsHydrating = (): boolean =>
  useSyncExternalStore(
    neverChanges,
    () => false,
    () => true,
  )

/** A ref of our own to the element that the application's `ref` also gets. */
export function useElement<Target>(given: Ref<Target> | undefined): RefObject<Target | null> {
  const element = useRef<Target>(null)
  useImperativeHandle(given, () => element.current!, [])
  return element
}

/** Applies an option that the user selected inside `root` before hydration. */
export function usePreHydrationChoice(root: RefObject<Element | null>, pick: (value: string) => void): void {
  const isFirst = useRef(true)
  useDOMEffect(() => {
    const picked = isFirst.current ? preHydrationChoice(root.current) : undefined
    isFirst.current = false
    if (picked !== undefined) pick(picked)
  })
}
