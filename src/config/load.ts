import { posix, resolve } from 'node:path'
import { type ParseError, parse as parseJson, printParseErrorCode } from 'jsonc-parser'
import type { Config } from '../model/config.js'
import { InputError, InstallationError, messageOf } from '../util/errors.js'
import { yaml } from '../util/libraries.js'
import { importUserModule } from '../util/user-modules.js'
import type { Workspace } from '../workspace/workspace.js'

export const CONFIG_FILES = ['json', 'yaml', 'yml', 'js', 'mjs', 'cjs'].map(
  (extension) => `spec-sync.config.${extension}`,
)

export interface LoadedConfig {
  config: Config
  /** Relative to the checked folder. */
  file?: string
}

export function isCode(file: string): boolean {
  return /\.[cm]?js$/.test(file)
}

/** Node reads the file itself, and only as UTF-8. */
async function importConfig(workspace: Workspace, file: string): Promise<unknown> {
  const forms = workspace.encodingsOf(file)
  const misread = (form: string): Error =>
    new Error(`it is saved ${form}, and Node reads only UTF-8. Save it as UTF-8.`)
  if (forms.includes('utf-16')) throw misread('as UTF-16')
  const config = await importUserModule(resolve(workspace.root, file))
  const written = (): string =>
    JSON.stringify(config, (_, value) =>
      value instanceof RegExp || typeof value === 'function' ? String(value) : value,
    )
  if (forms.includes('windows-1252') && written().includes('\ufffd')) throw misread('in a legacy code page')
  return config
}

function parseData(file: string, text: string): unknown {
  // Editors and web pages put non-breaking spaces where indentation was meant.
  const plain = text.replace(/^[ \u00a0]+|(?<=:)\u00a0/gm, (spaces) => ' '.repeat(spaces.length))
  if (!file.endsWith('.json')) return yaml().parse(plain, { merge: true, logLevel: 'error' }) ?? {}
  const errors: ParseError[] = []
  const value: unknown = parseJson(plain, errors, { allowTrailingComma: true })
  const [first] = errors
  if (!first) return value
  const cause = printParseErrorCode(first.error)
    .replace(/(?<=.)[A-Z]/g, ' $&')
    .toLowerCase()
  throw new Error(`${cause} at line ${plain.slice(0, first.offset).split('\n').length}`)
}

export function findConfigFile(workspace: Workspace, named?: string): string | undefined {
  if (named !== undefined) return workspace.localize(named)
  const found = CONFIG_FILES.filter((file) => workspace.isFile(file))
  if (found.length > 1)
    throw new InputError(`There are several config files: ${found.join(', ')}. Keep one, or name one with --config.`)
  // One in a form that cannot be read must not pass unnoticed.
  return (
    found[0] ??
    workspace.entries('.').find(({ name }) => /^spec-sync\.config\.([cm]?ts|toml|jsonc|json5)$/.test(name))?.name
  )
}

export async function validated(config: unknown, source: string): Promise<Config> {
  // Loaded on demand: a project without a config need not pay for the schema library.
  return (await import('./validate.js')).validateConfig(config, source)
}

export async function loadConfig(workspace: Workspace, named?: string): Promise<LoadedConfig> {
  const file = findConfigFile(workspace, named)
  if (file === undefined) return { config: {} }
  if (!workspace.isFile(file)) throw new InputError(`The config file ${file} does not exist.`)
  if (!isCode(file) && !['.json', '.yaml', '.yml'].includes(posix.extname(file))) {
    throw new InputError(`${file}: a config file must end in .json, .yaml, .yml, .js, .mjs or .cjs.`)
  }
  let config: unknown
  try {
    const text = workspace.read(file)
    if (text instanceof Error) throw text
    config = isCode(file) ? await importConfig(workspace, file) : parseData(file, text)
  } catch (error) {
    if (error instanceof InstallationError) throw error
    throw new InputError(`Cannot load ${file}: ${messageOf(error).split('\n')[0]?.replace(/:$/, '')}`)
  }
  return { config: await validated(config, file), file }
}
