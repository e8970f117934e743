import { childOf, field, Lowerer } from '../../syntax/lowering.js'
import { declare, literal, type Member, type Stmt } from '../../syntax/syntax.js'
import { type Node, spanOf } from '../../syntax/tree-sitter.js'

/** Macros decide what a body does, so only classes and methods are read. */
const lowerer = new Lowerer({ expressions: {}, statements: {} })

function lowerMethod(node: Node): Member {
  const name = `${childOf(node, 'identifier')?.text}${childOf(node, 'method_parameter') ? ':' : ''}`
  const isSwitchedOff = field(node.parent?.parent, 'condition')?.text === '0'

  return {
    ...spanOf(node),
    key: literal(name),
    value: lowerer.function(node, [], childOf(node, 'compound_statement')),
    role: 'method',
    isStatic: node.text.startsWith('+'),
    decorators: [],
    modifiers: isSwitchedOff ? ['#if 0'] : [],
  }
}

function lowerClass(node: Node): Stmt {
  const name = childOf(node, 'identifier')?.text ?? ''
  const members = node.descendantsOfType('method_definition').map(lowerMethod)
  return declare(name, { kind: 'class', ...spanOf(node), name, members, decorators: [], body: spanOf(node) })
}

export function lowerObjectiveC(root: Node): Stmt[] {
  return root.descendantsOfType('class_implementation').map(lowerClass)
}
