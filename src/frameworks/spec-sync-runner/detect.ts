import type { DetectedSuite, Project } from '../framework.js'
import { detectInScripts } from '../shared/javascript/linked-detection.js'
import { anyOf, EXPORTS, findScripts, importOf, shows, useOf } from '../shared/javascript/signs.js'
import { CLASSES, PACKAGE } from './packages.js'
import { StepsReader } from './read.js'

const IMPORTS = importOf([PACKAGE])
const USES_CLASS = useOf(CLASSES)

/** A file that does not use the class may still pass it on. */
const USES_OR_PASSES_ON = anyOf(USES_CLASS, EXPORTS)

export function recognizes(file: string, project: Project): boolean {
  return shows(project, file, IMPORTS) && shows(project, file, USES_CLASS)
}

export function detect(project: Project): DetectedSuite[] {
  const files = findScripts(project, '.', IMPORTS).filter((file) => shows(project, file, USES_OR_PASSES_ON))
  return detectInScripts(
    project,
    files,
    (testFiles) => ({ links: new StepsReader({ ...project, testFiles }).links }),
    USES_CLASS,
  )
}
