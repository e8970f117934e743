import { posix } from 'node:path'
import { argument } from '../../evaluate/arguments.js'
import { Evaluator } from '../../evaluate/evaluator.js'
import { type Call, is, textOf, unknownArguments, type Value } from '../../evaluate/values.js'
import { python, pythonScript } from '../../languages/python/index.js'
import { pythonRuntime } from '../../languages/python/runtime.js'
import { piecesOf } from '../../model/text.js'
import { CodeSearch } from '../../syntax/search.js'
import type { Project } from '../framework.js'
import { type Command, findCommands } from '../shared/commands/index.js'
import { splitWords } from '../shared/javascript/npm-scripts.js'
import { listPythonImports, topPackageOf } from '../shared/python/imports.js'

/** Finds where a project starts behave: in a command, through behave-django, or from its own Python code. */

export type Start = Pick<Command, 'range' | 'origin' | 'directory' | 'args' | 'env'>

/** These are the modules through which a program starts behave. */
const API_MODULE = /\bbehave\.(__main__|runner|configuration)\b/
const MAY_USE_API = /\bbehave(\.| import )(__main__|runner|configuration)\b/
const STARTS = /\b\w*(main|run_behave|Configuration|Runner)\s*\(/

/** It stands for a part of an argument that is computed. */
const COMPUTED = '$ARGUMENT'

/**
 * behave-django hands its arguments on, and has `--behave-` before those options that Django has too.
 * See https://github.com/behave/behave-django/blob/77da3db/behave_django/management/commands/behave.py
 */
function findDjangoStarts({ workspace }: Project): Start[] {
  return findCommands(workspace, /^(manage\.py|django-admin(\.py)?)$/)
    .filter(({ args }) => args[0] === 'behave')
    .map((command) => ({
      ...command,
      args: command.args
        .slice(1)
        .filter((word) => word !== '-r')
        .map((word) => word.replace(/^--behave-(?=\w\w)/, '--').replace(/^--behave-/, '-')),
    }))
}

function isPythonProgram({ workspace }: Project, file: string): boolean {
  if (file.endsWith('.py')) return true
  return posix.extname(file) === '' && /^#!.*python/.test(workspace.textOf(file))
}

/** Lists the Python files that start behave through its API. */
export function findStarters(project: Project): string[] {
  const search = new CodeSearch(project.sources, [python, pythonScript])
  const startsBehave = (path: string): boolean =>
    search.confirms(path, MAY_USE_API, (file) => {
      const modules = listPythonImports(file).map(({ module }) => module)
      return modules.some((module) => module === 'behave' || API_MODULE.test(module)) && search.has(path, STARTS)
    })

  return project.workspace.ownFiles().filter((file) => isPythonProgram(project, file) && startsBehave(file))
}

function toWords(given: Value): string[] {
  const show = (value: Value): string => piecesOf(textOf(value)).join(COMPUTED)
  if (!is(given, 'list')) return splitWords(show(given))

  // An argument that is added only sometimes says nothing of the usual run.
  return given.doubtful ? [COMPUTED] : given.items.map(show)
}

function findApiStarts(project: Project, starters: string[]): Start[] {
  const starts: Start[] = []
  const onCall = (call: Call, evaluator: Evaluator): undefined => {
    if (!call.callee.module?.startsWith('behave') || !/^(main|Configuration)$/.test(call.name)) return

    const given = argument(call, 0, call.name === 'main' ? 'args' : 'command_args', evaluator)
    const stage = argument(call, 3, 'stage', evaluator)
    const args = given === undefined ? [COMPUTED] : toWords(given)
    const { path } = call.file
    starts.push({
      range: call.file.rangeOf(call.syntax),
      origin: path,
      directory: posix.dirname(path),
      args: typeof stage === 'string' ? [`--stage=${stage}`, ...args] : args,
      env: {},
    })
  }

  const host = { isRunner: (name: string) => topPackageOf(name) === 'behave', onCall }
  const evaluator = new Evaluator(project.sources, pythonRuntime, host)
  for (const file of starters) {
    evaluator.modules.load(file)
    evaluator.attempt(() => callFunctionsOf(file, evaluator))
  }
  return starts
}

/** The start usually stands in a function that only `__main__` calls. */
function callFunctionsOf(path: string, evaluator: Evaluator): void {
  const module = evaluator.modules.moduleOf(path)
  for (const name of module?.ownNames ?? []) {
    const value = module?.scope.variables.get(name)?.slot
    if (!is(value, 'closure')) continue
    evaluator.call(value, unknownArguments(), { file: value.scope.file, syntax: value.syntax })
  }
}

export function findStarts(project: Project, starters: string[]): Start[] {
  return [
    ...findCommands(project.workspace, /^behavex?$/),
    ...findDjangoStarts(project),
    ...findApiStarts(project, starters),
  ]
}
