import { newFile } from '../../../../editing/editor.js'
import { blockOf, callbackAt, statementAt } from '../../../../editing/nodes.js'
import type { CodeStyle } from '../../../../editing/style.js'
import { linkedPartsOf } from '../../../../gherkin/linked-parts.js'
import type { Edit } from '../../../../model/edit.js'
import type { Feature, Scenario, Step } from '../../../../model/feature.js'
import type { LinkedPart, LinkedStyle } from '../../../../model/linked-test.js'
import type { Range } from '../../../../model/range.js'
import { partsOf, spanOf } from '../../../../syntax/tree-sitter.js'
import { unique } from '../../../../util/collections.js'
import { argument } from '../../codegen/argument.js'
import type { FixContext, Repairs } from '../../codegen/fix-context.js'
import { nearestFile, newPath, stemOf } from '../../codegen/paths.js'
import { callWithBlock, fromParameter, throwTodo } from './names.js'

/** A call of one of the functions that a runner hands to a callback. */
export interface HandedCall {
  name: string
  /** What comes before the callback. */
  first?: string
  /** The calls in the callback; without any, it fails. */
  inside: HandedCall[]
}

export interface LinkedSyntax {
  style: LinkedStyle
  step(step: Step, scenario: Scenario | undefined, style: CodeStyle): HandedCall
  /** With `inRule`, the parts stand in the callback of their Rule. */
  parts(parts: LinkedPart[], inRule: boolean, style: CodeStyle): HandedCall[]
  /** Whether the callback of a feature is handed one function, and not an object of them. */
  handsOne?: boolean
  /** `body` writes the callback of the feature. */
  file(path: string, feature: Feature, fixContext: FixContext, body: (start: string) => string): string
  usual: string
}

function callback(start: string, inside: HandedCall[], style: CodeStyle, parameter?: string): string {
  const names = unique(inside.map(({ name }) => name))
  const unreadSource = inside.some((call) => call.inside.length > 0) ? '\n\n' : '\n'
  const body = inside.map((call) => write(call, call.name, style)).join(unreadSource) || throwTodo(style)
  return callWithBlock(`${start}(${parameter ?? (names.length > 0 ? `{ ${names.join(', ')} }` : '')}) =>`, body, style)
}

function write({ first, inside }: HandedCall, callee: string, style: CodeStyle): string {
  return callback(`${callee}(${first === undefined ? '' : `${first}, `}`, inside, style)
}

/** Adds a call to the callback at a place: after the call at `after`, or else at the start or the end. */
function addCall(
  fixContext: FixContext,
  range: Range,
  call: (style: CodeStyle) => HandedCall | undefined,
  where: Range | 'start' | 'end',
  handsOne = false,
): Edit[] | undefined {
  const editor = fixContext.open(range.file)
  const owner = editor && callbackAt(editor.source, range)
  const body = blockOf(owner)
  const wanted = editor && call(editor.style)
  if (!editor || !owner || !body || !wanted) return undefined
  const sole = (
    owner.childForFieldName('parameter') ?? partsOf(owner.childForFieldName('parameters'))[0]
  )?.text.replace(/\W.*/s, '')
  const handed = handsOne ? sole && { callee: sole, edits: [] } : fromParameter(editor, owner, wanted.name)
  if (!handed) return undefined
  const code = write(wanted, handed.callee, editor.style)
  const unreadSource = where === 'end' || /\n\s*\n/.test(body.text) ? '\n' : ''
  if (typeof where === 'string') {
    const first = partsOf(body).find(({ type }) => type === 'expression_statement')
    return [
      ...handed.edits,
      where === 'start' && first
        ? editor.above(first.startIndex, code, unreadSource)
        : editor.atEndOf(spanOf(body), code, unreadSource),
    ]
  }
  const statement = where.file === range.file ? statementAt(editor.source, where, body) : undefined
  return statement && [...handed.edits, editor.below(spanOf(statement), code, unreadSource)]
}

export function linkedRepairs(syntax: LinkedSyntax): Repairs {
  return {
    argument,
    'add-call': ({ testCase, step, scenario, after }, fixContext) =>
      addCall(fixContext, testCase.range, (style) => syntax.step(step, scenario, style), after ?? 'start'),
    'add-parts': ({ parts, parent, inRule }, fixContext) =>
      addCall(fixContext, parent, (style) => syntax.parts(parts, inRule, style)[0], 'end', syntax.handsOne),
    'load-feature'({ feature }, fixContext) {
      const like = nearestFile(
        fixContext.testFiles.filter((file) => /\bloadFeature\(/.test(fixContext.workspace.textOf(file))),
        feature,
      )
      const path = newPath(fixContext, feature, { stem: stemOf(feature), like, usual: syntax.usual })
      const style = fixContext.style()
      const calls = syntax.parts(linkedPartsOf(feature, syntax.style), false, style)
      const body = (start: string): string =>
        callback(start, calls, style, syntax.handsOne ? calls[0]?.name : undefined)
      return path === undefined ? undefined : newFile(path, syntax.file(path, feature, fixContext, body), style)
    },
  }
}
