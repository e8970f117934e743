import { posix } from 'node:path'
import { findCall } from './calls.js'
import type { Catalog, FiledTask } from './catalog.js'
import { type Start, walkScript } from './shell.js'
import { type Input, PROJECT, toAbsolute, type Variables } from './task.js'
import { resolvePath, type Shell, setVariables } from './words.js'
import { nameOf, unwrap } from './wrappers.js'

/** Where a command is written. */
export interface Site {
  task: FiledTask
  source: string
  /** The places in the file from which to search for it, the nearest first. */
  offsets: number[]
}

/** A start of the program, by a task itself or through others. */
export interface Launch {
  words: string[]
  shell: Shell
  site: Site
}

/** All that follows from starting one task with no arguments. */
export interface Run {
  /** How many commands have been looked at. */
  steps: number
  launches: Launch[]
  calls: { callee: FiledTask; hasInput: boolean }[]
  /** The calls that were not followed, since nothing was known to lead from them to the program. */
  passedOver: { callee: FiledTask; args: string[] }[]
}

/** The way from the task that was started to a command. */
interface Trail {
  run: Run
  tasks: FiledTask[]
  /** The first call that gave arguments. The command is said to be written there. */
  site?: Site
  /** How many wrappers lie on the way. */
  depth: number
}

const MAX_DEPTH = 12
const MAX_STEPS = 20_000

/** A file that does not name a program matters only if it may hand arguments or variables to a task that does. */
const MAY_PASS_ON =
  /\w=| --\s|\b(env|environment|variables|yarn|pnpm|bun|make|composer|task|just|tox|poe|pdm|hatch|compose)\b|\.\/|\.sh\b/

/** The variables in which CI services name the checkout. */
const CHECKOUT = ['GITHUB_WORKSPACE', 'CI_PROJECT_DIR', 'TRAVIS_BUILD_DIR', 'CIRCLE_WORKING_DIRECTORY']

/** Follows the tasks that may start one program. */
export class Search {
  /** The files that name the program, or a task that starts it. */
  private readonly picked = new Set<string>()
  /** The names of the tasks that start it. */
  private readonly starters = new Set<string>()

  constructor(
    private readonly catalog: Catalog,
    private readonly program: RegExp,
  ) {}

  /** Gives the run of each task that may matter, in the order of the files. */
  findRuns(): Map<FiledTask, Run> {
    const { catalog, picked } = this
    const files = [...catalog.files.keys()]
    const runs = new Map<FiledTask, Run>()

    let next = files.filter((file) => catalog.wordsIn(file).some((word) => this.program.test(word)))
    for (const file of next) picked.add(file)

    let outdated: FiledTask[] = []
    while (next.length + outdated.length > 0) {
      const names = new Set<string>()
      for (const task of [...outdated, ...next.flatMap((file) => catalog.tasksIn(file))]) {
        const run: Run = { steps: 0, launches: [], calls: [], passedOver: [] }
        this.runTask(task, { args: [], env: {}, values: {} }, { run, tasks: [], depth: 0 })
        runs.set(task, run)
        if (task.tool && run.launches.length > 0)
          names.add(task.tool === 'shell' ? posix.basename(task.file) : task.name)
      }

      for (const name of names) this.starters.add(name)
      const callsOne = (file: string): boolean =>
        catalog.wordsIn(file).some((word) => names.has(word)) && MAY_PASS_ON.test(catalog.workspace.textOf(file))
      next = files.filter((file) => !picked.has(file) && callsOne(file))

      // A task may have been followed before it was known what its calls lead to.
      for (const file of next) picked.add(file)
      outdated = [...runs].flatMap(([task, { passedOver }]) =>
        passedOver.some(({ callee, args }) => this.mayStart(callee, args)) ? task : [],
      )
    }
    return new Map([...runs].sort(([a], [b]) => files.indexOf(a.file) - files.indexOf(b.file)))
  }

  private isProgram(word: string): boolean {
    return this.program.test(word) || this.program.test(nameOf(word))
  }

  /** A script may only hand its arguments on, and those may name the task that is meant. */
  private mayStart(callee: FiledTask, args: string[]): boolean {
    return this.picked.has(callee.file) || args.some((word) => this.isProgram(word) || this.starters.has(word))
  }

  private runTask(task: FiledTask, input: Input, outer: Trail, caller?: Shell): void {
    const trail = { ...outer, tasks: [...outer.tasks, task] }
    const self = toAbsolute(task.file)
    const first: Shell = {
      directory: toAbsolute(task.directory),
      mounts: task.mounts ?? caller?.mounts ?? [],
      env: { ...input.env },
      variables: { ...Object.fromEntries(CHECKOUT.map((name) => [name, PROJECT])), 0: self, BASH_SOURCE: self },
      args: task.tool === 'shell' ? input.args : [],
    }
    first.directory = task.tool === 'shell' && caller ? caller.directory : resolvePath(first, first.directory)

    for (const { text, offset, directory, env } of task.scripts(input)) {
      const shell = task.sharesShell ? first : { ...first }
      if (directory) shell.directory = resolvePath(shell, directory)
      setVariables(shell, 'env', expandReferences(env ?? {}, shell))

      walkScript(text, shell, this.catalog.parse, (start) =>
        this.launch(start, { task, source: start.source, offsets: [offset + start.position, offset] }, trail),
      )
    }
  }

  private launch({ words, shell: outer, env }: Pick<Start, 'words' | 'shell' | 'env'>, site: Site, way: Trail): void {
    if (words.length === 0 || way.depth > MAX_DEPTH || way.run.steps++ > MAX_STEPS) return

    const trail = { ...way, depth: way.depth + 1 }
    const shell = { ...outer }
    setVariables(shell, 'env', env)

    if (words[0] === 'source' || words[0] === '.') {
      this.include(resolvePath(outer, words[1] ?? ''), outer, trail)
      return
    }

    const call = findCall(words)
    const callees = call ? this.catalog.findCallees(call, shell) : []
    const launchesBefore = trail.run.launches.length

    for (const callee of callees) {
      const { tool, args = [], values = {}, env: added } = call ?? {}
      if (trail.tasks.includes(callee)) continue
      if (!this.mayStart(callee, args)) {
        trail.run.passedOver.push({ callee, args })
        continue
      }

      const hasInput = args.length > 0 || Object.keys(values).length > 0
      const input = { args, values, env: { ...(tool === 'compose' ? {} : shell.env), ...added } }
      trail.run.calls.push({ callee, hasInput })
      this.runTask(callee, input, { ...trail, site: trail.site ?? (hasInput ? site : undefined) }, shell)
    }

    // A script such as bin/cucumber has the program's name, but only starts it.
    if (trail.run.launches.length === launchesBefore && this.isProgram(words[0] ?? ''))
      trail.run.launches.push({ words, shell, site: trail.site ?? site })
    if (callees.length === 0 || callees.every((callee) => trail.tasks.includes(callee)))
      this.launchWrapped(words, shell, site, trail)
  }

  private launchWrapped(words: string[], shell: Shell, site: Site, trail: Trail): void {
    const wrapped = unwrap(words)
    if (!wrapped) return

    const inner = { ...shell, env: { ...shell.env, ...wrapped.env } }
    // A folder that is named by an absolute path lies in a container, where it most often shows the current one.
    const moved = resolvePath(shell, wrapped.directory ?? '.')
    if (moved.startsWith(PROJECT)) inner.directory = moved

    this.launch({ words: wrapped.words, shell: inner, env: {} }, site, trail)
    for (const script of wrapped.scripts)
      walkScript(script, { ...inner }, this.catalog.parse, (start) => this.launch(start, site, trail))
  }

  /** A script that is sourced sets variables in the shell of its caller. */
  private include(path: string, shell: Shell, trail: Trail): void {
    const [task] = this.catalog.tasksIn(posix.relative(PROJECT, path))
    if (task?.tool !== 'shell' || trail.tasks.includes(task)) return

    trail.run.calls.push({ callee: task, hasInput: false })
    const inner = { ...trail, tasks: [...trail.tasks, task] }
    walkScript(this.catalog.workspace.textOf(task.file), shell, this.catalog.parse, (start) =>
      this.launch(start, { task, source: start.source, offsets: [start.position] }, inner),
    )
  }
}

/** The value of a variable in a CI file may name another variable. */
function expandReferences(env: Variables, shell: Shell): Variables {
  const known = new Map(Object.entries({ ...shell.variables, ...shell.env }))
  const expanded: Variables = {}
  for (const [name, value] of Object.entries(env)) {
    expanded[name] = value.replace(/\$\{(\w+)\}|\$(\w+)/g, (_, braced, bare) => {
      const other: string = braced ?? bare
      return known.get(other) ?? `$${other}`
    })
    known.set(name, expanded[name])
  }
  return expanded
}
