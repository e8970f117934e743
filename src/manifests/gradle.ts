import { escapeRegex } from '../util/text.js'
import type { Workspace } from '../workspace/workspace.js'

/** Strings and Groovy's regexes come first, so that the slashes of a URL or a glob start no comment. */
const STRING_OR_COMMENT =
  /("""[\s\S]*?"""|'''[\s\S]*?'''|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|~\s*\/(?![/*])(?:\\.|[^/\\\n])+\/)|\/\/.*|\/\*[\s\S]*?\*\//g

/** A Gradle script is a program in Groovy or Kotlin, so only its wording can be searched. */
export interface GradleScript {
  /** The names that could be those of other projects of the build. */
  mentionedProjects: string[]
  /** Finds what the script gives a system property, as far as that is written out. */
  findProperty(key: string): string | undefined
}

export function readGradleScript(workspace: Workspace, file: string): GradleScript {
  const code = workspace.textOf(file).replace(STRING_OR_COMMENT, (_, string?: string) => string ?? ' ')
  const paths = Array.from(code.matchAll(/(?::|projects\.)([\w.-]+)/g), ([, path = '']) => path)

  return {
    // A dot may be a part of the name, or else the start of a member.
    mentionedProjects: paths.flatMap((path) => [path, path.replace(/\..*/, '')]),
    findProperty: (key) => new RegExp(`${escapeRegex(key)}(?:\\s*[=:]|["'],\\s*["'])\\s*([^\\n"']+)`).exec(code)?.[1],
  }
}
