import { basename, posix, relative } from 'node:path'
import { documentationOf } from '../reporters/html/documentation.js'
import { type Address, renderHtml } from '../reporters/html/page.js'
import { encodePath } from '../reporters/paths.js'
import type { Outcome } from '../service/outcome.js'
import { isInside } from '../workspace/disk.js'
import { toPosix } from '../workspace/glob.js'

/** In a workflow, links lead to the commit on GitHub. Elsewhere they are relative to the checked folder. */
function addressFor(root: string): Address {
  const {
    GITHUB_SERVER_URL: server,
    GITHUB_REPOSITORY: repository,
    GITHUB_SHA: sha,
    GITHUB_WORKSPACE: top,
  } = process.env
  if (!server || !repository || !sha || !top || !isInside(top, root))
    return ({ file, line }) => `${encodePath(file)}#L${line}`
  const folder = toPosix(relative(top, root))
  return ({ file, line }) => `${server}/${repository}/blob/${sha}/${encodePath(posix.join(folder, file))}#L${line}`
}

export function livingPage(outcome: Outcome): string {
  const { root } = outcome.workspace
  return renderHtml(basename(root), outcome.report, documentationOf(outcome), addressFor(root))
}
