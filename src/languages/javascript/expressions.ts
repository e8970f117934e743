import type * as Js from '@babel/types'
import { type AssignmentTarget, type Expr, literal, named, UNKNOWN_SYNTAX } from '../../syntax/syntax.js'
import { lowerClass, lowerFunction } from './functions.js'
import { spanOf } from './parse.js'

type MaybeNode = Js.Node | null | undefined

export function lowerKey(key: Js.Node, computed?: boolean | null): Expr {
  if (key.type === 'PrivateName') return literal(`#${key.id.name}`)
  if (computed) return lowerExpression(key)
  if (key.type === 'Identifier') return literal(key.name)
  return 'value' in key ? literal(String(key.value)) : UNKNOWN_SYNTAX
}

function lowerTemplate(node: Js.TemplateLiteral, form: 'raw' | 'cooked'): Expr {
  const { quasis, expressions } = node
  const parts = quasis.flatMap(({ value }, index) => [
    literal(value[form] ?? value.raw),
    ...(index < expressions.length ? [lowerExpression(expressions[index])] : []),
  ])

  const [first] = parts
  return parts.length === 1 && first?.kind === 'literal'
    ? { ...first, span: spanOf(node) }
    : { kind: 'template', parts }
}

/** A tag is called with the list of the template's texts, and then with each value between them. */
function lowerTagCall(node: Js.TaggedTemplateExpression): Expr {
  const { quasis, expressions } = node.quasi
  const texts: Expr = { kind: 'list', items: quasis.map(({ value }) => literal(value.cooked ?? value.raw)) }
  const args = [texts, ...expressions.map((value) => lowerExpression(value))]
  return { kind: 'call', callee: lowerExpression(node.tag), args, ...spanOf(node) }
}

function isRawTag({ tag }: Js.TaggedTemplateExpression): boolean {
  return (
    tag.type === 'MemberExpression' &&
    tag.object.type === 'Identifier' &&
    tag.object.name === 'String' &&
    tag.property.type === 'Identifier' &&
    tag.property.name === 'raw'
  )
}

function lowerCall(node: Js.CallExpression | Js.OptionalCallExpression): Expr {
  const { callee } = node
  const args = node.arguments.map(lowerExpression)
  const { start, end } = spanOf(node)

  const isImport = callee.type === 'Import' || (callee.type === 'Identifier' && callee.name === 'require')
  if (isImport) return { kind: 'import', specifier: args[0] ?? UNKNOWN_SYNTAX, start, end }
  return { kind: 'call', callee: lowerExpression(callee), args, start, end }
}

function lowerObject({ properties }: Js.ObjectExpression): Expr {
  const entries = properties.map((entry) => {
    if (entry.type === 'SpreadElement') return { value: lowerExpression(entry.argument) }
    const key = lowerKey(entry.key, entry.computed)
    return entry.type === 'ObjectMethod'
      ? { key, value: lowerFunction(entry), getter: entry.kind === 'get' }
      : { key, value: lowerExpression(entry.value) }
  })
  return { kind: 'record', entries }
}

/** Lowers an assignment that combines the old value with another, such as `a += 1`. */
function lowerCombiningAssignment(target: Js.Node, operator: string, right: Expr): Expr {
  return {
    kind: 'assign',
    target: lowerTarget(target),
    value: { kind: 'operator', operator, left: lowerExpression(target), right },
  }
}

/** `a++` gives the old value, which is worked out from the new one. */
function lowerUpdate({ operator, argument, prefix }: Js.UpdateExpression): Expr {
  const sign = operator.charAt(0)
  const updated = lowerCombiningAssignment(argument, sign, literal(1))
  if (prefix) return updated
  return { kind: 'operator', operator: sign === '+' ? '-' : '+', left: updated, right: literal(1) }
}

export function lowerExpression(node: MaybeNode): Expr {
  switch (node?.type) {
    case 'Identifier':
      return node.name === 'undefined' ? literal(undefined) : named(node.name)
    case 'ThisExpression':
      return named('this')
    case 'Super':
      return named('super')
    case 'MetaProperty':
      return named(`${node.meta.name}.${node.property.name}`)
    case 'StringLiteral':
      return { kind: 'literal', value: node.value, span: spanOf(node) }
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return literal(node.value)
    case 'BigIntLiteral':
      return literal(Number(node.value))
    case 'NullLiteral':
      return literal(null)
    case 'RegExpLiteral':
      return { kind: 'regex', source: node.pattern, flags: node.flags, span: spanOf(node) }
    case 'TemplateLiteral':
      return lowerTemplate(node, 'cooked')
    case 'TaggedTemplateExpression':
      return isRawTag(node) ? lowerTemplate(node.quasi, 'raw') : lowerTagCall(node)
    case 'CallExpression':
    case 'OptionalCallExpression':
      return lowerCall(node)
    case 'NewExpression':
      return {
        kind: 'call',
        callee: lowerExpression(node.callee),
        args: node.arguments.map(lowerExpression),
        constructs: true,
        ...spanOf(node),
      }
    case 'MemberExpression':
    case 'OptionalMemberExpression':
      return { kind: 'member', object: lowerExpression(node.object), key: lowerKey(node.property, node.computed) }
    case 'TSQualifiedName':
      return { kind: 'member', object: lowerExpression(node.left), key: lowerKey(node.right) }
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
    case 'FunctionDeclaration':
      return lowerFunction(node)
    case 'ClassExpression':
    case 'ClassDeclaration':
      return lowerClass(node)
    case 'ArrayExpression':
      return { kind: 'list', items: node.elements.map((item) => (item ? lowerExpression(item) : literal(undefined))) }
    case 'SpreadElement':
      return { kind: 'spread', value: lowerExpression(node.argument) }
    case 'ObjectExpression':
      return lowerObject(node)
    case 'BinaryExpression':
    case 'LogicalExpression':
      return {
        kind: 'operator',
        operator: node.operator,
        left: lowerExpression(node.left),
        right: lowerExpression(node.right),
      }
    case 'UnaryExpression':
      return { kind: 'operator', operator: node.operator, left: lowerExpression(node.argument) }
    case 'ConditionalExpression':
      return {
        kind: 'choice',
        test: lowerExpression(node.test),
        whenTrue: lowerExpression(node.consequent),
        whenFalse: lowerExpression(node.alternate),
      }
    case 'AssignmentExpression':
      return node.operator === '='
        ? { kind: 'assign', target: lowerTarget(node.left), value: lowerExpression(node.right) }
        : lowerCombiningAssignment(node.left, node.operator.slice(0, -1), lowerExpression(node.right))
    case 'UpdateExpression':
      return lowerUpdate(node)
    case 'SequenceExpression':
      return { kind: 'sequence', items: node.expressions.map(lowerExpression) }
    case 'AwaitExpression':
    case 'YieldExpression':
      return lowerExpression(node.argument)
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSInstantiationExpression':
    case 'TSTypeAssertion':
    case 'TypeCastExpression':
    case 'Decorator':
      return lowerExpression(node.expression)
    default:
      return UNKNOWN_SYNTAX
  }
}

export function lowerTarget(node: MaybeNode): AssignmentTarget {
  switch (node?.type) {
    case 'ArrayPattern':
      return { kind: 'items', items: node.elements.map(lowerTarget) }
    case 'ObjectPattern':
      return {
        kind: 'fields',
        fields: node.properties.map((field) =>
          field.type === 'RestElement'
            ? { target: lowerTarget(field.argument) }
            : { key: lowerKey(field.key, field.computed), target: lowerTarget(field.value) },
        ),
      }
    case 'RestElement':
      return { kind: 'rest', target: lowerTarget(node.argument) }
    case 'AssignmentPattern':
      return { kind: 'default', target: lowerTarget(node.left), fallback: lowerExpression(node.right) }
    case 'TSParameterProperty':
      return lowerTarget(node.parameter)
    case 'VariableDeclaration':
      return lowerTarget(node.declarations[0]?.id)
    default: {
      const expression = lowerExpression(node)
      return expression.kind === 'name' || expression.kind === 'member' ? expression : UNKNOWN_SYNTAX
    }
  }
}
