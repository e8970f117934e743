import { posix } from 'node:path'
import type { Glue, StepDefinition } from '../../model/definition.js'
import { unique } from '../../util/collections.js'
import type { DefinitionsResult, ReadInput } from '../framework.js'
import type { GodogOptions } from './detect.js'
import { findRefusedHandlers, judgeCalls } from './faults.js'
import { RequiredModules } from './modules.js'
import { GodogReader, type Libraries } from './reader.js'
import type { Run } from './runs.js'
import { listInitializers, listSuiteMakers } from './starters.js'
import { findMinorVersion, lacksUnsignedTypes } from './version.js'

type Input = ReadInput<GodogOptions>

/** Gives a file of the module that runs the suite. */
function findStart({ options, testFiles, root }: Input): string {
  return options?.run?.starter.file ?? testFiles[0] ?? posix.join(root, 'go.mod')
}

/** Runs the initializers of the suite, and tells whether they could be followed. */
function registerSteps(reader: GodogReader, { options, sources, testFiles }: Input): boolean {
  const registerRun = (run: Run | undefined): boolean =>
    run !== undefined && reader.registerSteps(run.initializers, run.site)
  if (options?.run) return registerRun(reader.start(options.run.starter)[options.run.index])

  const runs = options ? [] : listSuiteMakers(sources, testFiles).flatMap((maker) => reader.start(maker))
  if (runs.length > 0) return runs.map(registerRun).every(Boolean)

  const initializers = options?.initializers ?? listInitializers(sources, testFiles)
  return initializers
    .flatMap((initializer) => reader.findFunction(initializer) ?? [])
    .map((closure) => reader.registerSteps([closure], { file: closure.scope.file, syntax: closure.syntax }))
    .every(Boolean)
}

/**
 * A module is read only once it has been seen to get the context, so a suite that needs none looks for none. The
 * suite is then followed again, since the values that came from that module are known now.
 */
function registerWithLibraries(input: Input): { reader: GodogReader; isFinished: boolean } {
  const libraries: Libraries = { modules: new RequiredModules(input.workspace, findStart(input)), handedTo: new Map() }

  for (;;) {
    const reader = new GodogReader(input, libraries)
    const isFinished = registerSteps(reader, input)
    const added = [...libraries.handedTo.values()].filter((importPath) => libraries.modules.want(importPath))
    if (added.length === 0) return { reader, isFinished }
  }
}

/** Gives what has been registered, with the steps of the functions that nothing has called. */
function exploreModule({ glue }: GodogReader, { testFiles }: Input): Glue {
  glue.evaluator.exploreUncalled()
  const loadedFiles = glue.evaluator.modules.all().map(({ scope }) => scope.file.path)
  return glue.glueOf(unique([...testFiles, ...loadedFiles]))
}

function isReached({ certainty }: StepDefinition): boolean {
  return certainty !== 'unreached'
}

/** Where the initializers cannot be followed, every step of the module may be the suite's. */
function takeAll(glue: Glue): Glue {
  const takeAsPossible = (definition: StepDefinition): StepDefinition =>
    isReached(definition) ? definition : { ...definition, certainty: 'conditional' }
  return { ...glue, definitions: glue.definitions.map(takeAsPossible) }
}

function takeReached(glue: Glue): Glue {
  const reason = "the suite's initializers do not call the function that registers it"

  // A library may well have a step of the same wording.
  const unreached = glue.unreadSources.length > 0 ? [] : glue.definitions.filter((definition) => !isReached(definition))
  return {
    ...glue,
    definitions: glue.definitions.filter(isReached),
    outOfReach: unreached.map((definition) => ({ definition, reason })),
  }
}

export function read(input: Input): DefinitionsResult {
  const { reader, isFinished } = registerWithLibraries(input)
  const glue = exploreModule(reader, input)
  const isFollowed = isFinished && (glue.definitions.some(isReached) || glue.definitions.length === 0)

  const scope = { features: input.features, glue: isFollowed ? takeReached(glue) : takeAll(glue), guessed: !isFollowed }

  const { workspace, options } = input
  const prepareCallCheck = judgeCalls(scope, reader.handlers, {
    failsOnPending: options?.failsOnPending ?? false,
    lacksUnsignedTypes: lacksUnsignedTypes(workspace, findStart(input)),
  })
  const minor = findMinorVersion(workspace, findStart(input))

  return {
    problems: [...reader.glue.problems(), ...findRefusedHandlers(scope.glue.definitions, reader.handlers, minor)],
    scopes: [{ ...scope, rules: { firstWins: !options?.isStrict, prepareCallCheck } }],
  }
}

export function readPooled(input: Input): Glue {
  return takeAll(exploreModule(new GodogReader(input), input))
}
