import { MIRROR_GHERKIN } from '../../../../gherkin/parse.js'
import { javascript } from '../../../../languages/javascript/index.js'
import type { MirrorFramework } from '../../../framework.js'
import type { Idiom } from '../codegen/idiom.js'
import { scriptMirrorRepairs } from '../codegen/mirror.js'
import type { FocusReach } from '../focus.js'
import { detect, type RunnerSigns, rateFiles, recognizes } from './detect.js'
import { readTests } from './reader.js'

/** What tells one runner of `describe` and `it` from the others. */
export interface ScriptMirror extends RunnerSigns {
  name: string
  /** Other modules that export its test functions, but do not tell that it is used. */
  otherEntryPoints?: string[]
  /** How far `.only` reaches. It is absent where that depends on a flag. */
  focus?: FocusReach
  /** It takes its test files by the rules of Jest or of Vitest. */
  collectsByConfig?: true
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
    read: (input) => readTests(input, modules, runner),
    repairs: scriptMirrorRepairs({ ...PLAIN_IDIOM, ...runner.idiom }),
  }
}
