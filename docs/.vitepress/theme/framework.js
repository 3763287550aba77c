import { ref } from 'vue'

export const FRAMEWORKS = ['Vue', 'Svelte', 'Angular', 'React']
const KEY = 'unitfield.framework'

/** The reader's choice, which all the tabs on all the pages share. */
export const chosen = ref(FRAMEWORKS[0])

export function recall() {
  const saved = localStorage.getItem(KEY)
  if (FRAMEWORKS.includes(saved)) chosen.value = saved
}

export function choose(framework) {
  chosen.value = framework
  localStorage.setItem(KEY, framework)
}
