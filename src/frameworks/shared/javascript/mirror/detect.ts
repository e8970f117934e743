import type * as Js from '@babel/types'
import { isScript, javascript } from '../../../../languages/javascript/index.js'
import { escapeRegex } from '../../../../util/text.js'
import type { DetectedSuite, Project } from '../../../framework.js'
import { detectMirrors } from '../../mirror-detection.js'
import { hasStepComments, mentionsStepComments } from '../../step-comments.js'
import { homeOf, inheritsDependency } from '../files.js'
import { ImportGraph } from '../import-graph.js'
import { callOf, importOf, parseFile, type Sign, shows } from '../signs.js'
import { aliasedNameIn, callIn, castNameIn, findIn, programOf, stringIn } from '../syntax-tree.js'

export interface RunnerSigns {
  /** An import of one of these, or a dependency on one, tells that the runner is used. */
  packages: string[]
  /** Where it is set, a dependency counts only if some test makes this call. */
  tellingCall?: string
}

/** A dependency counts for less than a single import. */
const DEPENDENCY_RATING = 0.5

const TEST_FUNCTION = /^x?(describe|suite|context|test|it)(\.|$)/
const GROUP_FUNCTION = /(^|\.)(describe|suite|context)(\.|$)/
const GROUP_TITLE = /\b(?:describe|suite|context)(?:\.\w+)*\(\s*(['"`])(.*?)\1/g

const TESTS: Sign = {
  hint: /(?<![.\w])x?(describe|suite|context|test|it)(\.\w+)*\s*[(`]|\b(describe|suite|test|it) as \w/,
  isShownBy(node) {
    // A function that is imported under another name is not found by its calls.
    const renamed = node.type === 'ImportSpecifier' ? aliasedNameIn(node) : undefined
    return TEST_FUNCTION.test(renamed ?? callIn(node)?.callee ?? castNameIn(node) ?? '')
  },
}

const RENAMES_TESTS: Sign = {
  hint: /\b(describe|suite|test|it)\b/,
  isShownBy: (node) =>
    /(^|\.)(describe|suite|test|it)(\.extend)?$/.test(aliasedNameIn(node) ?? callIn(node)?.callee ?? ''),
}

/** A file with step comments may also call the test functions by the names that a helper gives them. */
function hasTests(project: Project, file: string): boolean {
  if (shows(project, file, TESTS)) return true
  return hasStepComments(project, file, [javascript]) && new ImportGraph(project).reaches(file, RENAMES_TESTS)
}

const STEP_DEFINITIONS = callOf(['Given', 'When', 'Then'])

function hasGroup(project: Project, file: string, isWanted: (title: string) => boolean): boolean {
  const source = parseFile(project, file)
  const program = source && programOf(source)
  if (!program) return true

  const isTitle = (node: Js.Node): boolean => {
    const text = stringIn(node)
    return text !== undefined && isWanted(text)
  }

  // The title may be a part of an expression, as in `'Cart' + suffix`.
  const found = findIn(program, (node) => {
    const call = callIn(node)
    return call && GROUP_FUNCTION.test(call.callee) && findIn(call.args[0], isTitle)
  })
  return found === true
}

/** All the runners have this one function, so a project is searched once. */
export function detect(project: Project): DetectedSuite[] {
  const { workspace, prefix } = project
  const mayBeTest = (text: string): boolean => TESTS.hint.test(text) || mentionsStepComments(text, prefix)

  return detectMirrors(project, {
    languages: [javascript],
    isTest: (file) => isScript(file) && mayBeTest(workspace.textOf(file)),
    confirmsTest: (file) => hasTests(project, file),
    titlesIn: (text) => Array.from(text.matchAll(GROUP_TITLE), ([, , title = '']) => title),
    confirmsTitle: (file, isWanted) => hasGroup(project, file, isWanted),
    homeOf: (file) => homeOf(workspace, file),
  })
}

/** A file that calls step functions belongs to a Gherkin runner, unless it has step comments too. */
export function recognizes(file: string, project: Project): boolean {
  if (!isScript(file) || !hasTests(project, file)) return false
  return !shows(project, file, STEP_DEFINITIONS) || hasStepComments(project, file, [javascript])
}

/** Rates files by their imports. For a runner whose functions are globals, only the manifest tells. */
export function rateFiles({ packages, tellingCall }: RunnerSigns, files: string[], project: Project): number {
  const { workspace } = project
  const imports = importOf(packages)
  const mentions = (text: string): boolean => packages.some((name) => text.includes(name)) && imports.hint.test(text)

  // Once one import is confirmed, the others are only counted, so that a large suite is not parsed here.
  const importers = files.filter((file) => mentions(workspace.textOf(file)))
  const firstConfirmed = importers.findIndex((file) => shows(project, file, imports))
  const importCount = firstConfirmed < 0 ? 0 : importers.length - firstConfirmed

  const makesCall = (callee: string): boolean => {
    const sign: Sign = {
      hint: new RegExp(escapeRegex(callee)),
      isShownBy: (node) => callIn(node)?.callee.includes(callee) ?? false,
    }
    return files.some((file) => shows(project, file, sign))
  }
  const isDependency = inheritsDependency(workspace, homeOf(workspace, files[0] ?? '.'), packages)
  const isDeclared = isDependency && (tellingCall === undefined || makesCall(tellingCall))
  return importCount + (isDeclared ? DEPENDENCY_RATING : 0)
}
