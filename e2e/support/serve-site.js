import { join } from 'node:path'
import { preview } from 'vite'

/** Serves the built site under a path that its build knows nothing of. */
export default async function serve() {
  const server = await preview({
    configFile: false,
    appType: 'mpa',
    base: '/some/where/',
    build: { outDir: join(import.meta.dirname, '../../site') },
    preview: { host: '127.0.0.1', port: 0 },
  })
  process.env.PAGES_URL = server.resolvedUrls.local[0]
  return () => server.close()
}
