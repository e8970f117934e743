import { objectiveC } from '../../languages/objective-c/index.js'
import { CodeSearch } from '../../syntax/search.js'
import type { DetectedSuite, Project } from '../framework.js'
import { detectMirrors } from '../shared/mirror-detection.js'

const IMPLEMENTATION = /@implementation/

export function implementsClass(file: string, { sources }: Project): boolean {
  return new CodeSearch(sources, [objectiveC]).has(file, IMPLEMENTATION)
}

export function detect(project: Project): DetectedSuite[] {
  return detectMirrors(project, {
    languages: [objectiveC],
    isTest: (file) => /\.mm?$/.test(file) && IMPLEMENTATION.test(project.workspace.textOf(file)),
    confirmsTest: (file) => implementsClass(file, project),
    titlesIn: () => [],
    homeOf: () => '.',
  })
}
