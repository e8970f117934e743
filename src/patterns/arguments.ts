import { type Argument, type Expression, RegularExpression } from '@cucumber/cucumber-expressions'
import type { Pattern } from '../model/definition.js'
import { showText } from '../model/text.js'
import type { Compiled } from './compiled.js'
import { methodCallOf } from './method-name.js'
import type { ParameterTypes } from './parameter-types.js'
import { type CaptureGroup, groupsOf, syntaxOf } from './regex-syntax.js'

/** A part of a step's text that its definition is handed. */
export interface TextArgument {
  /** It is a parameter type's name, or `text`. */
  type: string
  name?: string
  /** It locates the argument in the text, and is absent for an optional group that matched nothing. */
  span?: { start: number; end: number }
  /** `world` is the `this` of a transformer. */
  value(world?: unknown): unknown
}

/** A place for an argument in a pattern that is not a regex. */
export interface PatternSlot {
  written: string
  type: string
  name?: string
}

const NUMBER_TYPES = /^(int|float|number|[dnfFeg])$/

export function slotsIn({ syntax, source }: Pattern): PatternSlot[] {
  const findAll = (slot: RegExp): RegExpExecArray[] => [...showText(source).matchAll(slot)]

  switch (syntax) {
    case 'regex':
    case 'literal':
    case 'method':
      return []
    case 'turnip':
      return findAll(/:(\w+)/g).map(([written, name]) => ({ written, name, type: 'text' }))
    case 'parse':
    case 'placeholders':
      return findAll(/\{\{|\{([\w.[\]-]*)(?::([^}]+?))?\}/g)
        .filter(([written]) => written !== '{{')
        .map(([written, name, type = 'text']) => ({ written, type, name: name || undefined }))
    default:
      return findAll(/\\.|\{([^{}]*)\}/g)
        .filter(([written]) => !written.startsWith('\\'))
        .map(([written, type]) => ({ written, type: type || 'text' }))
  }
}

function spanBetween(start: number | undefined, end: number | undefined): TextArgument['span'] {
  return start === undefined || end === undefined ? undefined : { start, end }
}

function fromCucumber(argument: Argument): TextArgument {
  const { group, parameterType } = argument
  // A group without a type hands on the first group inside it.
  const { start, end } = (parameterType.name ? undefined : group.children?.[0]) ?? group
  return {
    type: parameterType.name || 'text',
    span: spanBetween(start, end),
    value: (world) => argument.getValue(world),
  }
}

function convertText(text: string | undefined, type: string): unknown {
  if (NUMBER_TYPES.test(type) && !Number.isNaN(Number(text))) return Number(text)
  return type === 'string' ? text?.slice(1, -1) : text
}

function fromGroups(pattern: Pattern, { regex, groupNames }: Compiled, text: string): TextArgument[] {
  const match = new RegExp(regex, `${regex.flags.replace('d', '')}d`).exec(text)
  const isArgument = ({ number, isOuter }: CaptureGroup): boolean => {
    if (pattern.syntax === 'regex') return groupNames?.has(number) ?? true
    // Of two readings of a pattern, only one has matched. A `parse` format has one reading, but optional fields.
    return isOuter && (pattern.syntax === 'parse' || match?.[number] !== undefined)
  }

  const groups = groupsOf(syntaxOf(regex)).filter(isArgument)
  const slots = slotsIn(pattern)
  return groups.map(({ node, number }, index) => {
    const slot = slots.length === groups.length ? slots[index] : undefined
    const type = slot?.type ?? 'text'
    const [start, end] = match?.indices?.[number] ?? []
    return {
      type,
      name: slot?.name ?? (groupNames?.get(number) || node.name || undefined),
      span: spanBetween(start, end),
      value: () => convertText(match?.[number], type),
    }
  })
}

function fromMethodName(text: string): TextArgument[] {
  return methodCallOf(text).args.map(({ type, value, text: written, offset }) => ({
    type,
    span: { start: offset, end: offset + written.length },
    value: () => value,
  }))
}

function matchWithLibrary(expression: Expression | undefined, text: string): readonly Argument[] | undefined {
  try {
    return expression?.match(text) ?? undefined
  } catch {
    // Several types have the regex of a group, or the regex has syntax that the library cannot follow.
    return undefined
  }
}

/**
 * Gives the arguments of a text that a pattern matches.
 * With `types`, the outer groups of a regex get the type that Cucumber's library gives them.
 */
export function argumentsOf(
  pattern: Pattern,
  compiled: Compiled,
  text: string,
  types?: ParameterTypes,
): TextArgument[] {
  if (pattern.syntax === 'method') return fromMethodName(text)

  const typesRegex = types && pattern.syntax === 'regex'
  const expression =
    compiled.expression ?? (typesRegex ? new RegularExpression(compiled.regex, types.registry) : undefined)
  return matchWithLibrary(expression, text)?.map(fromCucumber) ?? fromGroups(pattern, compiled, text)
}

/**
 * Gives the arguments as spec-sync's runner hands them over. The groups of a regex stay text, but for one that has the
 * regex of a type which the project prefers. That type's transformer gets the groups inside it.
 */
export function argumentsWithPreferredTypes(
  pattern: Pattern,
  compiled: Compiled,
  text: string,
  types: ParameterTypes,
): TextArgument[] {
  const plain = argumentsOf(pattern, compiled, text)
  if (pattern.syntax !== 'regex') return plain

  const groups = groupsOf(syntaxOf(compiled.regex)).map(({ node }, index) => ({
    node,
    argument: plain[index] as TextArgument,
  }))
  const converted: TextArgument[] = []
  let consumedUpTo = 0
  for (const { node, argument } of groups) {
    if (node.start < consumedUpTo) continue
    const type = types.preferredFor(node.alternatives.map(({ raw }) => raw).join('|'))
    if (!type) {
      converted.push(argument)
      continue
    }

    consumedUpTo = node.end
    const inner = groups.filter((other) => other.node.start > node.start && other.node.end <= node.end)
    const texts = (inner.length > 0 ? inner : [{ argument }]).map((group) => group.argument.value() as string)
    converted.push({
      ...argument,
      type: type.name ?? 'text',
      value: (world) => (argument.span ? type.transform(world, texts) : undefined),
    })
  }
  return converted
}
