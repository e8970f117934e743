import { posix } from 'node:path'
import { once } from '../util/collections.js'
import { fastGlob, picomatch } from '../util/libraries.js'

/** The parts of a path that a glob's wildcards matched. */
export interface PathId {
  id: string
  directory: string
  name: string
}

/** With braces expanded, so that only wildcards capture. */
function alternativesOf(patterns: readonly string[]): string[] {
  return fastGlob()
    .generateTasks([...patterns])
    .flatMap((task) => task.positive)
}

export function pathIds(patterns: readonly string[]): (file: string) => PathId {
  const regexes = once(() =>
    alternativesOf(patterns).map((pattern) =>
      picomatch().makeRe(pattern.replace(/[@+]?\(([^()]*)\)/g, '(?:$1)'), {
        capture: true,
        dot: true,
        fastpaths: false,
      }),
    ),
  )
  return (file) => {
    const captured =
      regexes()
        .map((regex) => regex.exec(file))
        .find(Boolean)
        ?.slice(1)
        .filter(Boolean) ?? []
    // A folder given as the pattern stands for all that is in it.
    const folder = patterns.find((pattern) => file.startsWith(`${pattern.replace(/\/$/, '')}/`))
    const stem = (path: string): string => path.replace(/\.[^/]*$/, '')
    const whole = captured.join('/')
    const id =
      captured.length > 0 && !file.endsWith(whole)
        ? whole
        : stem(whole || (folder ? posix.relative(folder, file) : posix.basename(file)))
    return { id, directory: posix.dirname(id).replace(/^\.$/, ''), name: posix.basename(id) }
  }
}

/** The file that has an id under a glob. */
export function fileWithId(patterns: readonly string[], { id }: PathId): string {
  const [pattern = ''] = alternativesOf(patterns)
  const parts = id.split('/')
  const filled = pattern.replace(/\*\*|\*/g, (wildcard, offset: number) => {
    if (wildcard === '*') return parts.shift() ?? ''
    const later = pattern.slice(offset + 2).match(/(?<!\*)\*(?!\*)/g)?.length ?? 0
    return parts.splice(0, parts.length - later).join('/') || '.'
  })
  return posix.normalize(filled).replace(/\\(.)/g, '$1')
}
