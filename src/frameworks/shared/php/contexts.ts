import { posix } from 'node:path'
import { type ClassValue, force, is, type Value } from '../../../evaluate/values.js'
import { namespaceOf, phpRuntime } from '../../../languages/php/runtime.js'
import type { Glue, Pattern, StepDefinition, UnreadSource } from '../../../model/definition.js'
import type { Problem } from '../../../model/problem.js'
import { startOf } from '../../../model/range.js'
import type { MaybeText } from '../../../model/text.js'
import { showText } from '../../../model/text.js'
import type { SourceFile } from '../../../syntax/source-file.js'
import type { Member } from '../../../syntax/syntax.js'
import { getOrAdd, unique } from '../../../util/collections.js'
import type { Workspace } from '../../../workspace/workspace.js'
import type { ReadInput } from '../../framework.js'
import { Annotations } from '../annotations.js'
import { nameOf } from '../class-tests.js'
import { emptyGlue, GlueReader } from '../glue-reader.js'
import { MAY_DEFINE_STEPS, readMethodDefinitions } from './definitions.js'
import { Services } from './services.js'

/** Gives the full name of a class, with dots between its parts. */
export function nameClass(value: Value): string {
  if (is(value, 'class')) return [namespaceOf(value.scope.file.text), value.syntax.name].filter(Boolean).join('.')
  return is(value, 'unknown') ? [value.module, ...value.path].filter(Boolean).join('.') : String(value)
}

/** Names the class of a file by the file's own name, as PHP's autoloaders expect. */
export function nameClassOf(workspace: Workspace, file: string): string {
  return [namespaceOf(workspace.textOf(file)), posix.basename(file, '.php')].filter(Boolean).join('.')
}

export interface ContextRules {
  /** The namespace of the runner's step attributes, with dots. */
  attributes: string
  toPattern(source: MaybeText): Pattern
  /** The file that names the contexts. */
  config?: string
}

/** A parent or a trait that is not at hand needs one of these words in its name to be taken for a source of steps. */
const MAY_HAVE_STEPS = /context|step|behat|mink|gherkin/i

/** These parents and traits of libraries are known to have no steps. */
const NO_STEPS =
  /(^|\.)Raw\w+Context$|^(PHPUnit|Symfony|Webmozart|Psr)\b|TestCase$|Assert$|KernelDictionary$|^Codeception\.|(^|\.)_generated\./
const SERVICE_ID = /^[a-z][\w-]*\.[a-z]/

/** What has been gathered of one context, with its parents and traits. */
interface Gathered {
  glue: Glue
  classes: Set<ClassValue>
  /** Each is a method's name with a pattern. A method that overrides another may repeat its patterns. */
  declarations: Set<string>
}

/** Reads the definitions of context classes. Each class is found and read once, however many suites have it. */
export class ContextReader {
  private readonly reader: GlueReader
  private readonly services: Services
  private readonly annotations = new Annotations()
  private readonly classes = new Map<string, Value>()
  private readonly definitions = new Map<Member, StepDefinition[]>()

  constructor(
    private readonly input: ReadInput,
    private readonly rules: ContextRules,
  ) {
    this.services = new Services(input.sources)
    this.reader = new GlueReader(input, {
      runtime: phpRuntime,
      isRunner: (name) => name.startsWith(rules.attributes),
      marker: MAY_DEFINE_STEPS,
      explores: false,
      onCall: (call, { evaluator }) => (this.annotations.record(call, evaluator) ? { value: undefined } : undefined),
    })
  }

  readGlue(contexts: string[]): Glue {
    const glue = { ...emptyGlue(), unreadSources: [...(this.input.unread ?? [])] }
    for (const context of contexts)
      this.reader.evaluator.attempt(() =>
        this.gatherNamed(context, { glue, classes: new Set(), declarations: new Set() }),
      )

    // Two contexts may share a parent.
    return { ...glue, definitions: unique(glue.definitions) }
  }

  /** Reads every test file as a context. */
  readPooled(): Glue {
    const { workspace, testFiles } = this.input
    return { ...this.readGlue(testFiles.map((file) => nameClassOf(workspace, file))), unreadSources: [] }
  }

  /** Tells whether a context is named by a service whose class is not known. */
  isUnknownService(written: string): boolean {
    return SERVICE_ID.test(written) && !this.services.findClass(written)
  }

  listProblems(): Problem[] {
    return this.reader.problems()
  }

  /** `written` is the name of a class or the id of a service. */
  private findClass(written: string): Value {
    const { workspace, testFiles, root } = this.input
    const { evaluator } = this.reader
    const { modules } = evaluator

    const fullName = (SERVICE_ID.test(written) && this.services.findClass(written)) || written
    const dotted = fullName.replace(/^\\/, '').replaceAll('\\', '.')
    const namespace = dotted.replace(/\.?[^.]*$/, '')
    const name = dotted.replace(/.*\./, '')

    // The test files come first, since they may lie in a vendored folder.
    const file = testFiles.find(
      (path) => posix.basename(path, '.php') === name && namespaceOf(workspace.textOf(path)) === namespace,
    )
    if (file) {
      modules.load(file)
      return modules.classesIn(file).find(({ syntax }) => syntax.name === name)
    }

    const resolution = modules.resolver.resolve(namespace, posix.join(root, 'composer.json'))
    return 'slot' in resolution ? evaluator.member(force(resolution.slot), name) : undefined
  }

  private gatherNamed(name: string, gathered: Gathered, isListed = true): void {
    const found = getOrAdd(this.classes, name, () => this.findClass(name))
    if (is(found, 'class')) this.gather(found, gathered)
    else if (!NO_STEPS.test(name) && (isListed || MAY_HAVE_STEPS.test(name) || this.isBroken(name)))
      gathered.glue.unreadSources.push(this.describeAbsentClass(name))
  }

  private isBroken(name: string): boolean {
    const shortName = name.replace(/.*[.\\]/, '')
    const brokenFiles = [...this.reader.evaluator.modules.loadFailures.keys()]
    return brokenFiles.some((file) => posix.basename(file, '.php') === shortName)
  }

  private describeAbsentClass(name: string): UnreadSource {
    return {
      range: startOf(this.rules.config ?? this.input.testFiles[0] ?? '.'),
      cause: `the context ${name.replaceAll('.', '\\')} ${this.isBroken(name) ? 'cannot be parsed' : 'is not in the repository'}`,
      cure: 'Add its files to tests.pattern.',
    }
  }

  private gather(owner: ClassValue, gathered: Gathered): void {
    if (gathered.classes.has(owner)) return
    gathered.classes.add(owner)

    gathered.glue.home ??= owner.scope.file.rangeOf(owner.syntax.body)
    for (const member of owner.syntax.members) {
      this.noteTranslations(owner, member, gathered.glue)
      this.gatherMethod(owner.scope.file, member, gathered)
    }

    for (const inherited of [owner.parent, ...owner.mixins()]) {
      if (is(inherited, 'class')) this.gather(inherited, gathered)
      else if (inherited !== undefined) this.gatherNamed(nameClass(inherited), gathered, false)
    }
  }

  private gatherMethod(file: SourceFile, method: Member, { glue, declarations }: Gathered): void {
    const definitions = getOrAdd(this.definitions, method, () =>
      readMethodDefinitions(
        file,
        method,
        this.annotations.on(method, 'Given', 'When', 'Then'),
        this.reader.evaluator,
        this.rules.toPattern,
      ),
    )

    if (method.modifiers?.some((modifier) => modifier !== 'public')) {
      glue.outOfReach.push(...definitions.map((definition) => ({ definition, reason: 'its method is not public' })))
      return
    }

    for (const definition of definitions) {
      const key = `${nameOf(method)} ${showText(definition.pattern.source)}`
      if (!declarations.has(key)) glue.definitions.push(definition)
      declarations.add(key)
    }
  }

  private noteTranslations({ scope, syntax }: ClassValue, member: Member, glue: Glue): void {
    if (nameOf(member) !== 'getTranslationResources' || this.input.features.every(({ language }) => language === 'en'))
      return

    glue.unreadSources.push({
      range: scope.file.rangeOf(member),
      cause: `the patterns of ${syntax.name} have translations, which are not read`,
      cure: 'Give its methods patterns in the language of the features.',
    })
  }
}
