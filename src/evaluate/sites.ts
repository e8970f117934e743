import { piecesOf } from '../model/text.js'
import type { Evaluator } from './evaluator.js'
import { type Closure, is, isText, type Site, textOf, type Value } from './values.js'

type SiteWithArguments = Site & { args: Value[] }

function wordingOf(value: Value): string[] {
  return piecesOf(is(value, 'regex') ? value.source : textOf(value))
}

function encloses(outer: Site, inner: Site): boolean {
  return outer.file === inner.file && outer.syntax.start <= inner.syntax.start && inner.syntax.end <= outer.syntax.end
}

function siteOfFunction({ scope, syntax }: Closure): Site {
  return { file: scope.file, syntax: { start: syntax.start, end: syntax.end } }
}

function isPartOf(wording: string, value: Value): boolean {
  const hasWording = isText(value) || is(value, 'regex')
  return hasWording && wordingOf(value).some((piece) => piece !== '' && wording.includes(piece))
}

function hasLiteral({ syntax }: Site, text: Value): boolean {
  return (syntax.args ?? []).some((arg) => arg.kind === 'regex' || (arg.kind === 'literal' && arg.value === text))
}

/**
 * Finds the call in which a person wrote a pattern or a title. That is the call itself, unless it sits in a wrapper
 * that was handed the text.
 */
export function writtenAt(call: SiteWithArguments, text: Value, evaluator: Evaluator): SiteWithArguments {
  const wording = wordingOf(text).join('\0')
  let written = call

  for (const { site, args, closure } of evaluator.stack.toReversed()) {
    const wrapper = siteOfFunction(closure)
    if (!encloses(wrapper, written) || hasLiteral(written, text)) break

    // The callback of a loop is handed its text too, but it is no wrapper.
    const isCallback = encloses(site, wrapper)
    if (isCallback || !args.some((arg) => isPartOf(wording, arg))) break
    written = { ...site, args }
  }

  return written
}
