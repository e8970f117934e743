import { posix } from 'node:path'
import { readIni } from '../../../../manifests/ini.js'
import { isTable, type Table } from '../../../../manifests/manifest.js'
import { findTable, readToml } from '../../../../manifests/toml.js'
import { toList } from '../../../../util/collections.js'
import type { Workspace } from '../../../../workspace/workspace.js'
import { offsetOf } from '../locate.js'
import { appendArguments, computed, quote, type Task, toAbsolute, toCommandLine, toText, toVariables } from '../task.js'
import { joinContinuedLines } from './lines.js'

/** The tables in which Poe, PDM, taskipy, Rye, Pixi and Pipenv keep their tasks. */
const TASK_TABLES = [
  'tool.poe.tasks',
  'tool.pdm.scripts',
  'tool.taskipy.tasks',
  'tool.rye.scripts',
  'tool.pixi.tasks',
  'scripts',
]

/** In tox, a line may start with the environments that it is for, as in `py312,!lint: pytest`. */
const FACTORS = /^[\w!{},.-]+:\s+/
const ARGUMENTS = /\{(?:pos)?args(?::([^{}]*))?\}|\[\]/g

/** Fills in the placeholders that tox, Hatch and PDM share. */
function fill(text: string, folder: string, args: readonly string[]): string {
  return text
    .replace(/\{(toxinidir|tox_root|root)\}/g, toAbsolute(folder))
    .replace(/\{(envpython|env_python)\}/g, 'python')
    .replaceAll('{/}', '/')
    .replace(
      /\{env:(\w+)(?::([^{}]*))?\}/g,
      (_, name, fallback) => `\${${name}${fallback === undefined ? '' : `:-${fallback}`}}`,
    )
    .replace(/(?<!\$)\{(?!(?:pos)?args\b)(\w+)\}/g, (_, name) => computed(name))
    .replace(ARGUMENTS, (_, fallback = '') => args.map(quote).join(' ') || fallback)
}

function listLines(value: unknown): string[] {
  const lines = joinContinuedLines(typeof value === 'string' ? value : '')
  return lines.map(({ text }) =>
    text
      .trim()
      .replace(FACTORS, '')
      .replace(/^[-!]\s*/, ''),
  )
}

function makeEnvironment(file: string, name: string, offset: number, settings: Table, lines: string[]): Task {
  const folder = posix.dirname(file)
  const written = settings.setenv ?? settings.set_env
  const variables = toVariables(
    isTable(written) ? written : listLines(written).map((line) => line.replace(/\s*=\s*/, '=')),
  )
  const env = Object.fromEntries(Object.entries(variables).map(([key, value]) => [key, fill(value, folder, [])]))
  const directory = fill(toCommandLine(settings.changedir ?? settings.change_dir).trim(), folder, [])

  return {
    tool: 'tox',
    name,
    origin: `the environment "${name}" in ${file}`,
    directory: folder,
    scripts: ({ args }) => lines.map((line) => ({ text: fill(line, folder, args), offset, directory, env })),
  }
}

export function readTox(workspace: Workspace, file: string): Task[] {
  const sections = readIni(workspace, file)
  const resolve = (value: unknown): string =>
    toCommandLine(value).replace(/\{\[([^\]]+)\](\w+)\}/g, (_, section, key) =>
      toCommandLine(sections.get(section)?.[key]),
    )

  return [...sections]
    .filter(([section]) => /^testenv(:|$)/.test(section))
    .map(([section, own]) => {
      const settings = { ...sections.get('testenv'), ...own }
      const offset = offsetOf(workspace.textOf(file), own.commands ? `[${section}]` : '[testenv]', 'commands')
      return makeEnvironment(
        file,
        section.replace('testenv:', ''),
        offset,
        settings,
        listLines(resolve(settings.commands)),
      )
    })
}

/** In TOML, each of tox's commands is a list of words, among which a table stands for the caller's arguments. */
function readToxTables(text: string, file: string, tox: Table): Task[] {
  const base = findTable(tox, 'env_run_base') ?? {}
  const toWord = (word: unknown): string =>
    isTable(word) ? `{posargs:${toCommandLine(word.default)}}` : toText(word).replace(/^[^{]*$/, quote)

  return Object.entries({ env_run_base: base, ...findTable(tox, 'env') }).map(([name, own]) => {
    const settings = { ...base, ...(isTable(own) && own) }
    const lines = toList(settings.commands).map((words) => toList(words).map(toWord).join(' '))
    return makeEnvironment(file, name, offsetOf(text, name, 'commands'), settings, lines)
  })
}

function makeTask(text: string, file: string, table: string, name: string, value: unknown): Task {
  const folder = posix.dirname(file)
  const settings = isTable(value) ? value : { sequence: value }
  const single = settings.cmd ?? settings.shell
  const steps = single ? [single] : toList(settings.sequence ?? settings.composite)
  const lines = steps.map((step) => toCommandLine(isTable(step) ? (step.cmd ?? step.shell) : step))

  const offset = offsetOf(text, table, name, '=')
  const directory = toCommandLine(settings.cwd ?? settings.working_dir)
  const toScriptText = (line: string, args: string[]): string =>
    line.match(ARGUMENTS) ? fill(line, folder, args) : appendArguments(fill(line, folder, []), args)

  return {
    tool: 'python',
    name,
    origin: `the task "${name}" in ${file}`,
    directory: folder,
    scripts: ({ args }) =>
      lines.map((line) => ({ text: toScriptText(line, args), offset, directory, env: toVariables(settings.env) })),
  }
}

export function readPythonTasks(workspace: Workspace, file: string): Task[] {
  const text = workspace.textOf(file)
  const { content } = readToml(workspace, file)
  const hatch = Object.keys(findTable(content, 'tool.hatch.envs') ?? {}).map(
    (name) => `tool.hatch.envs.${name}.scripts`,
  )
  const tox = file.endsWith('tox.toml') ? content : findTable(content, 'tool.tox')

  const tasks = [...TASK_TABLES, ...hatch].flatMap((table) =>
    Object.entries(findTable(content, table) ?? {}).map(([name, value]) => makeTask(text, file, table, name, value)),
  )
  return [...tasks, ...readToxTables(text, file, tox ?? {})]
}
