/**
 * A starter is a folder test/fixtures/<framework>/starter, or starter-<variant>. It holds a project that is in sync,
 * with a `cart.feature` whose only step, on line 3, is `Given a cart`.
 */
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { FIXTURES } from './fixtures.js'

/** Each `name` is one that `fixture` and `filesOf` take. */
export const ALL_STARTERS = readdirSync(FIXTURES, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .flatMap(({ name: framework }) =>
    readdirSync(join(FIXTURES, framework))
      .filter((folder) => folder.startsWith('starter'))
      .map((folder) => ({ framework, name: `${framework}/${folder}` })),
  )

/** Those whose steps are read. */
export const STARTERS = ALL_STARTERS.filter(({ framework }) => framework !== 'gherkin-only')

const MORE = `    When I add 3 "red" cups (maybe) for $5 {now} a/b
    And it's a \\ back*/slash \`\${x}\` #{y}

  @fast
  Scenario: It's "new" \\ */
    What it is about.

    Given a cart
    Then the cart holds:
      | cups |
      | 3    |
`

const PAYING = `@money
Feature: Paying "now"
  Cash or card.

  Background:
    Given a till

  Scenario Outline: Paying <sum> by <means>
    When I pay <sum> by <means>
    Then I get a receipt:
      """
      Thanks
      """
    Examples:
      | sum | means       |
      | 1   | cash        |
      | 20  | credit card |

  Rule: Refunds
    Scenario: Returning
      When I return 2 cups
      Then I return 3 cups
`

/** Some runners know no tables, doc strings, outlines or rules. */
const PLAIN = {
  more: MORE.replace(/^ +(\|.*|What it is about\.)\n/gm, ''),
  paying: 'Feature: Paying "now"\n  Background:\n    Given a till\n\n  Scenario: Paying\n    When I pay 20 by card\n',
}

/** The same project after its feature has gained steps and a scenario, and a second feature has been written. */
export function grown(files, { isPlain = false } = {}) {
  const { more, paying } = isPlain ? PLAIN : { more: MORE, paying: PAYING }
  const cart = Object.keys(files).find((file) => file.endsWith('cart.feature'))
  return { ...files, [cart]: files[cart] + more, [cart.replace('cart.', 'paying.')]: paying }
}
