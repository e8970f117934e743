import type * as Js from '@babel/types'
import { childrenOf, dottedNameOf, findIn, nameIn } from '../syntax-tree.js'
import type { StepFunction } from './step-function.js'

// What the body of a function does with one of its parameters.

const DATA_TYPES = ['TSStringKeyword', 'TSNumberKeyword', 'TSBooleanKeyword']
const INDIRECT_CALLS = ['call', 'apply', 'bind']

/** What stands inside one of these may not run, or may run with its errors caught. */
const MAY_NOT_RUN = /Function|Method|Class|^(Logical|Conditional|Optional\w+)Expression$/
const PLAIN_STATEMENTS = ['ExpressionStatement', 'VariableDeclaration', 'ReturnStatement']

function isNamed(node: Js.Node, name: string): boolean {
  return node.type === 'Identifier' && node.name === name
}

function isTypedAsData({ typeAnnotation }: Js.Identifier): boolean {
  if (typeAnnotation?.type !== 'TSTypeAnnotation') return false

  const type = typeAnnotation.typeAnnotation
  return type.type === 'TSTypeReference' ? isNamed(type.typeName, 'DataTable') : DATA_TYPES.includes(type.type)
}

/** Says whether a node only reads the value of a child, so that no code can call it by that way. */
function onlyReads(parent: Js.Node): boolean {
  if (parent.type === 'MemberExpression' || parent.type === 'OptionalMemberExpression')
    return !INDIRECT_CALLS.includes(nameIn(parent) ?? '')
  return ['BinaryExpression', 'UnaryExpression', 'TemplateLiteral', 'IfStatement'].includes(parent.type)
}

/** Says whether a parameter may serve as a callback: the body calls it, or hands it on. */
export function mayCallBack({ node, parameters }: StepFunction, position: number): boolean {
  if (findIn(node.body, (inner) => isNamed(inner, 'arguments'))) return true

  const written = parameters[position]
  const parameter = written?.type === 'AssignmentPattern' ? written.left : written
  if (parameter?.type !== 'Identifier') return parameter?.type === 'RestElement'

  const { name } = parameter
  const isCall = (inner: Js.Node): boolean => inner.type === 'CallExpression' && dottedNameOf(inner.callee) === name
  const handsOn = (inner: Js.Node): boolean =>
    !onlyReads(inner) && childrenOf(inner).some((child) => isNamed(child, name))
  return findIn(node.body, isTypedAsData(parameter) ? isCall : handsOn) === true
}

/** Lists the nodes that run whenever the function is called, up to its first branch or loop. */
function listCertainNodes({ body }: Js.Function): Js.Node[] {
  const statements = body.type === 'BlockStatement' ? body.body : []
  const end = statements.findIndex(({ type }) => !PLAIN_STATEMENTS.includes(type))

  const nodes: Js.Node[] = body.type === 'BlockStatement' ? statements.slice(0, end < 0 ? undefined : end) : [body]
  for (const node of nodes) if (!MAY_NOT_RUN.test(node.type)) nodes.push(...childrenOf(node))
  return nodes
}

/** Says whether each call of the function comes to a node that `uses` a parameter as it was passed. */
function alwaysUses(
  { node, parameters }: StepFunction,
  position: number,
  uses: (inner: Js.Node, name: string) => boolean,
): boolean {
  const parameter = parameters[position]
  if (parameter?.type !== 'Identifier') return false

  const { name } = parameter
  const assigns = (inner: Js.Node): boolean =>
    (inner.type === 'AssignmentExpression' && isNamed(inner.left, name)) ||
    (inner.type === 'VariableDeclarator' && isNamed(inner.id, name))
  return listCertainNodes(node).some((inner) => uses(inner, name)) && !findIn(node.body, assigns)
}

/** Says whether a call throws if a parameter gets no value, since the body reads a member of it. */
export function needsValue(stepFunction: StepFunction, position: number): boolean {
  return alwaysUses(
    stepFunction,
    position,
    (inner, name) => inner.type === 'MemberExpression' && isNamed(inner.object, name),
  )
}

/** Says whether a call throws if a parameter gets no function, since the body calls it. */
export function needsFunction(stepFunction: StepFunction, position: number): boolean {
  return alwaysUses(
    stepFunction,
    position,
    (inner, name) => inner.type === 'CallExpression' && isNamed(inner.callee, name),
  )
}

export function nameParameter({ parameters }: StepFunction, position: number): string {
  const parameter = parameters[position]
  return parameter?.type === 'Identifier' ? `the parameter "${parameter.name}"` : `parameter ${position + 1}`
}
