import type { Language } from '../../syntax/language.js'
import { childOf, declare, Lowerer } from '../../syntax/lowering.js'
import { literal, type Member, type Stmt } from '../../syntax/syntax.js'
import { treeReader } from '../../syntax/tree-reader.js'
import { type Node, spanOf } from '../../syntax/tree-sitter.js'
import { hasNonAsciiCode } from '../shared/code-pages.js'
import { OBJECTIVE_C_NODE_KINDS } from './node-kinds.js'

/** Macros decide what a body does, so only classes and methods are read. */
const lowerer = new Lowerer({ expressions: {}, statements: {} })

function lowerMethod(node: Node): Member {
  const name = `${childOf(node, 'identifier')?.text}${childOf(node, 'method_parameter') ? ':' : ''}`
  const isOff = node.parent?.parent?.childForFieldName('condition')?.text === '0'
  const value = lowerer.function(node, [], childOf(node, 'compound_statement'))
  return {
    ...spanOf(node),
    key: literal(name),
    value,
    role: 'method',
    isStatic: node.text.startsWith('+'),
    decorators: [],
    modifiers: isOff ? ['#if 0'] : [],
  }
}

function lowerClass(node: Node): Stmt {
  const name = childOf(node, 'identifier')?.text ?? ''
  const members = node.descendantsOfType('method_definition').map(lowerMethod)
  return declare(name, { kind: 'class', ...spanOf(node), name, members, decorators: [], body: spanOf(node) })
}

export const objectiveC: Language = {
  grammars: { '.m': 'objc', '.mm': 'objc' },
  style: { indent: '    ' },
  unsupportedEncodings: [],
  nodeKinds: OBJECTIVE_C_NODE_KINDS,
  isHarmedByCodePage: hasNonAsciiCode,
  read: treeReader({
    commentTypes: ['comment'],
    lower: (root) => root.descendantsOfType('class_implementation').map(lowerClass),
  }),
}
