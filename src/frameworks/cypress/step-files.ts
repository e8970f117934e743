import { recordOf, stringsIn } from '../../evaluate/data.js'
import { getOrAdd, unique } from '../../util/collections.js'
import { escapeGlob, globUnder } from '../../workspace/glob.js'
import type { Project } from '../framework.js'
import { commonFolder, pathBetween } from '../shared/detection.js'
import { inheritsDependency, sourceScripts } from '../shared/javascript/files.js'
import { type Config, readSettings } from './config.js'
import { LEGACY_PACKAGE } from './packages.js'

const SCRIPTS = '{js,mjs,ts,tsx}'
const SHARED_FOLDER = 'cypress/support/step_definitions'

function scriptsUnder(folder: string): string {
  return `${folder}/**/*.${SCRIPTS}`
}

function patternsBeside(specFolder: string): string[] {
  return [scriptsUnder(`${specFolder}/[filepath]`), `${specFolder}/[filepath].${SCRIPTS}`]
}

/** Version 4 had one folder for all steps, or one beside each feature. */
function legacyPatterns(settings: Config, specFolder: string): string[] {
  if (!settings.nonGlobalStepDefinitions) {
    return [scriptsUnder(stringsIn(settings.step_definitions || settings.stepDefinitions)[0] ?? SHARED_FOLDER)]
  }

  const common = stringsIn(settings.commonPath)[0] ?? 'cypress/integration/common'
  return [...patternsBeside(specFolder), scriptsUnder(`${specFolder}/[filepart]/common`), scriptsUnder(common)]
}

function choosePatterns(project: Project, root: string, config: Config, specFolder: string): string[] {
  const settings = readSettings(project, root)
  if (inheritsDependency(project.workspace, root, [LEGACY_PACKAGE])) return legacyPatterns(settings, specFolder)

  const configured = stringsIn(recordOf(config.env).stepDefinitions ?? settings.stepDefinitions)
  return configured.length > 0 ? configured : [...patternsBeside(specFolder), scriptsUnder(SHARED_FOLDER)]
}

/**
 * `[filepath]` stands for the feature's path without its extension, and `[filepart]` for that and each folder above.
 * See https://github.com/badeball/cypress-cucumber-preprocessor/blob/a04f3ac99e/lib/step-definitions.ts
 */
function fillPattern(pattern: string, featurePath: string): string[] {
  const path = escapeGlob(featurePath.replace(/\.feature$/, ''))
  const segments = path.split('/')
  const parts = [...segments.map((_, index) => segments.slice(0, index + 1).join('/')), '.']

  const values = pattern.includes('[filepart]') ? parts : [path]
  return values.map((value) => pattern.split(/\[filepa(?:th|rt)\]/).join(value))
}

/** Gives the step files of each feature among the specs. Its path is taken from the folder that holds all specs. */
export function findStepFiles(project: Project, root: string, config: Config, specs: string[]): Map<string, string[]> {
  const specFolder = commonFolder(specs)
  const patterns = choosePatterns(project, root, config, escapeGlob(pathBetween(root, specFolder)) || '.')

  const matches = new Map<string, string[]>()
  const expand = (glob: string): string[] =>
    getOrAdd(matches, glob, () => sourceScripts(project.workspace.glob([globUnder(root, glob)])))

  const featureFiles = specs.filter((file) => file.endsWith('.feature'))
  return new Map(
    featureFiles.map((file) => {
      const globs = patterns.flatMap((pattern) => fillPattern(pattern, pathBetween(specFolder, file)))
      return [file, unique(globs.flatMap(expand))]
    }),
  )
}
