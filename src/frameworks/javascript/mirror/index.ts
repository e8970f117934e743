import { isScript, javascript } from '../../../languages/javascript/index.js'
import { bestBy } from '../../../model/collections.js'
import type { Workspace } from '../../../workspace/workspace.js'
import type { Framework } from '../../framework.js'
import { detectMirrors } from '../../mirror-detection.js'
import { mentionsStepComments } from '../../step-comments.js'
import { dependsOn, homeOf, importsAny } from '../files.js'
import { type Idiom, scriptMirrorRepairs } from '../writing/mirror.js'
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
    const declared =
      (name !== 'playwright' || files.some((file) => workspace.textOf(file).includes('test.describe'))) &&
      workspace.ancestors(homeOf(workspace, files[0] ?? '.')).some((home) => dependsOn(workspace, home, packages))
    return files.filter((file) => imports.test(workspace.textOf(file))).length + (declared ? 0.5 : 0)
  }
  return bestBy(Object.entries(RUNNERS), score)?.[0]
}

function mirrorFramework(name: string): Framework {
  return {
    name,
    languages: [javascript],
    mirrors: true,
    gherkin: { severalFeatures: true },
    recognizes: (text, prefix) =>
      TEST_CALL.test(text) && (mentionsStepComments(text, prefix) || !/\b(Given|When|Then)\(/.test(text)),
    runs: (files, workspace) => runnerOf(workspace, files) === name,
    detect: (project) =>
      detectMirrors(project, {
        isTest: (file) => isScript(file) && TEST_CALL.test(project.workspace.textOf(file)),
        titlesIn: (text) =>
          Array.from(
            text.matchAll(/\b(?:describe|suite|context)(?:\.\w+)*\(\s*(['"`])(.*?)\1/g),
            (match) => match[2] as string,
          ),
        homeOf: (file) => homeOf(project.workspace, file),
      }),
    read: readTests,
    repairs: scriptMirrorRepairs({ ...PLAIN, ...IDIOMS[name] }),
  }
}

export const scriptMirrors: Framework[] = Object.keys(RUNNERS).map(mirrorFramework)
