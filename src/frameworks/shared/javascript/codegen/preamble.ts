import type * as Js from '@babel/types'
import { unique } from '../../../../util/collections.js'
import type { FixContext } from '../../codegen/fix-context.js'
import { isBuiltInTestModule } from '../known-packages.js'
import { isShownIn, useOf } from '../signs.js'
import { dottedNameOf, findIn, keyOf, programOf, specifierIn } from '../syntax-tree.js'
import { importLine, isModule } from './names.js'

interface NewTest {
  /** What the test needs of the runner. */
  name: string
  /** The runner's package. */
  from: string
  path: string
  /** Another test, which the new one takes after. */
  like: string | undefined
}

const PICKS_TEST_FUNCTION = useOf(['testFn', 'setTestFn'])

function readImport(node: Js.Node): { specifier?: string; names: (string | undefined)[] } {
  if (node.type === 'VariableDeclarator' && node.id.type === 'ObjectPattern') {
    return { specifier: specifierIn(node.init), names: node.id.properties.map(keyOf) }
  }

  const items = node.type === 'ImportDeclaration' ? node.specifiers : []
  const names = items.map((item) => (item.type === 'ImportSpecifier' ? dottedNameOf(item.imported) : undefined))
  return { specifier: specifierIn(node), names }
}

/** Gives the package from which a node imports a test function. */
function pickTestPackage(node: Js.Node): string | undefined {
  const { specifier, names } = readImport(node)
  if (specifier === undefined || specifier.startsWith('.')) return undefined
  return isBuiltInTestModule(specifier) || names.includes('test') || names.includes('it') ? specifier : undefined
}

/** Writes the start of a new test, in paragraphs. Where `like` has to name its test function, so has the new one. */
export function writePreamble({ name, from, path, like }: NewTest, fixContext: FixContext): string[] {
  const style = fixContext.style()
  const writeImport = (names: string[], source: string): string =>
    importLine(unique(names), source, isModule(path, fixContext), style)

  const model = like === undefined ? undefined : fixContext.open(like)?.source
  const testPackage = model && isShownIn(model, PICKS_TEST_FUNCTION) && findIn(programOf(model), pickTestPackage)
  if (!testPackage) return [writeImport([name], from)]

  const imports = `${writeImport(['test'], testPackage)}\n${writeImport([name, 'wish'], from)}`
  return [imports, `wish({ testFn: test })${style.semicolon}`]
}
