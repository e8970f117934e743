import { type Directive, flattenDirectives } from '../../../manifests/gradle.js'
import { type Catalog, namesFiles, readLongForm, readNotation } from '../gradle-dependencies.js'
import type { Requirement } from './library.js'

/** Reads what a Gradle script says of each of its dependencies. */

/** These are on the class path of the usual tests. */
const TEST_CONFIGURATION =
  /^(api|implementation|runtimeOnly|compile|runtime|test(Implementation|RuntimeOnly|Compile|Runtime))$/
/** These blocks hold declarations, and are none themselves. */
const GROUPS_DECLARATIONS = /^(if|else|when|switch|constraints|imports)$/
/** With these words, a script changes versions in ways that only running it would show. */
const OVERRIDES_VERSIONS = /^(resolutionStrategy|dependencySubstitution)$/

export interface Declaration {
  directive: Directive
  requirements: Requirement[]
  /** A `constraint` only bounds a version, and a `platform` is a BOM. */
  role: 'dependency' | 'constraint' | 'platform'
  /** Its version holds even where a library asks for a higher one. */
  isEnforced: boolean
  isCertain: boolean
}

function readExclusions(directives: Directive[]): string[] {
  return directives.flatMap((directive) => {
    const { name, values, words } = directive
    if (/^(isT|t)ransitive$/.test(name) && words.includes('false')) return ['*:*']
    if (name !== 'exclude') return []

    const { group, module } = readLongForm(directive)
    if (group || module) return [`${group ?? '*'}:${module ?? '*'}`]
    return values.length > 0 ? [`${values[0]}:${values[1] ?? '*'}`] : []
  })
}

function roleOf({ name, words }: Directive, outer: string[]): Declaration['role'] {
  if (name === 'mavenBom' || words.some((word) => /^(enforcedP|p)latform$/.test(word))) return 'platform'
  return outer.includes('constraints') || outer.includes('dependencyManagement') ? 'constraint' : 'dependency'
}

function readDeclaration(directive: Directive, outer: string[], catalog: Catalog): Declaration {
  const { name, words, body } = directive
  const inner = flattenDirectives(body)
  const valueFor = (setting: RegExp): string | undefined => inner.find(({ name }) => setting.test(name))?.values[0]

  const written = readNotation(directive, catalog)
  const role = roleOf(directive, outer)
  const requirements = written.map((coordinates) => ({
    ...coordinates,
    version: (valueFor(/^(strictly|require)$/) ?? coordinates.version).replace(/!!$/, ''),
    classifier: words.includes('testFixtures') ? 'test-fixtures' : (valueFor(/^classifier$/) ?? coordinates.classifier),
    isPomOnly: role === 'platform',
    exclusions: readExclusions(inner),
  }))

  const isStrict = inner.some(({ name }) => /^(strictly|force|isForce)$/.test(name))
  return {
    directive,
    requirements,
    role,
    isEnforced:
      isStrict ||
      written.some(({ version }) => version.endsWith('!!')) ||
      words.includes('enforcedPlatform') ||
      outer.includes('dependencyManagement'),
    isCertain: outer.length === 1 && TEST_CONFIGURATION.test(name),
  }
}

/** `outer` has the names of the blocks that the directives stand in. */
export function listDeclarations(directives: Directive[], catalog: Catalog, outer: string[] = []): Declaration[] {
  const isInside = outer.includes('dependencies') || outer.includes('imports')

  return directives.flatMap((directive) => {
    const { name, body } = directive
    if (name === 'buildscript') return []

    // A loop over a list, or a test suite of its own, has its declarations in a block.
    const declaration = isInside && !GROUPS_DECLARATIONS.test(name) && readDeclaration(directive, outer, catalog)
    if (declaration && (declaration.requirements.length > 0 || namesFiles(directive))) return [declaration]
    return listDeclarations(body, catalog, [...outer, name])
  })
}

/** Lists what a script excludes from all of its configurations. */
export function listCommonExclusions(script: Directive[]): string[] {
  const forAll = script.filter(({ words }) => /^configurations\.(all|configureEach)\b/.test(words.join('.')))
  return readExclusions(forAll.flatMap(({ body }) => body))
}

/** Lists the strings with which a script overrides versions, such as `com.shop:steps:2.0` or `com.shop`. */
export function listOverrides(script: Directive[]): string[] {
  const blocks = flattenDirectives(script.filter(({ name }) => name !== 'buildscript')).filter(({ words }) =>
    words.some((word) => OVERRIDES_VERSIONS.test(word)),
  )
  return flattenDirectives(blocks).flatMap(({ strings, values }) => [...strings, ...values])
}
