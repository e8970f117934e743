import { posix } from 'node:path'
import type { Workspace } from '../../workspace/workspace.js'
import { type Command, findCommands } from '../shared/commands/index.js'
import { isUnder } from '../shared/detection.js'
import { splitWords } from '../shared/javascript/npm-scripts.js'
import { listDefinedProperties, overlay, parsePropertySettings, splitList } from './settings.js'
import { type BuildCall, readJavaCommand, type Start } from './starts.js'

const PROGRAM = /(?:^|[/\\])(mvn|gradle|java)w?(?:\.cmd|\.bat|\.exe)?$/
const RUNS_MAVEN_TESTS = /^(test|package|integration-test|verify|install|deploy|(surefire|failsafe):.*)$/
const SKIPS_TESTS = /^(-DskipTests(=true)?|-Dmaven\.test\.skip(=true)?|-x)$/

export type ToolName = 'mvn' | 'gradle'

function valuesOfFlag(args: readonly string[], ...flags: string[]): string[] {
  return args.flatMap((word, index) => (flags.includes(args[index - 1] ?? '') ? splitList(word) : []))
}

/** Tells whether a call of the build tool builds a module, going by its folder and the projects that it names. */
function reaches({ directory, args }: Command, module: string): boolean {
  const [path = '.'] = valuesOfFlag(args, '-f', '--file', '-p', '--project-dir')
  const folder = posix.join(directory, path.endsWith('.xml') ? posix.dirname(path) : path).replace(/\/$/, '')
  if (folder !== module && !isUnder(folder, module)) return false

  const projects = valuesOfFlag(args, '-pl', '--projects').filter((name) => !/^[!$-]/.test(name))
  return projects.length === 0 || projects.some((name) => name.split(/[:/]/).includes(posix.basename(module)))
}

function listTargets({ args }: Command, tool: ToolName): string[] {
  if (tool === 'gradle') return args.filter((word) => !word.startsWith('-')).map((task) => task.replace(/.*:/, ''))

  const attached = args.filter((word) => word.startsWith('-P')).flatMap((word) => splitList(word.slice('-P'.length)))
  return [...attached, ...valuesOfFlag(args, '-P', '--activate-profiles')]
}

/** Gives the Java command that `mvn exec:java` stands for. */
function toJavaCommand(command: Command): Command {
  const properties = new Map(listDefinedProperties(command.args))
  const args = [properties.get('exec.mainClass') ?? '', ...splitWords(properties.get('exec.args') ?? '')]
  return { ...command, args }
}

/** The commands of a repository that call Maven, Gradle or Java. */
export class JvmCommands {
  private readonly commands: Command[]

  constructor(workspace: Workspace) {
    this.commands = findCommands(workspace, PROGRAM)
  }

  private of(program: string): Command[] {
    return this.commands.filter((command) => PROGRAM.exec(command.program)?.[1] === program)
  }

  /** Lists the calls that run the tests of a module. */
  listCalls(tool: ToolName, module: string): BuildCall[] {
    const runsTests = ({ args }: Command): boolean =>
      !args.some((word) => SKIPS_TESTS.test(word)) &&
      (tool === 'gradle' || args.some((word) => RUNS_MAVEN_TESTS.test(word)))

    return this.of(tool)
      .filter((command) => runsTests(command) && reaches(command, module))
      .map((command) => {
        const place = { range: command.range, origin: command.origin }
        const words = command.args.map((word, index) => (command.args[index - 1] === '-D' ? `-D${word}` : word))
        const properties = listDefinedProperties(words)
        const settings = overlay(
          parsePropertySettings(Object.entries(command.env), place),
          parsePropertySettings(properties, place),
        )
        return { place, targets: listTargets(command, tool), properties: Object.fromEntries(properties), settings }
      })
  }

  /** Lists the starts of Cucumber's own command line. */
  listStarts(): Start[] {
    return [...this.of('java'), ...this.of('mvn').map(toJavaCommand)].flatMap((command) => {
      const environment = parsePropertySettings(Object.entries(command.env), command)
      const starts = readJavaCommand(command.args, command, command.label, environment)
      return starts.map((start) => ({ ...start, directory: command.directory }))
    })
  }
}
