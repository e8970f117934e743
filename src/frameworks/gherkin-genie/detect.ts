import type * as Js from '@babel/types'
import { isScript } from '../../languages/javascript/index.js'
import type { DetectedSuite, Project } from '../framework.js'
import { usesPackage } from '../shared/javascript/files.js'
import { detectInScripts } from '../shared/javascript/linked-detection.js'
import { anyOf, callOf, EXPORTS, importOf, type Sign, shows, useOf } from '../shared/javascript/signs.js'
import { aliasedNameIn, callIn, castNameIn, keyOf } from '../shared/javascript/syntax-tree.js'
import { CREATES_TESTS, PACKAGES } from './packages.js'
import { GenieReader } from './read.js'

/** Most scripts have none of these words, and need no closer look. */
const HINT = /\b(wish|createFeature(File)?Tests|gherkin-genie|spec-sync\/runner)\b/

function renamesWish(node: Js.Node): boolean {
  if (node.type === 'ObjectProperty' && keyOf(node) === 'wish') return !node.shorthand
  return /(^|\.)wish$/.test(castNameIn(node) ?? aliasedNameIn(node) ?? '')
}

/** A test that gives `wish` an object only picks its test function, and may belong to the runner's other form. */
function callsWish(node: Js.Node): boolean {
  const call = callIn(node)
  return call !== undefined && /(^|\.)wish$/.test(call.callee) && call.args[0]?.type !== 'ObjectExpression'
}

const WISHES: Sign = {
  hint: /\bwish(\s*\(\s*[^\s{]|\s+as\s|\s*:\s*\w+[^;]*require)|([=:]|\bdefault)[^=\n]*\bwish\b/,
  isShownBy: (node) => callsWish(node) || renamesWish(node),
}

const BINDS = anyOf(WISHES, useOf(CREATES_TESTS))
const CALLS = callOf(['wish', ...CREATES_TESTS])
const IMPORTS = importOf(PACKAGES)

export function recognizes(file: string, project: Project): boolean {
  return shows(project, file, CALLS)
}

/** A file that binds nothing counts only as a helper, which may pass the runner on. */
function isTestOrHelper(project: Project, file: string): boolean {
  if (!isScript(file) || !HINT.test(project.workspace.textOf(file))) return false
  if (!usesPackage(project, file, PACKAGES)) return false
  return shows(project, file, BINDS) || (shows(project, file, IMPORTS) && shows(project, file, EXPORTS))
}

export function detect(project: Project): DetectedSuite[] {
  const files = project.workspace.ownFiles().filter((file) => isTestOrHelper(project, file))
  return detectInScripts(project, files, (own) => ({ links: new GenieReader(project.sources, own).links }), BINDS)
}
