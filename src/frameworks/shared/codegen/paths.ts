import { posix } from 'node:path'
import type { Feature } from '../../../model/feature.js'
import { bestBy } from '../../../util/collections.js'
import { globMatcher } from '../../../workspace/glob.js'
import { fileWithId } from '../../../workspace/path-ids.js'
import { commonFolder } from '../detection.js'
import type { FixContext } from './fix-context.js'

/** A name that is taken gets a number, up to this one. */
const MAX_ATTEMPTS = 20

/** Gives a feature file's name, without its extensions. */
export function stemOf({ range }: Feature): string {
  return posix.basename(range.file).replace(/\.feature(\.md)?$/, '')
}

/** Gives the suite's source file that lies nearest to a feature. */
export function nearestFile(files: readonly string[], { range }: Feature): string | undefined {
  const parts = range.file.split('/')
  return bestBy(
    files,
    (file) => commonFolder([file, range.file]).length + file.split('/').filter((part) => parts.includes(part)).length,
  )
}

/** Keeps what marks a file as a test or as steps, around the name of another subject. */
function namedLike(model: string, stem: string): string {
  const [, start = '', end = ''] =
    /^(test[_-])?.*?((?:[_-](?:tests?|spec|steps?)|Tests?|Spec|Steps|IT)?\..*)$/.exec(posix.basename(model)) ?? []
  return `${start}${stem}${end}`
}

/**
 * Finds a free path for a new file about a feature: beside `like` and named after it, or else `usual`, in which `*`
 * stands for the name. Configured globs come before either.
 */
export function newPath(
  { workspace, root, patterns }: FixContext,
  feature: Feature,
  { stem, like, usual }: { stem: string; like: string | undefined; usual: string },
): string | undefined {
  const isBesideFeature = (file: string): boolean => workspace.isFile(file.replace(/(\.[^./]+)+$/, '.feature'))
  const pathFor = (name: string): string => {
    const folder = like && posix.dirname(isBesideFeature(like) ? feature.range.file : like)
    const path =
      like && folder ? posix.join(folder, namedLike(like, name)) : posix.join(root, usual.split('*').join(name))
    return !patterns || globMatcher(patterns)(path) ? path : fileWithId(patterns, { id: name, directory: '', name })
  }

  const names = Array.from({ length: MAX_ATTEMPTS }, (_, index) => (index === 0 ? stem : `${stem}${index + 1}`))
  return names.map(pathFor).find((path) => !workspace.kindOf(path))
}
