import { posix } from 'node:path'
import type { Entry, FileTree } from './tree.js'

/** A tree as it would be with some files written. */
export function overlay(tree: FileTree, files: ReadonlyMap<string, Uint8Array>): FileTree {
  const added = new Map<string, Map<string, Entry>>()
  for (const file of files.keys()) {
    for (let path = file; !tree.kindOf(path) && path !== posix.dirname(path); path = posix.dirname(path)) {
      const name = posix.basename(path)
      const entries = added.get(posix.dirname(path)) ?? new Map()
      added.set(posix.dirname(path), entries.set(name, { name, kind: path === file ? 'file' : 'directory' }))
    }
  }
  return {
    kindOf: (path) => (files.has(path) ? 'file' : added.has(path) ? 'directory' : tree.kindOf(path)),
    entries: (directory) => [...tree.entries(directory), ...(added.get(directory)?.values() ?? [])],
    tracks: (path) => tree.tracks(path),
    read: (path, maxBytes) => files.get(path) ?? tree.read(path, maxBytes),
  }
}
