import { COMMON, COMMON_STATEMENTS, callIntrinsic, lowerQualifiedName } from '../../syntax/common-rules.js'
import { childOf, field, Lowerer } from '../../syntax/lowering.js'
import { unescapeString } from '../../syntax/strings.js'
import { declare, type Expr, literal, member, named, type Stmt, UNKNOWN_SYNTAX } from '../../syntax/syntax.js'
import { type Node, partsOf, spanOf } from '../../syntax/tree-sitter.js'
import { readGoSignature } from './signature.js'

/** Gives the name under which a method is declared. The dot keeps it apart from a function of the same name. */
export function goMethodKey(name: string): string {
  return `.${name}`
}

function declaredNames(node: Node): Node[] {
  return node.childrenForFieldName('name').filter(({ isNamed }) => isNamed)
}

/** A parameter without a name still takes its place. */
function parameterNodes(list: Node | undefined): Node[] {
  return partsOf(list).flatMap((declaration) =>
    field(declaration, 'name') ? declaredNames(declaration) : [declaration],
  )
}

/** A method takes its receiver first. */
function lowerFunction(node: Node, lower: Lowerer): Expr {
  const parameters = [...parameterNodes(field(node, 'receiver')), ...parameterNodes(field(node, 'parameters'))]
  return lower.function(node, parameters, field(node, 'body'), { lexical: true })
}

function lowerFunctionDeclaration(node: Node, lower: Lowerer): Stmt {
  const name = field(node, 'name')?.text ?? ''
  return declare(field(node, 'receiver') ? goMethodKey(name) : name, lowerFunction(node, lower))
}

/** Follows the name of a type to its declaration in the same file. */
function resolveType(type: Node | undefined): Node | undefined {
  if (type?.type !== 'type_identifier') return type

  const specs = type.tree.rootNode.descendantsOfType('type_spec')
  const declaration = specs.find((spec) => field(spec, 'name')?.text === type.text)
  return field(declaration, 'type')
}

function listFieldNames(type: Node | undefined): string[] {
  const resolved = resolveType(type)
  if (resolved?.type !== 'struct_type') return []

  const [fields] = partsOf(resolved)
  return partsOf(fields)
    .flatMap(declaredNames)
    .map(({ text }) => text)
}

/** Lowers the braces of a map, a struct or a slice. */
function lowerElements(node: Node | undefined, lower: Lowerer, type?: Node): Expr {
  if (!node) return UNKNOWN_SYNTAX
  const elements = partsOf(node)

  if (elements.some((element) => element.type === 'keyed_element')) {
    const entries = elements.map((element) => ({
      key: type?.type === 'map_type' ? lower.field(element, 'key') : literal(field(element, 'key')?.text),
      value: lower.field(element, 'value'),
    }))
    return { kind: 'record', entries }
  }

  // Without keys, the elements of a struct fill its fields in order.
  const names = elements.length > 0 ? listFieldNames(type) : []
  if (names.length === 0) return COMMON.list(node, lower)
  const entries = elements.map((element, index) => ({ key: literal(names[index]), value: lower.expression(element) }))
  return { kind: 'record', entries }
}

/** An element of a slice leaves out its type, which the slice has. */
function lowerUntypedLiteral(node: Node, lower: Lowerer): Expr {
  const slice = node.parent?.parent?.parent
  return lowerElements(node, lower, field(field(slice, 'type'), 'element'))
}

/** A literal of another package's type becomes a call, so that a framework hears of it. */
function lowerCompositeLiteral(node: Node, lower: Lowerer): Expr {
  const type = field(node, 'type')
  const value = lowerElements(field(node, 'body'), lower, type)
  if (type?.type !== 'qualified_type') return value
  return { kind: 'call', callee: lowerQualifiedName(type.text), args: [value], constructs: true, ...spanOf(node) }
}

function lowerDeclarations(names: Node[], valueList: Node | undefined, lower: Lowerer): Stmt[] {
  const values = partsOf(valueList)
  return names.map((name, index) => declare(name.text, lower.expression(values[index])))
}

function lowerImport(node: Node): Stmt {
  const path = field(node, 'path')?.text.slice(1, -1) ?? ''
  const value: Expr = { kind: 'import', specifier: literal(path), ...spanOf(node) }

  // A package is usually named after the last part of its path that is no version.
  const name = field(node, 'name')?.text ?? path.replace(/\/v\d+$/, '').replace(/.*\//, '')
  return name === '.' ? { kind: 'open', value } : declare(name, value)
}

function lowerFor(node: Node, lower: Lowerer): Stmt {
  const clause = childOf(node, 'range_clause')
  if (!clause) return COMMON_STATEMENTS.loop(node, lower)

  return {
    kind: 'each',
    target: { kind: 'items', items: partsOf(field(clause, 'left')).map(({ text }) => named(text)) },
    over: callIntrinsic(clause, '__range', [lower.field(clause, 'right')]),
    body: lower.statements(field(node, 'body')),
  }
}

const lowerer = new Lowerer({
  expressions: {
    identifier: COMMON.name,
    interpreted_string_literal: ({ text }) => literal(unescapeString(text.slice(1, -1))),
    raw_string_literal: ({ text }) => literal(text.slice(1, -1)),
    int_literal: COMMON.number,
    'true false': COMMON.boolean,
    nil: COMMON.nothing,
    'parenthesized_expression literal_element expression_list': COMMON.first,
    literal_value: lowerUntypedLiteral,
    composite_literal: lowerCompositeLiteral,

    // A pointer is not told apart from what it points to.
    unary_expression: (node, lower) => (/^[&*]/.test(node.text) ? lower.field(node, 'operand') : UNKNOWN_SYNTAX),
    type_conversion_expression: (node, lower) => lower.field(node, 'operand'),
    binary_expression: COMMON.binary,
    assignment_statement: COMMON.assign,
    selector_expression: (node, lower) => member(lower.field(node, 'operand'), field(node, 'field')?.text),
    call_expression: (node, lower) =>
      lower.call(node, lower.field(node, 'function'), partsOf(field(node, 'arguments'))),
    func_literal: lowerFunction,
  },
  statements: {
    'import_declaration import_spec_list const_declaration var_declaration var_spec_list': COMMON_STATEMENTS.inline,
    'statement_list expression_statement': COMMON_STATEMENTS.inline,
    import_spec: lowerImport,
    'const_spec var_spec': (node, lower) => lowerDeclarations(declaredNames(node), field(node, 'value'), lower),
    short_var_declaration: (node, lower) =>
      lowerDeclarations(partsOf(field(node, 'left')), field(node, 'right'), lower),
    'function_declaration method_declaration': lowerFunctionDeclaration,
    'package_clause type_declaration': COMMON_STATEMENTS.skip,
    block: COMMON_STATEMENTS.block,
    return_statement: COMMON_STATEMENTS.return,
    if_statement: (node, lower) => [...lower.statements(field(node, 'initializer')), COMMON_STATEMENTS.if(node, lower)],
    for_statement: lowerFor,
  },
  signature: readGoSignature,
})

function needsNothingElse(statement: Stmt): boolean {
  return statement.kind === 'declare' && ['function', 'import', 'literal'].includes(statement.value?.kind ?? '')
}

/** What a file declares at its top can be used before that, so the declarations that need no other come first. */
export function lowerGo(root: Node): Stmt[] {
  const statements = lowerer.body(root)
  return [...statements.filter(needsNothingElse), ...statements.filter((statement) => !needsNothingElse(statement))]
}
