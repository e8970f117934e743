import { posix } from 'node:path'
import { parse as parseJson } from 'jsonc-parser'
import type { Workspace } from '../../../../workspace/workspace.js'
import { splitWords } from '../../javascript/npm-scripts.js'
import { type Mount, type Script, type Task, toAbsolute, toCommandLine, toVariables, type Variables } from '../task.js'
import { joinContinuedLines } from './lines.js'
import { type Entry, readYaml } from './yaml-entry.js'

/** What a Dockerfile says of the commands in its image. */
interface Image {
  directory: string
  mounts: Mount[]
  env: Variables
  /** What runs while it is built. */
  steps: Script[]
  entrypoint?: Script
  command?: Script
}

function readInstruction(text: string): string {
  return text.startsWith('[') ? toCommandLine(parseJson(text)) : text.replace(/^(--\S+\s+)+/, '')
}

/** `context` is the folder from which files are copied. */
function readImage(workspace: Workspace, file: string, context: string): Image {
  const image: Image = { directory: toAbsolute(context), mounts: [], env: {}, steps: [] }

  for (const { text, offset } of joinContinuedLines(workspace.textOf(file))) {
    const [, keyword = '', rest = ''] = /^\s*(\w+)\s+(.*)$/s.exec(text) ?? []
    const script = (): Script => ({ text: readInstruction(rest), offset })

    switch (keyword.toUpperCase()) {
      case 'WORKDIR':
        image.directory = posix.resolve(image.mounts.length > 0 ? image.directory : '/', rest.trim())
        // Until something is copied there, the first such folder is taken for the project.
        if (image.mounts.length === 0) image.mounts.push([image.directory, toAbsolute(context)])
        break
      case 'COPY':
      case 'ADD': {
        const [source = '', target, ...more] = rest.split(/\s+/).filter((word) => word && !word.startsWith('--'))
        const folder = posix.join(context, source).replace(/\/$/, '')
        if (target && more.length === 0 && !rest.includes('--from') && workspace.kindOf(folder) === 'directory')
          image.mounts.push([posix.resolve(image.directory, target), toAbsolute(folder)])
        break
      }
      case 'ENV':
        Object.assign(image.env, toVariables(/^\w+=/.test(rest) ? splitWords(rest) : [rest.replace(/\s+/, '=')]))
        break
      case 'RUN':
        image.steps.push({ ...script(), directory: image.directory, env: { ...image.env } })
        break
      case 'ENTRYPOINT':
        image.entrypoint = script()
        break
      case 'CMD':
        image.command = script()
    }
  }
  return image
}

function joinParts(entrypoint: string | undefined, command: string | undefined): string {
  return [entrypoint, command].filter(Boolean).join(' ')
}

export function readDockerfile(workspace: Workspace, file: string): Task[] {
  const context = posix.dirname(file)
  const { directory, mounts, env, steps, entrypoint, command } = readImage(workspace, file, context)
  const offset = (entrypoint ?? command)?.offset ?? 0
  const scripts = [...steps, { text: joinParts(entrypoint?.text, command?.text), offset, directory, env }]
  return [
    { name: posix.basename(file), origin: `the image of ${file}`, directory: context, mounts, scripts: () => scripts },
  ]
}

function readVolumes(service: Entry, folder: string): Mount[] {
  return service
    .get('volumes')
    .items()
    .flatMap((volume): Mount[] => {
      const [written = '', target] = volume.text
        ? volume.text.split(':')
        : [volume.get('source').text, volume.get('target').text]
      const source = written.replace(/^\$\{?PWD\}?/, '.')
      return source.startsWith('.') && target
        ? [[posix.resolve('/', target), toAbsolute(posix.join(folder, source))]]
        : []
    })
}

export function readCompose(workspace: Workspace, file: string): Task[] {
  const folder = posix.dirname(file)
  const services = readYaml(workspace, file).get('services').entries()

  return services.map(([name, service]) => {
    const build = service.get('build')
    const context = posix.join(folder, build.text || build.get('context').text)
    const dockerfile = posix.join(context, build.get('dockerfile').text || 'Dockerfile')
    const image = build.value ? readImage(workspace, dockerfile, context) : undefined

    const mounts = [...(image?.mounts ?? []), ...readVolumes(service, folder)]
    const directory = service.get('working_dir').text || image?.directory || folder
    const isMounted = mounts.some(([inside]) => `${directory}/`.startsWith(`${inside}/`))

    const ownEntrypoint = toCommandLine(service.get('entrypoint').value)
    const ownCommand = toCommandLine(service.get('command').value).replaceAll('$$', '$')
    const entrypoint = ownEntrypoint || image?.entrypoint?.text
    const command = ownCommand || (ownEntrypoint ? '' : image?.command?.text)
    const { offset } = service.get(ownEntrypoint ? 'entrypoint' : 'command')

    return {
      tool: 'compose',
      name,
      origin: `the service "${name}" in ${file}`,
      directory: isMounted ? directory : context,
      mounts,
      scripts({ args, env: given }) {
        const env = { ...image?.env, ...service.get('environment').variables, ...given }
        // An entry point that is a script prepares the container, and then starts the command.
        const isScript = /\.sh\b|entrypoint/.test(entrypoint ?? '') && (args.length > 0 || command)
        return [{ text: joinParts(isScript ? '' : entrypoint, toCommandLine(args) || command), offset, env }]
      },
    }
  })
}
