import { posix } from 'node:path'
import type { Evaluator } from '../../evaluate/evaluator.js'
import type { Runtime } from '../../evaluate/host.js'
import { lookUpName } from '../../evaluate/members.js'
import type { Module } from '../../evaluate/modules.js'
import { absolutePath } from '../../evaluate/paths.js'
import { force, is, list, type Site, struct, unknown, type Value } from '../../evaluate/values.js'
import { formatWithPercents } from '../shared/formats.js'
import { followLibrary, importMember } from '../shared/library.js'
import { contains, holdsForAll, holdsForAny, intersect, toTruth } from './collections.js'
import { python, pythonScript } from './index.js'
import { joinKnownPaths, PYTHON_LIBRARY } from './library.js'
import { listPythonImports, PythonResolver } from './resolver.js'

/** Under this name, which no Python code can spell, a function or a class keeps the unknown decorators that it got. */
const DECORATORS = '@'

/** Lists the decorators that have been applied to a value so far and were not followed, innermost first. */
export function decoratorsOf(value: Value): Value[] {
  const applied = is(value, 'closure') || is(value, 'class') ? value.fields.get(DECORATORS) : undefined
  return is(applied, 'list') ? applied.items : []
}

/** A decorator that is not known is taken to return its function. */
function decorate([target, decorator]: Value[], site: Site, evaluator: Evaluator): Value {
  // The `parse` library's decorator notes on a converter which text it takes.
  if (is(decorator, 'unknown') && decorator.from?.name === 'with_pattern' && is(target, 'closure'))
    target.fields.set('pattern', decorator.from.args[0])

  if (is(decorator, 'closure') || is(decorator, 'native')) return evaluator.call(decorator, [target], site)

  if (is(target, 'closure') || is(target, 'class'))
    target.fields.set(DECORATORS, list([...decoratorsOf(target), decorator]))
  return target
}

function readMembers([owner, ...names]: Value[], _: Site, evaluator: Evaluator): Value {
  for (const name of names) evaluator.member(owner, String(name))
  return owner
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
  languages: [python, pythonScript],
  resolver: (workspace, host) => new PythonResolver(workspace, host),
  mentionedImports: listPythonImports,
  enter: enterModule,
  dataModule: () => unknown(),
  importName: importMember,
  ...followLibrary(PYTHON_LIBRARY),
  intrinsics: {
    __decorate: decorate,
    __slash: joinKnownPaths,
    __format: applyPercent,
    __readMembers: readMembers,
    __in: ([item, collection]) => contains(collection, item),
    __intersect: ([left, right]) => intersect(left, right),
    __truth: ([value]) => toTruth(value),
    __any: (values) => holdsForAny(list(values)),
    __all: (values) => holdsForAll(list(values)),
  },
}
