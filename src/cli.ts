#!/usr/bin/env node
import nodeModule from 'node:module'

// Compiling is much of a small check. From version 22.8, Node can keep the compiled code between runs.
;(nodeModule as { enableCompileCache?(): void }).enableCompileCache?.()

const { runCli } = await import('./bundle.js')
await runCli(process.argv.slice(2))
