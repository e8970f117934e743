import { childrenOf, field } from '../../syntax/lowering.js'
import type { SourceFile } from '../../syntax/source-file.js'
import type { Node } from '../../syntax/tree-sitter.js'

export const GODOG_PATH = /"github\.com\/(cucumber|DATA-DOG)\/godog"/

export function findGodogImport({ root }: SourceFile): Node | undefined {
  return childrenOf(root, 'import_declaration')
    .flatMap((declaration) => declaration.descendantsOfType('import_spec'))
    .find((spec) => GODOG_PATH.test(field(spec, 'path')?.text ?? ''))
}

export function importsGodog(file: SourceFile): boolean {
  return findGodogImport(file) !== undefined
}

export function isTestFile(file: string): boolean {
  return file.endsWith('_test.go')
}
