import type ChildProcess from 'node:child_process'
import type Crypto from 'node:crypto'
import nodeModule from 'node:module'
import type * as Zlib from 'node:zlib'
import { once } from './collections.js'

/** These take a twentieth of a small check to load, and a check with no finding and no base may not need them. */

const load = (name: string): unknown => nodeModule.createRequire(process.execPath)(name)

export const childProcess = once(() => load('node:child_process') as typeof ChildProcess)
export const crypto = once(() => load('node:crypto') as typeof Crypto)
export const zlib = once(() => load('node:zlib') as typeof Zlib)
