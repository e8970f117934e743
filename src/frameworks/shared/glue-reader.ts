import { Evaluator } from '../../evaluate/evaluator.js'
import { findHandler, patternRangeOf } from '../../evaluate/handlers.js'
import type { Handled, Host, Runtime } from '../../evaluate/host.js'
import type { LoadFailure } from '../../evaluate/modules.js'
import { writtenAt } from '../../evaluate/sites.js'
import { type Call, is, type Site, textOf, type Value } from '../../evaluate/values.js'
import type {
  Glue,
  ParameterTypeDefinition,
  Pattern,
  RegexDialect,
  StepDefinition,
  UnreadSource,
} from '../../model/definition.js'
import type { Problem } from '../../model/problem.js'
import { startOf } from '../../model/range.js'
import { fromPieces, piecesOf, showText } from '../../model/text.js'
import { getOrAdd } from '../../util/collections.js'
import { isInstalled } from '../../workspace/installed.js'
import type { DefinitionsResult, ReadInput } from '../framework.js'
import { describeNestedSteps } from './nested-steps.js'
import { describeUnreadableLibrary } from './unreadable-library.js'

/** What a framework says about the calls that make up its glue. */
export interface GlueRules extends Pick<Host, 'isRunner' | 'explores' | 'findInstalled' | 'listInstalledFiles'> {
  runtime: Runtime
  marker: RegExp
  /** Its regexes are of this dialect, or else JavaScript's. */
  regexes?: RegexDialect
  /** The runner's Cucumber Expressions are from before version 11 of that library. */
  oldExpressions?: boolean
  /** Runs after each file of the glue has been loaded, for what the runner itself calls in it. */
  afterLoad?(file: string, reader: GlueReader): void
  onCall(call: Call, reader: GlueReader): Handled
  /** Hears of each definition that is registered. */
  onDefine?(definition: StepDefinition, call: Call, reader: GlueReader): void
  onUnresolved?(specifier: string | undefined, site: Site, forEffect: boolean, reader: GlueReader): void
}

/** It takes the text of a line of Gherkin, with or without an English keyword. */
const STEP_LINE = /^\s*(?:(?:Given|When|Then|And|But|\*) )?(.*\S)/i

export function emptyGlue(): Glue {
  return { definitions: [], parameterTypes: [], unreadSources: [], calledSteps: [], outOfReach: [] }
}

/** Reads a value as a pattern. A regex is always a regex, and a string has the syntax that is given. */
export function patternOf(
  value: Value,
  stringSyntax: Pattern['syntax'] = 'expression',
  dialect?: RegexDialect,
): Pattern {
  return is(value, 'regex')
    ? { syntax: 'regex', source: value.source, flags: value.flags, dialect }
    : { syntax: stringSyntax, source: textOf(value), dialect }
}

function hasWords({ source }: Pattern): boolean {
  return piecesOf(source).some((piece) => /[\p{L}\d]/u.test(piece))
}

/** Evaluates glue files, and keeps what each of them registers. */
export class GlueReader {
  readonly evaluator: Evaluator
  /** The glue imports these packages, but they are not installed. */
  readonly absentPackages = new Set<string | undefined>()
  private readonly byFile = new Map<string, Glue & { order: number }>()
  private readonly seen = new Set<string>()

  constructor(
    readonly input: Pick<ReadInput, 'workspace' | 'sources' | 'testFiles'> & Partial<ReadInput>,
    private readonly rules: GlueRules,
  ) {
    this.evaluator = new Evaluator(input.sources, rules.runtime, {
      isRunner: rules.isRunner,
      marker: rules.marker,
      explores: rules.explores ?? true,
      onCall: (call) => rules.onCall(call, this),
      onUnresolved: (specifier, site, forEffect) => rules.onUnresolved?.(specifier, site, forEffect, this),
      findInstalled: rules.findInstalled,
      listInstalledFiles: rules.listInstalledFiles,
    })
  }

  load(files: readonly string[]): this {
    for (const file of files) {
      this.evaluator.modules.load(file)
      this.evaluator.attempt(() => this.rules.afterLoad?.(file, this))
    }
    this.evaluator.exploreUncalled()
    return this
  }

  /** Reads for a runner that loads all its glue for every feature. */
  readPooled(): DefinitionsResult {
    const { testFiles, features = [] } = this.input
    this.load(testFiles)
    return { problems: this.problems(), scopes: [{ features, glue: this.glueOf(testFiles) }] }
  }

  /** What is registered counts for the file being loaded, even when a helper in another file makes the call. */
  private glueAt(site: Site): Glue {
    return getOrAdd(this.byFile, this.evaluator.modules.loading.at(-1) ?? site.file.path, () => ({
      ...emptyGlue(),
      order: this.byFile.size,
    }))
  }

  /** Notes what a site has registered, and tells whether that is the first time for the file being loaded. */
  private isNew(site: Site, what: string): boolean {
    const key = `${this.evaluator.modules.loading.at(-1)}\0${site.file.path}\0${site.syntax.start}\0${what}`
    if (this.seen.has(key)) return false
    this.seen.add(key)
    return true
  }

  private get certainty(): StepDefinition['certainty'] {
    if (this.evaluator.exploring) return 'unreached'
    return this.evaluator.isCertain ? 'certain' : 'conditional'
  }

  /**
   * Registers a definition whose pattern is `value`. The fields of `more` replace those that are worked out here.
   * Where the function comes later, as with a decorator that is a plain call, set `handler` on the result.
   */
  define(call: Call, value: Value, more: Partial<StepDefinition> = {}): StepDefinition | undefined {
    const { exploring, isCertain } = this.evaluator
    const pattern = more.pattern ?? patternOf(value, 'expression', this.rules.regexes)
    // A wrapper that nothing calls defines nothing.
    if (exploring && !hasWords(pattern)) return undefined

    // Code that may run any number of times is evaluated twice, which is no sign of a duplicate.
    const site = writtenAt(call, value, this.evaluator)
    const isRepeat = !this.isNew(site, `${more.kind}${showText(pattern.source)}`)
    if (isRepeat && !isCertain) return undefined

    const definition = this.describe(call, site, value, { pattern, ...more })
    this.glueAt(call).definitions.push(definition)
    this.rules.onDefine?.(definition, call, this)
    return definition
  }

  /** Notes what is written like a definition but never registers. `reason` completes "It fits ..., but ". */
  neverRegisters(call: Call, value: Value, reason: string, more: Partial<StepDefinition> = {}): void {
    const pattern = more.pattern ?? patternOf(value, 'expression', this.rules.regexes)
    if (!hasWords(pattern)) return

    const definition = this.describe(call, writtenAt(call, value, this.evaluator), value, { pattern, ...more })
    this.glueAt(call).outOfReach.push({ definition, reason })
  }

  private describe(
    call: Call,
    site: Site,
    value: Value,
    given: Partial<StepDefinition> & { pattern: Pattern },
  ): StepDefinition {
    const { pattern } = given
    return {
      range: site.file.rangeOf(site.syntax),
      patternRange: patternRangeOf(site, value) ?? patternRangeOf(site, pattern.source),
      handler: findHandler(call, this.evaluator),
      keyword: call.name,
      sourceText: site.file.declarationOf(this.evaluator.decorating?.member ?? site.syntax),
      certainty: this.certainty,
      external: isInstalled(this.input.workspace, site.file.path),
      ...given,
      ...(this.rules.oldExpressions &&
        pattern.syntax === 'expression' && { pattern: { ...pattern, oldGrammar: true } }),
    }
  }

  defineParameterType(
    site: Site,
    name: Value,
    regexp: Value,
    { useForSnippets = true, preferred }: { useForSnippets?: boolean; preferred?: boolean } = {},
  ): ParameterTypeDefinition | undefined {
    const text = textOf(name)
    if (this.evaluator.exploring && typeof text !== 'string') return undefined

    const choices = is(regexp, 'list') ? regexp.items : [regexp]
    const regexps = choices.map((choice) => patternOf(choice, 'regex', this.rules.regexes))
    const range = site.file.rangeOf(site.syntax)
    const type = { range, name: text, regexps, useForSnippets, preferred, conditional: !this.evaluator.isCertain }
    this.glueAt(site).parameterTypes.push(type)
    return type
  }

  /** Notes steps that are called as lines of Gherkin. */
  callsSteps(site: Site, lines: Value): void {
    for (const line of piecesOf(textOf(lines)).join('\0').split('\n')) {
      const text = STEP_LINE.exec(line)?.[1]
      if (text) this.mayCallStep(site, fromPieces(text.split('\0')))
    }
    this.addNestedSteps(site, lines, { asLines: true })
  }

  /** Notes a step that is called by its text. With `isTolerated`, the run may end well if that step is undefined. */
  callsStep(site: Site, text: Value, { isTolerated = false } = {}): void {
    this.mayCallStep(site, text)
    this.addNestedSteps(site, text, { isTolerated })
  }

  /** Notes a call that may be that of a step. It keeps a definition from being unused, and proves nothing. */
  mayCallStep(site: Site, text: Value): void {
    this.glueAt(site).calledSteps.push(textOf(text))
  }

  private addNestedSteps(site: Site, value: Value, { asLines = false, isTolerated = false }): void {
    if (typeof value !== 'string' || isInstalled(this.input.workspace, site.file.path)) return
    if (!this.isNew(site, `calls ${value}`)) return

    const glue = this.glueAt(site)
    glue.nestedSteps ??= []
    for (const step of describeNestedSteps(site, value, asLines, this.evaluator))
      glue.nestedSteps.push({ ...step, isTolerated })
  }

  unreadSource(site: Site, cause: string, cure: string): void {
    if (this.evaluator.exploring || !this.isNew(site, cause)) return
    this.glueAt(site).unreadSources.push({ range: site.file.rangeOf(site.syntax), cause, cure })
  }

  /** Gives what the runner has after loading these files, which must have been given to `load`. */
  glueOf(files: readonly string[], onlyForEffect = false): Glue {
    const reached = this.evaluator.modules.closureOf(files, onlyForEffect)
    const parts = [...reached].flatMap((file) => this.byFile.get(file) ?? []).sort((a, b) => a.order - b.order)
    const reported = parts.flatMap((part) => part.unreadSources)

    return {
      definitions: parts.flatMap((part) => part.definitions),
      parameterTypes: parts.flatMap((part) => part.parameterTypes),
      calledSteps: parts.flatMap((part) => part.calledSteps),
      nestedSteps: parts.flatMap((part) => part.nestedSteps ?? []),
      outOfReach: parts.flatMap((part) => part.outOfReach),
      unreadSources: [...reported, ...this.listFailedFiles(reached), ...(this.input.unread ?? [])],
    }
  }

  /** Describes those of some files that could not be evaluated to their end. */
  listFailedFiles(reached: Set<string>): UnreadSource[] {
    const { modules } = this.evaluator
    const failures = [...modules.loadFailures].filter(([file]) => reached.has(file))

    return failures.map(([file, failure]) => {
      const { range, reason, problem } = failure
      const isOfLibrary = isInstalled(this.input.workspace, file)
      const source = isOfLibrary
        ? this.describeDamage(file, failure).unread
        : { range, cause: `${file} ${reason}`, cure: 'Correct or simplify that file.' }

      // Glue that was cut short may have gone on to take its patterns from any other file.
      const isCutShort = !problem && modules.reachesRunner(file)
      // A damaged file of a library may have lost the very text that would show its steps.
      const isDamaged = isOfLibrary && problem?.kind === 'unparsable'
      const text = this.input.workspace.read(file)
      return { ...source, file, text: typeof text === 'string' && !isCutShort && !isDamaged ? text : undefined }
    })
  }

  /** A file of a library is not the project's to correct, so its warning stands in the project's file that leads to it. */
  private describeDamage(file: string, { reason }: LoadFailure): ReturnType<typeof describeUnreadableLibrary> {
    const { workspace, testFiles, features = [] } = this.input
    const own = testFiles.filter((path) => !isInstalled(workspace, path))
    const importer = own.findLast((path) => this.evaluator.modules.closureOf([path]).has(file))
    const place = startOf(importer ?? own[0] ?? features[0]?.range.file ?? file)

    const text = workspace.read(file)
    return describeUnreadableLibrary(workspace, place, file, text instanceof Error ? text.message : `it ${reason}`)
  }

  /** A broken file that the glue only imports for a value is the business of the project's compiler. */
  problems(): Problem[] {
    const { modules } = this.evaluator
    const isGlue = (file: string): boolean => this.input.testFiles.includes(file) || modules.reachesRunner(file)
    return [...modules.loadFailures].flatMap(([file, failure]) => {
      if (isInstalled(this.input.workspace, file))
        return failure.problem || isGlue(file) ? [this.describeDamage(file, failure).problem] : []
      return failure.problem && isGlue(file) ? [failure.problem] : []
    })
  }
}
