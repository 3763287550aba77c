import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { setTimeout as wait } from 'node:timers/promises'
import { freePort } from '../port.js'

/** What a command fails with once the browser or its driver has died. */
const CRASH = /page crash|invalid session id|session terminated|no such window|fetch failed/i

/** Starts WebKitGTK on a display of its own. `send` posts a WebDriver command to its session. */
export async function startWebKit() {
  const port = await freePort()
  const command = ['-a', 'WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`]
  // The display has no graphics card.
  const env = { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: '1', WEBKIT_DISABLE_DMABUF_RENDERER: '1' }
  const driver = spawn('xvfb-run', command, { detached: true, stdio: 'ignore', env })
  await once(driver, 'spawn')

  async function request(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) })
    const { value } = await response.json()
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`)
    return value
  }

  for (let tries = 0; tries < 100 && !(await request('GET', '/status').catch(() => false)); tries++)
    await wait(200)
  const { sessionId } = await request('POST', '/session', { capabilities: {} })
  let hasCrashed = false
  return {
    send: (path, body = {}) =>
      request('POST', `/session/${sessionId}/${path}`, body).catch((error) => {
        hasCrashed ||= CRASH.test(error.message)
        throw error
      }),
    hasCrashed: () => hasCrashed,
    async stop() {
      await request('DELETE', `/session/${sessionId}`).catch(() => {})
      process.kill(-driver.pid)
    },
  }
}
