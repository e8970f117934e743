import type { Call, Value } from '../../../evaluate/values.js'
import type { StepDefinition } from '../../../model/definition.js'
import type { Repair } from '../../../model/repair.js'
import { isComment, type Node } from '../../../syntax/tree-sitter.js'
import type { GlueReader } from '../glue-reader.js'

/** A call such as `given(...)` only makes a decorator, so it defines nothing where its result is thrown away. */

function planAt({ file }: Call, statement: Node): Repair[] | undefined {
  let next = statement.nextNamedSibling
  while (next && isComment(next)) next = next.nextNamedSibling

  const isAboveFunction = next?.type === 'function_definition' || next?.type === 'decorated_definition'
  const edit = { ...file.rangeAt(statement.startIndex), text: '@' }
  return isAboveFunction ? [{ kind: 'edit', edits: [edit] }] : undefined
}

/** Notes such a call, and tells whether it was one. */
export function noteUnapplied(
  call: Call,
  pattern: Value,
  details: Partial<StepDefinition>,
  reader: GlueReader,
): boolean {
  const { file, syntax } = call
  if (file.text[syntax.start - 1] === '@') return false

  const statement = file
    .nodesAt(syntax.start)
    .find(({ type, endIndex }) => type === 'call' && endIndex === syntax.end)?.parent
  if (statement?.type !== 'expression_statement') return false

  const reason = 'that call decorates nothing, because it lacks its "@"'
  reader.neverRegisters(call, pattern, reason, { ...details, repairs: planAt(call, statement) })
  return true
}
