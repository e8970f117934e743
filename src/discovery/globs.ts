import { posix } from 'node:path'
import { isFeatureFile } from '../gherkin/file-names.js'
import type { SuiteSettings } from '../model/settings.js'
import { unique } from '../util/collections.js'
import { listSome } from '../util/text.js'
import { escapeGlob } from '../workspace/glob.js'
import type { Workspace } from '../workspace/workspace.js'
import { NothingFound } from './suite.js'

type Side = 'features' | 'tests'

const MAX_EXAMPLES = 3

function findFiles(workspace: Workspace, pattern: string, negated: string[], side: Side): string[] {
  if (workspace.kindOf(pattern.replace(/\/$/, '')) !== 'directory') return workspace.glob([pattern, ...negated])
  const inFolder = workspace.glob([posix.join(escapeGlob(pattern), '**/*'), ...negated])
  return inFolder.filter((file) => isFeatureFile(file) === (side === 'features'))
}

function describeEmptyGlob(workspace: Workspace, pattern: string, side: Side): string {
  const isAlike = (file: string): boolean =>
    side === 'features' ? isFeatureFile(file) : posix.extname(file) === posix.extname(pattern)
  const alike = workspace.ownFiles().filter(isAlike)
  const hint = alike.length > 0 ? ` There are ${listSome(alike, MAX_EXAMPLES)}.` : ''
  return `The ${side} pattern "${pattern}" matches no file in ${workspace.root}.${hint}`
}

/** Expands the globs of the settings. Unless `mayBeEmpty`, one that matches nothing is an error. */
export function expandGlobs(
  workspace: Workspace,
  patterns: string[],
  side: Side,
  mayBeEmpty: boolean | undefined,
): string[] {
  const negated = patterns.filter((pattern) => pattern.startsWith('!'))
  const wanted = negated.length < patterns.length ? patterns.filter((pattern) => !negated.includes(pattern)) : patterns

  const files = wanted.flatMap((pattern) => {
    const found = findFiles(workspace, pattern, negated, side)
    if (found.length === 0 && !mayBeEmpty) throw new NothingFound(describeEmptyGlob(workspace, pattern, side))
    return found
  })
  return unique(files).sort()
}

/** A change may move the files and the patterns with them. Detection then finds where they were in the base. */
export function withoutEmptyGlobs(workspace: Workspace, settings: SuiteSettings): SuiteSettings {
  if (settings.matching.method === 'path') return settings
  const keep = (side: Side): string[] | undefined => {
    const patterns = settings[side]
    return patterns && expandGlobs(workspace, patterns, side, true).length > 0 ? patterns : undefined
  }
  return { ...settings, features: keep('features'), tests: keep('tests') }
}
