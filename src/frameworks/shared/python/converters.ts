import {
  force,
  is,
  itemsOf,
  join,
  list,
  type Site,
  type Unknown,
  unknown,
  type Value,
} from '../../../evaluate/values.js'
import { escapeRegex } from '../../../util/text.js'
import type { GlueReader } from '../glue-reader.js'

/** Reads the converters of the `parse` package, which give a type such as `{n:Number}` its regex. */

/** The `parse` package lets a converter without a pattern take any text. */
const DEFAULT_REGEX = '.+?'

/** Gives the regex of a converter that a runner's own package has, or nothing. */
export type LibraryConverters = (converter: Unknown) => string | undefined

function regexOfChoices(choices: Value): Value {
  const items = is(choices, 'struct') ? [...choices.fields.keys()] : itemsOf(choices).items
  return join(list(items.map((item) => (typeof item === 'string' ? escapeRegex(item) : item))), '|')
}

/** A converter has its regex as a `pattern` attribute, unless a TypeBuilder made it. */
function findRegex(converter: Value, library?: LibraryConverters): Value {
  if (is(converter, 'closure'))
    return converter.fields.has('pattern') ? force(converter.fields.get('pattern')) : DEFAULT_REGEX
  if (!is(converter, 'unknown')) return unknown()

  const { from: maker, module } = converter
  if (maker) return /^make_(enum|choice)/.test(maker.name) ? regexOfChoices(maker.args[0]) : unknown()

  // A name without a module is a built-in, such as `int`.
  return module ? (library?.(converter) ?? unknown()) : DEFAULT_REGEX
}

export function defineConverters(site: Site, converters: Value, reader: GlueReader, library?: LibraryConverters): void {
  if (!is(converters, 'struct')) return

  // A later converter of the same name replaces the earlier one, so a repeat is no clash.
  reader.evaluator.conditionally(() => {
    for (const [name, slot] of converters.fields)
      reader.defineParameterType(site, name, findRegex(force(slot), library), { useForSnippets: false })
  })
}
