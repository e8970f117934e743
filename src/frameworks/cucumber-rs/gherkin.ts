import type { GherkinOptions } from '../../gherkin/parse.js'
import type { Feature } from '../../model/feature.js'
import { normalizeRustGherkin, settleKinds } from '../shared/rust/gherkin.js'

/** A scenario that opens with And starts as Given, whatever its Background ends with. */
function adapt({ background, rules, scenarios }: Feature): void {
  for (const steps of [background, ...rules.map((rule) => rule.background), ...scenarios.map((each) => each.steps)])
    settleKinds(steps, 'given')
}

export const cucumberRsGherkin: GherkinOptions = { normalize: normalizeRustGherkin, adapt }
