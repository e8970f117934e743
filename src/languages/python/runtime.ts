import { posix } from 'node:path'
import { keywordsOf } from '../../evaluate/arguments.js'
import type { Evaluator } from '../../evaluate/evaluator.js'
import type { Resolution, Resolver, Runtime } from '../../evaluate/host.js'
import { copyFields, lookUpName } from '../../evaluate/members.js'
import { absolutePath } from '../../evaluate/paths.js'
import { force, is, list, native, type Site, struct, unknown, type Value } from '../../evaluate/values.js'
import { getOrAdd, once } from '../../util/collections.js'
import type { Workspace } from '../../workspace/workspace.js'
import { STEP_PACKAGE_NAME } from '../javascript/resolver.js'
import { commonLibraryCall, commonMember, percentFormat } from '../shared/library.js'
import { python } from './index.js'

function resolver(workspace: Workspace, isRunner: (name: string) => boolean): Resolver {
  const resolved = new Map<string, Resolution>()
  const installed = once(() =>
    ['.venv', 'venv']
      .flatMap((env) => [...workspace.entries(`${env}/lib`).map(({ name }) => `${env}/lib/${name}`), `${env}/Lib`])
      .map((lib) => `${lib}/site-packages`),
  )
  const find = (specifier: string, directory: string): Resolution => {
    const [, dots = '', dotted = ''] = /^(\.*)(.*)$/.exec(specifier) ?? []
    const [top = ''] = dotted.split('.')
    if (!dots && isRunner(top)) return { external: specifier }
    // Test runners put the folders above a test on the path.
    const own = workspace.ancestors(directory).flatMap((each) => [each, posix.join(each, 'src')])
    const roots = dots
      ? [posix.join(directory, '../'.repeat(dots.length - 1))]
      : [...own, ...(STEP_PACKAGE_NAME.test(specifier) ? installed() : [])]
    const file = roots
      .map((root) => posix.join(root, ...dotted.split('.')))
      .flatMap((path) => [`${path}/__init__.py`, `${path}.py`])
      .map(posix.normalize)
      .find((path) => workspace.isFile(path))
    if (file) return { file }
    return dots ||
      roots.some((root) => workspace.kindOf(posix.join(root, top)) || workspace.isFile(posix.join(root, `${top}.py`)))
      ? { external: specifier }
      : { missing: specifier }
  }
  return {
    resolve: (specifier, from) =>
      getOrAdd(resolved, `${specifier}\0${posix.dirname(from)}`, () => find(specifier, posix.dirname(from))),
  }
}

function mentionedImports(text: string): string[] {
  return Array.from(text.matchAll(/^[ \t]*(?:from\s+([\w.]+)\s+)?import\s+(\([^)]*|.*)/gm)).flatMap(
    ([, from, list = '']) => {
      const names = list.match(/[\w.]+/g) ?? []
      return from === undefined ? names : [from, ...names.map((name) => `${from.replace(/(?<=\w)$/, '.')}${name}`)]
    },
  )
}

/** A decorator that is not known is taken to return its function. */
function decorate([target, decorator]: Value[], site: Site, evaluator: Evaluator): Value {
  if (is(decorator, 'unknown') && decorator.from?.name === 'with_pattern' && is(target, 'closure'))
    target.fields.set('pattern', decorator.from.args[0])
  return is(decorator, 'closure') || is(decorator, 'native') ? evaluator.call(decorator, [target], site) : target
}

function joinPaths(parts: Value[]): Value {
  return parts.every((part) => typeof part === 'string') ? posix.join(...parts) : unknown()
}

/** A `Path` is kept as its text. */
function pathMember(path: string, key: string): Value {
  if (key === 'parent') return posix.dirname(path)
  if (key === 'parents') return list(path.split('/').map((_, index) => posix.join(path, '../'.repeat(index + 1))))
  if (key === 'joinpath') return native((parts) => joinPaths([path, ...parts]))
  return ['resolve', 'absolute', 'as_posix'].includes(key) ? native(() => path) : undefined
}

function partial([target, ...fixed]: Value[], evaluator: Evaluator): Value {
  return native((more, site) => {
    const keywords = { ...struct(), keywords: true }
    const positional = [fixed, more].flatMap((args) => {
      const own = keywordsOf(args)
      copyFields(own, keywords)
      return args.filter((arg) => arg !== own)
    })
    return evaluator.call(target, keywords.fields.size > 0 ? [...positional, keywords] : positional, site)
  })
}

export const pythonRuntime: Runtime = {
  languages: [python],
  resolver: (workspace, host) => resolver(workspace, host.isRunner),
  mentionedImports,
  enter({ scope }, evaluator) {
    const { file } = scope
    const { modules } = evaluator
    scope.define('__file__', absolutePath(modules.sources.workspace, file.path))
    scope.define('__name__', posix.basename(file.path, '.py'))
    const submodule = (key: string): Value =>
      file.path.endsWith('__init__.py') && 'file' in modules.resolver.resolve(`.${key}`, file.path)
        ? force(modules.import(`.${key}`, { file, syntax: { start: 0, end: 0 } }, false))
        : undefined
    // A package that imports its own module has the name before it has the value.
    const exports = { ...struct(), lookup: (key: string) => submodule(key) ?? lookUpName(key, scope, evaluator) }
    return () => exports
  },
  dataModule: () => unknown(),
  importName: (exports, name, evaluator) => evaluator.member(exports, name) ?? { kind: 'unknown', path: [name] },
  builtInMember: (value, key, evaluator) =>
    (typeof value === 'string' ? pathMember(value, key) : undefined) ?? commonMember(value, key, evaluator),
  libraryCall: (call, evaluator) =>
    call.callee.module === 'functools' && call.name === 'partial'
      ? { value: partial(call.args, evaluator) }
      : commonLibraryCall(call, evaluator),
  intrinsics: {
    __decorate: decorate,
    __slash: joinPaths,
    __format: ([template, values], _, evaluator) =>
      percentFormat(template, is(values, 'list') ? values.items : [values], evaluator),
  },
}
