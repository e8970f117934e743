import { posix } from 'node:path'
import { expandKeys } from '../../../util/collections.js'
import { splitOptions, valuesOf } from './options.js'
import { splitAssignment, toVariables, type Variables } from './task.js'

/** A program that starts the command in its arguments. */
interface Wrapper {
  /** Its options that take a value. */
  valued?: string
  /** Its options that name the folder to start in. */
  folder?: string
  /** Its options whose value is `NAME=value`. */
  sets?: string
  /** Its options whose value is a script for a shell. */
  script?: string
  /** How many of its own words stand between its options and the command. */
  operands?: number
  /** Each of its operands is a script. */
  runsEach?: true
}

/** What a wrapper starts: a command, or scripts. */
export interface Wrapped {
  words: string[]
  scripts: string[]
  directory?: string
  env: Variables
}

const NODE = '-r --require --import --loader --experimental-loader --env-file -C --conditions -P --project --tsconfig'
const COVERAGE = '-r --reporter -x --exclude -n --include -e --extension -i --require -o --report-dir --reports-dir'
const UV = '--with --with-requirements --from --extra --group --only-group -p --python --package --project --env-file'

export const COMPOSE_OPTIONS = '-f --file -p --project-name --profile --env-file --project-directory'

export const CONTAINER: Wrapper = {
  valued: `-v --volume -u --user -p --publish -l --label -m --name --network --net --env-file --entrypoint --platform \
--mount --link --add-host --shm-size --volumes-from --ipc --cap-add --security-opt --pull --index`,
  folder: '-w --workdir',
  sets: '-e --env',
  operands: 1,
}

/** A name with a colon is a program and its subcommand. */
const WRAPPERS = expandKeys<Wrapper>({
  'exec command time nohup call winpty cross-env dbus-run-session xvfb-maybe tini dumb-init spring': {},
  'bundle:exec bundler:exec rbenv:exec pyenv:exec asdf:exec composer:exec pipenv:run rye:run hatch:run pixi:run': {},
  'yarn:exec yarn:dlx yarn:run yarn:node pnpm:exec pnpm:dlx bun:x bun:run dotnet:exec ddev:exec lando @php': {},
  'yarn pnpm bun': { valued: '--filter -F', folder: '--cwd -C --dir' },
  'npx pnpx bunx npm:exec npm:x': { valued: '-p --package --node-options', folder: '--prefix', script: '-c --call' },
  'node nodejs tsx ts-node ts-node-esm babel-node': { valued: NODE },
  'nyc c8': { valued: `${COVERAGE} --temp-dir --temp-directory --nycrc-path -c --config --lines --branches --src` },
  'python py pypy': { valued: '-W -X -c' },
  'coverage:run': { valued: '--source --rcfile --omit --include --data-file --context --concurrency' },
  'poetry:run pdm:run': { folder: '-C --directory' },
  'uv:run uvx pipx:run': { valued: `${UV} --spec`, folder: '--directory' },
  'conda:run mamba:run micromamba:run': { valued: '-n --name -p --prefix', folder: '--cwd' },
  'ruby jruby': { valued: '-I -r -e', folder: '-C' },
  'php phpdbg': { valued: '-d -c -r' },
  java: { valued: '-cp -classpath --class-path -p --module-path --add-opens --add-modules --add-exports' },
  env: { valued: '-u --unset', folder: '-C --chdir' },
  sudo: { valued: '-u --user -g --group' },
  'nice xargs stdbuf': { valued: '-n -I -P -L' },
  'timeout gosu su-exec': { valued: '-s --signal -k --kill-after', operands: 1 },
  'xvfb-run': { valued: '-s --server-args -n --server-num -e --error-file -f --auth-file -w --wait' },
  'dotenv dotenvx:run env-cmd': { valued: '-e -f -c --file --env-file --environments', sets: '-v' },
  'travis_retry travis_wait retry': { valued: '-n -t --times' },
  'sh bash zsh dash ash': { valued: '-o -O', script: '-c -ec -lc -xc -exc -xec -euc -euxc -ce -cx' },
  'concurrently conc': { valued: '-n --names -c --prefix-colors -s --success -p --prefix -m', runsEach: true },
  'start-server-and-test start-test server-test cross-env-shell eval': { runsEach: true },
  'docker:run docker:exec podman:run podman:exec docker-compose:run docker-compose:exec': CONTAINER,
})

/** After the `--` of these come paths or filters. After that of any other program comes a command. */
const NEVER_WRAPS = /^(git|rm|cp|mv|ls|cat|grep|echo|printf|mkdir|touch|cargo|go|dotnet|npm|pip|tox|nox|task|composer)$/

/** Gives the plain name of a program, without its folder, its version or the ending that it has on Windows. */
export function nameOf(program: string): string {
  const name = posix.basename(program.replaceAll('\\', '/')).replace(/\.(exe|cmd|bat|phar)$|(?<=.)@[\w.^~]+$/, '')
  return name.replace(/^(python|pypy|php|pip)[\d.]+$/, '$1')
}

export function applyWrapper(wrapper: Wrapper, args: readonly string[]): Wrapped {
  const { valued, folder = '', sets = '', script = '', operands = 0 } = wrapper
  const options = splitOptions(args, [valued, folder, sets, script].join(' '))
  const env = toVariables(valuesOf(options, sets))
  const directory = valuesOf(options, folder).at(-1)

  const words = options.rest.slice(operands)
  for (let pair = splitAssignment(words[0] ?? ''); pair; pair = splitAssignment(words[0] ?? '')) {
    env[pair[0]] = pair[1]
    words.shift()
  }

  const scripts = wrapper.runsEach ? words : valuesOf(options, script)
  return { words: scripts.length > 0 ? [] : words, scripts, directory, env }
}

/** Gives what a command starts in its turn, if it is a wrapper. */
export function unwrap([program = '', ...args]: readonly string[]): Wrapped | undefined {
  const name = nameOf(program)
  const [subcommand, ...others] = args

  if (name === 'docker' && subcommand === 'compose') return unwrap(['docker-compose', ...others])
  if (name === 'docker-compose' && subcommand?.startsWith('-'))
    return unwrap([name, ...splitOptions(args, COMPOSE_OPTIONS).rest])

  const withSubcommand = WRAPPERS.get(`${name}:${subcommand}`)
  if (withSubcommand) return applyWrapper(withSubcommand, others)

  // `command -v behave` only looks for the program.
  if (name === 'command' && /^-[vV]$/.test(subcommand ?? '')) return undefined

  const wrapper = WRAPPERS.get(name)
  if (wrapper) return applyWrapper(wrapper, args)

  // A computed program, such as `$PYTHON` or `$DOCKER_RUN`, most often stands before the real one.
  if (/^\$\w+$/.test(program)) return applyWrapper({}, args)

  const isWrapper = args.includes('--') && !NEVER_WRAPS.test(name)
  return isWrapper ? applyWrapper({}, args.slice(args.indexOf('--'))) : undefined
}
