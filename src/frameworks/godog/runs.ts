import { posix } from 'node:path'
import type { Evaluator } from '../../evaluate/evaluator.js'
import type { Handled } from '../../evaluate/host.js'
import type { Call, Site, Struct, Value } from '../../evaluate/values.js'
import { force, is, itemsOf, likely, possibleValues, struct, unknown } from '../../evaluate/values.js'
import { receiverOf } from '../../languages/go/structs.js'

/** One start of a suite, with its options as they are at that moment. */
export interface Run {
  site: Site
  name?: string
  /** The absolute folder that its paths are taken from. It is absent where that is not known. */
  directory?: string
  initializers: Value[]
  /** What `Paths` may hold. */
  paths: Value[]
  /** What `Tags` may be. */
  tags: Value[]
  /** The features that it is given as text. */
  contents: Value[]
  isStrict: boolean
  dialect?: string
  /** What stands before the names of its flags. It is absent where it takes none. */
  flagPrefix?: string
}

function stringOf(value: Value): string | undefined {
  const usual = likely(value)
  return typeof usual === 'string' ? usual : undefined
}

/** Gives nothing for a field that is not set. */
function readField(owner: Value, key: string): Value[] {
  return possibleValues(owner).flatMap((each) => {
    if (is(each, 'unknown')) return [unknown()]
    const value = is(each, 'struct') ? force(each.fields.get(key)) : undefined
    return value === undefined || value === null ? [] : possibleValues(value)
  })
}

/** Notes the suites that one function starts, and the state of the process that they depend on. */
export class Runs {
  private readonly started: Run[] = []
  private readonly waiting = new Map<Value, { site: Site; conditionDepth: number }>()
  private flagPrefix?: string

  constructor(
    private directory: string | undefined,
    private readonly evaluator: Evaluator,
  ) {}

  addSuite(suite: Struct, site: Site): void {
    this.waiting.set(suite, { site, conditionDepth: this.evaluator.conditionDepth })
  }

  /** A suite that is not seen to run may be handed to code that runs it. */
  list(): Run[] {
    const others = [...this.waiting].map(([suite, made]) => this.describe(suite, made.site, made.conditionDepth))
    return [...this.started, ...others].filter(({ initializers }) => initializers.length > 0)
  }

  follow(call: Call): Handled {
    const { name, callee, args } = call
    const [first] = args
    if (name === 'Chdir') return { value: this.changeDirectory(first) }
    if (callee.module === 'os' && name === 'Getwd') return { value: this.directory ?? unknown() }
    if (callee.module === 'path/filepath' && name === 'Abs') return { value: this.resolve(first) ?? first }
    if (name === 'BindCommandLineFlags' || name === 'BindFlags') this.flagPrefix = stringOf(first)
    return name === 'Run' || name === 'RunWithOptions' ? this.followRun(call) : undefined
  }

  private resolve(path: Value): string | undefined {
    const known = stringOf(path)
    if (known === undefined || posix.isAbsolute(known)) return known
    return this.directory && posix.join(this.directory, known)
  }

  private changeDirectory(path: Value): Value {
    this.directory = this.resolve(path)
    return null
  }

  /** For the two old functions, see https://github.com/cucumber/godog/blob/v0.9.0/run.go#L140 */
  private followRun(call: Call): Handled {
    const [name, initializer, options] = call.args
    const suite = call.callee.module?.endsWith('/godog')
      ? struct(Object.entries({ Name: name, ScenarioInitializer: initializer, Options: options }))
      : receiverOf(call.callee)
    if (!is(suite, 'struct') || !['ScenarioInitializer', 'TestSuiteInitializer'].some((key) => suite.fields.has(key)))
      return undefined

    this.waiting.delete(suite)
    this.started.push(this.describe(suite, call, this.evaluator.conditionDepth))
    return { value: unknown() }
  }

  /** See https://github.com/cucumber/godog/blob/35147ec/run.go */
  private describe(suite: Value, site: Site, conditionDepth: number): Run {
    const allOptions = readField(suite, 'Options')
    const readOption = (key: string): Value[] => allOptions.flatMap((options) => readField(options, key))
    const listItems = (key: string): Value[] => readOption(key).flatMap((value) => itemsOf(value).items)

    // Where the run itself stands under a condition, so does the assignment that it certainly follows.
    const tags = readOption('Tags')
    const isOverwritten = conditionDepth > 0 && tags.length > 1 && tags[0] === ''

    const fileSystem = readOption('FS').map((folder) => this.resolve(folder))
    return {
      site,
      name: stringOf(readField(suite, 'Name')[0]),
      directory: fileSystem.length > 0 ? fileSystem[0] : this.directory,
      initializers: ['TestSuiteInitializer', 'ScenarioInitializer'].flatMap((key) => readField(suite, key).slice(0, 1)),
      paths: listItems('Paths').flatMap(possibleValues),
      tags: isOverwritten ? tags.slice(1) : tags,
      contents: listItems('FeatureContents').flatMap((feature) => readField(feature, 'Contents')),
      isStrict: readOption('Strict')[0] === true,
      dialect: stringOf(readOption('Dialect')[0]) || undefined,
      // A suite without options takes them all from the command line.
      flagPrefix: allOptions.length === 0 ? '' : this.flagPrefix,
    }
  }
}
