import type { DetectedSuite, Project } from '../framework.js'
import { detectInScripts } from '../shared/javascript/linked-detection.js'
import { findScripts, importOf } from '../shared/javascript/signs.js'
import { loadTests, PACKAGES } from './read.js'

export const IMPORTS = importOf(PACKAGES)

export function detect(project: Project): DetectedSuite[] {
  const importers = findScripts(project, '.', IMPORTS)
  return detectInScripts(project, importers, (files) => ({ links: loadTests(project.sources, files).links }))
}
