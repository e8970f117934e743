import type * as z from 'zod'
import { isRecord } from '../evaluate/data.js'
import type { Config } from '../model/config.js'
import { InputError } from '../util/errors.js'
import { didYouMean } from '../util/text.js'
import { isModulePath } from '../util/user-modules.js'
import { configSchema, jsonSchema, TESTS_KEYS } from './schema.js'

type Issue = z.core.$ZodIssue
type Path = PropertyKey[]

interface SchemaNode {
  properties?: Record<string, SchemaNode>
  items?: SchemaNode
  anyOf?: SchemaNode[]
}

function showPath(path: Path): string {
  return path.map((key, index) => (typeof key === 'number' ? `[${key}]` : `${index ? '.' : ''}${String(key)}`)).join('')
}

function keysAt(path: Path): string[] {
  const branches = (node: SchemaNode): SchemaNode[] => node.anyOf?.flatMap(branches) ?? [node]
  const step = (nodes: SchemaNode[], key: PropertyKey): SchemaNode[] =>
    nodes
      .flatMap((node) => (typeof key === 'number' ? node.items : node.properties?.[String(key)]) ?? [])
      .flatMap(branches)
  return path
    .reduce(step, [jsonSchema() as SchemaNode])
    .flatMap((node) => Object.keys(node.properties ?? {}))
    .filter((key) => key !== '$schema')
}

function unknownKey(path: Path, key: string): string {
  const valid = keysAt(path)
  // A key that is right, but one level too high or too low.
  const places = [...valid.map((section) => [...path, section]), ...(path.length > 0 ? [path.slice(0, -1)] : [])]
    .filter((place) => keysAt(place).includes(key))
    .map((place) => `"${showPath([...place, key])}"`)
  const hint = places.length > 0 ? `Did you mean ${places.join(' or ')}?` : didYouMean(key, valid)
  return `Unknown key "${showPath([...path, key])}". ${hint}`
}

function kindOf(value: unknown): string {
  return value === null
    ? 'empty'
    : Array.isArray(value)
      ? 'a list'
      : isRecord(value)
        ? 'an object'
        : (JSON.stringify(value) ?? typeof value)
}

function leavesOf(issue: Issue): Issue[] {
  return issue.code === 'invalid_union'
    ? issue.errors
        .flat()
        .flatMap(leavesOf)
        .map((leaf) => ({ ...leaf, path: [...issue.path, ...leaf.path] }))
    : [issue]
}

function explain(issue: Issue, config: unknown): string[] {
  const leaves = leavesOf(issue)
  // Of the forms that a value may take, the one that it got furthest in is the one that was meant.
  const inside = leaves.filter((leaf) => leaf.path.length > issue.path.length || leaf.code === 'unrecognized_keys')
  if (issue.code === 'invalid_union' && inside.length > 0) {
    const paths = [...new Set(inside.map((leaf) => showPath(leaf.path)))]
    return paths.flatMap((path) =>
      describe(
        inside.filter((leaf) => showPath(leaf.path) === path),
        config,
      ),
    )
  }
  return describe(leaves, config)
}

function describe(leaves: Issue[], config: unknown): string[] {
  const path = leaves[0]?.path ?? []
  const value = path.reduce((owner, key) => (owner as Record<PropertyKey, unknown> | undefined)?.[key], config)
  const name = path.length > 0 ? `"${showPath(path)}"` : 'The config'
  for (const leaf of leaves) {
    if (leaf.code === 'unrecognized_keys') return leaf.keys.map((key) => unknownKey(path, key))
    if (leaf.code === 'too_small') return [`${name} is empty.`]
    if (leaf.code === 'invalid_value')
      return [
        `${name} cannot be ${kindOf(value)}. ${didYouMean(value === false ? 'off' : String(value), leaf.values.map(String))}`,
      ]
  }
  const names: Record<string, string> = {
    array: 'a list',
    object: 'an object',
    record: 'an object',
    string: 'a string',
    boolean: 'true or false',
  }
  const expected = new Set(
    leaves.flatMap((leaf) => (leaf.code === 'invalid_type' ? [names[leaf.expected] ?? leaf.expected] : [])),
  )
  return [`${name} must be ${[...expected].join(' or ')}, but is ${kindOf(value)}.`]
}

function strayTestsKeys(config: Config): string[] {
  const frameworkOf = (tests: unknown): unknown => (isRecord(tests) ? tests.framework : undefined)
  return [config, ...(config.suites ?? [])].flatMap(({ tests }, index) => {
    const framework = frameworkOf(tests) ?? frameworkOf(config.tests)
    if (!isRecord(tests) || (typeof framework === 'string' && isModulePath(framework))) return []
    const path = index === 0 ? ['tests'] : ['suites', index - 1, 'tests']
    return Object.keys(tests).flatMap((key) => (Object.hasOwn(TESTS_KEYS, key) ? [] : [unknownKey(path, key)]))
  })
}

/** `source` names where the config came from. */
export function validateConfig(config: unknown, source: string): Config {
  const { error } = configSchema.safeParse(config)
  const problems = error ? error.issues.flatMap((issue) => explain(issue, config)) : strayTestsKeys(config as Config)
  if (problems.length > 0) throw new InputError(problems.map((problem) => `${source}: ${problem}`).join('\n'))
  return config as Config
}
