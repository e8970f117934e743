import type { JunitNaming } from '../framework.js'

/**
 * A feature is one `describe`, whatever Rules it has.
 * See https://github.com/bencompton/jest-cucumber/blob/3d9e3c7912/src/feature-definition-creation.ts
 */
export const junit: JunitNaming = {
  testPathsOf: ({ feature, title }) => [[feature.title, title]],
}
