import { childrenOf, lowerText } from '../lowering.js'
import { unescapeString } from '../strings.js'
import { type Expr, literal, named, type Target, UNKNOWN_SYNTAX } from '../syntax.js'
import { hasToken, type Node, partsOf, spanOf } from '../tree-sitter.js'
import { lowerClass, lowerFunction } from './functions.js'

export function lowerField(node: Node, field: string): Expr {
  return lowerExpression(node.childForFieldName(field))
}

export function lowerKey(node: Node | null): Expr {
  if (!node) return UNKNOWN_SYNTAX
  if (node.type === 'computed_property_name') return lowerExpression(partsOf(node)[0])
  return node.type === 'string' ? lowerExpression(node) : literal(node.text)
}

function lowerTemplate(node: Node, cook: (raw: string) => string): Expr {
  const holes = childrenOf(node, 'template_substitution').map((hole) => ({
    node: hole,
    value: lowerExpression(partsOf(hole)[0]),
  }))
  return lowerText(node, 1, 1, holes, cook)
}

function lowerCall(node: Node): Expr {
  const callee = node.childForFieldName('function')
  const list = node.childForFieldName('arguments')
  if (list?.type === 'template_string') {
    if (callee?.text === 'String.raw') return lowerTemplate(list, (raw) => raw)
    return { kind: 'call', callee: lowerExpression(callee), args: [lowerExpression(list)], ...spanOf(node) }
  }
  const args = partsOf(list).map(lowerExpression)
  if (callee?.type === 'import' || (callee?.type === 'identifier' && callee.text === 'require')) {
    return { kind: 'import', specifier: args[0] ?? UNKNOWN_SYNTAX, ...spanOf(node) }
  }
  return { kind: 'call', callee: lowerExpression(callee), args, ...spanOf(node) }
}

function lowerObject(node: Node): Expr {
  const entries = partsOf(node).map((entry) => {
    if (entry.type === 'pair')
      return { key: lowerKey(entry.childForFieldName('key')), value: lowerField(entry, 'value') }
    if (entry.type === 'spread_element') return { value: lowerExpression(partsOf(entry)[0]) }
    if (entry.type !== 'method_definition') return { key: literal(entry.text), value: named(entry.text) }
    return {
      key: lowerKey(entry.childForFieldName('name')),
      value: lowerFunction(entry),
      getter: hasToken(entry, 'get'),
    }
  })
  return { kind: 'record', entries }
}

function update(target: Node | null, operator: string, right: Expr): Expr {
  return {
    kind: 'assign',
    target: lowerTarget(target),
    value: { kind: 'operator', operator, left: lowerExpression(target), right },
  }
}

export function lowerExpression(node: Node | null | undefined): Expr {
  if (!node) return UNKNOWN_SYNTAX
  const operator = (): string => node.childForFieldName('operator')?.text ?? ''
  switch (node.type) {
    case 'identifier':
    case 'this':
    case 'super':
    case 'meta_property':
      return named(node.text)
    case 'string':
      return literal(unescapeString(node.text.slice(1, -1)))
    case 'template_string':
      return lowerTemplate(node, unescapeString)
    case 'number':
      return literal(Number(node.text.replace(/_|n$/g, '')))
    case 'true':
    case 'false':
      return literal(node.type === 'true')
    case 'null':
      return literal(null)
    case 'undefined':
      return literal(undefined)
    case 'regex':
      return {
        kind: 'regex',
        source: node.childForFieldName('pattern')?.text ?? '',
        flags: node.childForFieldName('flags')?.text ?? '',
      }
    case 'call_expression':
      return lowerCall(node)
    case 'new_expression': {
      const args = partsOf(node.childForFieldName('arguments')).map(lowerExpression)
      return { kind: 'call', callee: lowerField(node, 'constructor'), args, constructs: true, ...spanOf(node) }
    }
    case 'member_expression':
      return { kind: 'member', object: lowerField(node, 'object'), key: lowerKey(node.childForFieldName('property')) }
    case 'subscript_expression':
      return { kind: 'member', object: lowerField(node, 'object'), key: lowerField(node, 'index') }
    case 'arrow_function':
    case 'function_expression':
    case 'generator_function':
      return lowerFunction(node)
    case 'class':
      return lowerClass(node)
    case 'array':
      return { kind: 'list', items: partsOf(node).map(lowerExpression) }
    case 'spread_element':
      return { kind: 'spread', value: lowerExpression(partsOf(node)[0]) }
    case 'object':
      return lowerObject(node)
    case 'binary_expression':
      return {
        kind: 'operator',
        operator: operator(),
        left: lowerField(node, 'left'),
        right: lowerField(node, 'right'),
      }
    case 'unary_expression':
      return { kind: 'operator', operator: operator(), left: lowerField(node, 'argument') }
    case 'ternary_expression':
      return {
        kind: 'choice',
        test: lowerField(node, 'condition'),
        whenTrue: lowerField(node, 'consequence'),
        whenFalse: lowerField(node, 'alternative'),
      }
    case 'assignment_expression':
      return { kind: 'assign', target: lowerTarget(node.childForFieldName('left')), value: lowerField(node, 'right') }
    case 'augmented_assignment_expression':
      return update(node.childForFieldName('left'), operator().slice(0, -1), lowerField(node, 'right'))
    case 'update_expression': {
      const sign = operator().charAt(0)
      const updated = update(node.childForFieldName('argument'), sign, literal(1))
      if (node.text.startsWith(sign)) return updated
      return { kind: 'operator', operator: sign === '+' ? '-' : '+', left: updated, right: literal(1) }
    }
    case 'sequence_expression':
      return { kind: 'sequence', items: partsOf(node).map(lowerExpression) }
    case 'parenthesized_expression':
    case 'await_expression':
    case 'as_expression':
    case 'satisfies_expression':
    case 'non_null_expression':
    case 'instantiation_expression':
    case 'expression_statement':
    case 'yield_expression':
      return lowerExpression(partsOf(node)[0])
    case 'type_assertion':
      return lowerExpression(partsOf(node).at(-1))
    default:
      return UNKNOWN_SYNTAX
  }
}

function lowerFieldPattern(node: Node): { key?: Expr; target: Target } {
  if (node.type === 'rest_pattern') return { target: lowerTarget(partsOf(node)[0]) }
  if (node.type === 'pair_pattern') {
    return { key: lowerKey(node.childForFieldName('key')), target: lowerTarget(node.childForFieldName('value')) }
  }
  return { key: literal((node.childForFieldName('left') ?? node).text), target: lowerTarget(node) }
}

/** Elisions, as in `[, second]`, have no node: the commas tell where they are. */
function lowerItemPatterns(node: Node): Target[] {
  const items: Target[] = [UNKNOWN_SYNTAX]
  for (const child of node.children) {
    if (child.type === ',') items.push(UNKNOWN_SYNTAX)
    else if (child.isNamed && child.type !== 'comment') items[items.length - 1] = lowerTarget(child)
  }
  return items
}

export function lowerTarget(node: Node | null | undefined): Target {
  if (!node) return UNKNOWN_SYNTAX
  switch (node.type) {
    case 'shorthand_property_identifier_pattern':
      return named(node.text)
    case 'array_pattern':
      return { kind: 'items', items: lowerItemPatterns(node) }
    case 'object_pattern':
      return { kind: 'fields', fields: partsOf(node).map(lowerFieldPattern) }
    case 'rest_pattern':
      return { kind: 'rest', target: lowerTarget(partsOf(node)[0]) }
    case 'assignment_pattern':
    case 'object_assignment_pattern':
      return {
        kind: 'default',
        target: lowerTarget(node.childForFieldName('left')),
        fallback: lowerField(node, 'right'),
      }
    case 'required_parameter':
    case 'optional_parameter': {
      const target = lowerTarget(node.childForFieldName('pattern'))
      return node.childForFieldName('value') ? { kind: 'default', target, fallback: lowerField(node, 'value') } : target
    }
    default: {
      const expression = lowerExpression(node)
      return expression.kind === 'name' || expression.kind === 'member' ? expression : UNKNOWN_SYNTAX
    }
  }
}
