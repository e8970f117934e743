import { type CompiledType, MAX_ASSEMBLY_BYTES, readAssembly } from '../../../languages/c-sharp/assembly/index.js'
import type { TypeName } from '../../../languages/c-sharp/assembly/signatures.js'
import { getOrAdd } from '../../../util/collections.js'
import { orUnreadable, UnreadableFile } from '../../../workspace/binary.js'
import type { Workspace } from '../../../workspace/workspace.js'
import type { AssemblyFiles } from './files.js'

/** Loads assemblies, and follows their types to the base types, which may be in other assemblies. */

const MAX_BASE_TYPES = 64
const RUNNER_NAMESPACE = /^(Reqnroll|TechTalk\.SpecFlow)$/
const PLATFORM_NAMESPACE = /^(System|Microsoft)(\.|$)/

export interface Assembly {
  file: string
  types: CompiledType[]
}

/** A type with its base types, as far as they are neither the runner's nor the platform's. */
export interface Ancestry {
  types: { type: CompiledType; assembly: Assembly }[]
  /** The name of the runner's type in which it ends. */
  runnerType?: string
  /** The type in which it ends, if that is not at hand. */
  absent?: TypeName
}

export class Assemblies {
  private readonly byFile = new Map<string, Assembly | UnreadableFile>()
  private readonly byName = new Map<string, Assembly | undefined>()

  constructor(
    private readonly workspace: Workspace,
    readonly files: AssemblyFiles,
  ) {}

  load(file: string): Assembly | UnreadableFile {
    return getOrAdd(this.byFile, file, () => {
      try {
        return { file, types: readAssembly(orUnreadable(() => this.workspace.access(file, MAX_ASSEMBLY_BYTES))) }
      } catch (error) {
        if (error instanceof UnreadableFile) return error
        throw error
      }
    })
  }

  private loadNamed(name: string): Assembly | undefined {
    return getOrAdd(this.byName, name, () => {
      const file = this.files.find(name).at(-1)
      const assembly = file === undefined ? undefined : this.load(file)
      return assembly instanceof UnreadableFile ? undefined : assembly
    })
  }

  private resolve(wanted: TypeName, from: Assembly): Ancestry['types'][number] | undefined {
    const assembly = wanted.assembly === undefined ? from : this.loadNamed(wanted.assembly)
    const type =
      wanted.index === undefined
        ? assembly?.types.find(({ name, namespace }) => name === wanted.name && namespace === wanted.namespace)
        : from.types[wanted.index]
    return assembly && type && { type, assembly }
  }

  /** `from` is the assembly that names the type. */
  ancestryOf(start: TypeName, from: Assembly): Ancestry {
    const types: Ancestry['types'] = []
    let name: TypeName | undefined = start

    while (name && !(name.assembly !== undefined && PLATFORM_NAMESPACE.test(name.namespace))) {
      if (name.assembly !== undefined && RUNNER_NAMESPACE.test(name.namespace)) return { types, runnerType: name.name }

      const found = this.resolve(name, types.at(-1)?.assembly ?? from)
      if (!found || types.length === MAX_BASE_TYPES) return { types, absent: name }
      types.push(found)
      name = found.type.base
    }
    return { types }
  }
}
