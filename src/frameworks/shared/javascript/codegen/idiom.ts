import type * as Js from '@babel/types'
import { spanOf } from '../../../../languages/javascript/parse.js'
import type { SourceFile } from '../../../../syntax/source-file.js'
import { callIn, findIn, programOf } from '../syntax-tree.js'

/** How a runner's tests are written where no other test shows it. */
export interface Idiom {
  group: string
  test: string
  /** The head of a test's function. */
  head: string
  /** The package that has the test functions, where they are not globals. */
  from?: string
  /** A package that has them although they are globals. A new test imports it if its neighbour does. */
  optionallyFrom?: string
  /** The package cannot be loaded with `require`. */
  isAlwaysModule?: boolean
  /** The path of a new test, in which `*` stands for its name. */
  usual: string
}

const GROUP_FUNCTION = /^(describe|context|suite|test\.describe)$/
const TEST_FUNCTION = /^(it|test|specify|await \w+\.test)$/

/** Reads a statement that is a call. An `await` before it counts as a part of the callee. */
function readStatement(node: Js.Node): ReturnType<typeof callIn> {
  if (node.type !== 'ExpressionStatement') return undefined
  if (node.expression.type !== 'AwaitExpression') return callIn(node.expression)

  const call = callIn(node.expression.argument)
  return call && { ...call, callee: `await ${call.callee}` }
}

function pickHead(node: Js.Node): string | undefined {
  if (node.type !== 'FunctionExpression' && node.type !== 'ArrowFunctionExpression') return undefined
  return `${node.async ? 'async ' : ''}${node.type === 'FunctionExpression' ? 'function ()' : '() =>'}`
}

function pickGroup(node: Js.Node): string | undefined {
  const callee = readStatement(node)?.callee ?? ''
  return GROUP_FUNCTION.test(callee) ? callee : undefined
}

function pickTest(node: Js.Node): Pick<Idiom, 'test' | 'head'> | undefined {
  const call = readStatement(node)
  const hasTitle = /^(String|Template)Literal$/.test(call?.args[0]?.type ?? '')
  if (!call || !hasTitle || !TEST_FUNCTION.test(call.callee)) return undefined

  const head = findIn(node, pickHead)
  return head === undefined ? undefined : { test: call.callee, head }
}

/** Takes the names and the kind of function from the first group and the first test of a file, from an offset on. */
export function findIdiom(source: SourceFile | undefined, usual: Idiom, offset = 0): Idiom {
  const findFirst = <T>(pick: (node: Js.Node) => T | undefined): T | undefined =>
    findIn(source && programOf(source), (node) => spanOf(node).start >= offset && pick(node))

  const group = findFirst(pickGroup) ?? usual.group
  const testOfGroup = group === 'suite' && usual.test === 'it' ? 'test' : usual.test
  return { ...usual, group, test: testOfGroup, ...findFirst(pickTest) }
}
