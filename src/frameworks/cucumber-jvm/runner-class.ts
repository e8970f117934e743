import { argument, namedArgument } from '../../evaluate/arguments.js'
import { toData } from '../../evaluate/data.js'
import type { Evaluator } from '../../evaluate/evaluator.js'
import { type Call, type ClassValue, is, type Value } from '../../evaluate/values.js'
import { packageOf } from '../../languages/java/runtime.js'
import { COMPUTED } from '../../manifests/gradle.js'
import { hasCode } from '../../syntax/search.js'
import type { Annotations } from '../shared/annotations.js'
import { isGlueAnnotation } from './faults/glue-classes.js'
import { type Place, type PropertyEntry, parsePropertySettings, type Settings, toSettings } from './settings.js'
import type { Start } from './starts.js'

const TESTNG_PARENT = /TestNG\w*Cucumber|Cucumber\w*TestNG/
const QUARKUS_PARENT = /^CucumberQuarkusTest$/

/** These runners are known to take their options as Cucumber's own does. Any other may add glue. */
const PLAIN_RUNNER = /\b(Cucumber|CucumberWithSerenity|CucumberSerenityRunner|ExtendedCucumber|Courgette)\b/

export function toStrings(value: Value, evaluator: Evaluator): string[] {
  if (value === undefined) return []
  if (is(value, 'list')) return value.items.flatMap((item) => toStrings(item, evaluator))
  if (is(value, 'partial')) return [value.pieces.join(COMPUTED)]

  const data = toData(value, evaluator)
  return [typeof data === 'string' ? data : COMPUTED]
}

/** Gives a class, and then all that it extends or implements. One from a library ends a line. */
function listLineage(owner: ClassValue): Value[] {
  const lineage = new Set<Value>([owner])
  for (const value of lineage) {
    if (is(value, 'class')) for (const parent of [value.parent, ...value.mixins()]) lineage.add(parent)
  }
  return [...lineage]
}

/** Reads the annotations of one class that may start Cucumber, with those that it inherits. */
export class RunnerClass {
  readonly lineage: Value[]
  private readonly place: Place

  constructor(
    readonly owner: ClassValue,
    private readonly annotations: Annotations,
    private readonly evaluator: Evaluator,
  ) {
    const { file } = owner.scope
    const [options] = annotations.on(owner.syntax, 'CucumberOptions', 'ConfigurationParameter')
    this.lineage = listLineage(owner)
    this.place = { range: file.rangeOf(options?.syntax ?? owner.syntax), origin: file.path }
  }

  private findAnnotations(...names: string[]): Call[] {
    return this.lineage.flatMap((value) => (is(value, 'class') ? this.annotations.on(value.syntax, ...names) : []))
  }

  private extendsLibraryClass(name: RegExp): boolean {
    return this.lineage.some(
      (value) => is(value, 'unknown') && name.test(value.path.at(-1) ?? value.module?.split('.').at(-1) ?? ''),
    )
  }

  /** Kotlin gives the items of an array as separate arguments. */
  private readValues(annotation: string): string[] {
    return this.findAnnotations(annotation).flatMap((call) => {
      const positional = call.args.slice(1).filter((value) => !is(value, 'struct'))
      return [argument(call, 0, 'value', this.evaluator), ...positional].flatMap((value) =>
        toStrings(value, this.evaluator),
      )
    })
  }

  private findOptions(): Call[] {
    const isOptions = ({ name, file, syntax }: Call): boolean =>
      name !== 'Options' || hasCode(file, /Cucumber\./, syntax)
    return this.findAnnotations('CucumberOptions', 'Options').filter(isOptions)
  }

  private readOption(key: string): string[] {
    return this.findOptions().flatMap((call) => toStrings(namedArgument(call, key, this.evaluator), this.evaluator))
  }

  /** A key is a string, or else a constant of Cucumber that is known only by a name such as `GLUE_PROPERTY_NAME`. */
  private readParameters(): PropertyEntry[] {
    return this.findAnnotations('ConfigurationParameter')
      .toReversed()
      .map((call) => {
        const key = argument(call, 0, 'key', this.evaluator)
        const constant = is(key, 'unknown') && (key.path.at(-1) ?? key.module?.split('.').at(-1) ?? '')
        const name = constant === false ? String(key) : `cucumber.${constant.replace(/_PROPERTY_NAME$/, '')}`
        return [name, toStrings(argument(call, 1, 'value', this.evaluator), this.evaluator).join()]
      })
  }

  private runsWith(name: RegExp): boolean {
    return this.findAnnotations('RunWith').some(({ file, syntax }) => hasCode(file, name, syntax))
  }

  private listSelectedPaths(): string[] {
    const packages = this.readValues('SelectPackages').map((name) => name.replaceAll('.', '/'))
    return [
      ...[...this.readValues('SelectClasspathResource'), ...packages].map((path) => `classpath:${path}`),
      ...['SelectDirectories', 'SelectFile', 'SelectUris'].flatMap((name) => this.readValues(name)),
    ]
  }

  /** A `@Suite` may run any engine, so its code or what it selects must name Cucumber. */
  private isPlatformSuite(): boolean {
    if (this.findAnnotations('Cucumber').length > 0) return true
    if (this.findAnnotations('Suite').length === 0) return false

    const engines = this.readValues('IncludeEngines')
    if (engines.length > 0 && !engines.includes(COMPUTED)) return engines.includes('cucumber')
    if (this.findAnnotations('SelectClasspathResource').length > 0) return true
    const keys = this.readParameters().map(([key]) => key)
    return (
      this.findAnnotations('SelectClasses').length === 0 &&
      (keys.some((key) => key.startsWith('cucumber.')) || hasCode(this.owner.scope.file, /io\.cucumber\./))
    )
  }

  private describeOwnPackage(): Settings {
    const name = packageOf(this.owner.scope.file.text)
    return toSettings({ glue: [name], features: [`classpath:${name.replaceAll('.', '/')}`] }, this.place)
  }

  private readPlatformSuite(): Pick<Start, 'kind' | 'settings' | 'defaults' | 'junitTags' | 'resources'> {
    const selected = toSettings({ features: this.listSelectedPaths() }, this.place)
    const features =
      this.findAnnotations('Cucumber').length > 0 ? this.describeOwnPackage().features : selected.features
    return {
      kind: 'platform',
      settings: parsePropertySettings(this.readParameters(), this.place),
      defaults: { features },
      junitTags: { include: this.readValues('IncludeTags'), exclude: this.readValues('ExcludeTags') },
      resources: this.readValues('ConfigurationParametersResource'),
    }
  }

  /**
   * The options of a class add to those of its parents, and fall back on its own package, for features and for glue.
   * See https://github.com/cucumber/cucumber-jvm/blob/acc3fc8/cucumber-core/src/main/java/io/cucumber/core/options/CucumberOptionsAnnotationParser.java
   */
  private readClassicRunner(kind: Start['kind']): Pick<Start, 'kind' | 'settings' | 'defaults'> {
    const defaults = this.describeOwnPackage()
    const named = this.readOption('glue')
    const extra = this.readOption('extraGlue')
    const base = named.length === 0 && extra.length > 0 ? (defaults.glue?.values ?? []) : named

    const lists = {
      glue: [...base, ...extra],
      features: this.readOption('features'),
      tags: this.readOption('tags').filter(Boolean),
      names: this.readOption('name'),
    }
    const isCustom = this.findAnnotations('RunWith').length > 0 && !this.runsWith(PLAIN_RUNNER)
    return { kind, settings: toSettings(lists, this.place), defaults: isCustom ? {} : defaults }
  }

  private readKind(): Pick<Start, 'kind' | 'settings'> | undefined {
    const hasOptions = this.findOptions().length > 0
    // Old versions of Karate take Cucumber's annotation for their own options.
    if (this.runsWith(/Karate/) || (hasOptions && hasCode(this.owner.scope.file, /\.karate\./))) return undefined

    if (this.extendsLibraryClass(QUARKUS_PARENT))
      return hasOptions ? this.readClassicRunner('quarkus') : { kind: 'quarkus', settings: {} }
    if (hasOptions || this.runsWith(/\bCucumber/) || this.extendsLibraryClass(TESTNG_PARENT))
      return this.readClassicRunner('classic')
    return this.isPlatformSuite() ? this.readPlatformSuite() : undefined
  }

  /** See https://github.com/cucumber/cucumber-jvm/blob/v7.34.7/cucumber-junit/src/main/java/io/cucumber/junit/Assertions.java */
  private findForbiddenGlue(): Start['forbiddenGlue'] {
    if (!this.runsWith(/\bCucumber\b/)) return undefined

    const calls = this.owner.syntax.members.flatMap((member) => this.annotations.on(member))
    const call = calls.find(isGlueAnnotation)
    return call?.file.rangeOf(call.syntax)
  }

  /** It gives nothing for a class that does not start Cucumber. */
  readStart(): Start | undefined {
    const { syntax, scope } = this.owner
    const kind = this.readKind()
    const className = [packageOf(scope.file.text), syntax.name].filter(Boolean).join('.')
    const isDisabled = this.annotations.on(syntax, 'Ignore', 'Disabled').length > 0
    return (
      kind && {
        ...this.place,
        ...kind,
        label: syntax.name,
        className,
        isDisabled,
        forbiddenGlue: this.findForbiddenGlue(),
      }
    )
  }
}
