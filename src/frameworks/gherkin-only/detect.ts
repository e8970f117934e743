import { posix } from 'node:path'
import { groupBy } from '../../util/collections.js'
import type { DetectedSuite, Project } from '../framework.js'
import { isWrittenForKarate } from './dialects.js'
import { type Claim, Modules, usesRunner } from './modules.js'
import { KARATE, RUNNERS, type Runner } from './runners.js'

export function recognizes(_text: string, file: string, { workspace }: Project): boolean {
  return RUNNERS.some((runner) => usesRunner(runner, file, workspace))
}

/** Finds the runner of a feature. `isSure` says that no other runner can be meant. */
function findClaim(modules: Modules, file: string, text: string): (Claim & { isSure: boolean }) | undefined {
  const root = modules.rootOf(posix.dirname(file))
  const byPath = RUNNERS.find(({ featurePath }) => featurePath?.test(file))
  if (byPath) return { runner: byPath, root, evidence: `the path of ${file}`, isSure: true }

  // Karate often shares a module with Cucumber, so each feature shows by its steps whose it is.
  const claims = modules.claimsOn(root)
  const ofKarate = claims.find(({ runner }) => runner === KARATE)
  if (isWrittenForKarate(text))
    return {
      runner: KARATE,
      root,
      evidence: ofKarate?.evidence ?? `the steps in ${file}`,
      isSure: ofKarate !== undefined,
    }

  const isLeftToJava = (runner: Runner): boolean =>
    runner === KARATE ? modules.hasCucumber(root) : runner.isJvmBackend === true && modules.hasJavaSteps(root)
  const claim = claims.find(({ runner }) => !isLeftToJava(runner))
  if (!claim) return undefined

  // A runner class in Java does not make a suite readable whose steps are all in Scala or Groovy.
  const { displacesOthers, isJvmBackend } = claim.runner
  return { ...claim, isSure: Boolean(displacesOthers || (isJvmBackend && claim.isUsed)) }
}

export function detect({ workspace, featureFiles }: Project): DetectedSuite[] {
  if (featureFiles.length === 0) return []

  const modules = new Modules(workspace)
  const claimed = featureFiles.flatMap((file) => {
    const claim = findClaim(modules, file, workspace.textOf(file))
    return claim ? [{ ...claim, file }] : []
  })

  return Array.from(groupBy(claimed, ({ root, runner }) => `${runner.name} ${root}`).values(), (group) => {
    const [{ runner, root, evidence }] = group
    return {
      root,
      evidence,
      runner: runner.name,
      label: runner.name,
      featureFiles: group.map(({ file }) => file),
      featuresReason: `they are in ${root === '.' ? 'the project' : `the module ${root}`}, which uses ${runner.name}`,
      insistsOn: group.filter(({ isSure }) => isSure).map(({ file }) => file),
      testFiles: [],
      gherkin: runner.gherkin,
    }
  })
}
