import type { Editor } from '../../../editing/editor.js'
import type { Edit } from '../../../model/edit.js'
import { addImport } from '../codegen/destinations.js'
import type { FixContext } from '../codegen/fix-context.js'
import { packageOf } from './runtime.js'

export function importClass(editor: Editor, name: string): Edit[] {
  const { text, source } = editor
  const imported = Array.from(text.matchAll(/^\s*import\s+([\w.*]+)/gm), (match) => match[1])
  if (imported.includes(name) || imported.includes(name.replace(/\w+$/, '*'))) return []
  const line = `import ${name}${source.path.endsWith('.kt') ? '' : ';'}`
  return [addImport(editor, line, /^(import|import_declaration|package_declaration|package_header)$/)]
}

/** A whole Java file, in the package of its neighbour or of its folder. */
export function javaFile(path: string, imports: string[], body: string, { workspace, testFiles }: FixContext): string {
  const folder = path.replace(/[^/]*$/, '')
  const neighbour = testFiles.find((file) => file.replace(/[^/]*$/, '') === folder)
  const name = neighbour
    ? packageOf(workspace.textOf(neighbour))
    : /(?:^|\/)java\/(.+)\/$/.exec(folder)?.[1]?.replaceAll('/', '.')
  return [name && `package ${name};`, imports.map((each) => `import ${each};`).join('\n'), body]
    .filter(Boolean)
    .join('\n\n')
}
