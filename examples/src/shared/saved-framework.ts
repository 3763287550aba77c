import { FRAMEWORKS, type Framework } from './pages'

/** The manual keeps its choice under the same key, by the framework's label. */
const KEY = 'unitfield.framework'

export function savedFramework(): Framework | undefined {
  try {
    const label = localStorage.getItem(KEY)
    return (Object.keys(FRAMEWORKS) as Framework[]).find((framework) => FRAMEWORKS[framework] === label)
  } catch {
    // Even reading `localStorage` throws where the browser blocks it.
    return undefined
  }
}

export function saveFramework(framework: Framework): void {
  try {
    localStorage.setItem(KEY, FRAMEWORKS[framework])
  } catch {
    // The address still carries the choice from page to page.
  }
}
