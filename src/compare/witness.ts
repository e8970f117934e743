import { posix } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import type { BoundScope } from '../analysis/bindings/scope.js'
import { bindInScope } from '../analysis/bindings/scope.js'
import type { Occurrence, UnmatchedStep } from '../analysis/bindings/unbound.js'
import type { LaterVersion } from '../analysis/context.js'
import type { SuiteResult } from '../analysis/results.js'
import { allPicklesOf } from '../analysis/results.js'
import type { Witness } from '../analysis/verdicts/judge.js'
import type { Suite } from '../discovery/suite.js'
import { stepsOf } from '../gherkin/pickles.js'
import type { StepDefinition, UnreadSource } from '../model/definition.js'
import { withoutValues } from '../patterns/wording.js'
import type { Outcome, Witnesses } from '../service/outcome.js'
import { once, unique } from '../util/collections.js'
import type { Workspace } from '../workspace/workspace.js'

/** The base of a change shows which steps were defined, even where the definitions of a library cannot be read. */

/** These files say which libraries a project has. */
const DEPENDENCY_FILE =
  /^(?:[\w.-]*[.-]lock(?:\.\w+|b)?|npm-shrinkwrap\.json|Gemfile|.*\.gemspec|Pipfile|pyproject\.toml|setup\.(?:py|cfg)|.*requirements.*\.txt|pom\.xml|build\.gradle(?:\.kts)?|go\.mod|Cargo\.toml|.*\.csproj|Directory\.\w+\.props|packages\.config)$/
/** These hold scripts too, which may unload a definition and change no library. */
const JSON_MANIFEST = /^(?:package|composer)\.json$/
const DEPENDENCY_KEY = /dependencies$|^require/i

function listDependencies(workspace: Workspace, root: string): unknown[] {
  const folders = workspace.ancestors(root).filter((folder) => workspace.kindOf(folder) && !folder.startsWith('..'))
  return folders.flatMap((folder) =>
    workspace.entries(folder).flatMap(({ name }): unknown[] => {
      const file = posix.join(folder, name)
      if (JSON_MANIFEST.test(name))
        return Object.entries(workspace.json(file) ?? {}).filter(([key]) => DEPENDENCY_KEY.test(key))
      return DEPENDENCY_FILE.test(name) ? [workspace.textOf(file)] : []
    }),
  )
}

function unreadCauses(scopes: readonly BoundScope[]): Set<string> {
  const sources = scopes.flatMap(({ binder: { glue } }) => [...glue.unreadSources, ...(glue.settledSources ?? [])])
  return new Set(sources.map(({ cause }) => cause))
}

export function describeLater({ workspace, results }: Outcome): LaterVersion {
  const causes = once(() => unreadCauses(unique(results.flatMap(({ scopes }) => [...scopes.values()].flat()))))
  return {
    workspace,
    hasUnread: (root, { cause }, base) =>
      causes().has(cause) && isDeepStrictEqual(listDependencies(workspace, root), listDependencies(base, root)),
  }
}

/** What a change has done to one suite. */
interface Change {
  hasSameDependencies: boolean
  /** The doubts that stand in a file which the change has left alone. */
  untouched: ReadonlySet<UnreadSource>
  isDeleted(file: string): boolean
}

function describeChange({ suite, scopes, unverifiedSteps }: SuiteResult, head: Workspace, base: Workspace): Change {
  const doubts = unique([...scopes.values()].flat()).flatMap(({ binder }) => binder.glue.unreadSources)
  const listIn = (workspace: Workspace): unknown[] => listDependencies(workspace, suite.root)
  return {
    hasSameDependencies: unverifiedSteps.size > 0 && isDeepStrictEqual(listIn(head), listIn(base)),
    untouched: new Set(doubts.filter(({ range: { file } }) => head.textOf(file) === base.textOf(file))),
    isDeleted: (file) => !head.isFile(file),
  }
}

function makeWitness(earlier: SuiteResult, change: Change, wordings: () => Set<string>): Witness {
  const scopesByFile = new Map(Array.from(earlier.scopes, ([feature, scopes]) => [feature.range.file, scopes]))
  const distinct = unique([...earlier.scopes.values()].flat())
  const causes = unreadCauses(distinct)

  /** A definition may have moved to a library that is new, or newer. What named a deleted file only looks like one. */
  function mayHaveMovedTo(doubt: UnreadSource, { range }: StepDefinition): boolean {
    if (doubt.isSuspect) return false
    if (!change.hasSameDependencies) return true
    return !causes.has(doubt.cause) && !(change.untouched.has(doubt) && change.isDeleted(range.file))
  }

  function findLost({ step, binder }: UnmatchedStep, { pickle, text }: Occurrence): StepDefinition | undefined {
    const scopes = scopesByFile.get(step.range.file) ?? (distinct.length === 1 ? distinct : [])
    const running = scopes.filter(({ includes }) => includes?.(pickle) ?? true)
    const verdicts = running.map((scope) => bindInScope(scope, text, step, pickle))

    const lost = verdicts.every(({ kind }) => kind === 'bound') ? verdicts[0]?.definitions[0] : undefined
    return lost && !binder.glue.unreadSources.some((doubt) => mayHaveMovedTo(doubt, lost)) ? lost : undefined
  }
  return { findLost, knowsWording: (text) => wordings().has(withoutValues(text)) }
}

/** It reads files of the base, so it must be called while those are at hand. A suite that is new has no witness. */
export function callWitnesses(head: Outcome, base: Outcome): Witnesses {
  const wordings = once(() => {
    const pickles = base.results.flatMap(allPicklesOf)
    return new Set(pickles.flatMap(stepsOf).map(({ text }) => withoutValues(text)))
  })

  const witnesses = new Map<Suite, Witness>()
  for (const later of head.judgeAgain ? head.results : []) {
    const { suite } = later
    const alike = base.results.filter((result) => result.suite.framework === suite.framework)
    const earlier =
      alike.find((result) => result.suite.name === suite.name) ??
      alike.find((result) => result.suite.root === suite.root)
    if (!earlier) continue

    witnesses.set(suite, makeWitness(earlier, describeChange(later, head.workspace, base.workspace), wordings))
  }
  return (suite) => witnesses.get(suite)
}
