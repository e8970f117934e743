import { java } from '../../languages/java/index.js'
import { CodeSearch } from '../../syntax/search.js'
import type { DetectedSuite, Project } from '../framework.js'
import { moduleOf } from '../shared/jvm/modules.js'
import { detectMirrors } from '../shared/mirror-detection.js'

const USES_JUNIT = /@\w*Test\b|@TestFactory\b|\bvoid\s+test\w*\s*\(|@DisplayName\b/
const TITLE = /@DisplayName\(\s*"(.*)"|\/\*\*[\s*]*(.*?)\s*(?:\*\/|\n)/g

export function usesJunit(file: string, { sources }: Project): boolean {
  return new CodeSearch(sources, [java]).has(file, USES_JUNIT)
}

function listTitles(text: string): string[] {
  return Array.from(text.matchAll(TITLE), ([, displayName, docComment]) => displayName ?? docComment ?? '')
}

export function detect(project: Project): DetectedSuite[] {
  const { workspace } = project
  return detectMirrors(project, {
    languages: [java],
    isTest: (file) => file.endsWith('.java') && USES_JUNIT.test(workspace.textOf(file)),
    confirmsTest: (file) => usesJunit(file, project),
    titlesIn: listTitles,
    homeOf: (file) => moduleOf(workspace, file),
  })
}
