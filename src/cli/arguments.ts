import { existsSync, statSync } from 'node:fs'
import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import type { ProjectOptions } from '../model/options.js'
import { FAIL_LEVELS } from '../model/report.js'
import { InputError } from '../util/errors.js'
import { didYouMean, oneOf } from '../util/text.js'
import { terminalProgress } from './progress.js'

const OPTIONS = {
  config: { type: 'string' },
  features: { type: 'string', multiple: true },
  tests: { type: 'string', multiple: true },
  definitions: { type: 'string', multiple: true },
  framework: { type: 'string' },
  suite: { type: 'string' },
  tags: { type: 'string' },
  junit: { type: 'string', multiple: true },
  base: { type: 'string' },
  'fail-on': { type: 'string' },
  format: { type: 'string' },
  form: { type: 'string' },
  output: { type: 'string' },
  'dry-run': { type: 'boolean' },
  verbose: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const

export type Flags = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>['values']
export type FlagName = keyof Flags

export const PROJECT_FLAGS: FlagName[] = ['config', 'features', 'tests', 'definitions', 'framework', 'suite', 'tags']

export function parseArguments(args: string[]): { flags: Flags; positionals: string[] } {
  const { tokens } = parseArgs({ args, options: OPTIONS, strict: false, tokens: true })
  for (const token of tokens) {
    if (token.kind !== 'option') continue
    const option = Object.hasOwn(OPTIONS, token.name) ? OPTIONS[token.name as FlagName] : undefined
    if (!option)
      throw new InputError(
        `Unknown option ${token.rawName}. ${didYouMean(
          token.rawName,
          Object.keys(OPTIONS).map((name) => `--${name}`),
        )}`,
      )
    const lacksValue =
      token.value === undefined ||
      (!token.inlineValue && token.value.startsWith('-')) ||
      (token.value === '' && token.name !== 'tags')
    if (option.type === 'string' && lacksValue) throw new InputError(`${token.rawName} needs a value.`)
    if (option.type === 'boolean' && token.value !== undefined) throw new InputError(`${token.rawName} takes no value.`)
  }
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true })
  return { flags: values, positionals }
}

/** A path typed in a shell is relative to the shell, but one in DIR is understood too. */
export function inProject(path: string, directory = '.'): string {
  return existsSync(path) && !existsSync(resolve(directory, path)) ? resolve(path) : path
}

export function projectOptions(flags: Flags, operands: string[]): ProjectOptions {
  const [cwd, extra] = operands
  const stray = extra ?? (cwd !== undefined && statSync(cwd, { throwIfNoEntry: false })?.isFile() ? cwd : undefined)
  if (stray !== undefined)
    throw new InputError(`Unexpected argument "${stray}". Put globs in quotes, so that the shell does not expand them.`)
  const { config, features, tests, framework, suite, tags } = flags
  return {
    cwd,
    progress: terminalProgress(),
    config: config && inProject(config, cwd),
    features,
    tests,
    definitions: flags.definitions?.map((file) => inProject(file, cwd)),
    framework,
    suite,
    tags,
    failOn: oneOf(flags['fail-on'], FAIL_LEVELS, '--fail-on'),
  }
}
