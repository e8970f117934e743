// The quick run of the differential test: a few projects for each real runner. `scripts/mutants.js` is the long run.
import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { check } from '../../dist/index.js'
import { findSeeds, makeMutant } from './generator/mutant.js'
import { runForReal, tryInstall } from './real-run.js'
import { RUNNERS } from './runners/index.js'
import { describeVerdict, judge } from './verdict.js'

/** A runner gets this many mutants for each unit of its weight. */
const MUTANTS_BY_WEIGHT = 0.6

for (const runner of RUNNERS.filter(({ isForLongRun }) => !isForLongRun)) {
  const { installation, reason } = tryInstall(runner)

  describe(runner.name, { skip: reason, concurrency: 2 }, () => {
    const seeds = findSeeds(1, Math.ceil(runner.weight * MUTANTS_BY_WEIGHT), [runner])

    async function judgeSeed(seed, options) {
      const mutant = makeMutant(seed, installation.version, options)
      return judge(mutant, await runForReal(mutant, installation), check)
    }

    test('a project without a mutation runs whole, and spec-sync is content', async () => {
      const verdict = await judgeSeed(seeds[0], { isMutated: false })
      assert.deepEqual([verdict.run, verdict.said], ['passed', 'silent'], describeVerdict(verdict))
    })

    for (const seed of seeds) {
      test(`spec-sync agrees with the run of mutant ${seed}`, async () => {
        const verdict = await judgeSeed(seed)
        assert.ok(!verdict.isFalseError, describeVerdict(verdict))
        // Where spec-sync cannot tell, as with a module that may be installed, it must say so in a notice.
        assert.ok(verdict.run === 'passed' || verdict.said !== 'silent', describeVerdict(verdict))
      })
    }
  })
}
