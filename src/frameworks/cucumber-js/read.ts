import type { Handled } from '../../evaluate/host.js'
import type { Call } from '../../evaluate/values.js'
import type { DefinitionsResult, ReadInput } from '../framework.js'
import { GlueReader } from '../shared/glue-reader.js'
import { inheritsDependency } from '../shared/javascript/files.js'
import { scriptGlue } from '../shared/javascript/glue.js'
import { versionOf } from '../shared/javascript/versions.js'
import { CURRENT_PACKAGES, LAUNCHER_PACKAGES, PACKAGES } from './packages.js'
import type { CucumberJsOptions } from './run-settings.js'
import { SupportCode } from './support-code.js'
import { callExportedFunction, findLegacyVersion, readOldSyntax } from './versions.js'

const DECORATORS = ['given', 'when', 'then']

/** Reads a decorator of cucumber-tsflow. Its second argument is a tag, which makes a shared pattern legal. */
function readDecorator(call: Call, reader: GlueReader): Handled {
  if (call.callee.module !== 'cucumber-tsflow' || !DECORATORS.includes(call.name)) return undefined

  const [pattern, tag] = call.args
  reader.define(call, pattern, tag ? { certainty: 'conditional' } : {})
  return { value: undefined }
}

/** A launcher decides by itself what fails a run, and without detection it may be the one that starts the runner. */
function isStrict({ options, workspace, root }: ReadInput<CucumberJsOptions>): boolean {
  return options?.isStrict ?? !inheritsDependency(workspace, root, LAUNCHER_PACKAGES)
}

export function read(input: ReadInput<CucumberJsOptions>): DefinitionsResult {
  const { workspace, root, testFiles, features, options } = input
  const legacy = findLegacyVersion(workspace, root)
  // Versions 1 and 2 call a function by other rules.
  const supportCode = new SupportCode(legacy?.mayBe('<3') ? CURRENT_PACKAGES : PACKAGES)

  function onCall(call: Call, reader: GlueReader): Handled {
    supportCode.noteCall(call, reader.evaluator)
    return readDecorator(call, reader) ?? readOldSyntax(call, reader, legacy)
  }

  const reader = new GlueReader(input, {
    ...scriptGlue({ packages: PACKAGES, ignoresOtherRunners: true, onCall }),
    oldExpressions: legacy?.isWithin('<7'),
    afterLoad: callExportedFunction,
    onDefine: (definition, call, { evaluator }) => supportCode.noteDefinition(definition, call, evaluator),
  }).load(testFiles)

  const isOld = legacy?.isWithin('<7') || versionOf(workspace, root, '@cucumber/cucumber').isWithin('<9')
  const rules = {
    // See https://github.com/cucumber/cucumber-js/blob/4fa7c82510/src/support_code_library_builder/index.ts#L352-L363
    dropsUnknownTypes: !legacy?.isWithin('<7'),
    ...(!options?.isDryRun && supportCode.callRules(reader.evaluator, { isStrict: isStrict(input), isOld })),
  }
  return {
    problems: [...reader.problems(), ...supportCode.problems()],
    scopes: [{ features, glue: reader.glueOf(testFiles), rules }],
  }
}
