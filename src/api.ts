import { statSync } from 'node:fs'
import { isAbsolute, resolve } from 'node:path'
import { type Outcome, runCheck } from './check/run.js'
import { type LoadedConfig, loadConfig, validated } from './config/load.js'
import { resolveSettings, type Settings } from './config/settings.js'
import { type AstFile, toAst } from './gherkin/ast.js'
import { LANGUAGES, parseFeatureFile } from './gherkin/parse.js'
import type { Config, Glob } from './model/config.js'
import type { Enrichment } from './model/enrichment.js'
import type { Explanation } from './model/explanation.js'
import type { Fixes } from './model/fixes.js'
import type { Report } from './model/report.js'
import type { CheckOptions, EnrichOptions, ExplainOptions, FixOptions, ProjectOptions } from './options.js'
import { getOrAdd, once, toList } from './util/collections.js'
import { InputError } from './util/errors.js'
import { didYouMean } from './util/text.js'
import { Cache } from './workspace/cache.js'
import { diskTree } from './workspace/disk.js'
import { Repository } from './workspace/git.js'
import { Workspace } from './workspace/workspace.js'

function openWorkspace(cwd = '.'): Workspace {
  const root = resolve(cwd)
  if (!statSync(root, { throwIfNoEntry: false })?.isDirectory()) throw new InputError(`There is no folder ${cwd}.`)
  return new Workspace(root, diskTree(root))
}

export async function openProject(options: ProjectOptions): Promise<{ workspace: Workspace; settings: Settings }> {
  const workspace = openWorkspace(options.cwd)
  workspace.progress = options.progress
  const { config } = options
  const loaded: LoadedConfig =
    typeof config === 'object' ? { config: await validated(config, 'config') } : await loadConfig(workspace, config)
  return { workspace, settings: resolveSettings(workspace, loaded, options) }
}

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

export async function checkProject(options: CheckOptions): Promise<Outcome> {
  const { workspace, settings } = await openProject(options)
  const compare = options.base === undefined ? undefined : comparerWith(options.base, workspace)
  const outcome = await runCheck(workspace, settings, { cache: compare && new Cache() })
  if (toList(options.junit).length > 0) {
    const { addResults, pairAll, readReports } = await import('./results/index.js')
    addResults(outcome, pairAll(readReports(workspace, toList(options.junit)), outcome))
  }
  await compare?.(outcome)
  return outcome
}

/** The report, with the edits of its findings. */
export async function withEdits(outcome: Outcome): Promise<Report> {
  if ([...outcome.drafts.values()].some(({ repairs }) => repairs?.length))
    await (await import('./fix/index.js')).attachEdits(outcome)
  return outcome.report
}

/** `outcome` is the check of the files as they are on disk afterwards. */
export async function fixProject({
  base,
  dryRun,
  ...options
}: FixOptions): Promise<{ fixes: Fixes; outcome: Outcome }> {
  const { workspace, settings } = await openProject(options)
  const { diskRefusals, planFixes, writeChanges } = await import('./fix/index.js')
  const compare = base === undefined ? undefined : comparerWith(base, workspace)
  const start = await runCheck(workspace, settings, { testsOptional: true })
  await compare?.(start)
  const old = (await withEdits(start)).findings.filter((finding) => finding.new === false)
  const plan = await planFixes(start, {
    leave: new Set(old.map(({ fingerprint }) => fingerprint)),
    refuses: diskRefusals(workspace),
  })
  const { changes, fixed, skipped } = plan
  const outcome = dryRun ? start : plan.outcome
  if (!dryRun) writeChanges(changes, workspace)
  if (outcome !== start) await compare?.(outcome)
  const { renderPatch } = await import('./reporters/patch.js')
  const files = changes.map(({ file, before }) => ({ file, created: before === undefined }))
  return { fixes: { version: 1, files, fixed, skipped, patch: renderPatch(changes), report: outcome.report }, outcome }
}

export async function explainStep({ file, line, ...options }: ExplainOptions): Promise<Explanation> {
  const { workspace, settings } = await openProject(options)
  const path = workspace.localize(file)
  if (!workspace.isFile(path)) throw new InputError(`There is no file ${path} in ${workspace.root}.`)
  return (await import('./explain/index.js')).explainLine(await runCheck(workspace, settings), path, line)
}

/** Feature files as featureful's tree. A file name is absolute where its pattern is. */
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

export async function enrichProject(options: EnrichOptions): Promise<Enrichment> {
  const { workspace, settings } = await openProject(options)
  const { enrichAll, enrichSettings, pairAll, readReports } = await import('./results/index.js')
  const named = toList(options.junit)
  const patterns =
    named.length > 0 ? named : reporterPatterns(settings.config).map((pattern) => inProjectIfAbsent(pattern, workspace))
  if (patterns.length === 0) throw new InputError('Name the reports to enrich with --junit.')
  const wanted = enrichSettings(settings, {
    form: named.length > 0 ? options.form : (options.form ?? 'tags'),
    output: options.output,
  })
  const reports = readReports(workspace, patterns)
  // featureful's form takes its tags from the tests, and needs no features.
  const outcome = await runCheck(workspace, settings, { featuresOptional: wanted.form === 'tags' })
  return enrichAll(pairAll(reports, outcome), workspace.root, wanted)
}
