import { bracketOpinion } from '../../syntax/brackets.js'
import type { Language } from '../../syntax/language.js'
import {
  COMMON,
  COMMON_STATEMENTS,
  childOf,
  childrenOf,
  declare,
  Lowerer,
  lowerText,
  member,
  qualified,
} from '../../syntax/lowering.js'
import { importPath } from '../../syntax/namespaces.js'
import { unescapeString } from '../../syntax/strings.js'
import {
  type ClassSyntax,
  type Expr,
  type FunctionSyntax,
  literal,
  type Member,
  named,
  type Stmt,
  UNKNOWN_SYNTAX,
} from '../../syntax/syntax.js'
import { treeReader } from '../../syntax/tree-reader.js'
import { type Node, partsOf, spanOf } from '../../syntax/tree-sitter.js'
import { hasNonAsciiCode } from '../shared/code-pages.js'
import { KOTLIN_NODE_KINDS } from './node-kinds.js'
import { readKotlinSignature } from './signature.js'

const nameIn = (node: Node | undefined): string | undefined =>
  childOf(childOf(node, 'variable_declaration') ?? node, 'identifier')?.text

function lowerString(node: Node, lower: Lowerer): Expr {
  const isRaw = node.type.startsWith('multiline')
  const holes = childrenOf(node, 'interpolation').map((hole) => ({ node: hole, value: COMMON.first(hole, lower) }))
  const text = lowerText(node, isRaw ? 3 : 1, isRaw ? 3 : 1, holes, String)
  // The grammar does not mark a bare `$name`.
  const split = (part: Expr): Expr[] =>
    part.kind === 'literal' && !holes.some(({ value }) => value === part)
      ? String(part.value)
          .split(isRaw ? /\$([A-Za-z_]\w*)/ : /(?<=(?:^|[^\\])(?:\\\\)*)\$([A-Za-z_]\w*)/)
          .map((piece, index) => (index % 2 ? named(piece) : literal(isRaw ? piece : unescapeString(piece))))
      : [part]
  const parts = (text.kind === 'template' ? text.parts : [text]).flatMap(split)
  return parts.length === 1 ? (parts[0] as Expr) : { kind: 'template', parts }
}

function lowerCall(node: Node, lower: Lowerer): Expr {
  const [callee] = partsOf(node)
  const lambda = childOf(childOf(node, 'annotated_lambda'), 'lambda_literal')
  // `f(a) { }` is a call of a call.
  const inner = lambda && callee?.type === 'call_expression' && !childOf(node, 'value_arguments') ? callee : node
  return lower.call(node, lower.expression(partsOf(inner)[0]), [
    ...partsOf(childOf(inner, 'value_arguments')),
    ...(lambda ? [lambda] : []),
  ])
}

function lowerFunction(node: Node, lower: Lowerer): FunctionSyntax {
  const [body] = partsOf(childOf(node, 'function_body'))
  return lower.function(
    node,
    childrenOf(childOf(node, 'function_value_parameters'), 'parameter'),
    body ?? childOf(node, 'block'),
  )
}

function annotationsOf(node: Node, lower: Lowerer): Expr[] {
  return childrenOf(childOf(node, 'modifiers'), 'annotation').map((annotation) => lower.expression(annotation))
}

function initialValue(property: Node, lower: Lowerer): Expr {
  return property.children.some(({ type }) => type === '=')
    ? lower.expression(partsOf(property).at(-1))
    : UNKNOWN_SYNTAX
}

function lowerMembers(body: Node | undefined, lower: Lowerer): Member[] {
  return partsOf(body).flatMap((node): Member[] => {
    const common = { ...spanOf(node), key: literal(nameIn(node)), decorators: annotationsOf(node, lower) }
    if (node.type === 'companion_object') return lowerMembers(childOf(node, 'class_body'), lower)
    if (node.type === 'property_declaration')
      return [{ ...common, value: initialValue(node, lower), role: 'field', isStatic: true }]
    if (/^(class|object)_declaration$/.test(node.type))
      return [{ ...common, decorators: [], value: lowerClass(node, lower), role: 'field', isStatic: true }]
    const key = node.type === 'function_declaration' ? common.key : literal('constructor')
    return /function_declaration|initializer|constructor/.test(node.type)
      ? [{ ...common, key, value: lowerFunction(node, lower), role: 'method', isStatic: false }]
      : []
  })
}

function lowerClass(node: Node, lower: Lowerer): ClassSyntax {
  const mixins = partsOf(childOf(node, 'delegation_specifiers')).map(({ text }) => qualified(text))
  const members = lowerMembers(childOf(node, 'class_body', 'enum_class_body'), lower)
  return {
    kind: 'class',
    ...spanOf(node),
    name: nameIn(node) ?? '',
    mixins,
    members,
    decorators: annotationsOf(node, lower),
    body: spanOf(node),
    sharesScope: true,
  }
}

const lowerer = new Lowerer({
  signature: readKotlinSignature,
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
    value_argument: (node, lower) =>
      partsOf(node).length > 1 ? lower.keyword(partsOf(node)[0]?.text, partsOf(node)[1]) : COMMON.first(node, lower),
    annotation: (node, lower) =>
      lower.call(
        node,
        qualified(node.text.slice(1)),
        partsOf(childOf(childOf(node, 'constructor_invocation'), 'value_arguments')),
      ),
    lambda_literal(node, lower) {
      const parameters = childOf(node, 'lambda_parameters')
      const lowered = lower.function(node, partsOf(parameters), node, { lexical: true })
      const body = (): Stmt[] =>
        partsOf(node).flatMap((part) => (part.type === 'lambda_parameters' ? [] : lower.statements(part)))
      return {
        ...lowered,
        lower: () => ({
          parameters: parameters ? partsOf(parameters).map((each) => named(nameIn(each) ?? '')) : [named('it')],
          body: body(),
        }),
      }
    },
  },
  statements: {
    'class_declaration object_declaration': (node, lower) => declare(nameIn(node), lowerClass(node, lower)),
    function_declaration: (node, lower) => declare(nameIn(node), lowerFunction(node, lower)),
    property_declaration: (node, lower) => declare(nameIn(node), initialValue(node, lower)),
    import: (node) =>
      importPath(
        node,
        (partsOf(node)[0]?.text ?? '').replaceAll('`', '').split('.'),
        node.text.trim().endsWith('*') ? '*' : partsOf(node)[1]?.text,
      ),
    package_header: COMMON_STATEMENTS.skip,
    block: COMMON_STATEMENTS.block,
    return_expression: COMMON_STATEMENTS.return,
    for_statement: (node, lower) => ({
      kind: 'each',
      target: named(nameIn(node) ?? ''),
      over: lower.expression(partsOf(node)[1]),
      body: lower.statements(partsOf(node)[2]),
    }),
  },
  parameter: (node) => named(nameIn(node) ?? ''),
})

export const kotlin: Language = {
  grammars: { '.kt': 'kotlin' },
  style: { indent: '    ' },
  nodeKinds: KOTLIN_NODE_KINDS,
  isHarmedByCodePage: hasNonAsciiCode,
  read: treeReader({
    commentTypes: ['line_comment', 'block_comment'],
    lower: (root) => lowerer.body(root),
    secondOpinion(text, error) {
      const opinion = bracketOpinion(text, error)
      // The grammar wants a line break before the brace that closes a class.
      return opinion.broken
        ? opinion
        : { broken: false, text: text.replace(/ (?=\}[ }]*$)|(?<=\{) (?=init\b)/gm, '\n') }
    },
  }),
}
