// eslint-plugin-import's no-cycle passes over imports of types, yet a circle of types is as hard to read as any other.
import { readFileSync, statSync } from 'node:fs'
import { dirname, relative, resolve } from 'node:path'
import ts from 'typescript'

const statsOf = (path) => statSync(path, { throwIfNoEntry: false })

function fileAt(importer, source) {
  if (!source.startsWith('.')) return undefined
  const path = resolve(dirname(importer), source)
  return [`${path}.ts`, path].find((file) => /\.(ts|vue)$/.test(file) && statsOf(file)?.isFile())
}

/** By file, for as long as it is unchanged: an editor keeps this rule loaded. */
const known = new Map()

function importsOf(file) {
  const changed = statsOf(file).mtimeMs
  if (known.get(file)?.changed !== changed) {
    const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'))
    known.set(file, { changed, files: importedFiles.flatMap(({ fileName }) => fileAt(file, fileName) ?? []) })
  }
  return known.get(file).files
}

/** Depth first. `seen` holds the files from which there is no way to the goal. */
function pathFrom(file, goal, seen) {
  if (file === goal) return [file]
  if (seen.has(file)) return undefined
  seen.add(file)
  for (const next of importsOf(file)) {
    const path = pathFrom(next, goal, seen)
    if (path) return [file, ...path]
  }
  return undefined
}

export default {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const seen = new Set()
    function check({ source }) {
      const imported = typeof source?.value === 'string' && fileAt(context.filename, source.value)
      const circle = imported && pathFrom(imported, context.filename, seen)
      if (!circle) return
      const names = circle.map((file) => relative(context.cwd, file)).join(' → ')
      context.report({ node: source, message: `This import closes a circle: ${names}` })
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    }
  },
}
