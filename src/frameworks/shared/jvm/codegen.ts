import { posix } from 'node:path'
import type { Editor } from '../../../editing/editor.js'
import { packageOf } from '../../../languages/java/runtime.js'
import type { Edit } from '../../../model/edit.js'
import type { SourceFile } from '../../../syntax/source-file.js'
import { partsOf } from '../../../syntax/tree-sitter.js'
import { addImport } from '../codegen/destinations.js'
import type { FixContext } from '../codegen/fix-context.js'

const IMPORT = /^(import|import_declaration)$/
const HEADER = /^(import|import_declaration|package_declaration|package_header)$/

/** Lists the names that a Java or Kotlin file imports. A wildcard ends in `.*`. */
function listImports({ root }: SourceFile): string[] {
  return partsOf(root)
    .filter(({ type }) => IMPORT.test(type))
    .map((node) => {
      const isWildcard = node.children.some(({ text }) => text === '*')
      return `${partsOf(node)[0]?.text}${isWildcard ? '.*' : ''}`
    })
}

export function importClass(editor: Editor, name: string): Edit[] {
  const imported = listImports(editor.source)
  if (imported.includes(name) || imported.includes(name.replace(/\w+$/, '*'))) return []

  const terminator = editor.source.path.endsWith('.kt') ? '' : ';'
  return [addImport(editor, `import ${name}${terminator}`, HEADER)]
}

/** A new file gets the package of its neighbour, or else that of its folder. */
function choosePackage(path: string, { workspace, testFiles }: FixContext): string | undefined {
  const folder = posix.dirname(path)
  const neighbour = testFiles.find((file) => posix.dirname(file) === folder)
  if (neighbour) return packageOf(workspace.textOf(neighbour))
  return /(?:^|\/)java\/(.+)$/.exec(folder)?.[1]?.replaceAll('/', '.')
}

export function writeJavaFile(path: string, imports: string[], body: string, fixContext: FixContext): string {
  const packageName = choosePackage(path, fixContext)
  const terminator = path.endsWith('.kt') ? '' : ';'
  const importLines = imports.map((name) => `import ${name}${terminator}`).join('\n')
  return [packageName && `package ${packageName}${terminator}`, importLines, body].filter(Boolean).join('\n\n')
}
