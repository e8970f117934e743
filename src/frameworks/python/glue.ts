import type { Handled } from '../../evaluate/host.js'
import { argument } from '../../evaluate/library.js'
import { pythonRuntime } from '../../evaluate/python.js'
import {
  type Call,
  force,
  is,
  itemsOf,
  join,
  list,
  native,
  type Site,
  unknown,
  type Value,
} from '../../evaluate/values.js'
import type { StepKind } from '../../model/feature.js'
import { escapeRegex } from '../../model/text.js'
import type { SnippetInput } from '../framework.js'
import type { GlueDialect, GlueReader } from '../glue-reader.js'
import { nameWords, patternFor, TODO_TEXT } from '../snippets.js'

/** What a decorator factory returns: a decorator that leaves its function alone. */
export const AS_DECORATOR: Handled = { value: native(([decorated]) => decorated) }

export function kindOf(name: string): { kind?: StepKind } | undefined {
  const lower = name.toLowerCase()
  return lower === 'step' ? {} : lower === 'given' || lower === 'when' || lower === 'then' ? { kind: lower } : undefined
}

const BEHAVE_CONVERTERS = new Map([
  ['parse_number', '\\d+'],
  ['parse_any_text', '.*'],
  ['parse_unquoted_text', '[^"]*'],
  ['parse_path', '[^"]*'],
  ['parse_path_as_text', '[^"]*'],
  ['parse_environment_var', '\\$\\w+'],
])

/** The regex of a `parse` converter: its `pattern` attribute, or what a TypeBuilder makes. */
function converterRegex(converter: Value): Value {
  if (is(converter, 'closure')) return converter.fields.has('pattern') ? force(converter.fields.get('pattern')) : '.+?'
  if (!is(converter, 'unknown')) return unknown()
  if (converter.module?.startsWith('behave') && !converter.from)
    return BEHAVE_CONVERTERS.get(converter.path.at(-1) ?? '') ?? unknown()
  const [first] = converter.from?.args ?? []
  const choices = is(first, 'struct') ? [...first.fields.keys()] : itemsOf(first).items
  if (/^make_(enum|choice)/.test(converter.from?.name ?? ''))
    return join(list(choices.map((each) => (typeof each === 'string' ? escapeRegex(each) : each))), '|')
  return converter.module || converter.from ? unknown() : '.+?'
}

export function defineConverters(site: Site, converters: Value, reader: GlueReader): void {
  if (!is(converters, 'struct')) return
  // A later converter of the same name replaces the earlier one, so a repeat is no clash.
  reader.evaluator.perhaps(() => {
    for (const [name, slot] of converters.fields)
      reader.defineParameterType(site, name, converterRegex(force(slot)), false)
  })
}

/** The types of the cucumber-expressions package. */
function defineExpressionType(call: Call, reader: GlueReader): Handled {
  const { evaluator } = reader
  const [first] = call.args
  const isMade = is(first, 'unknown') && first.from?.name === 'ParameterType'
  if (!isMade)
    evaluator.perhaps(() =>
      reader.defineParameterType(call, argument(call, 0, 'name', evaluator), argument(call, 1, 'regexp', evaluator)),
    )
  return isMade ? { value: undefined } : undefined
}

export function pythonGlue(packages: string[], marker: RegExp, onCall: GlueDialect['onCall']): GlueDialect {
  return {
    runtime: pythonRuntime,
    regexes: 'python',
    marker,
    isRunner: (name) => packages.includes(name.split('.')[0] ?? ''),
    onCall: (call, reader) =>
      /^(ParameterType|define_parameter_type(_with)?)$/.test(call.name)
        ? defineExpressionType(call, reader)
        : onCall(call, reader),
    onUnresolved(specifier, site, isStar, reader) {
      const [top = ''] = specifier?.split('.') ?? []
      const isLibrary =
        /step|^behave[_\d]|^pytest_bdd_/i.test(specifier ?? '') && !/formatter|report|^behave_django$/.test(top)
      if (
        isLibrary ||
        (isStar &&
          !/^(hamcrest|selenium|typing|pytest|os|sys|re|math|time|datetime|unittest|mock|sure|expects|nose|lettuce)$/.test(
            top,
          ))
      ) {
        reader.gap(site, `it may come from "${top}", which is not installed`, 'Install it into .venv before the check.')
      }
    },
  }
}

/** `decorator` writes the decorator's argument from a `parse` format. */
export function pythonSnippet(
  input: SnippetInput,
  decorator: (format: string, hasSlots: boolean) => string,
  leading: string[],
  trailing: string[] = [],
): string {
  const { pattern, slots } = patternFor(
    input.text,
    (text) => text.replace(/[{}]/g, '$&$&'),
    ({ name, isNumber }) => (isNumber ? `{${name}:d}` : `"{${name}}"`),
  )
  const kind = input.step.kind === 'unknown' ? 'given' : input.step.kind
  const parameters = [...leading, ...slots.map(({ name }) => name), ...trailing].join(', ')
  return `@${kind}(${decorator(pattern, slots.length > 0)})\ndef ${[kind, ...nameWords(input)].join('_')}(${parameters}):\n    raise NotImplementedError(${TODO_TEXT})`
}
