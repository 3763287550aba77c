import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium, firefox } from '@playwright/test'

const onPath = (...names) =>
  names
    .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync)

const INSTALLED_CHROMES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
]

/** The Chromium in an npm package, with the system libraries that it brings for hosts that lack them. */
async function packagedChromium() {
  if (process.platform !== 'linux')
    throw new Error('No Chromium was found. Install Chrome, or set CHROMIUM_PATH.')
  const { default: packaged, inflate } = await import('@sparticuz/chromium')
  const executablePath = await packaged.executablePath()
  const libraries = await inflate(
    join(import.meta.dirname, '../node_modules/@sparticuz/chromium/bin/al2023.tar.br'),
  )
  const LD_LIBRARY_PATH = [process.env.LD_LIBRARY_PATH, join(libraries, 'lib')]
    .filter(Boolean)
    .join(delimiter)
  return { executablePath, env: { ...process.env, LD_LIBRARY_PATH } }
}

/** Playwright's launch options for Chromium. */
export async function findChromium() {
  const executablePath =
    process.env.CHROMIUM_PATH ||
    onPath('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable') ||
    [chromium.executablePath(), ...INSTALLED_CHROMES].find(existsSync)
  return executablePath ? { executablePath } : packagedChromium()
}

/** The same, but the packaged headless shell where it runs: it loads a page much sooner than the whole browser. */
export const findQuickChromium = () =>
  process.platform === 'linux' && process.arch === 'x64' && !process.env.CHROMIUM_PATH
    ? packagedChromium()
    : findChromium()

/** Playwright's launch options for Firefox. A stock Firefox is driven over WebDriver BiDi. */
export function findFirefox() {
  const executablePath = process.env.FIREFOX_PATH || onPath('firefox-esr', 'firefox')
  if (executablePath) return { channel: 'moz-firefox', executablePath }
  if (existsSync(firefox.executablePath())) return {}
  throw new Error('No Firefox was found. Install it, or set FIREFOX_PATH.')
}
