import type { Handled } from '../../evaluate/host.js'
import { type Call, is, unknown, unknownNamed } from '../../evaluate/values.js'
import type { Pattern } from '../../model/definition.js'
import type { Workspace } from '../../workspace/workspace.js'
import { type GlueReader, patternOf } from '../shared/glue-reader.js'
import { dependsOn, inheritsDependency } from '../shared/javascript/files.js'
import { callAsPartOf, STEP_FUNCTIONS } from '../shared/javascript/glue.js'
import { type PackageVersion, versionOf } from '../shared/javascript/versions.js'
import { CURRENT_PACKAGES, LEGACY_PACKAGE } from './packages.js'

// What the versions of the package `cucumber` do differently from those of `@cucumber/cucumber`.

/** It stands for the `this` with which version 1 calls the function that a file exports. */
const SUPPORT_CODE = 'the support code of version 1'
const MAY_DEFINE_ON_THIS = /\bthis\.(Given|When|Then|defineStep)\b|=\s*this\b|\(this\b/

/** It is undefined for a project that has the current package. */
export function findLegacyVersion(workspace: Workspace, root: string): PackageVersion | undefined {
  const declares = (names: string[]): boolean => dependsOn(workspace, root, names)
  const isCurrent =
    declares(CURRENT_PACKAGES) || (!declares([LEGACY_PACKAGE]) && inheritsDependency(workspace, root, CURRENT_PACKAGES))
  return isCurrent ? undefined : versionOf(workspace, root, LEGACY_PACKAGE)
}

/** See https://github.com/cucumber/cucumber-js/blob/v1.3.3/lib/cucumber/cli/support_code_loader.js */
export function callExportedFunction(file: string, reader: GlueReader): void {
  const { evaluator } = reader
  if (!MAY_DEFINE_ON_THIS.test(evaluator.modules.sources.workspace.textOf(file))) return

  const exports = evaluator.modules.load(file)
  const exported = is(exports, 'struct') ? evaluator.member(exports, 'default') : exports
  if (is(exported, 'closure')) callAsPartOf(file, exported, reader, unknownNamed(SUPPORT_CODE))
}

/**
 * In version 1, a string is plain text in which `$name` takes anything.
 * See https://github.com/cucumber/cucumber-js/blob/v1.3.3/lib/cucumber/support_code/step_definition.js
 */
function translateString(text: string): Pattern {
  const source = text
    .replace(/[[\]{}()*+?.\\^|]/g, '\\$&')
    .replace(/"\$[a-zA-Z_-]+"/g, '"([^"]*)"')
    .replace(/\$[a-zA-Z_-]+/g, '(.*)')
  return { syntax: 'regex', source: `^${source}$`, flags: '' }
}

/** Reads `this.Given(...)`, and the patterns of version 2, in which a parameter may have any name. */
export function readOldSyntax(call: Call, reader: GlueReader, legacy: PackageVersion | undefined): Handled {
  const [value] = call.args
  const isOnThis = call.callee.path[0] === SUPPORT_CODE
  // The other methods are hooks and settings, whose functions run later.
  if (!STEP_FUNCTIONS.includes(call.name) || call.args.length < 2) return isOnThis ? { value: undefined } : undefined

  if (isOnThis && legacy?.mayBe('<2')) {
    reader.define(call, value, typeof value === 'string' ? { pattern: translateString(value) } : {})
  } else if (isOnThis) {
    reader.neverRegisters(call, value, 'only version 1 of the runner calls the function that a file exports')
  } else if (typeof value === 'string' && legacy?.isWithin('2.x')) {
    reader.define(call, value, { pattern: { ...patternOf(value), freeParameters: true } })
  } else {
    return undefined
  }
  return { value: unknown() }
}
