import { DEFAULT_PREFIX } from '../frameworks/shared/step-comments.js'
import { tagFilter } from '../gherkin/tags.js'
import type { Config, Glob, Overrides, SuiteConfig } from '../model/config.js'
import type { ParameterTypeDefinition } from '../model/definition.js'
import { FAIL_LEVELS } from '../model/report.js'
import type { Method, Settings, SuiteSettings } from '../model/settings.js'
import { ParameterTypes } from '../patterns/parameter-types.js'
import { getOrAdd, toList } from '../util/collections.js'
import { InputError, messageOf } from '../util/errors.js'
import { oneOf } from '../util/text.js'
import { mayBacktrack, REGEX_LIMIT_MS, withinTime } from '../util/time-limit.js'
import type { Workspace } from '../workspace/workspace.js'
import type { LoadedConfig } from './load.js'

function asObject<T extends object>(value: Glob | T | undefined): Partial<T> & { pattern?: Glob } {
  return (typeof value === 'string' || Array.isArray(value) ? { pattern: value } : (value ?? {})) as Partial<T>
}

/** `test` goes through `exec` too. */
function withTimeLimit(regex: RegExp, name: string): RegExp {
  const results = new Map<string, RegExpExecArray | null>()
  const exec = (text: string): RegExpExecArray | null => {
    const finished = withinTime(REGEX_LIMIT_MS, () => regex.exec(text))
    if (finished) return finished.value
    throw new InputError(
      `${name} is so slow that it was stopped on "${text}". Look for a repetition inside a repetition.`,
    )
  }
  return Object.assign(new RegExp(regex), { exec: (text: string) => getOrAdd(results, text, () => exec(text)) })
}

export function toRegExp(pattern: string | RegExp, key: string, source: string): RegExp {
  try {
    const regex =
      typeof pattern === 'string' ? new RegExp(pattern) : new RegExp(pattern, pattern.flags.replace(/[gy]/g, ''))
    return mayBacktrack(regex.source) ? withTimeLimit(regex, `${source}: the regex in "${key}"`) : regex
  } catch (error) {
    throw new InputError(`${source}: "${key}" is not a valid regex. ${messageOf(error)}`)
  }
}

function toMethod<M>(written: unknown, key: string, source: string): Method<M> | undefined {
  const options = (typeof written === 'object' ? written : { method: written }) as {
    method?: M
    type?: M
    pattern?: string | RegExp
  }
  const pattern = options.pattern === undefined ? undefined : toRegExp(options.pattern, `${key}.pattern`, source)
  const method = options.method ?? options.type ?? (pattern && ('tag' as M))
  if (key === 'specs.ignores' && method === 'tag' && !pattern)
    throw new InputError(`${source}: "specs.ignores" needs a pattern for the tags to ignore.`)
  return method === undefined ? undefined : { method, pattern }
}

function toTags(expression: string | undefined, source: string): SuiteSettings['tags'] {
  if (expression === undefined) return undefined
  try {
    const bare = expression.split(/[\s(),~!]+|&&|\|\|/).find((word) => !/^(@|$|(and|or|not)$)/.test(word))
    if (bare && !expression.includes('\\')) throw new Error(`Tags start with @: did you mean @${bare}?`)
    return { expression, accepts: tagFilter(expression) }
  } catch (error) {
    throw new InputError(
      `${source}: "${expression}" is not a valid tag expression. ${messageOf(error).replace(/^.*syntax error: /, '')}`,
    )
  }
}

function toParameterTypes(written: SuiteConfig['parameterTypes'], source: string): ParameterTypeDefinition[] {
  return Object.entries(written ?? {}).map(([name, patterns]) => {
    const regexes = toList(patterns).map((pattern) => toRegExp(pattern, `parameterTypes.${name}`, source))
    const type = {
      name,
      regexps: regexes.map(({ source, flags }) => ({ syntax: 'regex' as const, source, flags })),
      useForSnippets: true,
    }
    if (new ParameterTypes([type]).isDeclared(name)) {
      throw new InputError(
        `${source}: "parameterTypes.${name}" is built in, has a name with one of []()$.|?*+, or has the i or m flag.`,
      )
    }
    return type
  })
}

function resolveSuite(
  top: Config,
  own: SuiteConfig,
  overrides: Overrides,
  workspace: Workspace,
  source: string,
): SuiteSettings {
  const features = {
    ...asObject<{ language?: string }>(top.features),
    ...asObject<{ language?: string }>(own.features),
  }
  const tests = {
    ...asObject<{ framework?: string; prefix?: string; definitions?: Glob }>(top.tests),
    ...asObject<{ framework?: string; prefix?: string; definitions?: Glob }>(own.tests),
  }
  const specs = { ...top.specs, ...own.specs }
  const globs = (glob: Glob | undefined): string[] | undefined =>
    glob?.length ? toList(glob).map((pattern) => workspace.localize(pattern)) : undefined
  return {
    name: own.name,
    features: globs(overrides.features) ?? globs(features.pattern),
    language: features.language,
    tests: globs(overrides.tests) ?? globs(tests.pattern),
    definitions: globs(overrides.definitions) ?? globs(tests.definitions),
    framework: overrides.framework ?? tests.framework,
    prefix: tests.prefix ?? DEFAULT_PREFIX,
    matching: toMethod(specs.matching, 'specs.matching', source) ?? { method: 'title' },
    ignores: toMethod(specs.ignores, 'specs.ignores', source),
    tags: toTags(overrides.tags, 'tags') ?? toTags(own.tags ?? top.tags, source),
    parameterTypes: toParameterTypes({ ...top.parameterTypes, ...own.parameterTypes }, source),
    rules: { ...top.rules, ...own.rules },
    written: { ...top, ...own, features, tests, specs },
    source,
  }
}

export function resolveSettings(workspace: Workspace, { config, file }: LoadedConfig, overrides: Overrides): Settings {
  const source = file ?? 'config'
  const entries = config.suites?.length ? config.suites : [config]
  for (const [index, { name }] of (config.suites ?? []).entries()) {
    if (!name) throw new InputError(`${source}: "suites[${index}]" needs a name.`)
    if (entries.findIndex((other) => other.name === name) < index)
      throw new InputError(`${source}: two suites are named "${name}".`)
  }
  return {
    suites: entries.map((entry) => resolveSuite(config, entry, overrides, workspace, source)),
    only: overrides.suite,
    failOn: oneOf(overrides.failOn, FAIL_LEVELS, 'failOn') ?? config.failOn ?? 'error',
    config,
    configFile: file,
  }
}
