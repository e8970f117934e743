import { ParameterType, ParameterTypeRegistry } from '@cucumber/cucumber-expressions'
import type { ParameterTypeDefinition } from '../model/definition.js'
import { messageOf } from '../model/errors.js'
import type { Draft } from '../model/finding.js'
import { couldBe, type PartialText, showText } from '../model/text.js'
import { compileRegex } from './regex.js'
import type { Watched } from './watchdog.js'

// The library also orders types by name, which decides nothing and makes Node load its collation tables at every start.
ParameterType.compare = (a, b) => Number(b.preferForRegexpMatch) - Number(a.preferForRegexpMatch)

/** The parameter types that patterns can use: the built-in ones and the project's. */
export class ParameterTypes {
  readonly registry = new ParameterTypeRegistry()
  /** For the search of a step for all types at once. */
  readonly search: Watched = {}
  readonly problems: Draft[] = []
  /** Types that are declared, but whose name or regexp cannot be read. */
  private readonly unreadable: (string | PartialText)[] = []

  /** Types from the config come first, and replace those of the same name in the source. */
  constructor(definitions: readonly ParameterTypeDefinition[]) {
    const configured = new Set(definitions.flatMap(({ name, place }) => (place ? [] : [name])))
    for (const definition of definitions) {
      if (!definition.place || !configured.has(definition.name)) this.define(definition)
    }
  }

  isDeclared(name: string): boolean {
    return this.unreadable.some((each) => couldBe(each, name))
  }

  private define({ name, regexps, useForSnippets, place, conditional, transformer }: ParameterTypeDefinition): void {
    const compiled = regexps.map((each) => compileRegex(each, true))
    if (typeof name !== 'string' || compiled.some((each) => each.doubt)) {
      this.unreadable.push(name)
      return
    }
    if (conditional && this.registry.lookupByTypeName(name)) return
    try {
      const invalid = compiled.find((each) => each.invalid)?.invalid
      if (invalid) throw new Error(invalid)
      const sources = regexps.map(({ source, flags, dialect }, index) =>
        dialect ? (compiled[index]?.regex.source ?? '') : new RegExp(showText(source), flags),
      )
      this.registry.defineParameterType(
        new ParameterType(name, sources, null, transformer ?? ((text) => text), useForSnippets),
      )
    } catch (error) {
      const rule = this.registry.lookupByTypeName(name) ? 'duplicate-definition' : 'invalid-pattern'
      const message = `The runner would refuse the parameter type {${name}}: ${messageOf(error).replace(/\.?$/, '.')}`
      if (place) this.problems.push({ rule, place, message, subject: `{${name}}` })
      this.unreadable.push(name)
    }
  }
}
