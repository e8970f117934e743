import { argument, namedArgument } from '../../evaluate/arguments.js'
import { stringsIn, toData } from '../../evaluate/data.js'
import { Evaluator } from '../../evaluate/evaluator.js'
import { type Call, type ClassValue, is, type Value } from '../../evaluate/values.js'
import { jvmRuntime, packageOf } from '../../languages/java/runtime.js'
import { hasCode } from '../../syntax/search.js'
import type { Sources } from '../../syntax/sources.js'
import { Annotations } from '../shared/annotations.js'
import { type RunSettings, splitList } from './build.js'

/** These annotations say what a suite of the JUnit Platform runs. */
const SELECTORS = /^(IncludeEngines|ConfigurationParameter|Select\w+)$/

/** Reads the annotations of one class that may start Cucumber. */
class RunnerClass {
  constructor(
    private readonly owner: ClassValue,
    private readonly annotations: Annotations,
    private readonly evaluator: Evaluator,
  ) {}

  private findAnnotations(...names: string[]): Call[] {
    return this.annotations.on(this.owner.syntax, ...names)
  }

  private toStrings(value: Value): string[] {
    return stringsIn(toData(value, this.evaluator))
  }

  private readValues(annotation: string): string[] {
    return this.findAnnotations(annotation).flatMap((call) =>
      this.toStrings(argument(call, 0, 'value', this.evaluator)),
    )
  }

  private readOption(key: string): string[] {
    return this.findAnnotations('CucumberOptions').flatMap((call) =>
      this.toStrings(namedArgument(call, key, this.evaluator)),
    )
  }

  /** A parameter's key is a string, or else a constant of Cucumber that is known only by its name. */
  private readParameter(keyPattern: RegExp): string[] {
    return this.findAnnotations('ConfigurationParameter').flatMap((call) => {
      const key = namedArgument(call, 'key', this.evaluator)
      const name = is(key, 'unknown') ? (key.path.at(-1) ?? '') : String(key)
      return keyPattern.test(name) ? this.toStrings(namedArgument(call, 'value', this.evaluator)) : []
    })
  }

  /** Tells whether it is a runner for JUnit 4 or TestNG. */
  private isClassic(): boolean {
    const runsWithCucumber = ({ file, syntax }: Call): boolean => hasCode(file, /\bCucumber/, syntax)
    return this.findAnnotations('CucumberOptions').length > 0 || this.findAnnotations('RunWith').some(runsWithCucumber)
  }

  /** A `@Suite` may run any engine, so its code or what it selects must name Cucumber. */
  private isPlatformSuite(): boolean {
    if (this.findAnnotations('Suite', 'Cucumber').length === 0) return false

    const namesCucumber = ({ name, args }: Call): boolean =>
      SELECTORS.test(name) && /cucumber/i.test(JSON.stringify(args.map((value) => toData(value, this.evaluator))))
    return hasCode(this.owner.scope.file, /cucumber/i) || this.findAnnotations().some(namesCucumber)
  }

  private readFeatures(): string[] {
    const resources = [
      ...this.readValues('SelectClasspathResource'),
      ...this.readValues('SelectPackages').map((name) => name.replaceAll('.', '/')),
    ]
    return [
      ...this.readOption('features'),
      ...this.readParameter(/^FEATURES_|\.features$/).flatMap(splitList),
      ...resources.map((path) => `classpath:${path}`),
      ...this.readValues('SelectDirectories'),
      ...this.readValues('SelectFile'),
    ]
  }

  private readTags(): string {
    const expressions = [
      ...this.readOption('tags'),
      ...this.readParameter(/^FILTER_TAGS|\.tags$/),
      ...this.readValues('ExcludeTags').map((tag) => `not @${tag}`),
    ]
    return expressions
      .filter(Boolean)
      .map((expression) => `(${expression})`)
      .join(' and ')
  }

  /** It gives nothing for a class that does not start Cucumber. */
  readSettings(defaults: RunSettings): RunSettings | undefined {
    const isClassic = this.isClassic()
    if (!isClassic && !this.isPlatformSuite()) return undefined

    // A classic runner falls back on its own package, for features and for glue.
    // See https://github.com/cucumber/cucumber-jvm/blob/acc3fc8/cucumber-core/src/main/java/io/cucumber/core/options/CucumberOptionsAnnotationParser.java#L154-L168
    const { path, text } = this.owner.scope.file
    const ownPackages = isClassic ? [packageOf(text)] : []
    const ownFolders = ownPackages.map((name) => `classpath:${name.replaceAll('.', '/')}`)

    const glue = [...this.readOption('glue'), ...this.readParameter(/^GLUE_|\.glue$/).flatMap(splitList)]
    return {
      file: path,
      features: pickFirstFilled(this.readFeatures(), defaults.features, ownFolders),
      glue: [...pickFirstFilled(glue, defaults.glue, ownPackages), ...this.readOption('extraGlue')],
      tags: this.readTags() || defaults.tags,
    }
  }
}

function pickFirstFilled(...lists: string[][]): string[] {
  return lists.find((items) => items.length > 0) ?? []
}

/** Reads the classes of a file that start Cucumber. `defaults` hold for what they leave out. */
export function readRunnerClasses(sources: Sources, file: string, defaults: RunSettings): RunSettings[] {
  const annotations = new Annotations()
  const evaluator = new Evaluator(sources, jvmRuntime, {
    isRunner: () => false,
    onCall: (call, self) => (annotations.record(call, self) ? { value: undefined } : undefined),
  })

  evaluator.modules.load(file)
  return evaluator.modules
    .classesIn(file)
    .flatMap((owner) => new RunnerClass(owner, annotations, evaluator).readSettings(defaults) ?? [])
}
