import { relative } from 'node:path'
import { listDefinitions } from '../analysis/definitions.js'
import { checkProject, enrichProject, explainStep, fixProject, readFeatures, withEdits } from '../api.js'
import { bindingRulesOf } from '../frameworks/framework.js'
import { FORMS } from '../model/enrichment.js'
import { renderDefinitions } from '../reporters/definitions.js'
import { renderEnrichment } from '../reporters/enrichment.js'
import { oneLine, withoutCommands } from '../reporters/escape.js'
import { renderExplanation } from '../reporters/explanation.js'
import { describeFixes, printablePatch } from '../reporters/fixes.js'
import { renderJson } from '../reporters/json.js'
import { renderMarkdown } from '../reporters/markdown.js'
import { underDirectory } from '../reporters/paths.js'
import { renderSarif } from '../reporters/sarif.js'
import { describeSuiteWithFiles, renderText } from '../reporters/text.js'
import { renderWorkflowCommands } from '../reporters/workflow-commands.js'
import type { Outcome } from '../service/outcome.js'
import { InputError } from '../util/errors.js'
import { oneOf } from '../util/text.js'
import { isInside } from '../workspace/disk.js'
import { toPosix } from '../workspace/glob.js'
import { type FlagName, type Flags, inProject, PROJECT_FLAGS, projectOptions } from './arguments.js'
import { initialize } from './init.js'

export interface Result {
  output: string
  /** For standard error. */
  aside?: string
  exitCode: number
}

export interface Command {
  flags: FlagName[]
  run(flags: Flags, operands: string[]): Promise<Result>
}

export function asText({ report, workspace, rawFindings, results }: Outcome, offersFix = true): string {
  const color = process.stdout.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== 'dumb'
  const writers = new Set(
    results.flatMap(({ suite }) => (suite.framework.repairs || bindingRulesOf(suite.framework) ? [suite.name] : [])),
  )
  const isFixable =
    offersFix &&
    [...rawFindings].some(
      ([finding, { repairs }]) => finding.new !== false && repairs?.length && writers.has(finding.suite),
    )
  const notes = [...report.notes, ...(isFixable ? ['To see what can be repaired, run: spec-sync fix --dry-run'] : [])]
  return renderText({ ...report, notes }, { color, sourceOf: (file) => workspace.textOf(file) })
}

const FORMATS = {
  text: (outcome) => asText(outcome),
  json: async (outcome) => renderJson(await withEdits(outcome)),
  markdown: ({ report }) => withoutCommands(renderMarkdown(report)),
  github: ({ report, workspace }) => {
    // The runner takes paths from the top of the checkout.
    const { GITHUB_WORKSPACE: top } = process.env
    return renderWorkflowCommands(
      top && isInside(top, workspace.root) ? underDirectory(report, toPosix(relative(top, workspace.root))) : report,
    )
  },
  sarif: ({ report }) => renderSarif(report),
  html: async (outcome) => (await import('./living-page.js')).livingPage(outcome),
} satisfies Record<string, (outcome: Outcome) => string | Promise<string>>

/** The other formats have no place for what `--verbose` adds, so that goes to standard error. */
const FORMATS_WITH_FILES = ['text', 'json', 'github']

function wantsJson(flags: Flags): boolean {
  return oneOf(flags.format, ['text', 'json'], '--format') === 'json'
}

export const COMMANDS = {
  check: {
    flags: [...PROJECT_FLAGS, 'base', 'fail-on', 'format', 'junit', 'verbose'],
    async run(flags, operands) {
      const format = oneOf(flags.format, Object.keys(FORMATS) as (keyof typeof FORMATS)[], '--format') ?? 'text'
      const { base, junit, verbose } = flags
      const outcome = await checkProject({ ...projectOptions(flags, operands), base, junit, verbose })

      const { conclusion, suites } = outcome.report
      const isAside = verbose && !FORMATS_WITH_FILES.includes(format)
      const aside = isAside
        ? withoutCommands(`${suites.flatMap(describeSuiteWithFiles).map(oneLine).join('\n')}\n`)
        : undefined
      return { output: await FORMATS[format](outcome), aside, exitCode: conclusion === 'failure' ? 1 : 0 }
    },
  },
  fix: {
    flags: [...PROJECT_FLAGS, 'base', 'dry-run', 'fail-on', 'format'],
    async run(flags, operands) {
      const json = wantsJson(flags)
      const dryRun = flags['dry-run'] === true
      const { fixes, outcome } = await fixProject({ ...projectOptions(flags, operands), base: flags.base, dryRun })
      const exitCode = fixes.report.conclusion === 'failure' ? 1 : 0
      if (json) return { output: renderJson(fixes), exitCode }
      const done = describeFixes(fixes, dryRun)
      return dryRun
        ? { output: printablePatch(fixes.patch), aside: done, exitCode }
        : { output: `${done}\n${asText(outcome, false)}`, exitCode }
    },
  },
  enrich: {
    flags: [...PROJECT_FLAGS, 'junit', 'form', 'output', 'format'],
    async run(flags, operands) {
      const json = wantsJson(flags)
      const form = oneOf(flags.form, FORMS, '--form')
      const enrichment = await enrichProject({
        ...projectOptions(flags, operands),
        junit: flags.junit,
        form,
        output: flags.output,
      })
      return { output: json ? renderJson(enrichment) : renderEnrichment(enrichment), exitCode: 0 }
    },
  },
  steps: {
    flags: [...PROJECT_FLAGS, 'format'],
    async run(flags, operands) {
      const json = wantsJson(flags)
      const definitions = listDefinitions((await checkProject(projectOptions(flags, operands))).results)
      return { output: json ? renderJson({ version: 1, definitions }) : renderDefinitions(definitions), exitCode: 0 }
    },
  },
  explain: {
    flags: [...PROJECT_FLAGS, 'format'],
    async run(flags, [place = '', ...operands]) {
      const json = wantsJson(flags)
      const [, file, line] = /^(.+?):(\d+)(?::\d+)?$/.exec(place) ?? []
      if (!file) throw new InputError('Name a step: spec-sync explain FILE:LINE')
      const options = projectOptions(flags, operands)
      const explanation = await explainStep({ ...options, file: inProject(file, options.cwd), line: Number(line) })
      const isSound = explanation.steps.every(({ verdict }) => verdict === 'bound' || verdict === 'unverified')
      return { output: json ? renderJson(explanation) : renderExplanation(explanation), exitCode: isSound ? 0 : 1 }
    },
  },
  init: {
    flags: ['features', 'tests', 'framework'],
    async run(flags, operands) {
      const outcome = await checkProject(projectOptions(flags, operands))
      return { output: withoutCommands(`${initialize(outcome).map(oneLine).join('\n')}\n`), exitCode: 0 }
    },
  },
  ast: {
    flags: ['format'],
    async run(flags, operands) {
      oneOf(flags.format, ['json'], '--format')
      if (operands.length === 0) throw new InputError('Name the feature files: spec-sync ast GLOB...')
      return { output: renderJson(readFeatures(operands)), exitCode: 0 }
    },
  },
} satisfies Record<string, Command>
