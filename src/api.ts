import { isAbsolute, resolve } from 'node:path'
import { type AstFile, toAst } from './gherkin/ast.js'
import { LANGUAGES, parseFeatureFile } from './gherkin/parse.js'
import type { Config, Glob } from './model/config.js'
import type { Enrichment } from './model/enrichment.js'
import type { Explanation } from './model/explanation.js'
import type { Fixes } from './model/fixes.js'
import type { CheckOptions, EnrichOptions, ExplainOptions, FixOptions } from './model/options.js'
import type { Report } from './model/report.js'
import { openWorkspace, withService } from './service/index.js'
import type { Outcome } from './service/outcome.js'
import { getOrAdd, once, toList } from './util/collections.js'
import { InputError } from './util/errors.js'
import { didYouMean } from './util/text.js'
import { Repository } from './workspace/git.js'
import type { Workspace } from './workspace/workspace.js'

/** git is asked before the check, since starting a process takes longer the more memory this one holds. */
function comparerWith(ref: string, { root, tree }: Workspace): (outcome: Outcome) => Promise<void> {
  const repository = Repository.around(root)
  const commit = repository?.commit(repository.mergeBase(ref, 'HEAD') ?? ref)
  const base = {
    sources: [() => commit, once(() => repository?.fetchElsewhere(ref))],
    otherwise: repository ? `git has no commit "${ref}", here or at the remote` : 'this is not a git repository',
    directory: repository?.pathOf(root) ?? '.',
    local: tree,
  }
  return async (outcome) => (await import('./compare/index.js')).compareWithBase(outcome, base)
}

export function checkProject(options: CheckOptions): Promise<Outcome> {
  return withService(options, async (service) => {
    const compare = options.base === undefined ? undefined : comparerWith(options.base, service.workspace)
    const outcome = await service.check({ verbose: options.verbose })

    const reports = toList(options.junit)
    if (reports.length > 0) {
      const { addResults, pairAll, readReports } = await import('./results/index.js')
      addResults(outcome, await pairAll(readReports(service.workspace, reports), outcome))
    }

    await compare?.(outcome)
    return outcome
  })
}

/** Gives the report, with the edits of its findings. */
export async function withEdits(outcome: Outcome): Promise<Report> {
  if ([...outcome.rawFindings.values()].some(({ repairs }) => repairs?.length))
    await (await import('./fix/index.js')).attachEdits(outcome)
  return outcome.report
}

/** `outcome` is the check of the files as they are on disk afterwards. */
export function fixProject({ base, dryRun, ...options }: FixOptions): Promise<{ fixes: Fixes; outcome: Outcome }> {
  return withService(options, async (service) => {
    const { workspace } = service
    const { diskRefusals, planFixes, writeChanges } = await import('./fix/index.js')
    const compare = base === undefined ? undefined : comparerWith(base, workspace)
    const start = await service.check({ testsOptional: true })
    await compare?.(start)

    const old = (await withEdits(start)).findings.filter((finding) => finding.new === false)
    const leave = new Set(old.map(({ fingerprint }) => fingerprint))
    const {
      changes,
      fixed,
      skipped,
      outcome: planned,
    } = await planFixes(start, { leave, refuses: diskRefusals(workspace) })

    const outcome = dryRun ? start : planned
    if (!dryRun) writeChanges(changes, workspace)
    if (outcome !== start) await compare?.(outcome)

    const { renderPatch } = await import('./reporters/patch.js')
    const files = changes.map(({ file, before }) => ({ file, created: before === undefined }))
    return {
      fixes: { version: 1, files, fixed, skipped, patch: renderPatch(changes), report: outcome.report },
      outcome,
    }
  })
}

export function explainStep({ file, line, ...options }: ExplainOptions): Promise<Explanation> {
  return withService(options, async (service) => {
    const { workspace } = service
    const path = workspace.localize(file)
    if (!workspace.isFile(path)) throw new InputError(`There is no file ${path} in ${workspace.root}.`)

    const { explainLine } = await import('./explain/index.js')
    return explainLine(await service.check(), path, line)
  })
}

/** Reads feature files as featureful's tree. A file name is absolute where its pattern is. */
export function readFeatures(patterns: Glob, { cwd, language }: { cwd?: string; language?: string } = {}): AstFile[] {
  const workspace = openWorkspace(cwd)
  if (language !== undefined && !LANGUAGES.includes(language))
    throw new InputError(`Unknown Gherkin language "${language}". ${didYouMean(language, LANGUAGES)}`)
  const names = new Map<string, string>()
  for (const pattern of toList(patterns)) {
    const files = workspace.find([pattern], '*.{feature,feature.md}')
    if (files.length === 0) throw new InputError(`The pattern "${pattern}" matches no file in ${workspace.root}.`)
    for (const file of files) getOrAdd(names, file, () => (isAbsolute(pattern) ? resolve(workspace.root, file) : file))
  }
  return [...names].map(([file, filename]) => {
    const text = workspace.read(file)
    if (text instanceof Error) throw new InputError(`Cannot read ${filename}: ${text.message}.`)
    const { features, errors } = parseFeatureFile(file, text, { language, severalFeatures: true })
    if (errors.length > 0)
      throw new InputError(errors.map(({ range, message }) => `${filename}:${range.line}: ${message}`).join('\n'))
    return toAst(filename, features)
  })
}

export function reporterPatterns({ reporter }: Config): string[] {
  return toList(reporter?.pattern ?? reporter?.path)
}

/** featureful's example config writes `/tests/...` for a folder of the project. */
function inProjectIfAbsent(pattern: string, workspace: Workspace): string {
  const isAbsent = pattern.startsWith('/') && workspace.find([pattern], '*.xml').length === 0
  const local = pattern.replace(/^\/+/, '')
  return isAbsent && workspace.find([local], '*.xml').length > 0 ? local : pattern
}

export function enrichProject(options: EnrichOptions): Promise<Enrichment> {
  return withService(options, async (service) => {
    const { workspace, settings } = service
    const { enrichAll, enrichSettings, pairAll, readReports } = await import('./results/index.js')

    const named = toList(options.junit)
    const patterns =
      named.length > 0
        ? named
        : reporterPatterns(settings.config).map((pattern) => inProjectIfAbsent(pattern, workspace))
    if (patterns.length === 0) throw new InputError('Name the reports to enrich with --junit.')
    const form = named.length > 0 ? options.form : (options.form ?? 'tags')
    const wanted = enrichSettings(settings, { form, output: options.output })
    const reports = readReports(workspace, patterns)

    // featureful's form takes its tags from the tests, and needs no features.
    const outcome = await service.check({ featuresOptional: wanted.form === 'tags' })
    return enrichAll(await pairAll(reports, outcome), workspace.root, wanted)
  })
}
