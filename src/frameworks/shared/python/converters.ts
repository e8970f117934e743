import {
  type Call,
  concat,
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

/**
 * Gives the regex of a converter that a method of `TypeBuilder` makes.
 * See parse_type/builder.py and parse_type/cardinality.py in the package parse_type 0.6.
 */
function regexOfBuilt({ name, args }: Call, library?: LibraryConverters): Value {
  const [first] = args
  if (/^make_(enum|choice)/.test(name)) return regexOfChoices(first)

  const grouped = (converter: Value): Value => concat(['(?:', findRegex(converter, library), ')'])
  if (name === 'make_variant' && is(first, 'list')) return join({ ...first, items: first.items.map(grouped) }, '|')

  // Further arguments change the pattern or the separator.
  if (args.length !== 1) return unknown()
  const one = grouped(first)
  const many = concat([one, '(?:\\s*,\\s*', one, ')*'])
  if (/^with_(optional|zero_or_one)$/.test(name)) return concat([one, '?'])
  if (/^with_(many|one_or_more)$/.test(name)) return many
  return /^with_(many0|zero_or_more)$/.test(name) ? concat(['(?:', many, ')?']) : unknown()
}

/** A converter has its regex as a `pattern` attribute, unless a TypeBuilder made it. */
function findRegex(converter: Value, library?: LibraryConverters): Value {
  if (is(converter, 'closure'))
    return converter.fields.has('pattern') ? force(converter.fields.get('pattern')) : DEFAULT_REGEX
  if (!is(converter, 'unknown')) return unknown()

  const { from: maker, module } = converter
  if (maker) return regexOfBuilt(maker, library)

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
