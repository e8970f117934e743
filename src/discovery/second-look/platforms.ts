import { posix } from 'node:path'
import type { Language } from '../../syntax/language.js'
import type { Workspace } from '../../workspace/workspace.js'

/** What the second look knows of a language. It is only enough to tell literals from code and comments. */
export interface Lexicon {
  /** Languages of one platform can be loaded by one runner. */
  platform: string
  comments: readonly string[]
  /** Single quotes make a string, and not a character or a lifetime. */
  hasSingleQuotes?: true
  /** A regex may stand between slashes. */
  hasRegexLiterals?: true
}

const SLASHES = ['//.*', String.raw`/\*[\s\S]*?\*/`]
/** With a bracket, the sign starts an attribute of PHP, and with a brace an interpolation. */
const HASH = [String.raw`#(?![\[{]).*`]
const DASHES = ['--.*']

const SCRIPT = { hasSingleQuotes: true, hasRegexLiterals: true } as const

const LEXICONS: readonly [extensions: string, Lexicon][] = [
  ['js cjs mjs jsx ts cts mts tsx', { platform: 'node', comments: SLASHES, ...SCRIPT }],
  ['coffee', { platform: 'node', comments: HASH, ...SCRIPT }],
  ['java kt kts scala', { platform: 'jvm', comments: SLASHES }],
  ['groovy', { platform: 'jvm', comments: SLASHES, ...SCRIPT }],
  ['clj cljc', { platform: 'jvm', comments: [';.*'] }],
  ['cs fs', { platform: 'dotnet', comments: SLASHES }],
  ['vb', { platform: 'dotnet', comments: ["'.*"] }],
  ['py', { platform: 'python', comments: HASH, hasSingleQuotes: true }],
  ['rb', { platform: 'ruby', comments: [...HASH, String.raw`^=begin[\s\S]*?^=end`], ...SCRIPT }],
  ['php inc', { platform: 'php', comments: [...SLASHES, ...HASH], hasSingleQuotes: true }],
  ['go', { platform: 'go', comments: SLASHES }],
  ['rs', { platform: 'rust', comments: SLASHES }],
  ['c cc cpp cxx h hpp m mm swift', { platform: 'native', comments: SLASHES }],
  ['dart', { platform: 'dart', comments: SLASHES, hasSingleQuotes: true }],
  ['ex exs', { platform: 'beam', comments: HASH, hasRegexLiterals: true }],
  ['pl pm', { platform: 'perl', comments: HASH, ...SCRIPT }],
  ['lua', { platform: 'lua', comments: DASHES, hasSingleQuotes: true }],
  ['r', { platform: 'r', comments: HASH, hasSingleQuotes: true }],
]

const BY_EXTENSION = new Map(
  LEXICONS.flatMap(([extensions, lexicon]) => extensions.split(' ').map((extension) => [extension, lexicon] as const)),
)

const INTERPRETERS = { python: 'py', ruby: 'rb', node: 'js', php: 'php', perl: 'pl' }

/** A script without an extension names its language in its first line. */
export function lexiconOf(file: string, workspace: Workspace): Lexicon | undefined {
  const extension = posix.extname(file).slice(1).toLowerCase()
  if (extension !== '') return /\.(min\.js|d\.ts)$/.test(file) ? undefined : BY_EXTENSION.get(extension)

  const shebang = /^#!.*/.exec(workspace.textOf(file))?.[0] ?? ''
  const [, usualExtension = ''] = Object.entries(INTERPRETERS).find(([name]) => shebang.includes(name)) ?? []
  return BY_EXTENSION.get(usualExtension)
}

export function platformsOf(languages: readonly Language[]): Set<string> {
  const extensions = languages.flatMap(({ grammars }) => Object.keys(grammars))
  return new Set(extensions.flatMap((extension) => BY_EXTENSION.get(extension.slice(1))?.platform ?? []))
}
