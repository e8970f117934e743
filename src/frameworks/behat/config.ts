import { posix } from 'node:path'
import { isRecord, recordOf, stringsIn, toData } from '../../evaluate/data.js'
import { Evaluator } from '../../evaluate/evaluator.js'
import { workspacePath } from '../../evaluate/paths.js'
import { type Call, is, type Value } from '../../evaluate/values.js'
import { namespaceOf, phpRuntime } from '../../languages/php/runtime.js'
import type { Project } from '../framework.js'
import { readConfigFile } from '../shared/javascript/config-file.js'

export const CONFIG_NAME = /(^|\/)behat(\.dist)?\.(ya?ml|php)(\.dist)?$/

export interface BehatSuite {
  /** Class names or service ids. */
  contexts: string[]
  paths: string[]
  tags: string[]
}

type Data = Record<string, unknown>

/** Imported files are merged in, key by key. */
function merge(base: unknown, over: unknown): unknown {
  if (!isRecord(base) || !isRecord(over)) return over ?? base
  return Object.fromEntries(
    [...new Set([...Object.keys(base), ...Object.keys(over)])].map((key) => [key, merge(base[key], over[key])]),
  )
}

export function className(value: Value): string {
  if (is(value, 'class')) return [namespaceOf(value.scope.file.text), value.syntax.name].filter(Boolean).join('.')
  return is(value, 'unknown') ? [value.module, ...value.path].filter(Boolean).join('.') : String(value)
}

/** A behat.php builds its profiles and suites by chained calls, which are turned into the data of a behat.yml. */
function readBuilder({ sources }: Project, file: string): Data {
  const made = new Map<Value, Data>()
  const config: Data = { imports: [] }
  const onCall = ({ name, args, callee, syntax }: Call): { value: Value } => {
    const self = syntax.constructs ? undefined : callee.from?.args.at(-1)
    const target: Data = made.get(self) ?? { name: args[0] }
    const [first] = args
    const add = (key: string, items: unknown[]): unknown =>
      Object.assign(target, { [key]: [...[target[key] ?? []].flat(), ...items] })
    const named = (key: Data, value: Value): unknown =>
      Object.assign(key, { [String(made.get(marker(value))?.name)]: made.get(marker(value)) })
    const marker = (value: Value): Value => (is(value, 'unknown') ? value.from?.args.at(-1) : undefined)
    // A constructor takes the same settings as an array.
    if (syntax.constructs && is(args[1], 'struct')) {
      const contexts = evaluator.member(args[1], 'contexts')
      Object.assign(target, recordOf(toData(args[1], evaluator)))
      if (is(contexts, 'list'))
        target.contexts = contexts.items.map((each) => (is(each, 'struct') ? toData(each, evaluator) : className(each)))
    }
    if (name === 'withContexts' || name === 'addContext')
      add('contexts', (name === 'addContext' ? [first] : args).map(className))
    if (name === 'withPaths')
      add(
        'paths',
        args.flatMap((arg) => stringsIn(toData(arg, evaluator))),
      )
    if (name === 'withFilter' && is(first, 'unknown') && first.path[0] === 'TagFilter')
      target.filters = { tags: made.get(marker(first))?.name }
    if (name === 'withSuite') target.suites = named(recordOf(target.suites), first)
    if (name === 'withProfile') named(config, first)
    if (name === 'import') config.imports = [...stringsIn(config.imports), ...stringsIn(toData(first, evaluator))]
    const identity = self ?? { kind: 'unknown', path: [] }
    made.set(identity, target)
    return { value: { kind: 'unknown', path: [name], from: { callee, name, syntax, args: [identity] } as Call } }
  }
  const evaluator: Evaluator = new Evaluator(sources, phpRuntime, {
    isRunner: (name) => name.startsWith('Behat.'),
    onCall,
  })
  evaluator.modules.load(file)
  return config
}

function readWithImports(project: Project, file: string, root: string, seen: Set<string>): Data {
  if (seen.size === seen.add(file).size) return {}
  const { imports, ...own } = /\.php(\.dist)?$/.test(file)
    ? readBuilder(project, file)
    : recordOf(readConfigFile(project, file))
  const files = stringsIn(imports).flatMap(
    (path) =>
      [posix.dirname(file), root]
        .map((base) => workspacePath(project.workspace, path, base))
        .find((each) => project.workspace.isFile(each)) ?? [],
  )
  return recordOf([...files.map((each) => readWithImports(project, each, root, seen)), own].reduce(merge, {}))
}

/** The suites of the default profile; where that has none, those of the other profiles. */
export function suitesIn(project: Project, file: string | undefined, root: string): BehatSuite[] {
  const config = file ? readWithImports(project, file, root, new Set()) : {}
  const base = recordOf(config.default)
  const profiles = base.suites
    ? [base]
    : Object.values(config)
        .filter((profile) => recordOf(profile).suites)
        .map((profile) => recordOf(merge(base, profile)))
  return (profiles.length > 0 ? profiles : [{ ...base, suites: { default: {} } }]).flatMap((profile: Data) =>
    Object.values(recordOf(profile.suites))
      .map(recordOf)
      .filter((suite) => suite.enabled !== false)
      .map((suite) => {
        const listed = (value: unknown): unknown[] => (isRecord(value) ? Object.values(value) : [value ?? []].flat())
        const contexts = listed(suite.contexts).flatMap((entry) =>
          isRecord(entry) ? Object.keys(entry) : stringsIn(entry),
        )
        const paths = stringsIn(listed(suite.paths)).map((path) =>
          workspacePath(project.workspace, path.replace(/^%paths\.base%\/?/, ''), root),
        )
        const tags = [
          recordOf(suite.filters).tags,
          recordOf(recordOf(profile.gherkin).filters).tags,
          recordOf(profile.filters).tags,
        ].flatMap(stringsIn)
        return {
          contexts: suite.contexts ? contexts : ['FeatureContext'],
          paths: paths.length > 0 ? paths : [posix.join(root, 'features')],
          tags,
        }
      }),
  )
}
