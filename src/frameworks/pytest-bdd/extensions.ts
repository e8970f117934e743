import { posix } from 'node:path'
import { isPackageList, parseRequirement, readList } from '../../manifests/python-requirements.js'
import { getOrAdd, once } from '../../util/collections.js'
import type { Workspace } from '../../workspace/workspace.js'
import { findCommands } from '../shared/commands/index.js'

/** Tells what may add fixtures, marks or tests to pytest. A search of the text is enough, since it can only raise doubt. */

/** These packages bring no fixture and no mark. Any other may, since a plugin need not say so in its name. */
const INERT = new Set(
  `pytest pytest-bdd python pip setuptools wheel hatchling poetry-core flit-core attrs colorama exceptiongroup
  gherkin-official glob2 iniconfig mako markupsafe packaging parse parse-type pluggy py pygments six tomli
  typing-extensions black coverage flake8 isort mypy pylint ruff tox requests selenium pyyaml pyhamcrest assertpy
  python-dotenv`.split(/\s+/),
)

/** These files may name packages in ways that are not read. */
const OTHER_LIST = /^(setup\.py|noxfile\.py|(uv|poetry|pdm|Pipfile)\.lock|Dockerfile.*|.*\.nix)$/

export class Extensions {
  private readonly answers = new Map<string, boolean>()
  private readonly sourceFiles = once(() => this.workspace.ownFiles().filter((file) => file.endsWith('.py')))

  /** It holds where the dependencies are known, and none of them could be a plugin. */
  readonly hasNoPlugins = once((): boolean => {
    const { workspace } = this
    const files = workspace.ownFiles()
    if (this.hasInstalledPlugins() || files.some((file) => OTHER_LIST.test(posix.basename(file)))) return false

    const listed = files.filter(isPackageList).flatMap((file) => readList(workspace, file))
    const installed = findCommands(workspace, /^pip[\dx.]*$/)
      .flatMap(({ args }) => args)
      .filter((word) => word !== 'install' && !word.startsWith('-') && !isPackageList(word))
    const names = [...listed, ...installed]
      .filter((line) => !/^\s*(#|$)/.test(line))
      .map((line) => parseRequirement(line)?.name ?? '')
    return names.includes('pytest-bdd') && names.every((name) => INERT.has(name)) && !this.mentions(/pytest_plugins/)
  })

  constructor(
    private readonly workspace: Workspace,
    private readonly hasInstalledPlugins: () => boolean,
  ) {}

  /** Tells whether any Python file of the project has some text. */
  mentions(text: RegExp): boolean {
    return getOrAdd(this.answers, text.source, () =>
      this.sourceFiles().some((file) => text.test(this.workspace.textOf(file))),
    )
  }

  /** A fixture has the name of a function or a variable, or a name that a string gives it. */
  mayHaveFixture(name: string): boolean {
    const bound = `\\b(def|as)\\s+${name}\\b|^\\s*${name}\\s*(:[^=\\n]+)?=`
    const inString = `["'](\\w+\\s*,\\s*)*${name}(\\s*,\\s*\\w*)*["']`
    const computed =
      /(target_fixture\s*=|fixture\([^)]*\bname\s*=|inject_fixture\(\w+,)\s*(?![\s"'])|pytest_generate_tests/
    return this.mentions(new RegExp(`${bound}|${inString}`, 'm')) || this.mentions(computed)
  }
}
