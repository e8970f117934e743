import { posix } from 'node:path'
import { recordOf, stringsIn } from '../../evaluate/data.js'
import { ruby } from '../../languages/ruby/index.js'
import { parseYaml } from '../../manifests/yaml.js'
import { SourceFile } from '../../syntax/source-file.js'
import { yaml } from '../../util/libraries.js'
import type { Workspace } from '../../workspace/workspace.js'
import { mergeOptions, type Options, parseFlags } from '../shared/cucumber-flags.js'
import { splitWords } from '../shared/javascript/npm-scripts.js'

/**
 * Reads cucumber.yml, which is an ERB template that gives YAML.
 * See https://github.com/cucumber/cucumber-ruby/blob/99a2c51/lib/cucumber/cli/profile_loader.rb#L52-L95
 */

const FILE_NAMES = ['cucumber.yml', 'cucumber.yaml', 'config/cucumber.yml', '.config/cucumber.yml']

/** It stands for what the template fills in. YAML would take a bare `*` for an alias. */
const WILDCARD = '_*'

/** Profiles may name each other in a circle. */
const MAX_PROFILE_DEPTH = 5

export interface Profiles {
  file?: string
  /** The flags of the default profile, with those of the profiles that it names. */
  defaults: Options
  /** The texts that could be flags of any profile: the values of the YAML, and the strings of the template's code. */
  texts: string[]
  /** The template works out some of the flags. */
  isComputed: boolean
  /** The file is there, but its profiles are not known. */
  isUnreadable: boolean
}

function listTemplateStrings(template: string): string[] {
  const code = Array.from(template.matchAll(/<%(?!#)[=-]?(.*?)-?%>/gs), ([, inside]) => inside).join('\n')
  if (!code.trim()) return []

  const file = new SourceFile('template.rb', code, ruby, 'ruby')
  try {
    return file.root.descendantsOfType('string_content').map(({ text }) => text)
  } finally {
    file.dispose()
  }
}

function collectFlags(profiles: Record<string, unknown>, name: string, depth: number): Options[] {
  const words = stringsIn(profiles[name])
    .flatMap(splitWords)
    // A word such as `KEY=value` sets a variable of the environment.
    .filter((word) => !/^\w+=/.test(word))
    .map((word) => (word === WILDCARD ? '*' : word))

  const flags = parseFlags(words)
  const named = depth < MAX_PROFILE_DEPTH ? flags.profiles : []
  return [flags, ...named.flatMap((other) => collectFlags(profiles, other, depth + 1))]
}

/** The values are found even in a text that is no valid YAML. */
function listValues(text: string): string[] {
  const { parseDocument, visit } = yaml()
  const values: string[] = []
  visit(parseDocument(text), {
    Scalar(_, { value }) {
      values.push(String(value))
    },
  })
  return values
}

export function readProfiles(workspace: Workspace, root: string): Profiles {
  const file = FILE_NAMES.map((name) => posix.join(root, name)).find((path) => workspace.isFile(path))
  if (!file) return { defaults: mergeOptions([]), texts: [], isComputed: false, isUnreadable: false }

  const template = workspace.textOf(file)
  const text = template.replace(/<%=.*?%>/gs, WILDCARD).replace(/<%.*?%>/gs, '')
  const { content, problem } = parseYaml(text, file)
  const values = listValues(text)
  const strings = listTemplateStrings(template)

  return {
    file,
    defaults: mergeOptions(collectFlags(recordOf(content), 'default', 0)),
    texts: [...values, ...strings],
    isComputed: strings.length > 0 || values.some((value) => value.includes(WILDCARD)) || problem !== undefined,
    isUnreadable: problem !== undefined,
  }
}
