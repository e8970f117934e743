import { readableFiles } from '../../discovery/frameworks.js'
import { findLiterals } from '../../discovery/second-look/literals.js'
import { lexiconOf } from '../../discovery/second-look/platforms.js'
import type { Suite } from '../../discovery/suite.js'
import type { Glue, StepDefinition } from '../../model/definition.js'
import { showLocation } from '../../model/range.js'
import type { RecordedDefinition, RecordedType } from '../../model/recording.js'
import { couldBe, showText } from '../../model/text.js'
import { getOrAdd, groupBy } from '../../util/collections.js'
import type { Workspace } from '../../workspace/workspace.js'
import type { Recording } from '../context.js'
import type { Origin } from './origins.js'
import { couldBecome, keyOf } from './patterns.js'

/**
 * Decides which recorded definitions count. A recording may be out of date, so it counts only where the source could
 * not be read. What it lists for a file that was read, and that file no longer has, was deleted or reworded.
 */

export interface Admission {
  definitions: RecordedDefinition[]
  parameterTypes: RecordedType[]
  /** The definitions of the source whose computed pattern is among `definitions`. */
  resolved: StepDefinition[]
  /** They were deleted, or they come from what is unread. */
  undecided: RecordedDefinition[]
}

function isComputed({ pattern }: StepDefinition): boolean {
  return typeof pattern.source !== 'string'
}

function siteOf({ reference }: RecordedDefinition): string {
  return String(reference.line ?? reference.methodName)
}

function hasWords({ pattern }: StepDefinition): boolean {
  return /\p{L}/u.test(showText(pattern.source))
}

interface Pairing {
  results: RecordedDefinition[]
  resolved: StepDefinition[]
}

function pair(
  computed: StepDefinition[],
  recorded: RecordedDefinition[],
  isPlausible: (definition: StepDefinition, result: RecordedDefinition) => boolean,
): Pairing {
  const fits = (definition: StepDefinition, result: RecordedDefinition): boolean =>
    isPlausible(definition, result) && couldBecome(definition.pattern.source, result.source)

  const results = recorded.filter((result) => computed.some((definition) => fits(definition, result)))
  return { results, resolved: computed.filter((definition) => results.some((result) => fits(definition, result))) }
}

class Admitter {
  private readonly byOrigin: Map<Origin, RecordedDefinition[]>
  private readonly byKey: Map<string, StepDefinition[]>
  private readonly computed: StepDefinition[]
  private readonly filesWithDefinitions: Set<string>
  private readonly literals = new Map<string, Set<string>>()

  constructor(
    private readonly recording: Recording,
    private readonly glue: Glue,
    /** The definitions that the source has for any scope of the suite. */
    ofSuite: readonly StepDefinition[],
    private readonly suite: Suite,
    private readonly workspace: Workspace,
  ) {
    const written = ofSuite.filter((definition) => !isComputed(definition))
    this.byOrigin = groupBy(recording.run.definitions, ({ reference }) => recording.locate(reference))
    this.byKey = groupBy(written, ({ pattern }) => keyOf(showText(pattern.source)))
    this.computed = glue.definitions.filter(isComputed)
    this.filesWithDefinitions = new Set(ofSuite.map(({ range }) => range.file))
  }

  admit(): Admission {
    const admission: Admission = { definitions: [], parameterTypes: [], resolved: [], undecided: [] }
    for (const [origin, recorded] of this.byOrigin) {
      if (origin.kind === 'deleted') continue

      const unknown = recorded.filter(({ source }) => !this.byKey.has(keyOf(source)))
      const written = unknown.filter((definition) => this.isStillWritten(definition, origin))
      const rest = unknown.filter((definition) => !written.includes(definition))
      const { results, resolved } = this.pairWithComputed(rest, origin)
      admission.resolved.push(...resolved)

      if (this.isUnread(origin)) admission.definitions.push(...recorded.filter((each) => !this.isRedundant(each)))
      else admission.definitions.push(...written, ...results)
      if (origin.kind === 'undecided' && !this.isUnread(origin)) admission.undecided.push(...rest)
    }

    admission.parameterTypes = this.recording.run.parameterTypes.filter((type) => this.admitsType(type))
    return admission
  }

  /** A definition that is only for one keyword, or for some scenarios, may share its pattern with another. */
  private isRedundant({ source }: RecordedDefinition): boolean {
    return this.byKey.get(keyOf(source))?.some(({ kind, scope }) => !kind && !scope) ?? false
  }

  /** Says whether the runner places patterns of the source here, as it does with a wrapper or with compiled code. */
  private repeatsSource(origin: Origin): boolean {
    return this.byOrigin.get(origin)?.some(({ source }) => this.byKey.has(keyOf(source))) ?? false
  }

  private wasRead({ name }: Origin): boolean {
    return [...this.filesWithDefinitions].some((file) => file === name || file.endsWith(`/${name}`))
  }

  /** Says whether the recording is all that is known of a place. */
  private isUnread(origin: Origin): boolean {
    const { kind, name } = origin
    const { unreadSources } = this.glue
    if (unreadSources.some(({ file, classes }) => file === name || classes?.includes(name))) return true

    const hasDoubt = unreadSources.some(({ classes }) => !classes)
    switch (kind) {
      case 'own':
        return readableFiles(this.suite.framework, [name]).length === 0
      case 'library':
        // A class that nothing leads to may be one of the project's, from a package that was deleted whole.
        return !this.wasRead(origin) && (hasDoubt || (name.includes('/') && !this.repeatsSource(origin)))
      case 'generated':
        return hasDoubt && !this.repeatsSource(origin)
      case 'unknown':
        return hasDoubt
      default:
        return false
    }
  }

  /** Says whether a place registers patterns that are written in other files. */
  private isWrapper(origin: Origin): boolean {
    if (origin.kind === 'own') return !this.filesWithDefinitions.has(origin.name) || this.repeatsOtherFiles(origin)
    return origin.kind === 'unknown' || (!this.wasRead(origin) && this.repeatsSource(origin))
  }

  private repeatsOtherFiles(origin: Origin): boolean {
    const twins = (this.byOrigin.get(origin) ?? []).flatMap(({ source }) => this.byKey.get(keyOf(source)) ?? [])
    return twins.some(({ range }) => range.file !== origin.name)
  }

  private literalsIn(file: string): Set<string> {
    return getOrAdd(this.literals, file, () => {
      const lexicon = lexiconOf(file, this.workspace)
      const literals = lexicon ? findLiterals(file, this.workspace.textOf(file), lexicon, () => true) : []
      return new Set(literals.map(({ text }) => keyOf(text)))
    })
  }

  /** Says whether the pattern stands in the source, in a call that the reader has not taken for a definition. */
  private isStillWritten({ source }: RecordedDefinition, origin: Origin): boolean {
    const key = keyOf(source)
    if (this.glue.outOfReach.some(({ definition }) => keyOf(showText(definition.pattern.source)) === key)) return false

    const files = [
      ...(origin.kind === 'own' ? [origin.name] : []),
      ...(this.isWrapper(origin) ? this.suite.testFiles : []),
    ]
    return files.some((file) => this.literalsIn(file).has(key))
  }

  /** Finds what the computed patterns of the source have turned out to be. */
  private pairWithComputed(recorded: RecordedDefinition[], origin: Origin): Pairing {
    const isHere = ({ range }: StepDefinition): boolean => `/${range.file}`.endsWith(`/${origin.name}`)

    // A pattern without known words fits anything, so it is paired in another file only where no literal can have been.
    const callers = this.isWrapper(origin) ? this.computed.filter((definition) => !isHere(definition)) : []
    const onlyComputed = callers.length > 0 ? this.findComputedSites(origin) : undefined
    const wrapped = pair(
      callers,
      recorded,
      (definition, result) => hasWords(definition) || !!onlyComputed?.has(siteOf(result)),
    )

    const rest = recorded.filter((result) => !wrapped.results.includes(result))
    const direct = pair(this.computed.filter(isHere), rest, () => true)

    // With more recorded lines than computed ones, one of them was a literal that is gone, and nothing tells which.
    const computedLines = new Set(direct.resolved.map(({ range }) => showLocation(range)))
    if (new Set(direct.results.map(siteOf)).size > computedLines.size) return wrapped
    return { results: [...wrapped.results, ...direct.results], resolved: [...wrapped.resolved, ...direct.resolved] }
  }

  /** Finds the lines that have registered several patterns, of which the source has none as a literal. */
  private findComputedSites(origin: Origin): Set<string> {
    const sites = [...groupBy(this.byOrigin.get(origin) ?? [], siteOf)]
    const computed = sites.filter(
      ([, all]) => all.length > 1 && !all.some(({ source }) => this.byKey.has(keyOf(source))),
    )
    return new Set(computed.map(([site]) => site))
  }

  private admitsType({ name, reference }: RecordedType): boolean {
    const declared = this.glue.parameterTypes.filter((type) => couldBe(type.name, name))
    if (declared.length === 0) return this.isUnread(this.recording.locate(reference))

    return declared.every((type) =>
      [type.name, ...type.regexps.map(({ source }) => source)].some((text) => typeof text !== 'string'),
    )
  }
}

export function admitRecorded(
  recording: Recording,
  glue: Glue,
  ofSuite: readonly StepDefinition[],
  suite: Suite,
  workspace: Workspace,
): Admission {
  return new Admitter(recording, glue, ofSuite, suite, workspace).admit()
}
