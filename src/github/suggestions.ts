import { applyEdits, combine } from '../fix/edits.js'
import type { Edit } from '../model/edit.js'
import type { Finding } from '../model/finding.js'
import { compareLocations } from '../model/range.js'
import { fenced, markdownText, visible } from '../reporters/escape.js'
import { getOrAdd, toList, unique } from '../util/collections.js'
import { cutToBytes } from '../util/text.js'

const MAX_SUGGESTIONS = 20
const MAX_CODE_BYTES = 20_000

/** A pull request's files, as far as a review can comment on them. Lines are those of the checked files. */
export interface Reviewable {
  /** With `\n` line ends. Undefined where GitHub would damage the file by applying a suggestion. */
  textOf(file: string): string | undefined
  /** The same lines in the head commit, where all of them are in one hunk of the diff. */
  onHead(file: string, first: number, last: number): { path: string; first: number; last: number } | undefined
}

/** Whole lines that one suggestion replaces. */
interface Hunk {
  file: string
  first: number
  last: number
  edits: Edit[]
  findings: Finding[]
}

export interface Suggestion {
  path: string
  first: number
  last: number
  body: string
  findings: Finding[]
}

function editsOf({ edits, suggestion }: Finding): Edit[] {
  return edits ?? toList(suggestion)
}

/** New lines can hang on the line before them or on the one after. */
function linesFor({ line, column, endLine, endColumn, text }: Edit, lines: string[]): [number, number][] {
  const isInsertion = line === endLine && column === endColumn
  const last = endColumn === 1 && endLine > line && text === '' ? endLine - 1 : endLine
  const other =
    isInsertion && column === 1 && text.endsWith('\n')
      ? [line - 1]
      : isInsertion && text.startsWith('\n') && column > (lines[line - 1]?.length ?? 0)
        ? [line + 1]
        : []
  return [[line, last], ...other.map((each): [number, number] => [each, each])]
}

function merged(hunks: Hunk[]): Hunk[] {
  const start = ({ file, first }: Hunk): { file: string; line: number; column: number } => ({
    file,
    line: first,
    column: 1,
  })
  const result: Hunk[] = []
  for (const hunk of hunks.toSorted((a, b) => compareLocations(start(a), start(b)))) {
    const open = result.at(-1)
    if (open?.file !== hunk.file || open.last < hunk.first) result.push(hunk)
    else
      result[result.length - 1] = {
        ...open,
        last: Math.max(open.last, hunk.last),
        edits: [...open.edits, ...hunk.edits],
        findings: unique([...open.findings, ...hunk.findings]),
      }
  }
  return result
}

export class Suggestions {
  private readonly lines = new Map<string, string[] | undefined>()

  constructor(private readonly pull: Reviewable) {}

  private linesOf(file: string): string[] | undefined {
    return getOrAdd(this.lines, file, () => this.pull.textOf(file)?.split('\n'))
  }

  /** Undefined unless every edit of the finding lies inside the diff. */
  private hunksOf(finding: Finding): Hunk[] | undefined {
    const hunks = editsOf(finding).map((edit) => {
      const { file } = edit
      const lines = edit.creates ? undefined : this.linesOf(file)
      const [first, last] = (lines && linesFor(edit, lines).find((each) => this.pull.onHead(file, ...each))) ?? []
      return first && last ? { file, first, last, edits: [edit], findings: [finding] } : undefined
    })
    return hunks.every((hunk) => hunk !== undefined) ? hunks : undefined
  }

  private codeOf({ file, first, last, edits }: Hunk): string[] {
    const before = this.linesOf(file) ?? []
    const after = applyEdits(before.join('\n'), combine(edits.map((edit) => ({ edits: [edit] }))).edits).split('\n')
    return after.slice(first - 1, after.length - (before.length - last))
  }

  /** A suggestion is applied as it is shown, so it can hold nothing that would have to be escaped or cut. */
  private isShowable(hunk: Hunk): boolean {
    const code = this.codeOf(hunk).join('\n')
    return Buffer.byteLength(code) <= MAX_CODE_BYTES && visible(code) === code && !/<!--\s*spec-sync/.test(code)
  }

  /** The first findings that fit the diff and the limit. */
  choose(findings: readonly Finding[]): Finding[] {
    let taken: Hunk[] = []
    return findings.filter((finding) => {
      const own = this.hunksOf(finding)
      const all = own?.length ? merged([...taken, ...own]) : undefined
      const fits =
        all !== undefined &&
        all.length <= MAX_SUGGESTIONS &&
        all.every((hunk) => !hunk.findings.includes(finding) || this.isShowable(hunk))
      if (fits) taken = all
      return fits
    })
  }

  /** Findings that touch one line share a suggestion, since GitHub applies only one to a line. */
  layOut(findings: readonly Finding[]): Suggestion[] {
    const hunks = merged(findings.flatMap((finding) => this.hunksOf(finding) ?? []))
    return hunks.flatMap((hunk) => {
      const isPart = hunks.some(
        (other) => other !== hunk && other.findings.some((each) => hunk.findings.includes(each)),
      )
      const messages = hunk.findings
        .slice(0, 5)
        .map(({ rule, message }) => `\`${rule}\` ${markdownText(cutToBytes(message, 500))}`)
      const body = [
        ...messages,
        ...(isPart ? ['This goes together with another suggestion: apply both.'] : []),
        fenced(this.codeOf(hunk), 'suggestion'),
      ].join('\n\n')
      const lines = this.pull.onHead(hunk.file, hunk.first, hunk.last)
      return lines ? [{ ...lines, body, findings: hunk.findings }] : []
    })
  }
}
