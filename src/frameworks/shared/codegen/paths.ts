import { posix } from 'node:path'
import type { Feature } from '../../../model/feature.js'
import { bestBy } from '../../../util/collections.js'
import { globMatcher } from '../../../workspace/glob.js'
import { fileWithId } from '../../../workspace/path-ids.js'
import { commonFolder } from '../detection.js'
import type { FixContext } from './fix-context.js'

const MAX_ATTEMPTS = 20

/** A feature file's name, without its extensions. */
export function stemOf({ range }: Feature): string {
  return posix.basename(range.file).replace(/\.feature(\.md)?$/, '')
}

/** The suite's source file that lies nearest to a feature. */
export function nearestFile(files: readonly string[], { range }: Feature): string | undefined {
  const parts = range.file.split('/')
  return bestBy(
    files,
    (file) => commonFolder([file, range.file]).length + file.split('/').filter((part) => parts.includes(part)).length,
  )
}

/** What marks a file as a test or as steps, around the name of its subject. */
function namedLike(model: string, stem: string): string {
  const [, start = '', end = ''] =
    /^(test[_-])?.*?((?:[_-](?:tests?|spec|steps?)|Tests?|Spec|Steps|IT)?\..*)$/.exec(posix.basename(model)) ?? []
  return `${start}${stem}${end}`
}

/**
 * A free path for a new file about a feature: beside `like` and named after it, or else `usual`, in which `*` stands for
 * the name. Configured globs come before either.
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
  return Array.from({ length: MAX_ATTEMPTS }, (_, index) => pathFor(index ? `${stem}${index + 1}` : stem)).find(
    (path) => !workspace.kindOf(path),
  )
}
