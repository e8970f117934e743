import { once } from '../../model/collections.js'
import { type ClassSyntax, type Expr, type FunctionSyntax, literal, type Member, named, type Stmt } from '../syntax.js'
import { hasToken, type Node, partsOf, spanOf } from '../tree-sitter.js'
import { lowerExpression, lowerKey, lowerTarget } from './expressions.js'
import { lowerBody } from './statements.js'

/** TypeScript's `constructor(private cart: Cart)` also assigns the field. */
function parameterProperties(parameters: Node[]): Stmt[] {
  return parameters
    .filter((parameter) => hasToken(parameter, 'accessibility_modifier') || hasToken(parameter, 'readonly'))
    .map((parameter) => {
      const name = parameter.childForFieldName('pattern')?.text ?? ''
      const target = { kind: 'member', object: named('this'), key: literal(name) } as const
      return { kind: 'expression', value: { kind: 'assign', target, value: named(name) } }
    })
}

export function lowerFunction(node: Node): FunctionSyntax {
  const body = node.childForFieldName('body')
  const isBlock = (): boolean => body?.type === 'statement_block'
  return {
    kind: 'function',
    ...spanOf(node),
    lexical: node.type === 'arrow_function',
    body: body ? spanOf(body) : undefined,
    statementSpans: () => (isBlock() ? partsOf(body) : body ? [body] : []).map(spanOf),
    lower: once(() => {
      const single = node.childForFieldName('parameter')
      // TypeScript's `this: World` is a type, and takes no argument.
      const parameters = (single ? [single] : partsOf(node.childForFieldName('parameters'))).filter(
        (parameter) => parameter.childForFieldName('pattern')?.type !== 'this',
      )
      const statements: Stmt[] = isBlock()
        ? lowerBody(partsOf(body))
        : [{ kind: 'return', value: lowerExpression(body) }]
      const assigned = node.type === 'method_definition' ? parameterProperties(parameters) : []
      return { parameters: parameters.map(lowerTarget), body: [...assigned, ...statements] }
    }),
  }
}

function decoratorsOf(node: Node | null): Expr[] {
  return partsOf(node).flatMap((child) => (child.type === 'decorator' ? [lowerExpression(partsOf(child)[0])] : []))
}

function lowerMembers(body: Node | null): Member[] {
  const members: Member[] = []
  // The TypeScript grammar puts a method's decorators beside it, the JavaScript one inside it.
  let waiting: Expr[] = []
  for (const node of partsOf(body)) {
    if (node.type === 'decorator') {
      waiting.push(lowerExpression(partsOf(node)[0]))
      continue
    }
    const isMethod = node.type === 'method_definition'
    if (isMethod || node.type.endsWith('field_definition')) {
      const initial = node.childForFieldName('value')
      members.push({
        ...spanOf(node),
        key: lowerKey(node.childForFieldName('name') ?? node.childForFieldName('property')),
        value: isMethod ? lowerFunction(node) : lowerExpression(initial),
        role: isMethod ? (hasToken(node, 'get') ? 'getter' : 'method') : 'field',
        isStatic: hasToken(node, 'static'),
        decorators: [...waiting, ...decoratorsOf(node)],
      })
    }
    waiting = []
  }
  return members
}

export function lowerClass(node: Node): ClassSyntax {
  const body = node.childForFieldName('body')
  const [heritage] = partsOf(partsOf(node).find((child) => child.type === 'class_heritage'))
  const parent = heritage?.type === 'extends_clause' ? heritage.childForFieldName('value') : heritage
  const exported = node.parent?.type === 'export_statement' ? node.parent : null
  return {
    kind: 'class',
    ...spanOf(node),
    name: node.childForFieldName('name')?.text ?? '',
    parent: parent && parent.type !== 'implements_clause' ? lowerExpression(parent) : undefined,
    members: lowerMembers(body),
    decorators: [...decoratorsOf(exported), ...decoratorsOf(node)],
    body: spanOf(body ?? node),
  }
}
