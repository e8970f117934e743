import type { Report } from '../../model/report.js'
import { markdownText } from '../../reporters/escape.js'
import { verdictOf } from '../../reporters/words.js'
import { InputError, messageOf } from '../../util/errors.js'
import { cutToBytes } from '../../util/text.js'
import { type Client, describeFailure, exactlyOnce, statusOf } from '../client.js'
import { findComment, markerKey } from '../comment.js'
import { type Subject, subjectOfPull } from '../event.js'
import { type Job, runGate } from '../gate.js'
import { log, redact } from '../log.js'
import { COMMANDS, type Request } from './command.js'
import { fixPull } from './fix.js'

const HELP = `| Command | Does |
|---|---|
| \`/spec-sync check\` | Checks the pull request again |
| \`/spec-sync fix\` | Commits the fixes that have one obvious form, and checks that commit |
| \`/spec-sync help\` | Shows this |`

/** Answers one command. */
export class Bot {
  /** What the command has turned out to be about. */
  subject?: Subject
  /** What has been done so far, which the answer tells whatever comes next. */
  private readonly done: string[] = []

  constructor(
    private readonly job: Job,
    private readonly client: Client,
    private readonly request: Request,
  ) {}

  private async react(content: 'eyes' | 'confused' | '-1'): Promise<void> {
    const { octokit, repo } = this.client
    await this.job.publisher.attempt('the reaction', 'pull-requests', () =>
      octokit.reactions.createForIssueComment({ ...repo, comment_id: this.request.commentId, content }),
    )
  }

  /** The stored format, on the first line: `<!-- spec-sync:v1 reply=COMMENT run=ID key=NAME -->`. */
  private async answer(text: string): Promise<void> {
    const { client, job } = this
    const { pull, commentId } = this.request
    const marker = `<!-- spec-sync:v1 reply=${commentId} run=${process.env.GITHUB_RUN_ID} key=${markerKey(job.name)} -->`
    const body = redact(`${marker}\n**${markdownText(job.name)}**: ${[...this.done, text].join('\n\n')}`)
    log.info(text.split('\n')[0] ?? '')
    await job.publisher.attempt('the answer', 'pull-requests', () =>
      exactlyOnce<unknown>(
        (request) => client.octokit.issues.createComment({ ...client.repo, issue_number: pull, body, request }),
        async () => job.publisher.identity && findComment(client, job.publisher.identity, pull, marker),
      ),
    )
  }

  /** The event's `author_association` says who someone is, not what they may do. */
  private async mayWrite(): Promise<boolean> {
    const { octokit, repo } = this.client
    try {
      const { permission } = (
        await octokit.repos.getCollaboratorPermissionLevel({ ...repo, username: this.request.author })
      ).data
      return permission === 'admin' || permission === 'write'
    } catch (error) {
      if (statusOf(error) === 404) return false
      throw new InputError(
        `Cannot tell whether ${this.request.author} may write to the repository: ${describeFailure(error)}.`,
      )
    }
  }

  private async refuse(reaction: 'confused' | '-1', text: string): Promise<undefined> {
    await this.react(reaction)
    await this.answer(text)
    return undefined
  }

  private async check(subject: Subject): Promise<Report> {
    this.subject = subject
    const report = await runGate(this.job, subject)
    await this.answer(`Checked ${subject.head}. ${verdictOf(report)}.`)
    return report
  }

  private async obey(): Promise<Report | undefined> {
    const { octokit, repo } = this.client
    const { command, author } = this.request
    if (!(await this.mayWrite()))
      return this.refuse('-1', 'Only people who can write to this repository can give commands.')
    if (!COMMANDS.some((each) => each === command))
      return this.refuse(
        'confused',
        `I do not know the command "${markdownText(cutToBytes(command, 100))}".\n\n${HELP}`,
      )
    if (command === 'help') {
      await this.react('eyes')
      await this.answer(`These are the commands.\n\n${HELP}`)
      return undefined
    }
    const { data: pull } = await octokit.pulls
      .get({ ...repo, pull_number: this.request.pull })
      .catch((error: unknown) => {
        throw new InputError(
          `Cannot read the pull request: ${describeFailure(error)}. The token needs "pull-requests: write".`,
        )
      })
    if (pull.state !== 'open') return this.refuse('confused', 'This pull request is closed.')
    await this.react('eyes')
    const subject = subjectOfPull(pull, false)
    if (command === 'check') return this.check(subject)

    const { answer, sha } = await fixPull(this.job, this.client, subject, pull, author)
    if (sha === undefined) {
      await this.answer(answer)
      return undefined
    }
    this.done.push(answer)
    return this.check({ ...subject, head: sha, replaces: subject.head })
  }

  /** Undefined where nothing was checked. */
  async run(): Promise<Report | undefined> {
    try {
      return await this.obey()
    } catch (error) {
      await this.answer(`I could not finish. ${markdownText(cutToBytes(messageOf(error), 2000))}`)
      throw error
    }
  }
}
