import { type Editor, newFile } from '../../../../editing/editor.js'
import { blockOf, callbackAt, statementAt } from '../../../../editing/nodes.js'
import type { CodeStyle } from '../../../../editing/style.js'
import { linkedPartsOf } from '../../../../gherkin/linked-parts.js'
import type { Edit } from '../../../../model/edit.js'
import type { Feature, Scenario, Step } from '../../../../model/feature.js'
import type { LinkedPart, LinkedStyle } from '../../../../model/linked-test.js'
import type { Range } from '../../../../model/range.js'
import { type Node, partsOf, spanOf } from '../../../../syntax/tree-sitter.js'
import { unique } from '../../../../util/collections.js'
import { argument } from '../../codegen/argument.js'
import type { FixContext, Repairs } from '../../codegen/fix-context.js'
import { nearestFile, newPath, stemOf } from '../../codegen/paths.js'
import { callOf } from '../signs.js'
import { firstParameterOf, takeFromParameter } from './imports.js'
import { callWithBlock, fileShows, throwTodo } from './names.js'

/** A call of one of the functions that a runner hands to a callback. */
export interface HandedCall {
  name: string
  /** What comes before the callback. */
  first?: string
  /** The calls in the callback. Without any, it fails. */
  inside: HandedCall[]
}

export interface LinkedSyntax {
  style: LinkedStyle
  step(step: Step, scenario: Scenario | undefined, style: CodeStyle): HandedCall
  /** With `inRule`, the parts stand in the callback of their Rule. */
  parts(parts: LinkedPart[], inRule: boolean, style: CodeStyle): HandedCall[]
  /** The callback of a feature is handed one function, and not an object of them. */
  handsOne?: boolean
  /** `writeBody` writes the call for the feature, from what comes before its callback. */
  file(path: string, feature: Feature, fixContext: FixContext, writeBody: (start: string) => string): string
  /** The path of a new test, in which `*` stands for its name. */
  usual: string
}

/** A new call goes after the call at a range, or at either end of its callback. */
type Position = Range | 'start' | 'end'

const LOADS_FEATURE = callOf(['loadFeature'])

function writeCallback(start: string, inside: HandedCall[], style: CodeStyle, parameter?: string): string {
  const names = unique(inside.map(({ name }) => name))
  const destructured = names.length > 0 ? `{ ${names.join(', ')} }` : ''

  const separator = inside.some((call) => call.inside.length > 0) ? '\n\n' : '\n'
  const body = inside.map((call) => writeCall(call, call.name, style)).join(separator) || throwTodo(style)
  return callWithBlock(`${start}(${parameter ?? destructured}) =>`, body, style)
}

function writeCall({ first, inside }: HandedCall, callee: string, style: CodeStyle): string {
  const start = first === undefined ? `${callee}(` : `${callee}(${first}, `
  return writeCallback(start, inside, style)
}

function insertCall(editor: Editor, body: Node, code: string, position: Position): Edit | undefined {
  const spacing = position === 'end' || /\n\s*\n/.test(body.text) ? '\n' : ''
  if (typeof position !== 'string') {
    const statement = position.file === editor.source.path ? statementAt(editor.source, position, body) : undefined
    return statement && editor.below(spanOf(statement), code, spacing)
  }

  const first = position === 'start' ? partsOf(body).find(({ type }) => type === 'expression_statement') : undefined
  return first ? editor.above(first.startIndex, code, spacing) : editor.atEndOf(spanOf(body), code, spacing)
}

function takeSoleParameter(callback: Node): { callee: string; edits: Edit[] } | undefined {
  const name = firstParameterOf(callback)?.text.replace(/\W.*/s, '')
  return name ? { callee: name, edits: [] } : undefined
}

/** Adds a call to the callback of the call at `range`. */
function addCall(
  fixContext: FixContext,
  range: Range,
  planCall: (style: CodeStyle) => HandedCall | undefined,
  position: Position,
  handsOne = false,
): Edit[] | undefined {
  const editor = fixContext.open(range.file)
  if (!editor) return undefined

  const callback = callbackAt(editor.source, range)
  const body = blockOf(callback)
  const call = planCall(editor.style)
  if (!callback || !body || !call) return undefined

  const handed = handsOne ? takeSoleParameter(callback) : takeFromParameter(editor, callback, call.name)
  if (!handed) return undefined

  const edit = insertCall(editor, body, writeCall(call, handed.callee, editor.style), position)
  return edit && [...handed.edits, edit]
}

function addTestFile(syntax: LinkedSyntax, feature: Feature, fixContext: FixContext): Edit | undefined {
  const tests = fixContext.testFiles.filter((file) => fileShows(fixContext, file, LOADS_FEATURE))
  const like = nearestFile(tests, feature)
  const path = newPath(fixContext, feature, { stem: stemOf(feature), like, usual: syntax.usual })
  if (path === undefined) return undefined

  const style = fixContext.style()
  const calls = syntax.parts(linkedPartsOf(feature, syntax.style), false, style)
  const writeBody = (start: string): string =>
    writeCallback(start, calls, style, syntax.handsOne ? calls[0]?.name : undefined)
  return newFile(path, syntax.file(path, feature, fixContext, writeBody), style)
}

export function linkedRepairs(syntax: LinkedSyntax): Repairs {
  return {
    argument,
    'add-call': ({ testCase, step, scenario, after }, fixContext) =>
      addCall(fixContext, testCase.range, (style) => syntax.step(step, scenario, style), after ?? 'start'),
    'add-parts': ({ parts, parent, inRule }, fixContext) =>
      addCall(fixContext, parent, (style) => syntax.parts(parts, inRule, style)[0], 'end', syntax.handsOne),
    'load-feature': ({ feature }, fixContext) => addTestFile(syntax, feature, fixContext),
  }
}
