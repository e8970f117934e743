import { posix } from 'node:path'
import { recordOf, stringsIn } from '../../evaluate/data.js'
import { parseYaml } from '../../manifests/yaml.js'
import type { Sources } from '../../syntax/sources.js'
import { splitWords } from '../shared/javascript/npm-scripts.js'
import { listStrings, runScript, withRuby } from '../shared/ruby/scripts.js'
import type { RubyFlags } from './flags.js'
import { addProfile, parseBuiltFlags, showWorkedOut } from './flags.js'

/**
 * Reads cucumber.yml, which is an ERB template that gives YAML.
 * See https://github.com/cucumber/cucumber-ruby/blob/99a2c51/lib/cucumber/cli/profile_loader.rb#L52-L95
 */

/** It takes the folder that Cucumber starts in, if that is not the root. */
export const PROFILES_FILE = /^(?:(.*?)\/)??(?:\.?config\/)?cucumber\.ya?ml$/

/** It takes a tag with its kind and its code, a line of code, or plain text. */
const TEMPLATE_PART = /<%([=#-]?)(.*?)-?%>|^%([^\n]*)\n?|(?:(?!<%|^%).)+/gms

/** Profiles may name each other in a circle. */
const MAX_PROFILE_DEPTH = 5

export interface Profiles {
  file?: string
  byName: Map<string, RubyFlags>
  /** The file is there, but its profiles are not known. */
  isUnreadable: boolean
}

/** Turns a template into Ruby, which hands each value to `__write`. Plain text is written by its number. */
function compileTemplate(template: string): { code: string; texts: string[] } {
  const texts: string[] = []
  const lines = Array.from(template.matchAll(TEMPLATE_PART), ([whole, kind, inside, line]) => {
    if (kind === '#') return ''
    if (kind === '=') return `__write((${inside}\n))`
    return inside ?? line ?? `__text(${texts.push(whole) - 1})`
  })
  return { code: lines.join('\n'), texts }
}

function renderTemplate(sources: Sources, path: string): { text: string; strings: string[] } {
  const template = sources.workspace.textOf(path)
  if (!/<%|^%/m.test(template)) return { text: template, strings: [] }

  const { code, texts } = compileTemplate(template)
  return withRuby(path, code, (file) => {
    let text = ''
    runScript(file, sources, ({ name, args: [value] }) => {
      if (name === '__text') text += texts[Number(value)] ?? ''
      else if (name === '__write') text += showWorkedOut(value)
      return undefined
    })
    return { text, strings: listStrings(file.root) }
  })
}

/** In a list, each item is one word. */
function splitProfile(profile: unknown): string[] {
  return Array.isArray(profile) ? profile.map(String) : stringsIn(profile).flatMap(splitWords)
}

export function readProfiles(sources: Sources, root: string): Profiles {
  const paths = ['.', '.config', 'config'].flatMap((folder) =>
    ['yml', 'yaml'].map((extension) => posix.join(root, folder, `cucumber.${extension}`)),
  )
  const file = paths.find((path) => sources.workspace.isFile(path))
  if (!file) return { byName: new Map(), isUnreadable: false }

  const { text, strings } = renderTemplate(sources, file)
  const { content, problem } = parseYaml(text, file, { lenient: true })
  const byName = new Map(
    Object.entries(recordOf(content)).map(([name, profile]) => [name, parseBuiltFlags(splitProfile(profile), strings)]),
  )
  return { file, byName, isUnreadable: problem !== undefined }
}

function addNamedProfiles(flags: RubyFlags, profiles: Profiles, depth: number): RubyFlags {
  const named = depth < MAX_PROFILE_DEPTH ? flags.profiles.flatMap((name) => profiles.byName.get(name) ?? []) : []
  return named.map((profile) => addNamedProfiles(profile, profiles, depth + 1)).reduce(addProfile, flags)
}

/** Adds the profiles that some flags name, or else the default one. */
export function applyProfiles(flags: RubyFlags, profiles: Profiles): RubyFlags {
  if (flags.switches.includes('--no-profile')) return flags
  return addNamedProfiles(flags.profiles.length > 0 ? flags : { ...flags, profiles: ['default'] }, profiles, 0)
}
