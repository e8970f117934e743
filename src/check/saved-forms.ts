import type { Suite } from '../discovery/suites.js'
import type { RawFinding } from '../model/finding.js'
import { startOf } from '../model/range.js'
import { languageOf } from '../syntax/language.js'
import type { Encoding, Workspace } from '../workspace/workspace.js'

/** spec-sync reads a file however it was saved. The project's runner may not, and then its tests do not run as checked. */

const USUAL_MISREADS: Encoding[] = ['utf-16', 'windows-1252']

const CAUSES: Record<Encoding, string> = {
  'utf-16': 'is saved as UTF-16',
  'windows-1252': 'is saved in a legacy code page, such as Windows-1252',
  bom: 'starts with a byte-order mark',
  cr: 'ends its lines with a carriage return alone',
}

function misread(file: string, form: Encoding | undefined, reader: string): RawFinding[] {
  if (!form) return []
  const cure = form === 'cr' ? 'with LF or CRLF line ends' : `as UTF-8${form === 'bom' ? ' without one' : ''}`
  const message = `This file ${CAUSES[form]}, so ${reader} will not read it as spec-sync has. Save it ${cure}.`
  return [{ rule: 'file-encoding', range: startOf(file), message, subject: form }]
}

/** Python and Ruby take a code page from a comment at the top. Except in Go and Rust, it does no harm to comments. */
function isHarmedByCodePage(text: string, file: string): boolean {
  if (/\.(py|rb)$/.test(file) && /^(.*\n)?\s*#.*coding\s*[:=]\s*(?!\s|utf)/i.test(text)) return false
  return /\.(go|rs)$/.test(file) || /[^\0-\x7f]/.test(text.replace(/^\s*\/?\*.*|(^|\s)(\/\/|#(?![{[])).*/gm, ''))
}

export function savedFormWarnings({ framework, featureFiles, testFiles }: Suite, workspace: Workspace): RawFinding[] {
  const usesOwnRunner = (): boolean => testFiles.some((file) => workspace.textOf(file).includes('spec-sync/runner'))
  const ofFeature = (file: string): RawFinding[] => {
    const isDeclared = (): boolean =>
      Boolean(framework.readsEncodingLine) && /^\s*#\s*encoding\s*:\s*(?!\s|utf)/im.test(workspace.textOf(file))
    const form = workspace
      .encodingsOf(file)
      .find(
        (each) =>
          (framework.unsupportedEncodings ?? USUAL_MISREADS).includes(each) &&
          !(each === 'windows-1252' && isDeclared()),
      )
    return form && usesOwnRunner() ? [] : misread(file, form, framework.name)
  }
  const ofSource = (file: string): RawFinding[] => {
    const language = languageOf(file, framework.languages ?? [])
    const unsupportedEncodings = language ? (language.unsupportedEncodings ?? USUAL_MISREADS) : []
    const form = workspace
      .encodingsOf(file)
      .find(
        (each) =>
          unsupportedEncodings.includes(each) &&
          (each !== 'windows-1252' || isHarmedByCodePage(workspace.textOf(file), file)),
      )
    return misread(file, form, 'its language')
  }
  return [...(framework.style === 'mirror' ? [] : featureFiles.flatMap(ofFeature)), ...testFiles.flatMap(ofSource)]
}
