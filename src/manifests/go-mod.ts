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
