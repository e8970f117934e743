import { TODO_MARKER } from '../../model/repair.js'
import { markdownText } from '../../reporters/escape.js'
import { cautionsFor } from '../../reporters/fixes.js'
import { bullets } from '../../reporters/markdown-parts.js'
import { patchSection } from '../../reporters/markdown-patch.js'
import { cutToBytes, plural } from '../../util/text.js'
import { type Client, describeFailure, isDenied } from '../client.js'
import { MAX_COMMENT_BYTES } from '../comment.js'
import type { PullRequest, Subject } from '../event.js'
import { analyse, type Job } from '../gate.js'
import { patchOf, planInScope } from '../offers.js'
import { BranchMoved, commitChanges } from './commit.js'

function whyNotCommitted(error: unknown): string {
  if (error instanceof BranchMoved) return 'The branch has moved since I read it'
  const cure = isDenied(error) ? ' The token needs "contents: write", and the branch must let it push' : ''
  return `I could not commit. ${markdownText(describeFailure(error)).replace(/\.?$/, cure && '.')}${cure}`
}

/** `sha` is the new commit, where one was made. */
export async function fixPull(
  job: Job,
  client: Client,
  subject: Subject,
  pull: PullRequest,
  author: string,
): Promise<{ answer: string; sha?: string }> {
  const { analysis, outcome } = await analyse(job, subject)
  const plan = await planInScope(analysis, outcome)
  const { changes, fixed, skipped } = plan
  const left =
    skipped.length > 0
      ? `\n\nLeft as they are:\n\n${bullets(skipped, ({ finding, reason }) => `\`${finding.rule}\`: ${markdownText(cutToBytes(reason, 300))}`)}`
      : ''
  const parent = await analysis.remote(subject.head)
  if (changes.length === 0 || !parent) return { answer: `There is nothing that I can fix.${left}` }

  const { directory } = analysis.checkout
  const withPatch = (why: string): { answer: string } => ({
    answer: `${why}, so here is the patch instead.${left}\n\n${patchSection(`The fixes for ${subject.head.slice(0, 7)}`, patchOf(plan, directory), MAX_COMMENT_BYTES - 7000)}`,
  })
  if (pull.head.repo?.full_name !== `${client.repo.owner}/${client.repo.repo}`)
    return withPatch('I cannot write to a fork')
  const what = `${plural(fixed.length, 'finding')} in ${plural(changes.length, 'file')}`
  try {
    const message = `Bring the tests in line with the features\n\nspec-sync fixed ${what}, at the request of ${author}.`
    const sha = await commitChanges(client, { branch: pull.head.ref, parent, directory, message }, changes)
    const cautions = bullets(cautionsFor(fixed), (each) => markdownText(cutToBytes(each, 500))).replace(
      /^(?=.)/,
      '\n\n',
    )
    const scaffolds = fixed.some(({ edits }) => edits?.some(({ text }) => text.includes(TODO_MARKER)))
    return {
      sha,
      answer: `Fixed ${what}, in ${sha}.${scaffolds ? ` Replace each \`${TODO_MARKER}\` with code.` : ''}${cautions}${left}`,
    }
  } catch (error) {
    return withPatch(whyNotCommitted(error))
  }
}
