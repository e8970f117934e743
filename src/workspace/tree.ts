export type EntryKind = 'file' | 'directory'

export interface Entry {
  name: string
  kind: EntryKind
  /** A link that leads nowhere is listed as a file, although it is none. */
  isLink?: boolean
}

/** A binary file of which only some parts are needed. */
export interface RandomAccessFile {
  size: number
  /** It is known for a file on disk. */
  modifiedAt?: number
  /** It gives fewer bytes where the file ends sooner. */
  read(start: number, length: number): Uint8Array
}

/** Files from anywhere: a disk, a commit, GitHub. Paths are relative to the checked folder, which is `.`. */
export interface FileTree {
  /** Links are followed, except where they leave the tree or loop. */
  kindOf(path: string): EntryKind | undefined
  /** Empty for a folder that does not exist. */
  entries(directory: string): Entry[]
  /** Whether git has a file, or anything in a folder (whose path ends in a slash), although it is told to ignore it. */
  tracks(path: string): boolean
  /** Throws where the file cannot be read, or is larger than `maxBytes`. */
  read(path: string, maxBytes: number): Uint8Array
  /** Opens a file if a part of it can be read without the rest. It throws as `read` does. */
  access?(path: string, maxBytes: number): RandomAccessFile | undefined
}

export function tooLarge(size: number, maxBytes: number): Error {
  const megabytes = (bytes: number): number => Math.ceil(bytes / 2 ** 20)
  return new Error(`it is ${megabytes(size)} MB, and the limit is ${megabytes(maxBytes)} MB`)
}
