import type { Handled } from '../../evaluate/host.js'
import type { Call } from '../../evaluate/values.js'
import type { DefinitionsResult, ReadInput } from '../framework.js'
import { GlueReader } from '../shared/glue-reader.js'
import { ClassMarks } from '../shared/javascript/class-marks.js'
import { inheritsDependency } from '../shared/javascript/files.js'
import { STEP_FUNCTIONS, scriptGlue } from '../shared/javascript/glue.js'
import { findLoadProblems, listLoadedFiles } from '../shared/javascript/loading/index.js'
import { UnboundNames } from '../shared/javascript/loading/unbound-names.js'
import { versionOf } from '../shared/javascript/versions.js'
import { HOOKS } from './hooks.js'
import { CURRENT_PACKAGES, LAUNCHER_PACKAGES, LEGACY_PACKAGE, PACKAGES } from './packages.js'
import { findOldImports } from './renamed-package.js'
import { findUnresolvable } from './resolution.js'
import type { CucumberJsOptions } from './run-settings.js'
import { SupportCode } from './support-code.js'
import { BINDING, planBinding, readDecorator } from './tsflow.js'
import { callExportedFunction, findLegacyVersion, readOldSyntax } from './versions.js'

const SETTINGS = ['defineParameterType', 'setDefaultTimeout', 'setWorldConstructor']
const LOADER = { runner: 'cucumber-js' }

/** A launcher decides by itself what fails a run, and without detection it may be the one that starts the runner. */
function isStrict({ options, workspace, root }: ReadInput<CucumberJsOptions>): boolean {
  return options?.isStrict ?? !inheritsDependency(workspace, root, LAUNCHER_PACKAGES)
}

export function read(input: ReadInput<CucumberJsOptions>): DefinitionsResult {
  const { workspace, root, testFiles, features, options } = input
  const legacy = findLegacyVersion(workspace, root)
  // Versions 1 and 2 call a function by other rules.
  const supportCode = new SupportCode(legacy?.mayBe('<3') ? CURRENT_PACKAGES : PACKAGES)
  const bindings = new ClassMarks(BINDING, planBinding)
  const unbound = new UnboundNames([...STEP_FUNCTIONS, ...HOOKS, ...SETTINGS], [...CURRENT_PACKAGES, LEGACY_PACKAGE])

  function onCall(call: Call, reader: GlueReader): Handled {
    for (const watcher of [supportCode, bindings, unbound]) watcher.noteCall(call, reader.evaluator)
    return readDecorator(call, reader) ?? readOldSyntax(call, reader, legacy)
  }

  const reader = new GlueReader(input, {
    ...scriptGlue({ packages: PACKAGES, ignoresOtherRunners: true, onCall }),
    oldExpressions: legacy?.isWithin('<7'),
    afterLoad: callExportedFunction,
    onDefine: (definition, call, { evaluator }) => {
      supportCode.noteDefinition(definition, call, evaluator)
      bindings.noteDefinition(definition, evaluator)
    },
  }).load(testFiles)

  const isOld = legacy?.isWithin('<7') || versionOf(workspace, root, '@cucumber/cucumber').isWithin('<9')
  const rules = {
    // See https://github.com/cucumber/cucumber-js/blob/4fa7c82510/src/support_code_library_builder/index.ts#L352-L363
    dropsUnknownTypes: !legacy?.isWithin('<7'),
    ...(!options?.isDryRun && supportCode.callRules(reader.evaluator, { isStrict: isStrict(input), isOld })),
  }
  const glue = bindings.dropUnmarked(reader.glueOf(testFiles))
  const { evaluator } = reader
  const loaded = listLoadedFiles(evaluator.modules, testFiles, options?.namesGlue === true && !input.configured)
  return {
    problems: [
      ...reader.problems(),
      ...supportCode.problems(),
      ...findLoadProblems(evaluator.modules, loaded, LOADER),
      ...findOldImports(evaluator.modules, testFiles),
      ...findUnresolvable(evaluator.modules, loaded, options?.resolution),
      // What is not read may make the runner's functions global.
      ...(glue.unreadSources.length > 0 ? [] : unbound.problems(evaluator, LOADER.runner)),
    ],
    scopes: [{ features, glue, rules }],
  }
}
