import type * as Js from '@babel/types'
import { handlerOf } from '../../../evaluate/handlers.js'
import { type Call, force, is, type Value } from '../../../evaluate/values.js'
import { spanOf } from '../../../languages/javascript/parse.js'
import type { StepDefinition } from '../../../model/definition.js'
import type { Range } from '../../../model/range.js'
import type { SourceFile } from '../../../syntax/source-file.js'
import type { GlueReader } from '../glue-reader.js'
import { findIn, keyOf, nodesAround, programOf } from './syntax-tree.js'

export type DefineStep = (keyword: string, pattern: Value, details?: Partial<StepDefinition>) => void

function rangeOfKey(file: SourceFile, entry: Js.Node | undefined): Range | undefined {
  return entry && 'key' in entry ? file.rangeOf(spanOf(entry.key)) : undefined
}

/** An entry is found around its function. One that only names its function is looked for in the calling file. */
function locatePattern(call: Call, keyword: string, pattern: string, handler: Value): Range | undefined {
  const isEntry = (node: Js.Node): boolean => keyOf(node) === pattern
  if (is(handler, 'closure')) {
    const { file } = handler.scope
    const range = rangeOfKey(file, nodesAround(file, handler.syntax).find(isEntry))
    if (range) return range
  }

  const pickEntry = (node: Js.Node): Js.Node | undefined => {
    const group = node.type === 'ObjectProperty' && keyOf(node) === keyword ? node.value : undefined
    return group?.type === 'ObjectExpression' ? group.properties.find(isEntry) : undefined
  }
  const [written] = nodesAround(call.file, call.syntax)
  return rangeOfKey(call.file, findIn(written, pickEntry) ?? findIn(programOf(call.file), pickEntry))
}

function describeEntry(call: Call, keyword: string, pattern: string, handler: Value): Partial<StepDefinition> {
  const parts = { patternRange: locatePattern(call, keyword, pattern, handler), handler: handlerOf(handler) }
  if (!is(handler, 'closure')) return parts

  const { file } = handler.scope
  return { ...parts, range: file.rangeOf(handler.syntax), sourceText: file.slice(handler.syntax) }
}

/** Reads a table of steps, as in `registerSteps({ given: { 'a pattern': handler } })`. */
export function readStepTable(call: Call, table: Value, define: DefineStep, reader: GlueReader): void {
  const fields = is(table, 'struct') ? [...table.fields] : []
  const groups = fields.map(([keyword, slot]) => ({ keyword, steps: force(slot) }))

  const isWhole = is(table, 'struct') && groups.every(({ steps }) => is(steps, 'struct') && !steps.fallbacks)
  if (!isWhole) reader.unreadSource(call, 'the steps given to registerSteps cannot be read', 'Write them as an object.')

  for (const { keyword, steps } of groups) {
    if (!is(steps, 'struct')) continue
    for (const [pattern, slot] of steps.fields)
      define(keyword, pattern, describeEntry(call, keyword, pattern, force(slot)))
  }
}
