import { context } from '@actions/github'
import type { Report } from '../model/report.js'
import { markdownText } from '../reporters/escape.js'
import { ICONS } from '../reporters/markdown-parts.js'
import { describeFatal, InputError } from '../util/errors.js'
import { cutToBytes } from '../util/text.js'
import { requestIn } from './bot/command.js'
import { Bot } from './bot/index.js'
import { type Client, createClient, describeFailure } from './client.js'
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
  const { message: cause, stack } = describeFatal(error)
  log.error(cause)
  if (stack) log.info(stack)

  const lines = cutToBytes(cause, 4000).split('\n').map(markdownText)
  const markdown = (): string =>
    `### ${ICONS.error} ${markdownText(name)}: Could not check\n\n<span>${lines.join('<br>')}</span>\n`
  setOutputs(
    'failure',
    await publisher.publish(
      { conclusion: 'failure', title: 'Could not check', annotations: [], newsworthy: true, markdown },
      subject,
      comment,
    ),
  )
}

function findSubject(client: Client | undefined): Promise<Subject> {
  return subjectOf(context, client).catch((error: unknown) => {
    throw error instanceof InputError
      ? error
      : new InputError(
          `Cannot find what this event is about: ${describeFailure(error)}. The token needs "pull-requests: read".`,
        )
  })
}

export async function runAction(): Promise<void> {
  const token = readToken()
  const client = token && process.env.GITHUB_REPOSITORY ? createClient(token, context.repo) : undefined
  const name = readCheckName()
  const publisher = new Publisher(client, name, context.runId || 0)
  const request = context.eventName === 'issue_comment' ? requestIn(context.payload) : undefined
  let subject: Subject | undefined
  let bot: Bot | undefined
  let comment: Inputs['comment'] = 'auto'
  try {
    if (request === undefined) subject = await findSubject(client)
    comment = readCommentMode()
    const job = { name, inputs: readInputs(), client, publisher }
    let report: Report | undefined
    if (subject) report = await runGate(job, subject)
    else if (typeof request === 'string') log.info(`${request} There is nothing to do.`)
    else if (client && request) {
      bot = new Bot(job, client, request)
      report = await bot.run()
    } else throw new InputError('To answer a command, spec-sync needs github-token.')
    if (!report) setOutputs('neutral', { unannotated: [] })
    process.exitCode = report?.conclusion === 'failure' ? 1 : 0
  } catch (error) {
    process.exitCode = 2
    await reportFailure(error, name, publisher, subject ?? bot?.subject, comment)
  }
  publisher.warnOfPermissions(subject)
}
