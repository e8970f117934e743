import { readableFiles } from '../../discovery/frameworks.js'
import type { Suite } from '../../discovery/suite.js'
import type { MessageRules, Scope } from '../../frameworks/framework.js'
import { bindingRulesOf } from '../../frameworks/framework.js'
import type { Glue, StepDefinition, UnreadSource } from '../../model/definition.js'
import { couldBe, showText } from '../../model/text.js'
import { groupBy, unique } from '../../util/collections.js'
import { listSome, plural } from '../../util/text.js'
import type { AnalysisContext, Recording } from '../context.js'
import { readAsLoaded } from '../verdicts/nearby.js'
import { admitRecorded } from './admit.js'
import { guessRules, keyOf, toDefinition, toParameterType } from './patterns.js'

/** Completes the glue of a suite with what its runner has recorded, and takes away the doubts that this settles. */

function keyOfDefinition({ pattern }: StepDefinition): string {
  return keyOf(showText(pattern.source))
}

function listRecordedFiles(recordings: readonly Recording[]): Set<string> {
  const origins = recordings.flatMap(({ run, locate }) => run.definitions.map(({ reference }) => locate(reference)))
  return new Set(origins.flatMap(({ kind, name }) => (kind === 'own' ? [name] : [])))
}

/** Reads the files that the runner has loaded although the suite was not seen to load them. */
function readOverlooked(suite: Suite, known: readonly StepDefinition[], context: AnalysisContext): Glue[] {
  const read = new Set([...suite.testFiles, ...known.map(({ range }) => range.file)])
  const files = [...listRecordedFiles(context.recordings?.get(suite.name) ?? [])].filter((file) => !read.has(file))
  const keys = new Set(known.map(keyOfDefinition))

  return readAsLoaded(suite, readableFiles(suite.framework, files), context).map((glue) => ({
    ...glue,
    definitions: glue.definitions
      .filter((definition) => files.includes(definition.range.file) && !keys.has(keyOfDefinition(definition)))
      .map((definition) =>
        definition.certainty === 'certain' ? { ...definition, certainty: 'conditional' } : definition,
      ),
    parameterTypes: glue.parameterTypes.map((type) => ({ ...type, conditional: true })),
  }))
}

function joinGlue(glue: Glue, more: readonly Glue[], files: ReadonlySet<string>): Glue {
  return {
    ...glue,
    definitions: [
      ...glue.definitions,
      ...more.flatMap(({ definitions }) => definitions.filter(({ range }) => files.has(range.file))),
    ],
    parameterTypes: [...glue.parameterTypes, ...more.flatMap(({ parameterTypes }) => parameterTypes)],
    unreadSources: [...glue.unreadSources, ...more.flatMap(({ unreadSources }) => unreadSources)],
    calledSteps: [...glue.calledSteps, ...more.flatMap(({ calledSteps }) => calledSteps)],
  }
}

/** A function that no code was seen to call has been called, if the runner has its definitions. */
function confirmReached(definitions: StepDefinition[], recordings: readonly Recording[]): StepDefinition[] {
  const keys = new Set(recordings.flatMap(({ run }) => run.definitions.map(({ source }) => keyOf(source))))
  return definitions.map((definition) =>
    definition.certainty === 'unreached' && keys.has(keyOfDefinition(definition))
      ? { ...definition, certainty: 'conditional' }
      : definition,
  )
}

function completeGlue(
  glue: Glue,
  recordings: readonly Recording[],
  ofSuite: readonly StepDefinition[],
  suite: Suite,
  { workspace, later }: AnalysisContext,
): Glue {
  const rules: MessageRules = bindingRulesOf(suite.framework)?.messages ?? guessRules(glue)
  const admissions = recordings.map((recording) => ({
    run: recording.run,
    ...admitRecorded(recording, glue, ofSuite, suite, workspace),
  }))

  const all = admissions.flatMap(({ run, definitions }) => definitions.map((each) => toDefinition(each, run, rules)))
  const definitions = [...groupBy(all, ({ pattern }) => JSON.stringify(pattern)).values()].map(([first]) => first)

  const recordedTypes = admissions.flatMap(({ parameterTypes }) => parameterTypes)
  const keptTypes = glue.parameterTypes.filter((type) => !recordedTypes.some(({ name }) => couldBe(type.name, name)))

  // In the base of a change, the recording cannot speak for what the change has touched.
  const isUnchanged = (file: string): boolean => !later || later.workspace.textOf(file) === workspace.textOf(file)
  const isSettled = (source: UnreadSource): boolean =>
    !later || (later.hasUnread(suite.root, source, workspace) && (!source.file || isUnchanged(source.file)))
  const resolved = new Set(admissions.flatMap((each) => each.resolved).filter(({ range }) => isUnchanged(range.file)))
  const settled = glue.unreadSources.filter(isSettled)

  // A doubt stays for the steps of a class that may have been deleted.
  const undecided = admissions.flatMap((each) => each.undecided).map(({ source }) => source)
  const suspects = undecided.length > 0 ? settled.filter(({ classes }) => !classes) : []
  const narrowed = suspects.map((source) => ({ ...source, text: undecided.join('\n') }))

  return {
    ...glue,
    definitions: [
      ...confirmReached(
        glue.definitions.filter((each) => !resolved.has(each)),
        recordings,
      ),
      ...definitions,
    ],
    parameterTypes: [...keptTypes, ...recordedTypes.flatMap((type) => toParameterType(type, rules) ?? [])],
    unreadSources: [...glue.unreadSources.filter((source) => !isSettled(source)), ...narrowed],
    settledSources: settled,
  }
}

/** Where each feature has glue of its own, a run speaks only for the features that it has had. */
function hasRun({ features }: Scope, { featureFiles }: Recording): boolean {
  return featureFiles.size === 0 || features.some(({ range }) => featureFiles.has(range.file))
}

export function completeScopes(
  suite: Suite,
  scopes: readonly Scope[],
  context: AnalysisContext,
): { scopes: Scope[]; note: string } {
  const recordings = context.recordings?.get(suite.name) ?? []
  const known = unique(scopes.flatMap(({ glue }) => glue.definitions))
  const overlooked = readOverlooked(suite, known, context)
  const ofSuite = [...known, ...overlooked.flatMap(({ definitions }) => definitions)]

  const completed = scopes.map((scope) => {
    const own = recordings.filter((recording) => hasRun(scope, recording))
    if (own.length === 0) return scope

    const glue = joinGlue(scope.glue, overlooked, listRecordedFiles(own))
    return { ...scope, glue: completeGlue(glue, own, ofSuite, suite, context) }
  })

  const files = unique(recordings.map(({ run }) => run.file))
  const added = completed.flatMap(({ glue }) => glue.definitions.filter(({ range }) => files.includes(range.file)))
  const count = plural(new Set(added.map(keyOfDefinition)).size, 'definition')
  const note = `${suite.name}: what the source does not show is taken from ${listSome(files)} (${count}). Have the runner write it again when a library or a computed pattern changes.`
  return { scopes: completed, note }
}
