import { posix } from 'node:path'
import type { Evaluator } from '../../evaluate/evaluator.js'
import type { Runtime } from '../../evaluate/host.js'
import { lookUpName } from '../../evaluate/members.js'
import type { Module } from '../../evaluate/modules.js'
import { absolutePath } from '../../evaluate/paths.js'
import { force, is, type Site, struct, unknown, type Value } from '../../evaluate/values.js'
import { formatWithPercents } from '../shared/formats.js'
import { followLibrary, importMember } from '../shared/library.js'
import { python } from './index.js'
import { joinKnownPaths, PYTHON_LIBRARY } from './library.js'
import { listPythonImports, PythonResolver } from './resolver.js'

/** A decorator that is not known is taken to return its function. */
function decorate([target, decorator]: Value[], site: Site, evaluator: Evaluator): Value {
  // The `parse` library's decorator notes on a converter which text it takes.
  if (is(decorator, 'unknown') && decorator.from?.name === 'with_pattern' && is(target, 'closure'))
    target.fields.set('pattern', decorator.from.args[0])

  return is(decorator, 'closure') || is(decorator, 'native') ? evaluator.call(decorator, [target], site) : target
}

function applyPercent([template, values]: Value[], _: Site, evaluator: Evaluator): Value {
  return formatWithPercents([template, ...(is(values, 'list') ? values.items : [values])], evaluator)
}

function enterModule({ scope }: Module, evaluator: Evaluator): () => Value {
  const { file } = scope
  const { modules } = evaluator
  scope.define('__file__', absolutePath(modules.sources.workspace, file.path))
  scope.define('__name__', posix.basename(file.path, '.py'))

  const findSubmodule = (key: string): Value => {
    const isSubmodule = file.path.endsWith('__init__.py') && 'file' in modules.resolver.resolve(`.${key}`, file.path)
    return isSubmodule ? force(modules.import(`.${key}`, { file, syntax: { start: 0, end: 0 } }, false)) : undefined
  }

  // A package that imports its own module has the name before it has the value, so the module is asked first.
  const exports = { ...struct(), lookup: (key: string) => findSubmodule(key) ?? lookUpName(key, scope, evaluator) }
  return () => exports
}

export const pythonRuntime: Runtime = {
  languages: [python],
  resolver: (workspace, host) => new PythonResolver(workspace, host),
  mentionedImports: listPythonImports,
  enter: enterModule,
  dataModule: () => unknown(),
  importName: importMember,
  ...followLibrary(PYTHON_LIBRARY),
  intrinsics: { __decorate: decorate, __slash: joinKnownPaths, __format: applyPercent },
}
