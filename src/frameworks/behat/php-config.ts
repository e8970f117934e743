import { recordOf, stringsIn, toData } from '../../evaluate/data.js'
import { Evaluator } from '../../evaluate/evaluator.js'
import type { Handled } from '../../evaluate/host.js'
import { type Call, is, type Value } from '../../evaluate/values.js'
import { phpRuntime } from '../../languages/php/runtime.js'
import type { Table } from '../../manifests/manifest.js'
import type { Sources } from '../../syntax/sources.js'
import { nameClass } from '../shared/php/contexts.js'

const FILTER_TYPES: Record<string, string> = {
  TagFilter: 'tags',
  NameFilter: 'name',
  RoleFilter: 'role',
  NarrativeFilter: 'narrative',
}

function append(target: Table, key: string, items: unknown[]): void {
  target[key] = [...[target[key] ?? []].flat(), ...items]
}

/** Follows the chained calls of a behat.php, and builds from them the data that a behat.yml would hold. */
class ConfigBuilder {
  readonly config: Table = { imports: [] }
  /** Each call gives back its object, so this has the data of the object for every call of a chain. */
  private readonly objects = new Map<Call, Table>()

  follow(call: Call, evaluator: Evaluator): Handled {
    const receiver = call.syntax.constructs ? undefined : this.findObject(call.callee)
    const target = receiver ?? { name: call.args[0] }

    if (call.syntax.constructs) this.applySettings(target, call.args[1], evaluator)
    else this.applyMethod(target, call, evaluator)

    this.objects.set(call, target)
    return { value: { kind: 'unknown', path: [call.name], from: call } }
  }

  private findObject(value: Value): Table | undefined {
    return is(value, 'unknown') && value.from ? this.objects.get(value.from) : undefined
  }

  /** Gives a suite or a profile under its own name. */
  private toEntry(value: Value): Table {
    const object = this.findObject(value)
    return { [String(object?.name)]: object }
  }

  private toFilter(value: Value): Table {
    const type = is(value, 'unknown') ? FILTER_TYPES[value.path[0] ?? ''] : undefined
    return type ? { [type]: this.findObject(value)?.name } : {}
  }

  /** A constructor may take the settings as an array. */
  private applySettings(target: Table, settings: Value, evaluator: Evaluator): void {
    if (is(settings, 'unknown')) target.isComputed = true
    if (!is(settings, 'struct')) return
    Object.assign(target, recordOf(toData(settings, evaluator)))

    const contexts = evaluator.member(settings, 'contexts')
    if (is(contexts, 'list'))
      target.contexts = contexts.items.map((item) => (is(item, 'struct') ? toData(item, evaluator) : nameClass(item)))
  }

  private applyMethod(target: Table, { name, args }: Call, evaluator: Evaluator): void {
    const [first] = args
    const toStrings = (value: Value): string[] => stringsIn(toData(value, evaluator))

    switch (name) {
      case 'withContexts':
        append(target, 'contexts', args.map(nameClass))
        break
      case 'addContext':
        append(target, 'contexts', [nameClass(first)])
        break
      case 'withPaths':
        append(target, 'paths', args.flatMap(toStrings))
        break
      case 'withFilter':
        target.filters = { ...recordOf(target.filters), ...this.toFilter(first) }
        break
      case 'withSuite':
        target.suites = { ...recordOf(target.suites), ...this.toEntry(first) }
        break
      case 'withProfile':
        Object.assign(this.config, this.toEntry(first))
        break
      case 'withPreferredProfile':
        this.config.preferredProfileName = first
        break
      case 'import':
        append(this.config, 'imports', toStrings(first))
        break
    }
  }
}

export function readPhpConfig(sources: Sources, file: string): Table {
  const builder = new ConfigBuilder()
  const evaluator = new Evaluator(sources, phpRuntime, {
    isRunner: (name) => name.startsWith('Behat.'),
    onCall: (call, self) => builder.follow(call, self),
  })

  evaluator.modules.load(file)
  return builder.config
}
