import { statSync } from 'node:fs'
import { reporterPatterns } from '../api.js'
import { visible, withoutCommands } from '../reporters/escape.js'
import { Service } from '../service/index.js'
import { describeFatal, InputError } from '../util/errors.js'
import { didYouMean } from '../util/text.js'
import { VERSION } from '../version.js'
import { type FlagName, type Flags, parseArguments } from './arguments.js'
import { COMMANDS, type Command, type Result } from './commands.js'
import { clearProgress } from './progress.js'
import { USAGE } from './usage.js'

interface Invocation {
  name: keyof typeof COMMANDS
  flags: Flags
  operands: string[]
}

/** Without a command: a folder to check, or one of featureful's three forms. */
async function withoutCommand(flags: Flags, operands: string[]): Promise<Invocation> {
  const [first, ...rest] = operands
  if (first === undefined || flags.features || flags.tests || statSync(first, { throwIfNoEntry: false })?.isDirectory())
    return { name: 'check', flags, operands }
  if (/\.([cm]?js|json|ya?ml)$/.test(first)) {
    const named = { ...flags, config: first }
    const enriches =
      rest.length > 0 || reporterPatterns((await Service.open({ config: first })).settings.config).length > 0
    return enriches
      ? { name: 'enrich', flags: { form: 'tags', ...named, junit: rest }, operands: [] }
      : { name: 'check', flags: named, operands: [] }
  }
  if (/\.feature|[*{]/.test(first)) return { name: 'ast', flags, operands }
  throw new InputError(`"${first}" is neither a command nor a folder. ${didYouMean(first, Object.keys(COMMANDS))}`)
}

async function execute(args: string[]): Promise<Result> {
  const { flags: given, positionals } = parseArguments(args)
  if (given.help || positionals[0] === 'help') return { output: USAGE, exitCode: 0 }
  if (given.version) return { output: `${VERSION}\n`, exitCode: 0 }
  const [first = '', ...rest] = positionals
  const { name, flags, operands } = Object.hasOwn(COMMANDS, first)
    ? { name: first as Invocation['name'], flags: given, operands: rest }
    : await withoutCommand(given, positionals)
  const command: Command = COMMANDS[name]
  const stray = Object.keys(given).find((flag) => !command.flags.includes(flag as FlagName))
  if (stray) throw new InputError(`--${stray} does not apply to ${name}.`)
  return command.run(flags, operands)
}

export async function runCli(args: string[]): Promise<void> {
  const print = process.stdout.write.bind(process.stdout)
  // What a user's config logs must not end up inside a JSON report.
  process.stdout.write = process.stderr.write.bind(process.stderr)
  // The callback of the write has the error too.
  process.stdout.on('error', () => {})
  // The exit code must hold even where no message can be written.
  process.stderr.on('error', () => {})

  try {
    const { output, aside = '', exitCode } = await execute(args).finally(clearProgress)
    const failure = await new Promise<NodeJS.ErrnoException | null | undefined>((written) => print(output, written))
    // A reader such as `head` may close the pipe early.
    if (failure && failure.code !== 'EPIPE') throw new InputError(`Cannot write the report: ${failure.message}`)
    process.stderr.write(aside)
    process.exitCode = exitCode
  } catch (error) {
    const { message, stack } = describeFatal(error)
    process.stderr.write(withoutCommands(`spec-sync: ${visible(stack ? `${message}\n${stack}` : message)}\n`))
    process.exitCode = 2
  }

  // A user's config may have left a timer running.
  process.stderr.write('', () => process.exit())
}
