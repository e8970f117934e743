import { COMMON, COMMON_STATEMENTS, callIntrinsic } from '../../syntax/common-rules.js'
import { childOf, field, Lowerer } from '../../syntax/lowering.js'
import { unescapeString } from '../../syntax/strings.js'
import type { AssignmentTarget } from '../../syntax/syntax.js'
import {
  calledName,
  declare,
  type Expr,
  literal,
  member,
  named,
  type Stmt,
  UNKNOWN_SYNTAX,
} from '../../syntax/syntax.js'
import { type Node, partsOf, spanOf } from '../../syntax/tree-sitter.js'
import { lowerIf, lowerSwitch } from './branches.js'
import {
  declaredNames,
  lowerCompositeLiteral,
  lowerTypeSpec,
  lowerUntypedLiteral,
  lowerZeroValue,
} from './composites.js'
import { readGoSignature } from './signature.js'

/** Gives the name under which a method is declared. The dot keeps it apart from a function of the same name. */
export function goMethodKey(name: string, type: string): string {
  return `${type}.${name}`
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

function lowerParameter(node: Node): AssignmentTarget {
  const isVariadic = [node.type, node.parent?.type].includes('variadic_parameter_declaration')
  return isVariadic ? { kind: 'rest', target: named(node.text) } : named(node.text)
}

function lowerFunctionDeclaration(node: Node, lower: Lowerer): Stmt {
  const name = field(node, 'name')?.text ?? ''
  const [receiver] = field(node, 'receiver')?.descendantsOfType('type_identifier') ?? []
  return declare(receiver ? goMethodKey(name, receiver.text) : name, lowerFunction(node, lower))
}

/** A struct is copied when another variable takes it. */
function lowerInitialValue(node: Node | undefined, lower: Lowerer): Expr {
  const value = lower.expression(node)
  return node?.type === 'identifier' ? callIntrinsic(node, '__copy', [value]) : value
}

function lowerDeclarations(names: Node[], valueList: Node | undefined, lower: Lowerer): Stmt[] {
  const values = partsOf(valueList)
  const [only] = values
  if (only && values.length < names.length) {
    const target: AssignmentTarget = { kind: 'items', items: names.map(({ text }) => named(text)) }
    return [{ kind: 'declare', target, value: callIntrinsic(only, '__results', [lower.expression(only)]) }]
  }
  return names.map((name, index) => declare(name.text, lowerInitialValue(values[index], lower)))
}

function lowerSpec(node: Node, lower: Lowerer): Stmt[] {
  const type = field(node, 'type')
  if (field(node, 'value') || !type) return lowerDeclarations(declaredNames(node), field(node, 'value'), lower)
  return declaredNames(node).map(({ text }) => declare(text, lowerZeroValue(type)))
}

function lowerCall(node: Node, lower: Lowerer): Expr {
  const args = partsOf(field(node, 'arguments'))
  if (field(node, 'function')?.text === 'new' && args[0]) return lowerZeroValue(args[0])
  if (field(node, 'function')?.text === 'make' && args[0]?.type === 'map_type') return { kind: 'record', entries: [] }
  return lower.call(node, lower.field(node, 'function'), args)
}

/** A package is usually named after the last part of its path that is no version. `go-steps` and `steps.v2` are `steps`. */
function assumeName(importPath: string): string {
  const last = importPath.replace(/\/v\d+$/, '').replace(/.*\//, '')
  return last.replace(/^go-|(-go|\..*)$/g, '')
}

function lowerImport(node: Node): Stmt {
  const path = field(node, 'path')?.text.slice(1, -1) ?? ''
  const value: Expr = { kind: 'import', specifier: literal(path), ...spanOf(node) }

  const name = field(node, 'name')?.text ?? assumeName(path)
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
    index_expression: (node, lower) => ({
      kind: 'member',
      object: lower.field(node, 'operand'),
      key: lower.field(node, 'index'),
    }),
    call_expression: lowerCall,
    variadic_argument: (node, lower) => ({ kind: 'spread', value: COMMON.first(node, lower) }),
    func_literal: lowerFunction,
  },
  statements: {
    'import_declaration import_spec_list const_declaration var_declaration var_spec_list': COMMON_STATEMENTS.inline,
    'statement_list expression_statement type_declaration': COMMON_STATEMENTS.inline,
    import_spec: lowerImport,
    'const_spec var_spec': lowerSpec,
    short_var_declaration: (node, lower) =>
      lowerDeclarations(partsOf(field(node, 'left')), field(node, 'right'), lower),
    'function_declaration method_declaration': lowerFunctionDeclaration,
    type_spec: lowerTypeSpec,
    'package_clause type_alias': COMMON_STATEMENTS.skip,
    block: COMMON_STATEMENTS.block,
    return_statement: COMMON_STATEMENTS.return,
    if_statement: lowerIf,
    expression_switch_statement: lowerSwitch,
    for_statement: lowerFor,
  },
  parameter: lowerParameter,
  signature: readGoSignature,
})

function needsNothingElse(statement: Stmt): boolean {
  if (statement.kind !== 'declare' || !statement.value) return false

  const { value } = statement
  if (value.kind === 'call') return calledName(value.callee) === '__type'
  return ['function', 'import', 'literal'].includes(value.kind)
}

/** What a file declares at its top can be used before that, so the declarations that need no other come first. */
export function lowerGo(root: Node): Stmt[] {
  const statements = lowerer.body(root)
  return [...statements.filter(needsNothingElse), ...statements.filter((statement) => !needsNothingElse(statement))]
}
