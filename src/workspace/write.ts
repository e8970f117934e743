import { chmodSync, existsSync, mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { InputError, messageOf } from '../util/errors.js'

/** A reader sees the old file or the new one, never half of it. Links and permissions are kept. */
export function writeAtomically(path: string, content: Uint8Array | string): void {
  const exists = existsSync(path)
  const target = exists ? realpathSync(path) : path
  const temporary = `${target}.${process.pid}.tmp`
  try {
    mkdirSync(dirname(target), { recursive: true })
    writeFileSync(temporary, content, { flag: 'wx' })
    if (exists) chmodSync(temporary, statSync(target).mode)
    renameSync(temporary, target)
  } catch (error) {
    if (existsSync(temporary)) rmSync(temporary)
    throw new InputError(`Cannot write ${path}: ${messageOf(error)}`)
  }
}
