import type { GroupReadResult, ReadResult } from '@unitfield/views/schema'

/** What a form sent, read back. */
export interface Submission<Model> {
  /** What the fields start from. */
  readonly model: Model
  /** Each entry beside what was read from it. It is empty if nothing was sent. */
  readonly report: string
}

type Results<Model> = {
  readonly [Name in keyof Model]: ReadResult<Model[Name]> | GroupReadResult<Model[Name]>
}

/** The demo has no server. Its forms submit to their own page, which reads the address as a server would. */
export const sentEntries = (): URLSearchParams => new URLSearchParams(location.search)

/** Anyone can edit an address, so a refused or missing entry leaves its default in the model. */
export function readSubmission<Model extends object>(
  sent: URLSearchParams,
  defaults: Model,
  results: Results<Model>,
): Submission<Model> {
  const model = { ...defaults }
  const lines: string[] = []
  for (const name of Object.keys(results) as (keyof Model & string)[]) {
    if (!sent.has(name)) continue
    const result: ReadResult<Model[typeof name]> | GroupReadResult<Model[typeof name]> = results[name]
    if (result.ok) model[name] = result.value
    const reading = result.ok ? `read as ${JSON.stringify(result.value)}` : `refused: ${result.error.message}`
    lines.push(`${name}=${sent.get(name)}`, `  ${reading}`)
  }
  return { model, report: lines.join('\n') }
}
