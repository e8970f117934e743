try {
    const { runAction } = await import('./bundle.js');
    await runAction();
}
catch (error) {
    // The bundle reports its own errors, so this one kept it from loading. Node would exit with 1, which means findings.
    console.log(`::error::The installation of spec-sync is damaged (${String(error).split('\n')[0]}).`);
    process.exitCode = 2;
}
export {};
