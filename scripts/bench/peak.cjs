// Preloaded into a process, to tell the benchmark its peak memory.
process.on('exit', () => {
  if (require('node:worker_threads').isMainThread)
    require('node:fs').appendFileSync(process.env.BENCH_PEAK_FILE, `${process.resourceUsage().maxRSS}\n`)
})
