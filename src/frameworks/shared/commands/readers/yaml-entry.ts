import { isTable } from '../../../../manifests/manifest.js'
import { parseYaml } from '../../../../manifests/yaml.js'
import type { Workspace } from '../../../../workspace/workspace.js'
import { type Script, toText, toVariables, type Variables } from '../task.js'

/** Aliases can make a value hold itself, so lists are flattened only this deep. */
const MAX_NESTING = 4

/** A value of a YAML file, with the place after which it stands. Asking for what is absent gives an empty entry. */
export class Entry {
  constructor(
    private readonly source: string,
    readonly value: unknown,
    readonly offset = 0,
  ) {}

  get text(): string {
    return toText(this.value)
  }

  get variables(): Variables {
    return toVariables(this.value)
  }

  get(...keys: string[]): Entry {
    return keys.reduce<Entry>((entry, key) => entry.child(key), this)
  }

  entries(): [string, Entry][] {
    return Object.keys(isTable(this.value) ? this.value : {}).map((key) => [key, this.child(key)])
  }

  /** Gives the items of a list, or else the value itself. */
  items(): Entry[] {
    const values = [this.value ?? []].flat(MAX_NESTING)
    return values.map((value) => new Entry(this.source, value, this.offset))
  }

  /** A script that comes from an alias stands above the place that uses it. */
  toScript(): Script {
    const firstLine = this.text.trim().split('\n')[0] ?? ''
    const places = [this.source.indexOf(firstLine, this.offset), this.source.indexOf(firstLine)]
    return { text: this.text, offset: places.find((place) => place >= 0) ?? this.offset }
  }

  private child(key: string): Entry {
    const value = isTable(this.value) && Object.hasOwn(this.value, key) ? this.value[key] : undefined
    const place = value === undefined ? -1 : this.source.indexOf(` ${key}:`, this.offset)
    const atMargin = value === undefined || this.offset > 0 ? -1 : `\n${this.source}`.indexOf(`\n${key}:`)
    return new Entry(this.source, value, atMargin >= 0 ? atMargin : Math.max(place, this.offset))
  }
}

/** A file that cannot be parsed is empty. */
export function readYaml(workspace: Workspace, file: string): Entry {
  const text = workspace.textOf(file)
  return new Entry(text, parseYaml(text, file).content)
}
