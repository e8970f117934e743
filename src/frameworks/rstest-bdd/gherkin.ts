import type { GherkinOptions } from '../../gherkin/parse.js'
import type { Feature } from '../../model/feature.js'
import { normalizeRustGherkin, settleKinds } from '../shared/rust/gherkin.js'

/**
 * And continues the Background. With no step before it, it takes the kind of the first step that has one.
 * See https://github.com/leynos/rstest-bdd/blob/c1411c30/crates/rstest-bdd-macros/src/validation/steps/mod.rs
 */
function adapt({ background, scenarios }: Feature): void {
  settleKinds(background, 'given')
  for (const { steps } of scenarios) {
    const first = steps.find(({ role }) => role !== 'and' && role !== 'but')
    settleKinds(steps, background.at(-1)?.kind ?? (first && first.kind !== 'unknown' ? first.kind : 'given'))
  }
}

export const rstestBddGherkin: GherkinOptions = { normalize: normalizeRustGherkin, adapt }
