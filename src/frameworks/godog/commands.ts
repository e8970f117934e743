/** Reads what the commands that start a package's tests say to godog. */

import { posix } from 'node:path'
import { findPackage } from '../../languages/go/packages.js'
import type { SourceFile } from '../../syntax/source-file.js'
import type { Workspace } from '../../workspace/workspace.js'
import type { Command } from '../shared/commands/index.js'
import { isUnder } from '../shared/detection.js'

export const GO_PROGRAMS = /(^|\/)(go|gotestsum|godog)$/

/** What one command changes. */
export interface Flags {
  command: Command
  tags?: string
  paths: string[]
  isStrict: boolean
}

/** Go's flags take one dash or two, and their value after a space or an equals sign. */
function findFlag(args: string[], ...names: string[]): string | undefined {
  const values = args.flatMap((arg, index) => {
    const [, name = '', value] = /^--?([^=]+)(?:=(.*))?$/s.exec(arg) ?? []
    return names.includes(name) ? [value ?? args[index + 1] ?? ''] : []
  })
  return values.at(-1)
}

export function isGodogCommand({ program }: Command): boolean {
  return program.endsWith('godog')
}

function namesPackage(workspace: Workspace, { directory, args }: Command, folder: string): boolean {
  const named = args
    .filter((arg, index) => !arg.startsWith('-') && !/^-(coverpkg|coverprofile|o)$/.test(args[index - 1] ?? ''))
    .flatMap((arg) => {
      const path = arg.replace(/\/\.\.\.$|\/[^/]*\.go$/, '')
      const found = path.startsWith('.')
        ? posix.join(directory, path, '.').replace(/\/$/, '')
        : findPackage(workspace, path, posix.join(folder, 'go.mod'))
      const isPackage = found !== undefined && workspace.kindOf(found) === 'directory'
      return isPackage ? [found === folder || (arg.endsWith('...') && isUnder(found, folder))] : []
    })
  return named.length > 0 ? named.includes(true) : directory === folder
}

/** A test file with a plain build constraint is compiled only where a command has that tag. */
function compiles({ args }: Command, source: SourceFile): boolean {
  const constraint = source.comments().find(({ text }) => /^go:build \w+$/.test(text))
  const tag = constraint?.text.split(' ')[1]
  return tag === undefined || /^(linux|unix)$/.test(tag) || (findFlag(args, 'tags') ?? '').split(/[ ,]/).includes(tag)
}

function runsPackage(workspace: Workspace, command: Command, folder: string, source: SourceFile): boolean {
  const runsTests = command.args[0] === 'test' || command.program.endsWith('gotestsum')
  return runsTests && namesPackage(workspace, command, folder) && compiles(command, source)
}

/** See https://github.com/cucumber/godog/blob/35147ec/flags.go */
function readFlags(command: Command, prefix: string | undefined): Flags {
  const { args } = command
  if (prefix === undefined) return { command, paths: [], isStrict: false }

  const listed = findFlag(args, `${prefix}paths`)?.split(',') ?? []
  const loose = args.filter((arg) => !arg.startsWith('-') && (isGodogCommand(command) || /\.feature(:\d+)?$/.test(arg)))
  return {
    command,
    tags: findFlag(args, `${prefix}tags`, `${prefix}t`),
    paths: [...listed, ...loose],
    isStrict: args.some((arg) => [`${prefix}strict`, `${prefix}strict=true`].includes(arg.replace(/^--?/, ''))),
  }
}

/** Gives the flags of each command that starts the tests in `source`. */
export function listTestFlags(workspace: Workspace, commands: Command[], source: SourceFile, prefix?: string): Flags[] {
  const folder = posix.dirname(source.path)
  return commands
    .filter((command) => runsPackage(workspace, command, folder, source))
    .map((command) => readFlags(command, prefix))
}

/** Gives the flags of each `godog` command that is started in a folder. */
export function listGodogFlags(commands: Command[], folder: string): Flags[] {
  return commands
    .filter((command) => isGodogCommand(command) && command.directory === folder)
    .map((command) => readFlags(command, ''))
}
