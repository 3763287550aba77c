// An ESLint rule. Those of the plugins skip imports of types, which tie two files together all the same.
import { existsSync, readFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import ts from 'typescript'

const importsByFile = new Map()

function resolve(from, path) {
  const stem = join(dirname(from), path.replace(/\.js$/, ''))
  return path.startsWith('.') ? [`${stem}.ts`, `${stem}.tsx`].filter(existsSync) : []
}

function importsOf(file) {
  if (!importsByFile.has(file)) {
    const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'))
    importsByFile.set(
      file,
      importedFiles.flatMap(({ fileName }) => resolve(file, fileName)),
    )
  }
  return importsByFile.get(file)
}

/** The shortest chain of imports from one file to another. */
function chain(from, to) {
  const chains = new Map([[from, [from]]])
  for (const [file, files] of chains) {
    if (file === to) return files
    for (const next of importsOf(file)) if (!chains.has(next)) chains.set(next, [...files, next])
  }
}

export const noImportCircle = {
  create: (context) => ({
    'ImportDeclaration, ExportAllDeclaration, ExportNamedDeclaration[source]'(node) {
      const [imported] = resolve(context.filename, node.source.value)
      const back = imported && chain(imported, context.filename)
      if (back)
        context.report({
          node,
          message: `This leads back here: ${back.map((file) => basename(file)).join(' → ')}`,
        })
    },
  }),
}
