import { MIRROR_GHERKIN } from '../../../../gherkin/parse.js'
import { javascript } from '../../../../languages/javascript/index.js'
import type { MirrorFramework } from '../../../framework.js'
import type { Idiom } from '../codegen/idiom.js'
import { scriptMirrorRepairs } from '../codegen/mirror.js'
import { detect, type RunnerSigns, rateFiles, recognizes } from './detect.js'
import { readTests } from './reader.js'

/** What tells one runner of `describe` and `it` from the others. */
export interface ScriptMirror extends RunnerSigns {
  name: string
  /** Other modules that export its test functions, but do not tell that it is used. */
  otherEntryPoints?: string[]
  /** How its tests are written, where that differs from plain `describe` and `it`. */
  idiom?: Partial<Idiom>
}

const PLAIN_IDIOM: Idiom = { group: 'describe', test: 'it', head: '() =>', usual: 'test/*.test.js' }

export function defineScriptMirror(runner: ScriptMirror): MirrorFramework {
  const modules = [...runner.packages, ...(runner.otherEntryPoints ?? [])]
  return {
    name: runner.name,
    style: 'mirror',
    languages: [javascript],
    gherkin: MIRROR_GHERKIN,
    recognizes: (_, file, project) => recognizes(file, project),
    rateFiles: (files, project) => rateFiles(runner, files, project),
    detect,
    read: (input) => readTests(input, modules),
    repairs: scriptMirrorRepairs({ ...PLAIN_IDIOM, ...runner.idiom }),
  }
}
