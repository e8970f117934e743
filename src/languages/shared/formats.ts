/** The two kinds of format string that standard libraries have. */
import type { Evaluator } from '../../evaluate/evaluator.js'
import { concat, unknown, type Value } from '../../evaluate/values.js'

const PERCENT_FIELD = /(%(?:\d+\$|\(\w+\))?[\d.+-]*[a-zA-Z%])/
const PERCENT_FIELD_PARTS = /^%(?:(\d+)\$|\((\w+)\))?([\d.+-]*)(.)$/
const BRACE_FIELD = /(\{\{|\}\}|\{[^{}]*\})/

/** Replaces the fields of a template, in order. `field` must have one group, around the whole of it. */
function fillFields(template: Value, field: RegExp, fill: (written: string) => Value): Value {
  if (typeof template !== 'string') return unknown()
  return concat(template.split(field).map((part, index) => (index % 2 ? fill(part) : part)))
}

/** Fills `%s`, `%d`, `%1$s` and `%(name)s`. A field with a width, or of another type, is unknown. */
export function formatWithPercents([template, ...args]: Value[], evaluator: Evaluator): Value {
  let next = 0
  return fillFields(template, PERCENT_FIELD, (written) => {
    const [, position, name, flags, type = ''] = PERCENT_FIELD_PARTS.exec(written) ?? []
    if (type === '%') return '%'

    const value = name ? evaluator.member(args[0], name) : args[position ? Number(position) - 1 : next++]
    const isPlain = flags === '' && 'sdv'.includes(type)
    return isPlain ? (value ?? unknown()) : unknown()
  })
}

/** Fills `{}`, `{0}` and `{name}`. A doubled brace stands for a literal one. */
export function formatWithBraces([template, ...args]: Value[], evaluator: Evaluator): Value {
  let next = 0
  return fillFields(template, BRACE_FIELD, (written) => {
    if (written === '{{' || written === '}}') return written.charAt(0)

    const name = written.slice(1, -1)
    if (!/^\d*$/.test(name)) return evaluator.member(args.at(-1), name) ?? unknown()
    return args[name ? Number(name) : next++] ?? unknown()
  })
}
