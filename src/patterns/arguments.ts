import { type Argument, RegularExpression } from '@cucumber/cucumber-expressions'
import type { Pattern } from '../model/definition.js'
import { showText } from '../model/text.js'
import type { Compiled } from './compiled.js'
import { methodCallOf } from './method-name.js'
import type { ParameterTypes } from './parameter-types.js'
import { groupsOf, syntaxOf } from './regex-syntax.js'

/** A part of a step's text that its definition is handed. */
export interface TextArgument {
  /** A parameter type's name, or `text`. */
  type: string
  name?: string
  /** Where it stands in the text; absent for an optional group that matched nothing. */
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
  const all = (slot: RegExp): RegExpExecArray[] => [...showText(source).matchAll(slot)]
  if (syntax === 'turnip') return all(/:(\w+)/g).map(([written, name]) => ({ written, name, type: 'text' }))
  if (syntax === 'parse')
    return all(/\{\{|\{([\w.[\]-]*)(?::([^}]+?))?\}/g).flatMap(([written, name, type = 'text']) =>
      written === '{{' ? [] : [{ written, type, name: name || undefined }],
    )
  if (syntax === 'regex' || syntax === 'literal' || syntax === 'method') return []
  return all(/\\.|\{([^{}]*)\}/g).flatMap(([written, type]) =>
    type === undefined ? [] : [{ written, type: type || 'text' }],
  )
}

function fromCucumber(argument: Argument): TextArgument {
  const { group, parameterType } = argument
  // A group without a type hands on the first group inside it.
  const { start, end } = (parameterType.name ? undefined : group.children?.[0]) ?? group
  return {
    type: parameterType.name || 'text',
    span: start === undefined || end === undefined ? undefined : { start, end },
    value: (world) => argument.getValue(world),
  }
}

function fromGroups(pattern: Pattern, { regex, groupNames }: Compiled, text: string): TextArgument[] {
  const match = new RegExp(regex, `${regex.flags.replace('d', '')}d`).exec(text)
  const slots = slotsIn(pattern)
  const groups = groupsOf(syntaxOf(regex)).filter(({ number, isOuter }) =>
    pattern.syntax === 'regex'
      ? (groupNames?.has(number) ?? true)
      : isOuter && (pattern.syntax === 'parse' || match?.[number] !== undefined),
  )
  return groups.map(({ node, number }, index) => {
    const slot = slots.length === groups.length ? slots[index] : undefined
    const [start, end] = match?.indices?.[number] ?? []
    const found = match?.[number]
    const type = slot?.type ?? 'text'
    const converted =
      NUMBER_TYPES.test(type) && !Number.isNaN(Number(found))
        ? Number(found)
        : type === 'string'
          ? found?.slice(1, -1)
          : found
    return {
      type,
      name: slot?.name ?? (groupNames?.get(number) || node.name || undefined),
      span: start === undefined || end === undefined ? undefined : { start, end },
      value: () => converted,
    }
  })
}

/** The arguments of a text that a pattern matches. With `types`, the outer groups of a regex get a type as Cucumber gives them. */
export function argumentsOf(
  pattern: Pattern,
  compiled: Compiled,
  text: string,
  types?: ParameterTypes,
): TextArgument[] {
  if (pattern.syntax === 'method')
    return methodCallOf(text).args.map(({ type, value, text: { length }, offset }) => ({
      type,
      span: { start: offset, end: offset + length },
      value: () => value,
    }))
  const expression =
    compiled.expression ??
    (types && pattern.syntax === 'regex' ? new RegularExpression(compiled.regex, types.registry) : undefined)
  let found: readonly Argument[] | null | undefined
  try {
    found = expression?.match(text)
  } catch {
    // Several types have the regex of a group, or the regex has syntax that the library cannot follow.
  }
  return found ? found.map(fromCucumber) : fromGroups(pattern, compiled, text)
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
