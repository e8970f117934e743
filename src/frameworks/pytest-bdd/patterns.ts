import { argument } from '../../evaluate/arguments.js'
import type { Modules } from '../../evaluate/modules.js'
import type { Call } from '../../evaluate/values.js'
import { is, textOf, type Value } from '../../evaluate/values.js'
import { PYTHON_REGEXES } from '../../languages/python/regex-dialect.js'
import { regexFlags } from '../../languages/shared/library.js'
import type { Pattern } from '../../model/definition.js'
import { type GlueReader, patternOf } from '../shared/glue-reader.js'
import { defineConverters } from '../shared/python/converters.js'
import { listPythonImports, topPackageOf } from '../shared/python/imports.js'
import type { KnownVersion } from '../shared/python/versions.js'

/** Recognises the functions of pytest-bdd, and reads the patterns that they are given. */

export const PACKAGE_NAME = 'pytest_bdd'

/**
 * A plain string is a literal, and `parsers.re` must match the whole text. Before version 7, it had to match only the start.
 * See https://github.com/pytest-dev/pytest-bdd/blob/582f045/src/pytest_bdd/parsers.py#L33-L88
 */
export function readPattern(value: Value, reader: GlueReader, version: KnownVersion): Pattern {
  const parser = is(value, 'unknown') && value.module?.startsWith(PACKAGE_NAME) ? value.from : undefined
  if (!parser) return patternOf(value, 'literal')
  if (parser.name === 'string') return patternOf(parser.args[0], 'literal')

  const given = (index: number, name: string): Value => argument(parser, index, name, reader.evaluator)
  if (parser.name === 're') {
    const pattern: Pattern = {
      ...patternOf(given(0, 'name'), 'regex', PYTHON_REGEXES),
      anchor: version.isBefore(7) ? 'start' : 'whole',
    }
    return given(1, 'flags') ? { ...pattern, flags: regexFlags(given(1, 'flags')) } : pattern
  }

  defineConverters(parser, given(1, 'extra_types'), reader)
  return { syntax: 'parse', source: textOf(given(0, 'name')), flags: given(2, 'case_sensitive') === true ? '' : 'i' }
}

/** A name that a star import brings in is not known to be of any module. That import may be in another file. */
export function isOfPackage({ callee, file }: Call, modules: Modules): boolean {
  if (callee.module !== undefined) return callee.module.startsWith(PACKAGE_NAME)

  const files = [...modules.closureOf([file.path], true)].flatMap((path) => modules.moduleOf(path)?.scope.file ?? [])
  return (
    callee.path.length === 1 &&
    files.flatMap(listPythonImports).some(({ module, isStar }) => isStar && module === PACKAGE_NAME)
  )
}

/** Says why a decorator with the name of one of pytest-bdd's certainly defines no step for it. */
export function describeStranger({ callee, file, name }: Call): string | undefined {
  const from = topPackageOf(callee.module ?? '')
  if (/^(behave|radish|lettuce|aloe)$/.test(from)) return `that "${name}" is from ${from}, not from pytest_bdd`

  const isBareName = callee.module === undefined && callee.path.length === 1
  const imports = isBareName ? file.root.descendantsOfType('import_from_statement') : []
  const mayBeImported = imports.some(({ text }) => text.includes(name) || text.includes('*'))
  return isBareName && !mayBeImported && callee.path[0] === name ? `that file does not import "${name}"` : undefined
}
