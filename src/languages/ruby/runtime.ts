import { posix } from 'node:path'
import type { Resolution, Runtime } from '../../evaluate/host.js'
import { absolutePath, workspacePath } from '../../evaluate/paths.js'
import { concat, force, is, struct, textOf, unknown } from '../../evaluate/values.js'
import type { Workspace } from '../../workspace/workspace.js'
import { commonLibraryCall, commonMember } from '../shared/library.js'
import { ruby } from './index.js'

function resolve(workspace: Workspace, specifier: string, from: string): Resolution {
  const directory = posix.dirname(from)
  const loadPath = workspace.ancestors(directory).flatMap((each) => [posix.join(each, 'lib'), each])
  const bases = /^\.\.?\//.test(specifier) ? [directory, ...loadPath] : loadPath
  const path = specifier.replace(/^\.\/(?=\/)/, '').replace(/(\.rb)?$/, '.rb')
  const file = bases.map((base) => workspacePath(workspace, path, base)).find((each) => workspace.isFile(each))
  return file ? { file } : { missing: specifier }
}

export const rubyRuntime: Runtime = {
  languages: [ruby],
  resolver: (workspace, host) => ({
    resolve: (specifier, from) =>
      host.isRunner(specifier) ? { external: specifier } : resolve(workspace, specifier, from),
  }),
  mentionedImports: () => [],
  enter({ scope }, { modules }) {
    const path = absolutePath(modules.sources.workspace, scope.file.path)
    scope.define('__FILE__', path)
    scope.define('__dir__', posix.dirname(path))
    // Constants and methods are global.
    scope.opened.push({
      ...struct(),
      lookup: (key) =>
        force(
          modules
            .all()
            .findLast((module) => module.scope.variables.has(key))
            ?.scope.variables.get(key)?.slot,
        ),
    })
    return () => undefined
  },
  dataModule: () => unknown(),
  importName: () => unknown(),
  builtInMember: commonMember,
  libraryCall: commonLibraryCall,
  intrinsics: {
    __regex: ([source, flags]) => ({ kind: 'regex', source: textOf(source), flags: String(flags) }),
    __embed: ([value]) =>
      is(value, 'regex')
        ? concat([
            `(?${value.flags.replace(/[^mix]/g, '')}-${'mix'.replace(new RegExp(`[${value.flags}]`, 'g'), '')}:`,
            value.source,
            ')',
          ])
        : value,
  },
}
