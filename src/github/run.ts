import { context } from '@actions/github'
import { InputError, messageOf } from '../model/errors.js'
import { cutToBytes, markdownText } from '../report/escape.js'
import { ICONS } from '../report/markdown-parts.js'
import { createClient, describeFailure } from './client.js'
import { type Subject, subjectOf } from './event.js'
import { runGate } from './gate.js'
import { type Inputs, readCheckName, readCommentMode, readInputs, readToken } from './inputs.js'
import { log } from './log.js'
import { setOutputs } from './outputs.js'
import { Publisher } from './publisher.js'

/** The check and the comment say so too, or an earlier green one would go on standing. */
async function reportFailure(
  error: unknown,
  name: string,
  publisher: Publisher,
  subject: Subject | undefined,
  comment: Inputs['comment'],
): Promise<void> {
  const cause = error instanceof InputError ? error.message : `Internal error: ${messageOf(error)}`
  log.error(cause)
  if (!(error instanceof InputError) && error instanceof Error) log.info(error.stack ?? '')
  const lines = cutToBytes(cause, 4000).split('\n').map(markdownText)
  const markdown = (): string =>
    `### ${ICONS.error} ${markdownText(name)}: Could not check\n\n<span>${lines.join('<br>')}</span>\n`
  setOutputs(
    undefined,
    await publisher.publish(
      { conclusion: 'failure', title: 'Could not check', annotations: [], newsworthy: true, markdown },
      subject,
      comment,
    ),
  )
}

export async function runAction(): Promise<void> {
  const token = readToken()
  const client = token && process.env.GITHUB_REPOSITORY ? createClient(token, context.repo) : undefined
  const name = readCheckName()
  const publisher = new Publisher(client, name, context.runId || 0)
  let subject: Subject | undefined
  let comment: Inputs['comment'] = 'auto'
  try {
    subject = await subjectOf(context, client).catch((error: unknown) => {
      throw error instanceof InputError
        ? error
        : new InputError(
            `Cannot find what this event is about: ${describeFailure(error)}. The token needs "pull-requests: read".`,
          )
    })
    comment = readCommentMode()
    const report = await runGate({ name, inputs: readInputs(), client, publisher }, subject)
    process.exitCode = report.conclusion === 'failure' ? 1 : 0
  } catch (error) {
    process.exitCode = 2
    await reportFailure(error, name, publisher, subject, comment)
  }
  publisher.warnOfPermissions(subject)
}
