import type * as Js from '@babel/types'
import {
  assignField,
  type ClassSyntax,
  type FunctionSyntax,
  type Member,
  named,
  type Stmt,
} from '../../syntax/syntax.js'
import { once } from '../../util/collections.js'
import { lowerExpression, lowerKey, lowerTarget } from './expressions.js'
import { spanOf } from './parse.js'
import { readScriptSignature, scriptParameterNodes } from './signature.js'
import { lowerBody } from './statements.js'

/** TypeScript's `constructor(private cart: Cart)` also assigns the field. */
function lowerParameterProperties({ params }: Js.Function): Stmt[] {
  return params.flatMap((parameter) => {
    const declared = parameter.type === 'TSParameterProperty' ? parameter.parameter : undefined
    const id = declared?.type === 'AssignmentPattern' ? declared.left : declared
    return id?.type === 'Identifier' ? [assignField(named('this'), id.name, named(id.name))] : []
  })
}

function lowerFunctionBody(node: Js.Function): Stmt[] {
  const { body } = node
  if (body.type !== 'BlockStatement') return [{ kind: 'return', value: lowerExpression(body) }]
  return [...lowerParameterProperties(node), ...lowerBody(body.body)]
}

export function lowerFunction(node: Js.Function): FunctionSyntax {
  const { body } = node
  const { start, end } = spanOf(node)
  return {
    kind: 'function',
    start,
    end,
    lexical: node.type === 'ArrowFunctionExpression',
    signature: (source) => readScriptSignature(node, source),
    nativeNode: node,
    body: spanOf(body),
    statementSpans: () => (body.type === 'BlockStatement' ? body.body : [body]).map(spanOf),
    lower: once(() => ({
      parameters: scriptParameterNodes(node).map(lowerTarget),
      body: lowerFunctionBody(node),
    })),
  }
}

function lowerMember(node: Js.ClassBody['body'][number]): Member[] {
  if (node.type === 'StaticBlock' || node.type === 'TSIndexSignature' || node.type === 'TSDeclareMethod') return []
  const isMethod = node.type === 'ClassMethod' || node.type === 'ClassPrivateMethod'
  const isGetter = isMethod && node.kind === 'get'
  const role = isMethod ? 'method' : 'field'

  return [
    {
      ...spanOf(node),
      key: lowerKey(node.key, 'computed' in node && node.computed),
      value: isMethod ? lowerFunction(node) : lowerExpression(node.value),
      role: isGetter ? 'getter' : role,
      isStatic: node.static,
      decorators: (node.decorators ?? []).map(lowerExpression),
    },
  ]
}

export function lowerClass(node: Js.Class): ClassSyntax {
  return {
    kind: 'class',
    ...spanOf(node),
    name: node.id?.name ?? '',
    parent: node.superClass ? lowerExpression(node.superClass) : undefined,
    members: node.body.body.flatMap(lowerMember),
    decorators: (node.decorators ?? []).map(lowerExpression),
    body: spanOf(node.body),
  }
}
