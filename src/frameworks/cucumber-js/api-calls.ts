import { posix } from 'node:path'
import { recordOf, stringsIn, toData } from '../../evaluate/data.js'
import { Evaluator } from '../../evaluate/evaluator.js'
import { javascriptRuntime } from '../../languages/javascript/runtime.js'
import type { Range } from '../../model/range.js'
import type { Project } from '../framework.js'
import { mergeOptions, type Options, parseProfile } from '../shared/cucumber-flags.js'
import { homeOf } from '../shared/javascript/files.js'
import { callOf, findScripts } from '../shared/javascript/signs.js'
import { PACKAGES } from './packages.js'
import { applyConfig, type Invocation, namesFiles } from './profiles.js'

// A script may start the runner through its API.
// See https://github.com/cucumber/cucumber-js/blob/4fa7c82510/src/api/load_configuration.ts

const API_FUNCTIONS = ['loadConfiguration', 'loadSupport', 'runCucumber']
const STARTS_RUNNER = callOf(['runCucumber'])

interface ApiCall {
  name: string
  range: Range
  argument: Record<string, unknown>
}

function listApiCalls({ sources }: Project, file: string): ApiCall[] {
  const calls: ApiCall[] = []
  const evaluator: Evaluator = new Evaluator(sources, javascriptRuntime, {
    isRunner: (name) => PACKAGES.includes(name),
    marker: STARTS_RUNNER.hint,
    explores: true,
    onCall({ name, callee, args, file: source, syntax }) {
      if (API_FUNCTIONS.includes(name) && PACKAGES.includes(callee.module ?? '')) {
        calls.push({ name, range: source.rangeOf(syntax), argument: recordOf(toData(args[0], evaluator)) })
      }
      return undefined
    },
  })
  evaluator.modules.load(file)
  evaluator.exploreUncalled()
  return calls
}

/** Reads the options that are written out for the run, which have other names than those of a config. */
function parseRunOptions({ argument }: ApiCall): Options {
  const { paths, names, tagExpression, defaultDialect } = recordOf(argument.sources)
  const { requirePaths, importPaths, requireModules } = recordOf(argument.support)
  return parseProfile({
    paths,
    name: names,
    tags: tagExpression,
    language: defaultDialect,
    require: requirePaths,
    import: importPaths,
    requireModule: requireModules,
  })
}

function readScript(project: Project, directory: string, file: string): Invocation[] {
  const calls = listApiCalls(project, file)
  const run = calls.find(({ name }) => name === 'runCucumber')
  if (!run) return []

  const loading = calls.find(({ name }) => name === 'loadConfiguration')?.argument
  const flags = {
    ...mergeOptions([parseProfile(loading?.provided), ...calls.map(parseRunOptions)]),
    profiles: stringsIn(loading?.profiles),
    config: stringsIn(loading?.file)[0],
    // The script may go on to change what it has loaded.
    hasComputedWords: true,
  }

  const command = { range: run.range, origin: file, flags }
  const applied = loading && loading.file !== false ? applyConfig(project, directory, flags) : [{ options: flags }]
  return applied
    .filter(({ options }) => namesFiles(options))
    .map((known) => ({ ...known, directory, command, evidence: file, label: posix.basename(file) }))
}

/** Finds the scripts of a package that call `runCucumber`, and say with which files. */
export function findInApiCalls(project: Project, root: string): Invocation[] {
  return findScripts(project, root, STARTS_RUNNER)
    .filter((file) => homeOf(project.workspace, file) === root)
    .flatMap((file) => readScript(project, root, file))
}
