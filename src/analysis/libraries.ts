import type { Suite } from '../discovery/suite.js'
import type { DefinitionsFramework, DefinitionsResult, ReadInput } from '../frameworks/framework.js'
import { analyseBindings } from './bindings/index.js'
import type { AnalysisContext } from './context.js'
import type { PartialResult, Selection } from './results.js'

interface Reading {
  suite: Suite
  framework: DefinitionsFramework<unknown>
  input: ReadInput
  selection: Selection
}

/** A pattern may be refused only for want of a parameter type that a library has. */
function lacksSomething({
  unmatched = [],
  unmatchedCalls = [],
  unverifiedSteps = [],
  observations = [],
}: PartialResult): boolean {
  return (
    unmatched.length + unmatchedCalls.length + unverifiedSteps.length > 0 ||
    observations.some(({ kind }) => kind === 'refusedPattern')
  )
}

/** Has a framework search the installed libraries, unless the project's own definitions leave nothing open. */
export function withLibraries(
  own: DefinitionsResult,
  { suite, framework, input, selection }: Reading,
  context: AnalysisContext,
): DefinitionsResult {
  if (!framework.addLibraries) return own

  // The bindings are cached, so they are not worked out twice for the same glue.
  const isOpen =
    own.scopes.some(({ glue }) => glue.unreadSources.length > 0) ||
    analyseBindings(suite, framework.binding, own.scopes, selection, context).parts.some(lacksSomething)
  return (isOpen && framework.addLibraries(input, own)) || own
}
