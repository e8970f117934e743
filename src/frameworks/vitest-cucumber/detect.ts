import type { DetectedSuite, Project } from '../framework.js'
import { detectInScripts } from '../shared/javascript/linked-detection.js'
import { findScripts, importOf } from '../shared/javascript/signs.js'
import { loadTests, PACKAGES } from './read.js'

export const IMPORTS = importOf(PACKAGES)

export function detect(project: Project): DetectedSuite[] {
  return detectInScripts(project, findScripts(project, '.', IMPORTS), (files) => {
    const { links, language } = loadTests(project.sources, files)
    return { links, language }
  })
}
