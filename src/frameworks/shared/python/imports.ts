import { childOf, field } from '../../../syntax/lowering.js'
import type { SourceFile } from '../../../syntax/source-file.js'
import { partsOf } from '../../../syntax/tree-sitter.js'

export interface PythonImport {
  /** The dotted name of the module, as it is written. */
  module: string
  isStar: boolean
}

/** Lists the imports of a file, also those inside a function or a `try`. */
export function listPythonImports({ root }: SourceFile): PythonImport[] {
  return root.descendantsOfType(['import_statement', 'import_from_statement']).flatMap((node) => {
    const from = field(node, 'module_name')
    if (from) return { module: from.text, isStar: childOf(node, 'wildcard_import') !== undefined }
    return partsOf(node).map((name) => ({ module: (field(name, 'name') ?? name).text, isStar: false }))
  })
}

export function topPackageOf(module: string): string {
  return module.split('.')[0] ?? ''
}

/** Tells whether a file imports something from a package whose name fits. */
export function importsPackage(file: SourceFile, name: RegExp): boolean {
  return listPythonImports(file).some(({ module }) => name.test(topPackageOf(module)))
}
