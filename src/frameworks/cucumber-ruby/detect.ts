import { posix } from 'node:path'
import { groupBy, unique } from '../../util/collections.js'
import type { Workspace } from '../../workspace/workspace.js'
import type { DetectedSuite, Project } from '../framework.js'
import { tagExpression } from '../shared/cucumber-flags.js'
import { filterFor } from '../shared/filters.js'
import { type Profiles, readProfiles } from './profiles.js'

export interface RubyOptions {
  /**
   * With `--guess`, Cucumber picks one of several matches instead of failing.
   * See https://github.com/cucumber/cucumber-ruby/blob/99a2c51/lib/cucumber/step_match_search.rb#L8-L22
   */
  guess: boolean
  /** The cucumber.yml, where its profiles are not known. It is a template, so that need not be the project's fault. */
  unreadConfig?: string
}

const GUESS_FLAG = /(^|\s)(--guess|-g)(\s|$)/

/** Finds the folder above the outermost `features` folder. */
function findRoot(featureFile: string): string | undefined {
  const match = /^(?:(.*?)\/)?features\//.exec(featureFile)
  return match ? (match[1] ?? '.') : undefined
}

/**
 * Support files are loaded first, and env.rb before the others.
 * See https://github.com/cucumber/cucumber-ruby/blob/99a2c51/lib/cucumber/configuration.rb#L205-L230
 */
function rankByLoadOrder(path: string): number {
  if (path.endsWith('support/env.rb')) return 0
  return path.includes('/support/') ? 1 : 2
}

/** The cucumber.yml of a Rails project builds its flags in code, and leaves out work in progress. */
function chooseTags({ defaults, texts, isComputed }: Profiles): string {
  // A tag may have a limit, as in `@wip:3`.
  const written = tagExpression(defaults).replace(/:\d+/g, '')
  if (written) return written
  return isComputed && texts.some((text) => /(not |~)@wip/.test(text)) ? 'not @wip' : ''
}

function describeSuite(
  workspace: Workspace,
  root: string,
  ownFeatures: string[],
): DetectedSuite<RubyOptions> | undefined {
  const profiles = readProfiles(workspace, root)
  const { glue, paths, partly } = profiles.defaults
  const find = (written: string[], kind: string): string[] =>
    workspace.find(
      written.map((path) => posix.join(root, path)),
      kind,
    )

  const loadsDefaultGlue = glue.length === 0 || partly
  const testFiles = unique([...find(glue, '*.rb'), ...(loadsDefaultGlue ? find(['features'], '*.rb') : [])])
  const [firstFile] = testFiles
  if (!firstFile) return undefined

  const namedFeatures = find(paths, '*.feature')
  return {
    root,
    evidence: profiles.file ?? firstFile,
    featureFiles: namedFeatures.length > 0 ? namedFeatures : ownFeatures,
    testFiles: testFiles.toSorted((a, b) => rankByLoadOrder(a) - rankByLoadOrder(b)),
    filter: filterFor(chooseTags(profiles)),
    options: {
      // Any profile may be the one that the project runs.
      guess: profiles.texts.some((text) => GUESS_FLAG.test(text)),
      unreadConfig: profiles.isUnreadable ? profiles.file : undefined,
    },
  }
}

export function detect({ workspace, featureFiles }: Project): DetectedSuite<RubyOptions>[] {
  return [...groupBy(featureFiles, findRoot)].flatMap(([root, ownFeatures]) =>
    root === undefined ? [] : (describeSuite(workspace, root, ownFeatures) ?? []),
  )
}
