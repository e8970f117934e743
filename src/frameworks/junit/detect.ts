import { java } from '../../languages/java/index.js'
import { kotlin } from '../../languages/kotlin/index.js'
import { CodeSearch, hasCode, isInCode } from '../../syntax/search.js'
import type { SourceFile } from '../../syntax/source-file.js'
import type { DetectedSuite, Project } from '../framework.js'
import { moduleOf } from '../shared/jvm/modules.js'
import { detectMirrors } from '../shared/mirror-detection.js'

export const LANGUAGES = [java, kotlin]

const USES_JUNIT = /@\w*Test\b|@TestFactory\b|\bvoid\s+test\w*\s*\(|@DisplayName\b/
const TITLE = /@DisplayName\(\s*"(.*)"|\/\*\*[\s*]*(.*?)\s*(?:\*\/|\n)/g

export function usesJunit(file: string, { sources }: Project): boolean {
  return new CodeSearch(sources, LANGUAGES).has(file, USES_JUNIT)
}

function findTitles(text: string): { title: string; offset: number }[] {
  return Array.from(text.matchAll(TITLE), ({ 1: displayName, 2: docComment, index }) => ({
    title: displayName ?? docComment ?? '',
    offset: index,
  }))
}

/** A title counts where its `@DisplayName` is code, or where its doc comment really starts. */
function hasTitle(file: SourceFile, isWanted: (title: string) => boolean): boolean {
  const isReal = (offset: number): boolean =>
    isInCode(file, offset) || file.comments().some(({ start }) => start === offset)
  return findTitles(file.text).some(({ title, offset }) => isWanted(title) && isReal(offset))
}

export function detect(project: Project): DetectedSuite[] {
  const { workspace, sources } = project
  const search = new CodeSearch(sources, LANGUAGES)
  return detectMirrors(project, {
    languages: LANGUAGES,
    isTest: (file) => /\.(java|kt)$/.test(file) && USES_JUNIT.test(workspace.textOf(file)),
    confirmsTest: (file) => usesJunit(file, project),
    titlesIn: (text) => findTitles(text).map(({ title }) => title),
    confirmsTitle: (path, isWanted) =>
      search.confirms(path, USES_JUNIT, (file) => hasCode(file, USES_JUNIT) && hasTitle(file, isWanted)),
    homeOf: (file) => moduleOf(workspace, file),
  })
}
