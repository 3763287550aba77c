<script setup>
import { getScrollOffset, useData } from 'vitepress'
import DefaultTheme from 'vitepress/theme-without-fonts'
import { nextTick, onMounted, onUnmounted, watch } from 'vue'
import { choose, chosen, FRAMEWORKS, recall } from './framework.js'

const { page } = useData()

/** Opening a framework's own page chooses that framework. So does opening its API reference. */
function followPage() {
  const [, id] = /^(?:api\/)?([a-z]+)(?:-math|-recipe)?\.md$/.exec(page.value.relativePath) ?? []
  const framework = FRAMEWORKS.find((name) => name.toLowerCase() === id)
  if (framework) choose(framework)
}

function updateDemoLinks() {
  for (const link of document.querySelectorAll('a[href*="demo/"]')) {
    const url = new URL(link.href)
    if (url.origin !== location.origin) continue
    url.searchParams.set('framework', chosen.value.toLowerCase())
    link.href = url.href
  }
}

/** The page is built with Vue's tabs, so showing another framework's moves the heading that the address names. */
async function returnToHeading() {
  await nextTick()
  const heading = location.hash && document.getElementById(decodeURIComponent(location.hash.slice(1)))
  if (heading) scrollBy(0, heading.getBoundingClientRect().top - getScrollOffset())
}

let observer
onMounted(() => {
  recall()
  watch(() => page.value.relativePath, followPage, { immediate: true })
  if (chosen.value !== FRAMEWORKS[0]) requestAnimationFrame(returnToHeading)
  watch(chosen, updateDemoLinks, { immediate: true })
  // The theme renders links later too: on each page, and when a phone's menu opens.
  observer = new MutationObserver(updateDemoLinks)
  observer.observe(document.body, { childList: true, subtree: true })
  // The demo may have changed the choice, and Back restores this page without loading it.
  addEventListener('pageshow', recall)
})
onUnmounted(() => {
  observer.disconnect()
  removeEventListener('pageshow', recall)
})
</script>

<template>
  <DefaultTheme.Layout />
</template>
