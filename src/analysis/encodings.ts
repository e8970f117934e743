import type { Suite } from '../discovery/suite.js'
import type { Framework } from '../frameworks/framework.js'
import { languageOf } from '../syntax/language.js'
import type { Encoding, Workspace } from '../workspace/workspace.js'
import type { FileObservation } from './observations.js'

/** spec-sync reads a file however it was saved. The project's runner may not, and then its tests do not run as checked. */

const USUALLY_UNSUPPORTED: Encoding[] = ['utf-16', 'windows-1252']

/** A line such as `# encoding: iso-8859-1`. */
const ENCODING_LINE = /^\s*#\s*encoding\s*:\s*(?!\s|utf)/im

function observeFeatureFile(file: string, framework: Framework, workspace: Workspace): FileObservation[] {
  const unsupported = framework.unsupportedEncodings ?? USUALLY_UNSUPPORTED
  const isDeclared = (encoding: Encoding): boolean =>
    encoding === 'windows-1252' && framework.readsEncodingLine === true && ENCODING_LINE.test(workspace.textOf(file))

  const encoding = workspace.encodingsOf(file).find((saved) => unsupported.includes(saved) && !isDeclared(saved))
  return encoding ? [{ kind: 'misreadFile', file, encoding, reader: framework.name }] : []
}

function observeSourceFile(file: string, framework: Framework, workspace: Workspace): FileObservation[] {
  const language = languageOf(file, framework.languages ?? [])
  if (!language) return []
  const unsupported = language.unsupportedEncodings ?? USUALLY_UNSUPPORTED
  const doesHarm = (encoding: Encoding): boolean =>
    encoding !== 'windows-1252' || (language.isHarmedByCodePage?.(workspace.textOf(file)) ?? true)

  const encoding = workspace.encodingsOf(file).find((saved) => unsupported.includes(saved) && doesHarm(saved))
  return encoding ? [{ kind: 'misreadFile', file, encoding }] : []
}

export function findMisreadFiles(
  { framework, featureFiles, testFiles }: Suite,
  workspace: Workspace,
  decodedFeatures: ReadonlySet<string> | undefined,
): FileObservation[] {
  // No runner reads the features of mirror tests.
  const readByRunner = framework.style === 'mirror' ? [] : featureFiles.filter((file) => !decodedFeatures?.has(file))
  return [
    ...readByRunner.flatMap((file) => observeFeatureFile(file, framework, workspace)),
    ...testFiles.flatMap((file) => observeSourceFile(file, framework, workspace)),
  ]
}
