#!/usr/bin/env node
import nodeModule from 'node:module';
nodeModule.enableCompileCache?.();
const { runCli } = await import('./bundle.js');
await runCli(process.argv.slice(2));
