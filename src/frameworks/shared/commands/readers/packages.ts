import { posix } from 'node:path'
import { isTable, type Table } from '../../../../manifests/manifest.js'
import { toList } from '../../../../util/collections.js'
import type { Workspace } from '../../../../workspace/workspace.js'
import { offsetOf } from '../locate.js'
import { appendArguments, type Script, type Task, toVariables } from '../task.js'

function entriesOf(value: unknown): [string, unknown][] {
  return Object.entries(isTable(value) ? value : {})
}

export function readPackage(workspace: Workspace, file: string): Task[] {
  const manifest = workspace.json(file)
  const settings = Object.entries(toVariables(manifest?.config))

  return entriesOf(manifest?.scripts).map(([name, value]) => {
    const offset = offsetOf(workspace.textOf(file), '"scripts"', `${JSON.stringify(name)}:`, ':')

    // concurrently takes `npm:e2e` for `npm run e2e`.
    const written = typeof value === 'string' ? value.replace(/(["'])(npm|yarn|pnpm):/g, '$1$2 run ') : ''
    const text = settings.reduce(
      (all, [key, item]) => all.replaceAll(`$npm_package_config_${key}`, () => item),
      written,
    )
    return {
      tool: 'npm',
      name,
      origin: `the script "${name}" in ${file}`,
      directory: posix.dirname(file),
      scripts: ({ args }) => [{ text: appendArguments(text, args), offset }],
    }
  })
}

/** In Composer's scripts, `@name` runs another script, and `@putenv` sets a variable for the lines after it. */
function toShellLine(line: string, args: string[]): string {
  if (line.startsWith('@putenv ')) return line.replace('@putenv', 'export')

  const command = line.replace(/^@(?!php |composer )(\S+)/, 'composer run-script $1 --')
  if (command.includes('@no_additional_args')) return command.replace('@no_additional_args', '')
  if (command.includes('@additional_args')) return command.replace('@additional_args', () => appendArguments('', args))
  return appendArguments(command, args)
}

export function readComposer(workspace: Workspace, file: string): Task[] {
  return entriesOf(workspace.json(file)?.scripts).map(([name, value]) => {
    const offset = offsetOf(workspace.textOf(file), '"scripts"', `${JSON.stringify(name)}:`, ':')
    const lines = toList(value).filter((line) => typeof line === 'string')
    return {
      tool: 'composer',
      name,
      origin: `the script "${name}" in ${file}`,
      directory: posix.dirname(file),
      sharesShell: true,
      scripts: ({ args }) =>
        lines.map((line) => {
          const text = toShellLine(line, args)
          return { text: /\bcd /.test(text) ? `(${text})` : text, offset }
        }),
    }
  })
}

/** Reads the targets of an Nx project that run commands. They start at the root of the Nx workspace. */
export function readNx(workspace: Workspace, file: string): Task[] {
  const project = posix.dirname(file)
  const isNxRoot = (folder: string): boolean => !folder.startsWith('..') && workspace.isFile(`${folder}/nx.json`)
  const root = workspace.ancestors(project).find(isNxRoot) ?? '.'
  const fill = (text: unknown): string =>
    (typeof text === 'string' ? text : '')
      .replaceAll('{projectRoot}', posix.relative(root, project) || '.')
      .replaceAll('{workspaceRoot}', '.')
      .replace(/\{args\.(\w+)\}/g, '$$$1')
      .replaceAll('{args}', '')

  return entriesOf(workspace.json(file)?.targets).flatMap(([name, target]) => {
    if (!isTable(target)) return []

    const offset = offsetOf(workspace.textOf(file), '"targets"', `${JSON.stringify(name)}:`, ':')
    const base: Table = { command: target.command, ...(isTable(target.options) && target.options) }
    const variants = entriesOf(target.configurations).map(([, other]) => ({ ...base, ...(isTable(other) && other) }))

    const scripts = [base, ...variants].flatMap((options) =>
      toList(options.commands ?? options.command).map(
        (command): Script => ({
          text: [fill(isTable(command) ? command.command : command), ...toList(options.args).map(fill)].join(' '),
          offset,
          directory: fill(options.cwd),
          env: toVariables(options.env),
        }),
      ),
    )
    return [{ name, origin: `the target "${name}" in ${file}`, directory: root, scripts: () => scripts }]
  })
}
