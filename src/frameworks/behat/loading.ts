/**
 * Finds the contexts at which Behat stops before it runs a scenario.
 * See https://github.com/Behat/Behat/blob/baab91c/src/Behat/Behat/Context/Environment/UninitializedContextEnvironment.php
 */

import { posix } from 'node:path'
import type { ClassValue } from '../../evaluate/values.js'
import { resolveClassName } from '../../languages/php/names.js'
import type { Problem } from '../../model/problem.js'
import { childOf, field } from '../../syntax/lowering.js'
import type { SourceFile } from '../../syntax/source-file.js'
import { partsOf, spanOf } from '../../syntax/tree-sitter.js'
import { groupBy } from '../../util/collections.js'
import { isInstalled } from '../../workspace/installed.js'
import type { ReadInput } from '../framework.js'
import { describeAbsentContext, isAbsentFromOwnCode, isDeclaredNowhere } from '../shared/php/absent-classes.js'
import type { ContextReader } from '../shared/php/contexts.js'
import { replaceSpan } from '../shared/php/cures.js'
import { findMethodNode } from '../shared/php/methods.js'
import type { BehatOptions, LocatedRun } from './detect.js'
import { listMarks, type Mark } from './marks.js'
import { RANKS } from './runs.js'
import { hasOnlyPlainExtensions } from './settings.js'

/** See https://github.com/Behat/Behat/blob/baab91c/src/Behat/Testwork/Call/RuntimeCallee.php */
const STATIC_HOOK = /^(before|after)(suite|feature)$/
const MAY_HAVE_STATIC_HOOK = /(before|after)(suite|feature)/i

function isStaticHook(file: SourceFile, { name, offset }: Mark): boolean {
  if (!STATIC_HOOK.test(name)) return false
  if (offset === undefined) return true

  const [written] = partsOf(file.nodesAt(offset).find(({ type }) => type === 'attribute'))
  return written !== undefined && resolveClassName(written).startsWith('Behat\\Hook\\')
}

function findInstanceHooks({ scope: { file }, syntax }: ClassValue): Problem[] {
  if (!MAY_HAVE_STATIC_HOOK.test(file.text)) return []

  return syntax.members.flatMap((member): Problem[] => {
    const isPublic = member.modifiers?.every((modifier) => modifier === 'public')
    const isHook = isPublic && listMarks(file, member).some((mark) => isStaticHook(file, mark))
    const method = isHook ? findMethodNode(file, member) : undefined
    const keyword = method?.children.find(({ type }) => type === 'function')
    if (!method || !keyword || childOf(method, 'static_modifier')) return []

    const message = `Behat stops at ${field(method, 'name')?.text}(), because a hook of a suite or a feature must be static. Make it static.`
    const usesThis = method.descendantsOfType('variable_name').some(({ text }) => text === '$this')
    const repairs = usesThis ? [] : replaceSpan(file, spanOf(keyword), 'static function')
    return [{ kind: 'loadFailure', range: file.rangeOf(spanOf(keyword)), message, repairs }]
  })
}

/** Any interface, and any parent, may lead to Behat's. */
function findMissingInterface({ scope: { file }, syntax }: ClassValue): Problem[] {
  const declaration = file.nodesAt(syntax.start).find(({ type }) => type === 'class_declaration')
  const name = field(declaration, 'name')
  if (!name || childOf(declaration, 'base_clause', 'class_interface_clause')) return []

  const message = `Behat stops at ${name.text}, because a context must implement Behat\\Behat\\Context\\Context. Add that interface.`
  const repairs = replaceSpan(file, spanOf(name), `${name.text} implements \\Behat\\Behat\\Context\\Context`)
  return [{ kind: 'loadFailure', range: file.rangeOf(spanOf(name)), message, repairs }]
}

/** A class without a namespace is looked for in features/bootstrap, unless the config has other ways to find it. */
function isAbsent(input: ReadInput, run: LocatedRun, context: string): boolean {
  const { workspace, root } = input
  const className = context.replace(/^\\/, '')
  if (className.includes('\\')) return isAbsentFromOwnCode(input, className)

  const usualFile = posix.join(root, 'features/bootstrap', `${className}.php`)
  const isUsual = hasOnlyPlainExtensions(run) && !run.profile.hasOwnAutoload && !workspace.isIgnored(usualFile)
  const hasBootstrap = input.testFiles.some((file) => posix.dirname(file) === posix.dirname(usualFile))
  return isUsual && hasBootstrap && isDeclaredNowhere(workspace, className)
}

export function findLoadFailures(input: ReadInput, { config, runs }: BehatOptions, reader: ContextReader): Problem[] {
  const live = runs.filter(({ rank, featureFiles }) => rank !== RANKS.declared && featureFiles.size > 0)
  const listed = live.flatMap((run) => run.suite.contexts.map((context) => ({ run, context })))

  const problems = [...groupBy(listed, ({ context }) => context)].flatMap(([context, [{ run }]]) => {
    const [owner, ...inherited] = reader.lineageOf(context)
    if (owner) {
      const isOwn = ({ scope }: ClassValue): boolean => !isInstalled(input.workspace, scope.file.path)
      const hooks = [owner, ...inherited].filter(isOwn).flatMap(findInstanceHooks)
      return isOwn(owner) ? [...findMissingInterface(owner), ...hooks] : []
    }

    if (!config.file || config.unreadFiles.length > 0 || !run.suite.listsContexts) return []
    return isAbsent(input, run, context) ? describeAbsentContext(input, config.file, context, 'Behat') : []
  })

  // Two contexts may share a parent.
  return [...new Map(problems.map((problem) => [JSON.stringify(problem), problem])).values()]
}
