import { posix } from 'node:path'
import type { UnreadSource } from '../../../model/definition.js'
import type { Range } from '../../../model/range.js'
import type { Workspace } from '../../../workspace/workspace.js'
import { cureAbsentLibrary } from '../../shared/absent-library.js'
import { absentGlue } from '../../shared/detection.js'
import type { GlueClass } from './jar.js'
import { type Library, nameOf } from './library.js'

/** Words why a library leaves steps in doubt. */

type Named = Pick<Library, 'group' | 'artifact' | 'range'>

/** Both commands download what the tests are compiled with. Gradle gets the rest only when the tests run. */
function adviseInstalling(workspace: Workspace, module: string): string {
  const isMaven = workspace.isFile(posix.join(module, 'pom.xml'))
  const what = isMaven ? '`mvn test-compile`' : '`gradle testClasses`, or the tests,'
  return cureAbsentLibrary(workspace, `Run ${what} before the check.`)
}

export function describeMissingLibrary(workspace: Workspace, module: string, library: Named): UnreadSource {
  const isLocal = library.group === ''
  return {
    range: library.range,
    cause: `the library ${nameOf(library)} may define steps, and is not installed`,
    cure: isLocal ? 'Put the jar in its place before the check.' : adviseInstalling(workspace, module),
  }
}

export function describeUnpinnedLibrary(library: Named): UnreadSource {
  return {
    range: library.range,
    cause: `the library ${nameOf(library)} may define steps, and the build does not pin one version of it`,
    cure: 'Name one release of it in the build file.',
  }
}

export function describeCompiledGlue(library: Named, lambdas: GlueClass[]): UnreadSource {
  return {
    range: library.range,
    cause: `the library ${nameOf(library)} defines steps in lambdas, which are not read from a jar`,
    cure: 'Name the Cucumber Messages of a dry run in tests.definitions, or add its source to tests.pattern.',
    classes: lambdas.map(({ entry }) => entry.replace(/\$.*|\.class$/, '').replaceAll('/', '.')),
  }
}

export function describeAbsentPackage(
  workspace: Workspace,
  module: string,
  setting: Range,
  name: string,
): UnreadSource {
  return { ...absentGlue(setting, `the glue package ${name}`), cure: adviseInstalling(workspace, module) }
}
