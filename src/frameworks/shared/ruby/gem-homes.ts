import { delimiter, dirname, isAbsolute, join, posix } from 'node:path'
import { recordOf, stringsIn } from '../../../evaluate/data.js'
import { parseYaml } from '../../../manifests/yaml.js'
import { unique } from '../../../util/collections.js'
import { openLibraries, reachFolder } from '../../../workspace/installed.js'
import type { Workspace } from '../../../workspace/workspace.js'

/** Finds the folders in which RubyGems and Bundler install. Each has `gems`, `specifications` or `bundler` in it. */

/** Bundler installs here in deployment mode, and for the action that sets up Ruby. Later versions may take the second. */
const USUAL_BUNDLE_PATHS = ['vendor/bundle', '.bundle']

/** These are the folders of `gem install --user-install`, of the managers of Ruby's versions, and of the systems. */
const DEFAULT_HOMES = [
  '~/.gem/*/*',
  '~/.local/share/gem/*/*',
  '~/.rbenv/versions/*/lib/ruby/gems/*',
  '~/.asdf/installs/ruby/*/lib/ruby/gems/*',
  '~/.local/share/mise/installs/ruby/*/lib/ruby/gems/*',
  '~/.rvm/gems/*',
  '/var/lib/gems/*',
  '/usr/lib/ruby/gems/*',
  '/usr/local/lib/ruby/gems/*',
  '/usr/share/gems',
  '/usr/local/share/gems',
  '/usr/share/rubygems-integration/*',
  '/opt/homebrew/lib/ruby/gems/*',
]

function readPathSetting(workspace: Workspace, folder: string | undefined): string | undefined {
  const file = folder === undefined ? undefined : posix.join(folder, 'config')
  if (!file || !workspace.isFile(file)) return undefined
  return stringsIn(recordOf(parseYaml(workspace.textOf(file), file, { lenient: true }).content).BUNDLE_PATH)[0]
}

/** The project's setting comes first, then the environment, then the user's. See `man bundle-config`. */
function findBundlePath(workspace: Workspace, directory: string): string | undefined {
  const { env = {}, home } = workspace.machine ?? {}
  const userFolder = env.BUNDLE_USER_HOME ?? (home && join(home, '.bundle'))
  return (
    readPathSetting(workspace, reachFolder(workspace, env.BUNDLE_APP_CONFIG ?? '.bundle', directory)) ??
    env.BUNDLE_PATH ??
    readPathSetting(workspace, userFolder && reachFolder(workspace, userFolder))
  )
}

/** Lists the homes under Bundler's path, which has a folder for each engine and version, such as `ruby/3.3.0`. */
export function listBundleHomes(workspace: Workspace, directory: string): string[] {
  const configured = findBundlePath(workspace, directory)
  return (configured ? [configured] : USUAL_BUNDLE_PATHS).flatMap((path) =>
    ['ruby', 'jruby', 'truffleruby'].flatMap((engine) => openLibraries(workspace, `${path}/${engine}/*`, directory)),
  )
}

/** Lists the homes that all projects share. `GEM_PATH` replaces the defaults, unless it ends in a separator. */
export function listSharedHomes(workspace: Workspace): string[] {
  if (!workspace.machine) return []
  const { GEM_HOME = '', GEM_PATH = '', PATH = '' } = workspace.machine.env

  // A Ruby keeps its gems beside its `bin` folder, wherever it has been put.
  const ofRubies = PATH.split(delimiter)
    .filter((folder) => isAbsolute(folder))
    .map((folder) => `${dirname(folder)}/lib/ruby/gems/*`)
  const defaults = GEM_PATH === '' || GEM_PATH.endsWith(delimiter) ? [...ofRubies, ...DEFAULT_HOMES] : []

  const written = [GEM_HOME, ...GEM_PATH.split(delimiter), ...defaults].filter(Boolean)
  return unique(written.flatMap((path) => openLibraries(workspace, path)))
}
