import type { Node, ObjectMethod, ObjectProperty } from '@babel/types'
import { freePattern } from '../patterns/free.js'
import { methodMaker } from './parsed-methods.js'
import { nodesIn, parseProgram, spanOf } from './script-syntax.js'
import type { ParsedDefinition } from './types.js'

const STEP_FUNCTIONS = ['Given', 'When', 'Then', 'And', 'But']

/** For each function that takes steps by keyword, the position of that argument. */
const STEPS_ARGUMENT = new Map([
  ['registerSteps', 0],
  ['Steps', 1],
  ['ParseHerkin', 1],
])

/** A definition as it is written. */
interface Written {
  node: Node
  keyword: string
  pattern: Node
  text: string | undefined
  handler: Node
}

function textIn(node: Node): string | undefined {
  if (node.type === 'StringLiteral') return node.value
  return node.type === 'TemplateLiteral' && node.quasis.length === 1
    ? (node.quasis[0]?.value.cooked ?? undefined)
    : undefined
}

function keyOf({ key, computed }: ObjectProperty | ObjectMethod): string | undefined {
  return key.type === 'Identifier' && !computed ? key.name : textIn(key)
}

function fieldsOf(node: Node | undefined): (ObjectProperty | ObjectMethod)[] {
  return node?.type === 'ObjectExpression' ? node.properties.filter((field) => field.type !== 'SpreadElement') : []
}

function findDefinitions(node: Node): Written[] {
  if (node.type !== 'CallExpression' && node.type !== 'OptionalCallExpression' && node.type !== 'NewExpression')
    return []
  const callee = 'property' in node.callee ? node.callee.property : node.callee
  const name = callee.type === 'Identifier' ? callee.name : ''

  const [pattern, ...rest] = node.arguments
  const handler = rest.find(({ type }) => type.includes('Function')) ?? rest[0]
  if (STEP_FUNCTIONS.includes(name) && pattern && handler)
    return [{ node, keyword: name, pattern, text: textIn(pattern), handler }]

  return fieldsOf(node.arguments[STEPS_ARGUMENT.get(name) ?? -1]).flatMap((group) =>
    fieldsOf('value' in group ? group.value : undefined).map((step) => ({
      node: step,
      keyword: keyOf(group) ?? '',
      pattern: step.key,
      text: keyOf(step),
      handler: 'value' in step ? step.value : step,
    })),
  )
}

function matchOf({ pattern: node, text }: Written): Pick<ParsedDefinition, 'match' | 'variant' | 'flags'> {
  if (node.type === 'RegExpLiteral') return { match: node.pattern, variant: 'regex', flags: node.flags }
  const pattern = text === undefined ? undefined : freePattern(text)
  return pattern?.syntax === 'regex'
    ? { match: String(pattern.source), variant: 'regex', flags: pattern.flags }
    : { match: text, variant: 'expression' }
}

function cleanRegex(source: string): string {
  return source.replace(/^\^|(?<!\\)\$$/g, '').replace(/\(\?:([^()|]*)(?:\|[^()]*)?\)\??/g, '$1')
}

/** Lists the definitions that a script writes out, in order. Nothing of it is run. */
export function parseDefinitions(source: string): ParsedDefinition[] {
  const program = parseProgram(source)
  const toMethod = methodMaker(program, source)
  const found = nodesIn(program).flatMap(findDefinitions)

  return found
    .sort((a, b) => spanOf(a.node)[0] - spanOf(b.node)[0])
    .map((written) => {
      const pattern = matchOf(written)
      const text = pattern.match ?? source.slice(...spanOf(written.pattern))
      return {
        type: written.keyword.toLowerCase(),
        name: pattern.variant === 'regex' ? cleanRegex(text) : text,
        ...pattern,
        content: source.slice(...spanOf(written.node)),
        method: toMethod(written.handler),
        line: written.node.loc?.start.line ?? 1,
      }
    })
}
