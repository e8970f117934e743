import { posix } from 'node:path'
import { getOrAdd } from '../util/collections.js'
import { type Entry, type FileTree, tooLarge } from './tree.js'

/** Gives a tree as it would be with some files written, and those that map to `null` deleted. */
export function overlay(tree: FileTree, files: ReadonlyMap<string, Uint8Array | null>): FileTree {
  const added = new Map<string, Map<string, Entry>>()
  for (const [file, content] of files) {
    for (let path = file; content && !tree.kindOf(path) && path !== posix.dirname(path); path = posix.dirname(path)) {
      const name = posix.basename(path)
      getOrAdd(added, posix.dirname(path), () => new Map()).set(name, {
        name,
        kind: path === file ? 'file' : 'directory',
      })
    }
  }

  return {
    kindOf(path) {
      if (files.has(path)) return files.get(path) ? 'file' : undefined
      return added.has(path) ? 'directory' : tree.kindOf(path)
    },
    entries(directory) {
      const kept = tree.entries(directory).filter(({ name }) => files.get(posix.join(directory, name)) !== null)
      return [...kept, ...(added.get(directory)?.values() ?? [])]
    },
    tracks: (path) => tree.tracks(path),
    access: (path, maxBytes) => (files.has(path) ? undefined : tree.access?.(path, maxBytes)),
    read(path, maxBytes) {
      const content = files.get(path)
      if (content === undefined) return tree.read(path, maxBytes)
      if (content === null) throw new Error('it does not exist')
      if (content.length > maxBytes) throw tooLarge(content.length, maxBytes)
      return content
    },
  }
}
