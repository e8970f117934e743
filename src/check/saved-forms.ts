import type { Suite } from '../config/suites.js'
import { spellingsOf } from '../gherkin/spellings.js'
import { languageOf } from '../languages/language.js'
import type { Feature } from '../model/feature.js'
import type { Draft } from '../model/finding.js'
import { showText } from '../model/text.js'
import type { SavedForm, Workspace } from '../workspace/workspace.js'
import type { Ledger } from './ledger.js'

/** spec-sync reads a file however it was saved. The project's runner may not, and then its tests do not run as checked. */

const CAUSES: Record<SavedForm, string> = {
  'utf-16': 'is saved as UTF-16',
  'windows-1252': 'is saved in a legacy code page, such as Windows-1252',
  bom: 'starts with a byte-order mark',
  cr: 'ends its lines with a carriage return alone',
}

function misread(file: string, form: SavedForm, reader: string): Draft {
  const cure = form === 'cr' ? 'with LF or CRLF line ends' : `as UTF-8${form === 'bom' ? ' without one' : ''}`
  const message = `This file ${CAUSES[form]}, so ${reader} will not read it as spec-sync has. Save it ${cure}.`
  return { rule: 'file-encoding', place: { file, line: 1, column: 1 }, message, subject: form }
}

/** A first step whose keyword is not followed by a plain space is taken for a description. */
function hiddenSteps({ scenarios, language, title }: Feature): Draft[] {
  const suspects = scenarios.filter(({ description }) => description.includes('\u00a0'))
  return suspects.flatMap(({ description, place, title: scenario }) =>
    description.split('\n').flatMap((line) => {
      if (!/^\s*\S+\u00a0/.test(line) || spellingsOf(line, language).length === 0) return []
      const message = `"${line.trim()}" has a non-breaking space after its keyword, so it is a description and never runs. Type a plain space.`
      return [{ rule: 'file-encoding' as const, place, message, subject: line, feature: title, scenario }]
    }),
  )
}

export function savedFormWarnings(
  { framework, featureFiles, testFiles }: Suite,
  features: Feature[],
  workspace: Workspace,
  ledger: Ledger,
): Draft[] {
  const usesOwnRunner = (): boolean => testFiles.some((file) => workspace.textOf(file).includes('spec-sync/runner'))
  const misreads = framework.mirrors ? [] : (framework.misreads ?? ['utf-16', 'windows-1252'])
  const ofFeatures = featureFiles.flatMap((file) => {
    const form = workspace.formsOf(file).find((each) => misreads.includes(each))
    return form && !usesOwnRunner() && !/^\s*#\s*encoding\s*:/m.test(workspace.textOf(file))
      ? [misread(file, form, framework.name)]
      : []
  })
  // A code page does no harm to a comment.
  const hasAccents = (file: string): boolean =>
    [...ledger.definitions.keys()].some(
      ({ place, pattern }) => place.file === file && /[^\0-\x7f]/.test(showText(pattern.source)),
    )
  const ofSources = testFiles.flatMap((file) => {
    const form = workspace
      .formsOf(file)
      .find((each) => each === 'utf-16' || (each === 'windows-1252' && hasAccents(file)))
    return form && languageOf(file, framework.languages ?? [])?.hasEncodings === undefined && framework.languages
      ? [misread(file, form, 'its language')]
      : []
  })
  return [...ofFeatures, ...ofSources, ...features.flatMap(hiddenSteps)]
}
