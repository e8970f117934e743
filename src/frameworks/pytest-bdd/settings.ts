import { posix } from 'node:path'
import { findSettings, type SettingsLocation } from '../../manifests/python-settings.js'
import type { Unparsable } from '../../model/problem.js'
import type { Workspace } from '../../workspace/workspace.js'

const LOCATION: SettingsLocation = {
  tool: 'pytest',
  files: ['pytest.ini', '.pytest.ini', 'pyproject.toml', 'tox.ini', 'setup.cfg'],
  sections: ['pytest', 'tool.pytest.ini_options', 'tool.pytest', 'tool:pytest'],
}

/** It leaves out `-p no:name`, which turns a plugin off. */
const PLUGIN_FLAG = /(?:^|\s)-p\s*([\w.]+)(?![\w.:])/g

export interface PytestSettings {
  /**
   * The folder that the paths of features start from, where `bdd_features_base_dir` names one.
   * See https://github.com/pytest-dev/pytest-bdd/blob/582f045/src/pytest_bdd/scenario.py#L397
   */
  featuresBase?: string
  /** The modules that `addopts` loads with `-p`. */
  plugins: string[]
  problems: Unparsable[]
}

/** Reads the settings that hold for the tests of a folder. */
export function readPytestSettings(workspace: Workspace, directory: string): PytestSettings {
  const { file = '', get, problems } = findSettings(workspace, directory, LOCATION)
  const base = get('bdd_features_base_dir')
  const flags = get('addopts')?.replace(/["']/g, '') ?? ''

  return {
    featuresBase: base === undefined ? undefined : posix.join(file, '..', base),
    plugins: Array.from(flags.matchAll(PLUGIN_FLAG), ([, name = '']) => name),
    problems,
  }
}
