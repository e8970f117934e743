import { piecesOf } from '../model/text.js'
import type { Evaluator } from './evaluator.js'
import { is, type Site, textOf, type Value } from './values.js'

function wordingOf(value: Value): string[] {
  return is(value, 'regex') ? piecesOf(value.source) : piecesOf(textOf(value))
}

/**
 * The call in which a person wrote a pattern or a title. That is the call itself, unless it sits in a wrapper that was
 * handed the text.
 */
export function writtenAt(call: Site & { args: Value[] }, text: Value, evaluator: Evaluator): Site & { args: Value[] } {
  const wording = wordingOf(text).join('\0')
  let written: Site & { args: Value[] } = call
  for (const { site, args, closure } of evaluator.stack.toReversed()) {
    const { start, end } = closure.syntax
    const encloses = closure.scope.file === written.file && start <= written.syntax.start && written.syntax.end <= end
    const isText = (arg: Value): boolean => typeof arg === 'string' || is(arg, 'regex') || is(arg, 'partial')
    const handsOver = args.some(
      (arg) => isText(arg) && wordingOf(arg).some((piece) => piece && wording.includes(piece)),
    )
    const ownLiteral = written.syntax.args?.some(
      (arg) => arg.kind === 'regex' || (arg.kind === 'literal' && arg.value === text),
    )
    // A callback of `forEach` is handed its text too, but the loop is no wrapper.
    const isCallback = site.file === closure.scope.file && site.syntax.start <= start && end <= site.syntax.end
    if (!encloses || ownLiteral || isCallback || !handsOver) break
    written = { ...site, args }
  }
  return written
}
