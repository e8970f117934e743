import { posix } from 'node:path'
import { type ClassValue, force, is, type Value } from '../../../evaluate/values.js'
import { listInheritedNames } from '../../../languages/php/names.js'
import { namespaceOf, phpRuntime } from '../../../languages/php/runtime.js'
import type { Glue, Pattern, StepDefinition, UnreadSource } from '../../../model/definition.js'
import type { Problem } from '../../../model/problem.js'
import { startOf } from '../../../model/range.js'
import type { MaybeText } from '../../../model/text.js'
import { showText } from '../../../model/text.js'
import type { SourceFile } from '../../../syntax/source-file.js'
import type { Member } from '../../../syntax/syntax.js'
import { getOrAdd, once, unique } from '../../../util/collections.js'
import { isInstalled } from '../../../workspace/installed.js'
import type { Workspace } from '../../../workspace/workspace.js'
import type { ReadInput } from '../../framework.js'
import { cureAbsentLibrary } from '../absent-library.js'
import { Annotations } from '../annotations.js'
import { nameOf } from '../class-tests.js'
import { emptyGlue, GlueReader } from '../glue-reader.js'
import { listAutoloaders } from './autoload.js'
import { findHiddenMethod, findUnimportedAttribute, type Obstacle } from './cures.js'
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
  /** The same as PHP writes it, in full. */
  attributeNamespace: string
  toPattern(source: MaybeText): Pattern
  /** The file that names the contexts. */
  config?: string
}

/** A parent or a trait that is not at hand needs one of these words in its name to be taken for a source of steps. */
const MAY_HAVE_STEPS = /context|step|behat|mink|gherkin/i

/** The classes of these tools have no steps, so they are not looked for. */
const OF_TOOLS = /^(PHPUnit|Symfony|Webmozart|Psr)\b|^Codeception\.|(^|\.)_generated\./

/** Where they are not at hand, parents and traits with such names are taken to have no steps. */
const NO_STEPS = /(^|\.)Raw\w+Context$|TestCase$|Assert$|KernelDictionary$/
const SERVICE_ID = /^[a-z][\w-]*\.[a-z]/

/** What has been gathered of one context, with its parents and traits. */
interface Gathered {
  glue: Glue
  classes: Set<ClassValue>
  /** Each is a method's name with a pattern. A method that overrides another may repeat its patterns. */
  declarations: Set<string>
  /** A class that may be more than a tool is not at hand. */
  isPartial?: true
}

/** Reads the definitions of context classes. Each class is found and read once, however many suites have it. */
export class ContextReader {
  private readonly reader: GlueReader
  private readonly services: Services
  private readonly annotations = new Annotations()
  private readonly classes = new Map<string, Value>()
  private readonly lineages = new Map<string, ClassValue[]>()
  private readonly partialContexts = new Set<string>()
  private readonly obstacles = new Map<StepDefinition, Obstacle | undefined>()
  private readonly autoloaders = once(() => listAutoloaders(this.input.workspace, this.input.root))
  /** It holds the file that an autoloader has for each class that the project lacks. */
  private readonly installedFiles = new Map<string, string | undefined>()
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
    for (const context of contexts) {
      const gathered: Gathered = { glue, classes: new Set(), declarations: new Set() }
      this.reader.evaluator.attempt(() => this.gatherNamed(context, gathered))
      this.lineages.set(context, [...gathered.classes])
      if (gathered.isPartial) this.partialContexts.add(context)
    }

    // Two contexts may share a parent.
    return { ...glue, definitions: unique(glue.definitions) }
  }

  /** Gives a context that has been read, and then all that it inherits from. */
  lineageOf(context: string): ClassValue[] {
    return this.lineages.get(context) ?? []
  }

  /** Tells whether a context that has been read, or something that it inherits from, is not at hand. */
  isPartial(context: string): boolean {
    return this.partialContexts.has(context)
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
    if (file) return this.loadClass(file, name)

    const resolution = modules.resolver.resolve(namespace, posix.join(root, 'composer.json'))
    const own = 'slot' in resolution ? evaluator.member(force(resolution.slot), name) : undefined
    if (is(own, 'class') || OF_TOOLS.test(dotted)) return own

    const className = dotted.replaceAll('.', '\\')
    const installed = this.autoloaders()
      .map((autoloader) => autoloader.findFile(className))
      .find(Boolean)
    this.installedFiles.set(written, installed)
    return installed && this.loadClass(installed, name)
  }

  private loadClass(file: string, name: string): ClassValue | undefined {
    const { modules } = this.reader.evaluator
    modules.load(file)
    return modules.classesIn(file).find(({ syntax }) => syntax.name === name)
  }

  private gatherNamed(name: string, gathered: Gathered, isListed = true): void {
    const found = getOrAdd(this.classes, name, () => this.findClass(name))
    if (is(found, 'class')) this.gather(found, gathered)

    // A file that was read only in part leaves its doubt too.
    const installed = this.installedFiles.get(name)
    const failures = installed ? this.reader.listFailedFiles(new Set([installed])) : []
    gathered.glue.unreadSources.push(...failures)
    if (is(found, 'class') || failures.length > 0 || OF_TOOLS.test(name) || NO_STEPS.test(name)) return

    gathered.isPartial = true
    if (isListed || MAY_HAVE_STEPS.test(name) || this.isBroken(name))
      gathered.glue.unreadSources.push(this.describeAbsentClass(name))
  }

  private isBroken(name: string): boolean {
    const shortName = name.replace(/.*[.\\]/, '')
    const brokenFiles = [...this.reader.evaluator.modules.loadFailures.keys()]
    return brokenFiles.some((file) => posix.basename(file, '.php') === shortName)
  }

  private describeAbsentClass(name: string): UnreadSource {
    const { workspace, testFiles } = this.input
    const range = startOf(this.rules.config ?? testFiles[0] ?? '.')
    const className = name.replaceAll('.', '\\').replace(/^\\/, '')
    const namespace = className.replace(/\\?[^\\]*$/, '')

    const isBroken = this.isBroken(name)
    const isOwn = testFiles.some((file) => namespaceOf(workspace.textOf(file)) === namespace.replaceAll('\\', '.'))
    if (isBroken || isOwn || !namespace || SERVICE_ID.test(name) || this.autoloaders().length === 0) {
      const cause = `the context ${className} ${isBroken ? 'cannot be parsed' : 'is not in the repository'}`
      return { range, cause, cure: 'Add its files to tests.pattern.' }
    }

    // The contexts of one library mostly share a namespace, and so get one cause.
    return {
      range,
      cause: `it may come from a context in ${namespace}, which is not installed in a version that the project pins`,
      cure: cureAbsentLibrary(workspace, 'Run `composer install` before the check.'),
    }
  }

  private gather(owner: ClassValue, gathered: Gathered): void {
    if (gathered.classes.has(owner)) return
    gathered.classes.add(owner)

    const { file } = owner.scope
    const isOwn = !isInstalled(this.input.workspace, file.path)
    if (isOwn) gathered.glue.home ??= file.rangeOf(owner.syntax.body)
    for (const member of owner.syntax.members) this.gatherMethod(file, member, gathered)

    // The evaluator sees only the project's classes, and one of those may have the short name of a library's.
    const values = isOwn ? [...(owner.syntax.parent ? [owner.parent] : []), ...owner.mixins()] : []
    const declaration = file.nodesAt(owner.syntax.start).find(({ type }) => /^(class|trait)_declaration$/.test(type))
    for (const [index, name] of listInheritedNames(declaration).entries()) {
      const inherited = values[index]
      if (is(inherited, 'class')) this.gather(inherited, gathered)
      else this.gatherNamed(name.replaceAll('\\', '.'), gathered, false)
    }
  }

  private findObstacle(file: SourceFile, method: Member, { range }: StepDefinition): Obstacle | undefined {
    const offset = file.offsetAt(range)
    const hidden = findHiddenMethod(file, method)
    if (hidden || offset < method.start) return hidden

    const own = namespaceOf(file.text).replaceAll('.', '\\')
    return findUnimportedAttribute(file, offset, { own, ofRunner: this.rules.attributeNamespace })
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

    for (const definition of definitions) {
      const obstacle = getOrAdd(this.obstacles, definition, () => this.findObstacle(file, method, definition))
      if (obstacle) {
        const repairs = definition.external ? [] : obstacle.repairs
        glue.outOfReach.push({ definition: { ...definition, repairs }, reason: obstacle.reason })
        continue
      }

      const key = `${nameOf(method)} ${showText(definition.pattern.source)}`
      if (!declarations.has(key)) glue.definitions.push(definition)
      declarations.add(key)
    }
  }
}
