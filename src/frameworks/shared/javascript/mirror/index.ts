import { MIRROR_GHERKIN } from '../../../../gherkin/parse.js'
import { isScript, javascript } from '../../../../languages/javascript/index.js'
import { bestBy } from '../../../../util/collections.js'
import type { Workspace } from '../../../../workspace/workspace.js'
import type { DetectedSuite, Framework, Project } from '../../../framework.js'
import { detectMirrors } from '../../mirror-detection.js'
import { mentionsStepComments } from '../../step-comments.js'
import { type Idiom, scriptMirrorRepairs } from '../codegen/mirror.js'
import { dependsOn, homeOf, importsAny } from '../files.js'
import { readTests } from './reader.js'

/** The runners that share `describe` and `it`, with the packages that tell them apart. */
const RUNNERS: Record<string, string[]> = {
  mocha: ['mocha'],
  jest: ['jest', '@jest/globals'],
  vitest: ['vitest'],
  'node-test': ['node:test'],
  playwright: ['@playwright/test'],
}

const PLAIN: Idiom = { group: 'describe', test: 'it', head: '() =>', usual: 'test/*.test.js' }
const IDIOMS: Record<string, Partial<Idiom>> = {
  mocha: { head: 'function ()' },
  vitest: { from: 'vitest' },
  'node-test': { from: 'node:test' },
  playwright: {
    group: 'test.describe',
    test: 'test',
    head: 'async () =>',
    from: '@playwright/test',
    usual: 'tests/*.spec.ts',
  },
}

const TEST_CALL = /(?<![.\w])x?(describe|suite|context|test|it)(\.\w+)*\s*[(`]|\b(describe|suite|test|it) as \w/

/** By the files' imports; for globals, by the manifest. */
function runnerOf(workspace: Workspace, files: string[]): string | undefined {
  const score = ([name, packages]: [string, string[]]): number => {
    const imports = importsAny(packages)
    const isIn = (text: string): boolean => packages.some((each) => text.includes(each)) && imports.test(text)
    const declared =
      (name !== 'playwright' || files.some((file) => workspace.textOf(file).includes('test.describe'))) &&
      workspace.ancestors(homeOf(workspace, files[0] ?? '.')).some((home) => dependsOn(workspace, home, packages))
    return files.filter((file) => isIn(workspace.textOf(file))).length + (declared ? 0.5 : 0)
  }
  return bestBy(Object.entries(RUNNERS), score)?.[0]
}

function detect(project: Project): DetectedSuite[] {
  const { workspace } = project
  return detectMirrors(project, {
    isTest: (file) => isScript(file) && TEST_CALL.test(workspace.textOf(file)),
    titlesIn: (text) =>
      Array.from(
        text.matchAll(/\b(?:describe|suite|context)(?:\.\w+)*\(\s*(['"`])(.*?)\1/g),
        (match) => match[2] as string,
      ),
    homeOf: (file) => homeOf(workspace, file),
  })
}

function mirrorFramework(name: string): Framework {
  return {
    name,
    languages: [javascript],
    style: 'mirror',
    gherkin: MIRROR_GHERKIN,
    recognizes: (text, _, { prefix }) =>
      TEST_CALL.test(text) && (mentionsStepComments(text, prefix) || !/\b(Given|When|Then)\(/.test(text)),
    rateFiles: (files, { workspace }) => Number(runnerOf(workspace, files) === name),
    detect,
    read: readTests,
    repairs: scriptMirrorRepairs({ ...PLAIN, ...IDIOMS[name] }),
  }
}

export const scriptMirrors: Framework[] = Object.keys(RUNNERS).map(mirrorFramework)
