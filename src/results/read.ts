import { InputError, isOwnFault, messageOf } from '../util/errors.js'
import type { Decoded } from '../workspace/encoding.js'
import type { Workspace } from '../workspace/workspace.js'
import { type Element, parseXml, XmlError } from './xml.js'

const MAX_REPORT_BYTES = 100 * 2 ** 20

export interface Case {
  element: Element
  name: string
  classname: string
  /** The suites around it, outermost first. */
  suites: Element[]
}

export interface JunitReport {
  file: string
  decoded: Decoded
  cases: Case[]
}

function holdsCases({ name }: Element): boolean {
  return name === 'testsuites' || name === 'testsuite'
}

function collectCases(element: Element, outerSuites: Element[], cases: Case[]): Case[] {
  const suites = element.name === 'testsuite' ? [...outerSuites, element] : outerSuites

  for (const child of element.children()) {
    if (holdsCases(child)) collectCases(child, suites, cases)
    if (child.name !== 'testcase') continue

    const name = child.attribute('name') ?? ''
    const classname = child.attribute('classname') ?? ''
    cases.push({ element: child, name, classname, suites })
  }
  return cases
}

function parseCases(text: string): Case[] {
  const root = parseXml(text)
  if (root && holdsCases(root)) return collectCases(root, [], [])
  throw new XmlError(`it is not a JUnit report: its root is <${root?.name}>, not <testsuites> or <testsuite>`)
}

function readReport(workspace: Workspace, file: string): JunitReport {
  try {
    const decoded = workspace.decode(file, MAX_REPORT_BYTES)
    return { file, decoded, cases: parseCases(decoded.text) }
  } catch (error) {
    if (isOwnFault(error)) throw error
    throw new InputError(`Cannot read the report ${file}: ${messageOf(error)}.`)
  }
}

function findReports(workspace: Workspace, patterns: readonly string[]): string[] {
  const local = patterns.map((pattern) => workspace.localize(pattern))
  const negated = local.filter((pattern) => pattern.startsWith('!'))

  for (const pattern of local) {
    if (negated.includes(pattern) || workspace.find([pattern, ...negated], '*.xml').length > 0) continue
    throw new InputError(
      `The JUnit pattern "${pattern}" matches no file in ${workspace.root}. Did the tests run before this step?`,
    )
  }
  return workspace.find(local, '*.xml')
}

/** Reads all the reports at once, so that a bad one is refused before any is rewritten. */
export function readReports(workspace: Workspace, patterns: readonly string[]): JunitReport[] {
  return findReports(workspace, patterns).map((file) => readReport(workspace, file))
}
