// Holds what spec-sync says of a mutant against what its runner did.
import { withProject } from './real-run.js'

/** These errors say that a part of the spec has no test. A runner that never meets that part cannot fail for it. */
const RULES_FOR_UNTESTED_SPEC = ['missing-test', 'missing-scenario']

/** This warning says nothing of a run, and many mutants get it by the way. */
const UNRELATED_RULE = 'unused-definition'

/** A run is `short` if it ends well, but has called no step, or fewer than the features hold. */
function classifyRun({ exitCode, stepsRun }, stepCount) {
  if (exitCode !== 0) return 'failed'
  return stepsRun === 0 || stepsRun < stepCount ? 'short' : 'passed'
}

function classifyReport({ conclusion, findings }) {
  if (conclusion === 'failure') return 'error'

  const warns = findings.some(({ severity, rule }) => severity === 'warning' && rule !== UNRELATED_RULE)
  if (warns || conclusion === 'neutral') return 'warning'

  return findings.some(({ severity }) => severity === 'notice') ? 'notice' : 'silent'
}

/** Where spec-sync finds nothing to check, it exits with 2, which fails a build as an error does. */
async function checkFiles(files, check) {
  try {
    return await withProject(files, (cwd) => check({ cwd }))
  } catch (error) {
    if (error.name !== 'InputError') throw error
    return { conclusion: 'failure', findings: [{ severity: 'error', rule: 'exit 2', message: error.message }] }
  }
}

/** `check` is that of the build to be judged. It sees the project's files, and no installed package. */
export async function judge(mutant, result, check) {
  const report = await checkFiles(mutant.files, check)
  const run = classifyRun(result, mutant.stepCount)
  const said = classifyReport(report)

  const errors = report.findings.filter(({ severity }) => severity === 'error')
  // A run that calls no step at all has tested nothing, so it counts as failed here.
  const hasFailed = run === 'failed' || (run === 'short' && result.stepsRun === 0)
  const isBorneOut = ({ rule }) => hasFailed || (run === 'short' && RULES_FOR_UNTESTED_SPEC.includes(rule))

  return {
    mutant,
    result,
    findings: report.findings,
    run,
    said,
    isFalseError: !errors.every(isBorneOut),
    isMiss: run !== 'passed' && (said === 'notice' || said === 'silent'),
  }
}

export function describeVerdict({ mutant, result, findings, run, said }) {
  const { seed, runner, mutations, stepCount } = mutant
  return [
    `Seed ${seed}, ${runner.name}: ${mutations.join('; ') || 'no mutation'}`,
    `  The run: ${run}, with exit code ${result.exitCode} and ${result.stepsRun} of ${stepCount} steps. spec-sync: ${said}.`,
    ...findings.map(({ severity, rule, message }) => `  ${severity} ${rule}: ${message}`),
  ].join('\n')
}
