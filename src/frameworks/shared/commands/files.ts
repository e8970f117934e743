import { posix } from 'node:path'
import type { Workspace } from '../../../workspace/workspace.js'
import { readAzure, readCircle, readGitLab, readTravis } from './readers/ci.js'
import { readCompose, readDockerfile } from './readers/containers.js'
import { readAction, readWorkflow } from './readers/github.js'
import { readJustfile } from './readers/just.js'
import { readMakefile } from './readers/make.js'
import { readComposer, readNx, readPackage } from './readers/packages.js'
import { readPythonTasks, readTox } from './readers/python.js'
import { readShellScript } from './readers/shell-script.js'
import { readTaskfile } from './readers/taskfile.js'
import type { Task, Tool } from './task.js'

/** A kind of file that holds commands. */
export interface FileKind {
  path: RegExp
  /** The tool that calls its tasks. */
  tool?: Tool
  read(workspace: Workspace, file: string): Task[]
}

/** The first kind that fits a path reads it. Commands are listed in this order, so a project's own scripts lead. */
const KINDS: FileKind[] = [
  { path: /(^|\/)package\.json$/, tool: 'npm', read: readPackage },
  { path: /(^|\/)composer\.json$/, tool: 'composer', read: readComposer },
  { path: /(^|\/)project\.json$/, read: readNx },
  { path: /(^|\/)(GNUmakefile|[Mm]akefile)$|\.mk$/, tool: 'make', read: readMakefile },
  { path: /(^|\/)\.?[Jj]ustfile$/, tool: 'just', read: readJustfile },
  { path: /(^|\/)[Tt]askfile(\.dist)?\.ya?ml$/, tool: 'task', read: readTaskfile },
  { path: /(^|\/)tox\.ini$/, tool: 'tox', read: readTox },
  { path: /(^|\/)(pyproject\.toml|tox\.toml|Pipfile)$/, tool: 'python', read: readPythonTasks },
  { path: /^\.(github|gitea|forgejo)\/workflows\/[^/]+\.ya?ml$/, read: readWorkflow },
  { path: /(^|\/)action\.ya?ml$/, tool: 'action', read: readAction },
  { path: /(^|[/.])gitlab-ci\.ya?ml$|^\.gitlab\/.*\.ya?ml$/, read: readGitLab },
  { path: /^\.circleci\/.*\.ya?ml$/, read: readCircle },
  { path: /(^|\/)\.?azure-pipelines.*\.ya?ml$|^\.(azure|azuredevops|pipelines)\/.*\.ya?ml$/, read: readAzure },
  { path: /^\.travis\.yml$/, read: readTravis },
  { path: /(^|\/)(docker-)?compose([.-][\w.-]+)?\.ya?ml$/, tool: 'compose', read: readCompose },
  { path: /(^|\/)(Dockerfile|Containerfile)([.-][\w.-]+)?$|\.[Dd]ockerfile$/, read: readDockerfile },
  { path: /\.(ba)?sh$|(^|\/)(bin|scripts?|\.?ci)\/[\w-]+$/, tool: 'shell', read: readShellScript },
]

/** The project's own files leave out hidden folders, but CI services keep their files there. */
const HIDDEN_FOLDER = /^\.(github|gitea|forgejo|gitlab|circleci|azure|azure-pipelines|azuredevops|pipelines|ci)$/
const MAX_HIDDEN_DEPTH = 4

function listHidden(workspace: Workspace, folder: string, depth: number): string[] {
  return workspace.entries(folder).flatMap(({ name, kind }) => {
    const path = posix.join(folder, name)
    if (kind === 'file') return [path]
    return depth < MAX_HIDDEN_DEPTH && name !== 'node_modules' ? listHidden(workspace, path, depth + 1) : []
  })
}

/** Lists the files that may hold commands. */
export function findCommandFiles(workspace: Workspace): Map<string, FileKind> {
  const hidden = workspace.entries('.').filter(({ name, kind }) => kind === 'directory' && HIDDEN_FOLDER.test(name))
  const all = [...workspace.ownFiles(), ...hidden.flatMap(({ name }) => listHidden(workspace, name, 1))]

  const anyKind = new RegExp(KINDS.map(({ path }) => path.source).join('|'))
  const candidates = all.filter((file) => anyKind.test(file))
  candidates.sort((a, b) => a.split('/').length - b.split('/').length)

  const files = new Map<string, FileKind>()
  for (const kind of KINDS)
    for (const file of candidates) if (!files.has(file) && kind.path.test(file)) files.set(file, kind)
  return files
}
