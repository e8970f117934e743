import { posix } from 'node:path'
import { keywordsOf } from '../../evaluate/arguments.js'
import type { Evaluator } from '../../evaluate/evaluator.js'
import type { Handled } from '../../evaluate/host.js'
import { absolutePath, workspacePath } from '../../evaluate/paths.js'
import {
  type Call,
  concat,
  is,
  itemsOf,
  join,
  list,
  native,
  textOf,
  unknown,
  type Value,
} from '../../evaluate/values.js'
import { escapeRegex } from '../../util/text.js'
import { builtInMember, computed } from '../javascript/built-ins.js'

/** What the standard libraries of the other languages have in common: building text and walking lists. */

/** `%s`, `%d`, `%1$s` and `%(name)s`. */
export function percentFormat(template: Value, args: Value[], evaluator: Evaluator): Value {
  if (typeof template !== 'string') return unknown()
  let next = 0
  const parts = template.split(/(%(?:\d+\$|\(\w+\))?[\d.+-]*[a-zA-Z%])/).map((part, index): Value => {
    const [, position, name, flags, type] = /^%(?:(\d+)\$|\((\w+)\))?([\d.+-]*)(.)$/.exec(part) ?? []
    if (index % 2 === 0 || type === '%') return index % 2 ? '%' : part
    const value = name ? evaluator.member(args[0], name) : args[position ? Number(position) - 1 : next++]
    return flags === '' && 'sdv'.includes(type ?? '') ? (value ?? unknown()) : unknown()
  })
  return concat(parts)
}

/** `{}`, `{0}` and `{name}`, with doubled braces for literal ones. */
function braceFormat(template: Value, args: Value[], evaluator: Evaluator): Value {
  if (typeof template !== 'string') return unknown()
  let next = 0
  const parts = template.split(/(\{\{|\}\}|\{[^{}]*\})/).map((part, index): Value => {
    const name = part.slice(1, -1)
    if (index % 2 === 0 || part === '{{' || part === '}}') return index % 2 ? part.charAt(0) : part
    return (/^\d*$/.test(name) ? args[name ? Number(name) : next++] : evaluator.member(args.at(-1), name)) ?? unknown()
  })
  return concat(parts)
}

type Library = Record<string, (args: Value[], evaluator: Evaluator) => Value>

const REGEX_FLAGS: Record<string, string> = {
  I: 'i',
  IGNORECASE: 'i',
  X: 'x',
  VERBOSE: 'x',
  EXTENDED: 'x',
  S: 's',
  DOTALL: 's',
  A: 'a',
  ASCII: 'a',
}

/** Flags such as `re.I`. Where they cannot be read, the one that lets most match is assumed. */
export function regexFlags(value: Value): string {
  if (!value) return ''
  return is(value, 'unknown') && value.path.length > 0 ? (REGEX_FLAGS[value.path.at(-1) ?? ''] ?? '') : 'i'
}

function globbed([pattern]: Value[], { modules }: Evaluator): Value {
  const { workspace } = modules.sources
  return typeof pattern === 'string'
    ? list(workspace.glob([workspacePath(workspace, pattern)]).map((file) => absolutePath(workspace, file)))
    : unknown()
}

const FUNCTIONS: Library = {
  'path.join File.join filepath.Join': (args) =>
    args.every((arg) => typeof arg === 'string') ? posix.join(...args) : join(list(args), '/'),
  'path.dirname File.dirname': (args) => computed(posix.dirname, args),
  'File.expand_path': ([path, base = '.']) => computed(posix.join, [base, path]),
  'path.abspath path.realpath Path pathlib.Path': ([path]) => path,
  'Dir.glob Dir.[]': globbed,
  dict: (args) => keywordsOf(args),
  'Regexp.union': (args) => ({
    kind: 'regex',
    source: join(
      list(
        (is(args[0], 'list') ? args[0].items : args).map((each) =>
          is(each, 'regex') ? each.source : computed(escapeRegex, [each]),
        ),
      ),
      '|',
    ),
    flags: '',
  }),
  'String.format fmt.Sprintf sprintf format': ([template, ...args], evaluator) =>
    percentFormat(template, args, evaluator),
  'String.Format string.Format': ([template, ...args], evaluator) => braceFormat(template, args, evaluator),
  'String.join String.Join string.Join implode': ([separator, ...args]) =>
    join(args.length === 1 ? itemsOf(args[0]) : list(args), separator),
  'strings.Join': ([items, separator]) => join(itemsOf(items), separator),
  'List.of Set.of Arrays.asList Stream.of listOf setOf arrayOf': (args) => list(args),
  'String.valueOf str': ([value]) => textOf(value),
  'regexp.MustCompile regexp.Compile Pattern.compile re.compile Regexp.new': ([source, flags]) => ({
    kind: 'regex',
    source: textOf(source),
    flags: regexFlags(flags),
  }),
  'regexp.QuoteMeta Pattern.quote Regex.Escape Regexp.escape Regexp.quote re.escape preg_quote': ([text]) =>
    typeof text === 'string' ? escapeRegex(text) : unknown(),
}

const BY_NAME = new Map(
  Object.entries(FUNCTIONS).flatMap(([names, run]) => names.split(' ').map((name) => [name, run])),
)

export function commonLibraryCall({ callee: { module, path }, args }: Call, evaluator: Evaluator): Handled {
  const run =
    BY_NAME.get([module?.split(/[./]/).at(-1), ...path].filter(Boolean).slice(-2).join('.')) ??
    BY_NAME.get(module ? '' : path.join('.'))
  return run && { value: run(args, evaluator) }
}

const SAME_VALUE = new Set([
  'freeze',
  'dup',
  'to_s',
  'to_string',
  'to_owned',
  'as_str',
  'ToString',
  'stream',
  'iter',
  'to_a',
  'toList',
])
const JAVASCRIPT_NAMES: Record<string, string> = {
  ...Object.fromEntries(['lower', 'lowercase', 'downcase', 'ToLower'].map((name) => [name, 'toLowerCase'])),
  ...Object.fromEntries(['upper', 'uppercase', 'upcase', 'ToUpper'].map((name) => [name, 'toUpperCase'])),
  ...Object.fromEntries(['each', 'each_with_index', 'ForEach'].map((name) => [name, 'forEach'])),
  ...{
    strip: 'trim',
    Trim: 'trim',
    Replace: 'replaceAll',
    replace: 'replaceAll',
    replaceAll: '',
    append: 'push',
    add: 'push',
    joinToString: '',
    split: '',
  },
}

export function commonMember(value: Value, key: string, evaluator: Evaluator): Value {
  const isText = typeof value === 'string' || is(value, 'partial')
  if ((isText || is(value, 'list') || is(value, 'regex')) && SAME_VALUE.has(key)) return native(() => value)
  if (isText && (key === 'format' || key === 'formatted')) {
    const usesBraces = evaluator.runtime.languages.some(({ grammars }) => grammars['.py'])
    return native((args) => (usesBraces ? braceFormat : percentFormat)(value, args, evaluator))
  }
  if (is(value, 'regex') && (key === 'pattern' || key === 'source'))
    return key === 'pattern' ? value.source : native(() => value.source)
  if (is(value, 'struct') && key === 'each')
    return native(([block], site) =>
      list([...value.fields.keys()].map((name) => evaluator.call(block, [name, evaluator.member(value, name)], site))),
    )
  if (is(value, 'list') && key === 'sort') return native(() => value)
  if (isText && key === 'join') return native(([items]) => join(itemsOf(items), value))
  if (is(value, 'list') && key === 'join') return native(([separator]) => join(value, separator ?? ''))
  if (is(value, 'struct') && ['items', 'keys', 'values'].includes(key)) {
    const pick = (name: string): Value =>
      key === 'keys'
        ? name
        : key === 'values'
          ? evaluator.member(value, name)
          : list([name, evaluator.member(value, name)])
    return native(() => list([...value.fields.keys()].map(pick), Boolean(value.fallbacks)))
  }
  return builtInMember(value, Object.hasOwn(JAVASCRIPT_NAMES, key) ? (JAVASCRIPT_NAMES[key] as string) : key, evaluator)
}
