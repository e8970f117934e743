#!/usr/bin/env node
import nodeModule from 'node:module';
nodeModule.enableCompileCache?.();
try {
    const { runCli } = await import('./bundle.js');
    await runCli(process.argv.slice(2));
}
catch (error) {
    // The bundle reports its own errors, so this one kept it from loading. Node would exit with 1, which means findings.
    console.error(`spec-sync: The installation of spec-sync is damaged (${error}). Install it again.`);
    process.exitCode = 2;
}
