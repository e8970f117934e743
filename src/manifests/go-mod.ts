import { posix } from 'node:path'
import { toList } from '../util/collections.js'
import type { Workspace } from '../workspace/workspace.js'

export interface GoModule {
  /** The import path of its root folder. */
  path?: string
  /** The version of each module that it requires, such as `v0.15.1`. */
  versions: Map<string, string>
}

/** Gives each directive as its words. Every line in `require ( ... )` is one more `require`. */
function listDirectives(text: string): string[][] {
  const directives: string[][] = []
  let blockVerb: string | undefined

  for (const line of text.split('\n')) {
    const words = line.replace(/\/\/.*/, '').match(/[()]|[^\s()"`]+/g)
    if (!words) continue

    if (words.at(-1) === '(') blockVerb = words[0]
    else if (words[0] === ')') blockVerb = undefined
    else directives.push(blockVerb ? [blockVerb, ...words] : words)
  }

  return directives
}

export function readGoModule(workspace: Workspace, file: string): GoModule {
  const directives = listDirectives(workspace.textOf(file))
  const versions = new Map<string, string>()

  // A replacement wins, unless it is a folder, which has no version.
  for (const wanted of ['require', 'replace']) {
    for (const [verb, name = '', ...rest] of directives) {
      const version = rest.at(-1) ?? ''
      if (verb === wanted && /^v\d/.test(version)) versions.set(name, version)
    }
  }

  return { path: directives.find(([verb]) => verb === 'module')?.[1], versions }
}

/** Where the source of a required module is, once the replacements are applied. */
export interface GoRequirement {
  /** `folder` is as it is written, in a file of the folder `from`. */
  source: { path: string; version: string } | { folder: string; from: string }
  /** The requirement with its replacement, as a vendor folder records it. */
  summary: string
}

/** Gives the modules that a go.mod requires, by their paths. See https://go.dev/ref/mod#go-mod-file-replace */
export function listRequirements(workspace: Workspace, goMod: string, goWork?: string): Map<string, GoRequirement> {
  const replacements = [...toList(goWork), goMod].flatMap((file) =>
    listDirectives(workspace.textOf(file))
      .filter(([verb]) => verb === 'replace')
      .map(([, ...words]) => {
        const arrow = words.indexOf('=>')
        return { old: words.slice(0, arrow).join(' '), replacement: words.slice(arrow + 1), from: posix.dirname(file) }
      }),
  )

  const required = new Map<string, GoRequirement>()
  for (const [verb, name = '', version = ''] of listDirectives(workspace.textOf(goMod))) {
    if (verb !== 'require') continue

    const asked = `${name} ${version}`
    const found = replacements.find(({ old }) => old === asked) ?? replacements.find(({ old }) => old === name)
    const [path = '', newVersion] = found?.replacement ?? [name, version]
    required.set(name, {
      source: newVersion === undefined ? { folder: path, from: found?.from ?? '.' } : { path, version: newVersion },
      summary: found ? `${asked} => ${found.replacement.join(' ')}` : asked,
    })
  }
  return required
}

/** Gives the summary of each module that `go mod vendor` has copied to a folder. */
export function listVendoredModules(workspace: Workspace, vendor: string): string[] {
  const lines = workspace.textOf(`${vendor}/modules.txt`).split('\n')
  return lines.filter((line) => line.startsWith('# ')).map((line) => line.slice('# '.length).trim())
}
