import { resolve } from 'node:path'
import type { SpecItem } from '../../model/config.js'
import { type AstLocation, toLocation } from '../../gherkin/ast.js'
import { everyRunOf, fill } from '../../gherkin/runs.js'
import { spell } from '../../gherkin/spellings.js'
import type { Feature, Run } from '../../model/feature.js'
import type { Place } from '../../model/range.js'
import type { Test, TestCase, TestHeading } from '../../model/test.js'
import { showText } from '../../model/text.js'
import { rowTitles } from './titles.js'

/** Features and tests with featureful's getters, for users' own functions. */
export class Items {
  constructor(private readonly root: string) {}

  private location(place: Place): AstLocation {
    return toLocation(resolve(this.root, place.file), place)
  }

  private heading({ title, tags, description, place }: TestHeading): SpecItem {
    return {
      getTitle: () => showText(title).trim(),
      getTags: () => [...tags],
      getDescription: () => description,
      getLocation: () => this.location(place),
    }
  }

  private steps(steps: { text: string; place: Place }[]): Pick<SpecItem, 'getSteps'> {
    return {
      getSteps: () =>
        steps.map(({ text, place }, index) => ({
          getTitle: () => text,
          getIndex: () => index,
          getLocation: () => this.location(place),
        })),
    }
  }

  run(run: Run): SpecItem {
    const { scenario, feature, example } = run
    const steps = scenario.steps.map((step) => ({
      place: step.place,
      text: spell(step, fill(step.text, example), feature.language, true),
    }))
    const tags = [...(scenario.rule?.tags ?? []), ...scenario.tags, ...(example?.examples.tags ?? [])]
    return { ...this.heading({ ...scenario, tags, title: rowTitles(run)[0] ?? '' }), ...this.steps(steps) }
  }

  feature(feature: Feature): SpecItem {
    return {
      ...this.heading(feature),
      getScenarios: () => everyRunOf(feature).map((run) => this.run(run)),
    }
  }

  testCase(testCase: TestCase): SpecItem {
    const tags = [...testCase.groups.flatMap((group) => group.tags), ...testCase.tags]
    return { ...this.heading({ ...testCase, tags }), ...this.steps(testCase.steps ?? []) }
  }

  test(test: Test): SpecItem {
    return { ...this.heading(test), getScenarios: () => test.cases.map((testCase) => this.testCase(testCase)) }
  }
}
