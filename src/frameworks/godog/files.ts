import { go } from '../../languages/go/index.js'
import { childrenOf, field } from '../../syntax/lowering.js'
import { CodeSearch } from '../../syntax/search.js'
import type { SourceFile } from '../../syntax/source-file.js'
import type { Sources } from '../../syntax/sources.js'
import type { Node } from '../../syntax/tree-sitter.js'

export const GODOG_PATH = /"github\.com\/(cucumber|DATA-DOG)\/godog"/
const STARTS_SUITE = /godog\.TestSuite\s*\{|func (Initialize\w*Scenario|FeatureContext)\(/

export function findGodogImport({ root }: SourceFile): Node | undefined {
  return childrenOf(root, 'import_declaration')
    .flatMap((declaration) => declaration.descendantsOfType('import_spec'))
    .find((spec) => GODOG_PATH.test(field(spec, 'path')?.text ?? ''))
}

export function importsGodog(file: SourceFile): boolean {
  return findGodogImport(file) !== undefined
}

/** Lists the files that make a `TestSuite`, or that have an initializer of one of the usual names. */
export function listStarters(sources: Sources, files: string[]): string[] {
  const search = new CodeSearch(sources, [go])
  return files.filter((file) => search.has(file, STARTS_SUITE))
}
