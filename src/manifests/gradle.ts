import { posix } from 'node:path'
import { type Range, rangeAt } from '../model/range.js'
import type { Workspace } from '../workspace/workspace.js'
import { isSign, type Part, parseGradle, type Statement } from './gradle-syntax.js'

/** This stands for a value that only running the script would give. */
export const COMPUTED = '$(…)'

const DECLARES = /^(def|val|var|final|const|String|List)$/
const MAKES_LIST =
  /^(listOf|mutableListOf|arrayOf|setOf|mapOf|asList|files?|fileTree|project|platform|enforcedPlatform|testFixtures)$/
const TAKES_DEFAULT = /^(getProperty|getOrDefault|getOrElse|orElse)$/
const READS_PROPERTY = /^(findProperty|property|gradleProperty)$/
const HOLDS_VARIABLES = /^(ext|extra)$/

/** A call, an assignment or a block, such as `systemProperty 'a', 'b'` or `test { }`. */
export interface Directive {
  range: Range
  /** The last of the dotted names that it starts with. */
  name: string
  /** Every name in it, outside of its blocks. */
  words: string[]
  /** Every string in it as it is written, outside of its blocks. */
  strings: string[]
  /** What it is given, with lists and maps flattened. A part that is computed is written as `$(…)`. */
  values: string[]
  body: Directive[]
}

export type Variables = Map<string, string[]>

function listTexts(parts: Part[], ...kinds: Part['kind'][]): string[] {
  return parts.flatMap((part) => {
    if (part.kind === 'group') return listTexts(part.parts, ...kinds)
    return kinds.includes(part.kind) ? [part.text] : []
  })
}

function splitAt(parts: Part[], isSeparator: (part: Part) => boolean): Part[][] {
  const pieces: Part[][] = [[]]
  for (const part of parts) {
    if (isSeparator(part)) pieces.push([])
    else pieces.at(-1)?.push(part)
  }
  return pieces.filter((piece) => piece.length > 0)
}

function fillTemplate(text: string, variables: Variables): string {
  return text.replace(/\$\{([^}]*)\}|\$(\w+)/g, (hole, inBraces?: string, bare?: string) => {
    const name = /(\w+)\W*$/.exec(inBraces ?? bare ?? '')?.[1] ?? ''
    return variables.get(name)?.join(',') ?? hole
  })
}

function evaluateTerm(parts: Part[], variables: Variables): string[] {
  const [first] = parts
  if (first?.kind === 'string') return [first.text]
  if (first?.kind === 'template') return [fillTemplate(first.text, variables)]
  if (first?.kind === 'group') return evaluateItems(first.parts, variables)

  const last = parts.at(-1)
  if (last?.kind !== 'group') return variables.get(last?.text ?? '') ?? [COMPUTED]

  const callee = parts.at(-2)?.text ?? ''
  const args = evaluateItems(last.parts, variables)
  if (MAKES_LIST.test(callee)) return args
  if (TAKES_DEFAULT.test(callee) && (args.length > 1 || callee.endsWith('Else'))) return args.slice(-1)
  return (READS_PROPERTY.test(callee) && variables.get(args[0] ?? '')) || [COMPUTED]
}

/** Where the environment may override a default, the default counts. */
function evaluateItem(parts: Part[], variables: Variables): string[] {
  if (parts.some((part) => isSign(part, '?'))) return [COMPUTED]

  const fallback = splitAt(parts, (part) => isSign(part, '?:')).at(-1) ?? []
  const terms = splitAt(fallback, (part) => isSign(part, '+')).map((term) => evaluateTerm(term, variables))
  const joinsTexts = terms.every((term) => term.length === 1) && !fallback.some((part) => part.text === '[')
  return joinsTexts ? [terms.join('')] : terms.flat()
}

function evaluateItems(parts: Part[], variables: Variables): string[] {
  const isSeparator = (part: Part): boolean =>
    isSign(part, ',', '=', '+=', '<<') || (part.kind === 'word' && part.text === 'to')

  return splitAt(parts, isSeparator).flatMap((item) => {
    const [key, colon, ...value] = item
    const isEntry = key !== undefined && isSign(colon, ':')
    return isEntry ? [key.text, ...evaluateItem(value, variables)] : evaluateItem(item, variables)
  })
}

function toDirectives(statements: Statement[], file: string, variables: Variables, outer = ''): Directive[] {
  return statements.map(({ line, parts: all, body }) => {
    const start = all.findIndex(({ text }) => !DECLARES.test(text))
    const parts = all.slice(Math.max(start, 0))

    let end = 1
    while (isSign(parts[end], '.')) end += 2
    const name = parts[end - 1]?.text ?? ''
    const words = listTexts(parts, 'word')
    const values = evaluateItems(parts.slice(end), variables)

    const isVariable = start > 0 || [outer, ...words].some((word) => HOLDS_VARIABLES.test(word))
    if (isVariable && isSign(parts[end], '=')) variables.set(name, values)
    return {
      range: rangeAt({ file, line, column: 1 }),
      name,
      words,
      strings: listTexts(parts, 'string', 'template'),
      values,
      body: toDirectives(body, file, variables, name),
    }
  })
}

/** Lists some directives, and all those in their blocks. */
export function flattenDirectives(directives: readonly Directive[]): Directive[] {
  return directives.flatMap((directive) => [directive, ...flattenDirectives(directive.body)])
}

/**
 * Reads a script, with the scripts that it applies. A script is a program, so only what it spells out is known. The
 * variables that it declares are added to `variables`.
 */
export function readGradleScript(
  workspace: Workspace,
  file: string,
  variables: Variables = new Map(),
  seen = new Set<string>(),
): Directive[] {
  if (seen.has(file)) return []
  seen.add(file)

  return parseGradle(workspace.textOf(file)).flatMap((statement) => {
    const directives = toDirectives([statement], file, variables)
    const applied = directives.find(({ name, words }) => name === 'apply' && words.includes('from'))?.values.at(-1)
    if (applied === undefined) return directives

    // A path often starts with a variable for the root of the build.
    const candidates = workspace.ancestors(posix.dirname(file)).filter((folder) => !folder.startsWith('..'))
    const script = candidates
      .map((folder) => posix.join(folder, applied.replace(/^\$[^/]*\//, '')))
      .find((path) => !path.startsWith('..') && workspace.isFile(path))
    return script ? readGradleScript(workspace, script, variables, seen) : directives
  })
}
