import { ParameterType, ParameterTypeRegistry } from '@cucumber/cucumber-expressions'
import type { ParameterTypeDefinition, Pattern } from '../model/definition.js'
import type { Problem } from '../model/problem.js'
import { couldBe, type PartialText, showText } from '../model/text.js'
import { getOrAdd } from '../util/collections.js'
import { messageOf } from '../util/errors.js'
import { compileRegex } from './regex.js'
import { groupsOf, syntaxOf } from './regex-syntax.js'
import type { Watched } from './watchdog.js'

export type TypeProblem = Extract<Problem, { kind: 'refusedParameterType' | 'secondPreferredType' }>

/** A parameter type, as one of those that have a certain regex. */
export interface RegexOwner extends Pick<ParameterTypeDefinition, 'range' | 'preferred' | 'conditional'> {
  name: string
  /** The regex in JavaScript's syntax. */
  translated: string
}

/** A group of a regex for which Cucumber cannot pick a parameter type. */
export interface AmbiguousGroup {
  regex: string
  types: RegexOwner[]
}

/** The parameter types that patterns can use: the built-in ones and the project's. */
export class ParameterTypes {
  readonly registry = new ParameterTypeRegistry()
  /** For the search of a step for all types at once. */
  readonly search: Watched = {}
  readonly problems: TypeProblem[] = []
  /** Types that are declared, but whose name or regexp cannot be read. */
  private readonly unreadable: (string | PartialText)[] = []
  /** The types by their regex as it is written, which is how Cucumber compares them. */
  private readonly owners = new Map<string, RegexOwner[]>()
  /** What the project lets a built-in type match as well, by the name of the type. */
  readonly widenings = new Map<string, string[]>()

  /** Types from the config come first, and replace those of the same name in the source. */
  constructor(definitions: readonly ParameterTypeDefinition[]) {
    for (const { name = '', regexpStrings, preferForRegexpMatch: preferred } of this.registry.parameterTypes)
      for (const regex of regexpStrings) this.ownersOf(regex).push({ name, preferred, translated: regex })

    const configured = new Set(definitions.flatMap(({ name, range }) => (range ? [] : [name])))
    for (const definition of definitions) {
      if (!definition.range || !configured.has(definition.name)) this.define(definition)
    }
  }

  isDeclared(name: string): boolean {
    return this.unreadable.some((unread) => couldBe(unread, name))
  }

  /** Gives the project's own type that is preferred for groups with this regex. */
  preferredFor(regex: string): ParameterType<unknown> | undefined {
    const owner = this.owners.get(regex)?.find(({ preferred, range }) => preferred && range)
    return owner && this.registry.lookupByTypeName(owner.name)
  }

  /**
   * Finds an outer group that has the regex of several types, none of them preferred. Cucumber throws when a step
   * matches such a pattern. See `lookupByRegexp` in
   * https://github.com/cucumber/cucumber-expressions/blob/main/javascript/src/ParameterTypeRegistry.ts
   */
  findAmbiguousGroup(pattern: Pattern, compiled: RegExp): AmbiguousGroup | undefined {
    // A type that cannot be read may be the preferred one.
    if (pattern.syntax !== 'regex' || this.unreadable.length > 0) return undefined

    for (const [regex, owners] of this.owners) {
      const types = owners.filter(({ conditional }) => !conditional)
      if (types.length < 2 || owners.some(({ preferred }) => preferred !== false)) continue
      if (!showText(pattern.source).includes(`(${regex})`)) continue
      // The built-in types of other languages differ from those that are known here.
      if (pattern.dialect && !types.some(({ range }) => range)) continue

      const groups = groupsOf(syntaxOf(compiled)).filter(({ isOuter }) => isOuter)
      if (groups.some(({ node }) => types.some(({ translated }) => node.raw === `(${translated})`)))
        return { regex, types }
    }
    return undefined
  }

  private ownersOf(regex: string): RegexOwner[] {
    return getOrAdd(this.owners, regex, () => [])
  }

  private define(definition: ParameterTypeDefinition): void {
    const { name, regexps, useForSnippets, range, conditional, preferred, transformer } = definition
    const compiled = regexps.map((regexp) => compileRegex(regexp, true))
    if (definition.widensBuiltIn) {
      const sources = compiled.map(({ regex, doubt, invalid }) => (doubt || invalid ? '.*' : regex.source))
      getOrAdd(this.widenings, showText(name), () => []).push(...sources)
      return
    }
    if (typeof name !== 'string' || compiled.some(({ doubt }) => doubt)) {
      this.unreadable.push(name)
      return
    }
    if (conditional && this.registry.lookupByTypeName(name)) return

    try {
      const invalid = compiled.find((regexp) => regexp.invalid)?.invalid
      if (invalid) throw new Error(invalid)
      const sources = regexps.map(({ source, flags, dialect }, index) =>
        dialect ? (compiled[index]?.regex.source ?? '') : new RegExp(showText(source), flags),
      )
      const type = new ParameterType(name, sources, null, transformer ?? ((text) => text), useForSnippets)
      this.registry.defineParameterType(type)

      for (const [index, translated] of type.regexpStrings.entries())
        this.addOwner(showText(regexps[index]?.source ?? ''), { name, range, preferred, conditional, translated })
    } catch (error) {
      const isDuplicate = this.registry.lookupByTypeName(name) !== undefined
      const cause = messageOf(error).replace(/\.?$/, '.')
      if (range) this.problems.push({ kind: 'refusedParameterType', range, name, cause, isDuplicate })
      this.unreadable.push(name)
    }
  }

  /** Cucumber refuses a second preferred type for one regex. See `defineParameterType` in the same source. */
  private addOwner(regex: string, owner: RegexOwner): void {
    const owners = this.ownersOf(regex)
    const isCertainlyPreferred = ({ preferred, conditional }: RegexOwner): boolean => preferred === true && !conditional
    const first = owners.find(isCertainlyPreferred)
    owners.push(owner)
    if (!first || !isCertainlyPreferred(owner) || !owner.range) return

    this.problems.push({ kind: 'secondPreferredType', range: owner.range, name: owner.name, regex, first })
  }
}

/** Says why a runner refuses a parameter type, in whole sentences. */
export function describeRefusedType(problem: TypeProblem): string {
  const cause =
    problem.kind === 'refusedParameterType'
      ? problem.cause
      : `{${problem.first.name}} is already the preferred type for /${problem.regex}/. Prefer only one of them.`
  return `The runner would refuse the parameter type {${problem.name}}: ${cause}`
}
