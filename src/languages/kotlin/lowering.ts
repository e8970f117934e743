import { COMMON, COMMON_STATEMENTS, lowerQualifiedName, lowerText } from '../../syntax/common-rules.js'
import { childOf, childrenOf, Lowerer } from '../../syntax/lowering.js'
import { lowerQualifiedImport } from '../../syntax/namespaces.js'
import { unescapeString } from '../../syntax/strings.js'
import {
  type AssignmentTarget,
  type ClassSyntax,
  declare,
  type Expr,
  type FunctionSyntax,
  literal,
  type Member,
  member,
  named,
  type Stmt,
  UNKNOWN_SYNTAX,
} from '../../syntax/syntax.js'
import { hasToken, type Node, partsOf, spanOf } from '../../syntax/tree-sitter.js'
import { toList } from '../../util/collections.js'
import { readKotlinSignature } from './signature.js'

/** These find a bare `$name`, which the grammar does not mark. Only outside a raw string can the dollar be escaped. */
const RAW_NAME_HOLE = /\$([A-Za-z_]\w*)/
const NAME_HOLE = /(?<=(?:^|[^\\])(?:\\\\)*)\$([A-Za-z_]\w*)/

function nameIn(node: Node | undefined): string | undefined {
  return childOf(childOf(node, 'variable_declaration') ?? node, 'identifier')?.text.replaceAll('`', '')
}

function listModifiers(node: Node): string[] {
  return partsOf(childOf(node, 'modifiers')).flatMap(({ type, text }) => (type === 'annotation' ? [] : text))
}

function lowerNameHoles(raw: string, isRaw: boolean): Expr[] {
  return raw.split(isRaw ? RAW_NAME_HOLE : NAME_HOLE).map((piece, index) => {
    if (index % 2) return named(piece)
    return literal(isRaw ? piece : unescapeString(piece))
  })
}

function lowerString(node: Node, lower: Lowerer): Expr {
  const isRaw = node.type.startsWith('multiline')
  const quotes = isRaw ? '"""' : '"'
  const holes = childrenOf(node, 'interpolation').map((hole) => ({ node: hole, value: COMMON.first(hole, lower) }))
  const text = lowerText(node, quotes.length, quotes.length, holes, String)

  const parts = (text.kind === 'template' ? text.parts : [text]).flatMap((part) => {
    const isHole = holes.some(({ value }) => value === part)
    return part.kind === 'literal' && !isHole ? lowerNameHoles(String(part.value), isRaw) : [part]
  })
  return parts.length === 1 ? (parts[0] as Expr) : { kind: 'template', parts }
}

function lowerCall(node: Node, lower: Lowerer): Expr {
  const [first] = partsOf(node)
  const lambda = childOf(childOf(node, 'annotated_lambda'), 'lambda_literal')

  // The grammar reads `f(a) { }` as a call of a call.
  const call = lambda && first?.type === 'call_expression' && !childOf(node, 'value_arguments') ? first : node
  const args = [...partsOf(childOf(call, 'value_arguments')), ...toList(lambda)]
  return lower.call(node, COMMON.first(call, lower), args)
}

function lowerArgument(node: Node, lower: Lowerer): Expr {
  const [first, second] = partsOf(node)
  return second ? lower.keyword(first?.text, second) : lower.expression(first)
}

function lowerAnnotation(node: Node, lower: Lowerer): Expr {
  const args = partsOf(childOf(childOf(node, 'constructor_invocation'), 'value_arguments'))
  return lower.call(node, lowerQualifiedName(node.text.slice('@'.length)), args)
}

function lowerFunction(node: Node, lower: Lowerer): FunctionSyntax {
  const [body = childOf(node, 'block')] = partsOf(childOf(node, 'function_body'))
  return lower.function(node, childrenOf(childOf(node, 'function_value_parameters'), 'parameter'), body)
}

/** The statements of a lambda stand beside its parameters, with no node around them. */
function lowerLambda(node: Node, lower: Lowerer): FunctionSyntax {
  const declared = childOf(node, 'lambda_parameters')
  return {
    ...lower.function(node, [], node, { lexical: true }),
    lower: () => ({
      parameters: declared ? partsOf(declared).map(lowerParameter) : [named('it')],
      body: partsOf(node).flatMap((part) => (part.type === 'lambda_parameters' ? [] : lower.statements(part))),
    }),
  }
}

function lowerParameter(node: Node): AssignmentTarget {
  return named(nameIn(node) ?? '')
}

/** At the top of a file, the grammar may take `@Name("text")` for an expression of its own, before the declaration. */
function lowerStrayAnnotations(node: Node | null | undefined, lower: Lowerer): Expr[] {
  if (node?.type !== 'annotated_expression') return []

  const [annotation, rest] = partsOf(node)
  if (!annotation || rest?.type !== 'parenthesized_expression')
    return [lower.expression(annotation), ...lowerStrayAnnotations(rest, lower)]
  return [lower.call(node, lowerQualifiedName(annotation.text.slice('@'.length)), partsOf(rest))]
}

function lowerAnnotationsOf(node: Node, lower: Lowerer): Expr[] {
  const stray = node.parent?.type === 'source_file' ? lowerStrayAnnotations(node.previousNamedSibling, lower) : []
  return [...stray, ...lower.expressions(childrenOf(childOf(node, 'modifiers'), 'annotation'))]
}

function lowerInitialValue(property: Node, lower: Lowerer): Expr {
  return hasToken(property, '=') ? lower.expression(partsOf(property).at(-1)) : UNKNOWN_SYNTAX
}

function lowerMember(node: Node, lower: Lowerer): Member[] {
  const head = {
    ...spanOf(node),
    key: literal(nameIn(node)),
    modifiers: listModifiers(node),
    decorators: lowerAnnotationsOf(node, lower),
  }

  switch (node.type) {
    case 'companion_object':
      return lowerMembers(childOf(node, 'class_body'), lower)
    case 'property_declaration':
      return [{ ...head, value: lowerInitialValue(node, lower), role: 'field', isStatic: true }]
    case 'class_declaration':
    case 'object_declaration':
      return [{ ...head, decorators: [], value: lowerClass(node, lower), role: 'field', isStatic: true }]
    case 'function_declaration':
      return [{ ...head, value: lowerFunction(node, lower), role: 'method', isStatic: false }]
    case 'anonymous_initializer':
    case 'secondary_constructor':
      return [
        { ...head, key: literal('constructor'), value: lowerFunction(node, lower), role: 'method', isStatic: false },
      ]
    default:
      return []
  }
}

function lowerMembers(body: Node | undefined, lower: Lowerer): Member[] {
  return partsOf(body).flatMap((node) => lowerMember(node, lower))
}

function lowerClass(node: Node, lower: Lowerer): ClassSyntax {
  const body = childOf(node, 'class_body', 'enum_class_body')
  return {
    kind: 'class',
    ...spanOf(node),
    name: nameIn(node) ?? '',
    mixins: partsOf(childOf(node, 'delegation_specifiers')).map(({ text }) => lowerQualifiedName(text)),
    modifiers: hasToken(node, 'interface') ? ['abstract'] : listModifiers(node),
    members: lowerMembers(body, lower),
    decorators: lowerAnnotationsOf(node, lower),
    body: spanOf(body ?? node),
    sharesScope: true,
  }
}

/** A function outside any class compiles to a static method of a class for its file, where its annotations count. */
function lowerFunctionDeclaration(node: Node, lower: Lowerer): Stmt[] {
  const declaration = declare(nameIn(node), lowerFunction(node, lower))
  const isAnnotated = node.parent?.type === 'source_file' && lowerAnnotationsOf(node, lower).length > 0
  if (!isAnnotated) return [declaration]

  const name = `${nameIn(node)}Kt${node.startIndex}`
  const holder = { ...lowerClass(node, lower), name, modifiers: [], decorators: [], members: lowerMember(node, lower) }
  return [declaration, declare(name, holder)]
}

function lowerImport(node: Node): Stmt {
  const [name, alias] = partsOf(node)
  const path = (name?.text ?? '').replaceAll('`', '').split('.')
  return lowerQualifiedImport(node, path, node.text.trim().endsWith('*') ? '*' : alias?.text)
}

function lowerFor(node: Node, lower: Lowerer): Stmt {
  const [, collection, body] = partsOf(node)
  return {
    kind: 'each',
    target: named(nameIn(node) ?? ''),
    over: lower.expression(collection),
    body: lower.statements(body),
  }
}

const lowerer = new Lowerer({
  expressions: {
    identifier: COMMON.name,
    'string_literal multiline_string_literal': lowerString,
    character_literal: ({ text }) => literal(unescapeString(text.slice(1, -1))),
    number_literal: COMMON.number,
    parenthesized_expression: COMMON.first,
    collection_literal: COMMON.list,
    binary_expression: COMMON.binary,
    navigation_expression: (node, lower) => member(COMMON.first(node, lower), partsOf(node).at(-1)?.text),
    call_expression: lowerCall,
    value_argument: lowerArgument,
    annotation: lowerAnnotation,
    lambda_literal: lowerLambda,
  },
  statements: {
    'class_declaration object_declaration': (node, lower) => declare(nameIn(node), lowerClass(node, lower)),
    function_declaration: lowerFunctionDeclaration,
    property_declaration: (node, lower) => declare(nameIn(node), lowerInitialValue(node, lower)),
    import: lowerImport,
    package_header: COMMON_STATEMENTS.skip,
    block: COMMON_STATEMENTS.block,
    return_expression: COMMON_STATEMENTS.return,
    for_statement: lowerFor,
  },
  parameter: lowerParameter,
  signature: readKotlinSignature,
})

export function lowerKotlin(root: Node): Stmt[] {
  return lowerer.body(root)
}
