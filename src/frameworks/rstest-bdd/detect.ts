import { unique } from '../../util/collections.js'
import type { DetectedSuite, Project } from '../framework.js'
import { commonFolder, isUnder, pathBetween } from '../shared/detection.js'
import { isSpec } from '../shared/feature-links.js'
import { Crates, findCrateRoot, isForRstestBdd } from '../shared/rust/crates.js'
import { BINDS_SCENARIOS } from './bindings.js'
import { listTestPrograms } from './programs.js'

/** Each crate that binds scenarios is a suite. It also has the unbound features among its own, which are reported. */
export function detect(project: Project): DetectedSuite[] {
  const { workspace, sources } = project
  const crates = new Crates(sources)

  return crates.listRootsMentioning(BINDS_SCENARIOS).flatMap((root) => {
    const programs = listTestPrograms(project, crates, root)
    const bindings = programs.flatMap((program) => program.bindings)
    const [first] = bindings
    if (!first || !isForRstestBdd(workspace, first.range.file)) return []

    const featureFiles = unique(bindings.flatMap((binding) => binding.featureFiles)).sort()
    const folder = commonFolder(featureFiles)
    const isOwn = (file: string): boolean =>
      isUnder(folder, file) && isSpec(pathBetween(root, file)) && findCrateRoot(workspace, file) === root
    return {
      root,
      evidence: first.range.file,
      featureFiles,
      featuresReason: 'its tests name them in #[scenario] or scenarios!',
      adopts: project.featureFiles.filter((file) => isOwn(file) && !featureFiles.includes(file)),
      testFiles: unique([
        ...programs.flatMap(({ glueFiles }) => glueFiles),
        ...bindings.map(({ range }) => range.file),
      ]),
      problems: programs.flatMap(({ problems }) => problems),
      loading: { reason: 'it is a part of no program that binds a scenario' },
    }
  })
}
