import { resolve } from 'node:path'
import { toLocation } from '../../gherkin/ast.js'
import { compileFeaturePickles, interpolate } from '../../gherkin/pickles.js'
import { spell } from '../../gherkin/spellings.js'
import type { AstLocation, SpecItem } from '../../model/config.js'
import type { Feature, Pickle } from '../../model/feature.js'
import type { Range } from '../../model/range.js'
import type { Test, TestCase, TestHeading } from '../../model/test.js'
import { showText } from '../../model/text.js'
import { rowTitles } from './titles.js'

/** Features and tests with featureful's getters, for users' own functions. */
export class Items {
  constructor(private readonly root: string) {}

  private location(range: Range): AstLocation {
    return toLocation(resolve(this.root, range.file), range)
  }

  private heading({ title, tags, description, range }: TestHeading): SpecItem {
    return {
      getTitle: () => showText(title).trim(),
      getTags: () => [...tags],
      getDescription: () => description,
      getLocation: () => this.location(range),
    }
  }

  private steps(steps: { text: string; range: Range }[]): Pick<SpecItem, 'getSteps'> {
    return {
      getSteps: () =>
        steps.map(({ text, range }, index) => ({
          getTitle: () => text,
          getIndex: () => index,
          getLocation: () => this.location(range),
        })),
    }
  }

  pickle(pickle: Pickle): SpecItem {
    const { scenario, feature, example } = pickle
    const steps = scenario.steps.map((step) => ({
      range: step.range,
      text: spell(step, interpolate(step.text, example), feature.language, true),
    }))
    const tags = [...(scenario.rule?.tags ?? []), ...scenario.tags, ...(example?.examples.tags ?? [])]
    return { ...this.heading({ ...scenario, tags, title: rowTitles(pickle)[0] ?? '' }), ...this.steps(steps) }
  }

  feature(feature: Feature): SpecItem {
    return {
      ...this.heading(feature),
      getScenarios: () => compileFeaturePickles(feature).map((pickle) => this.pickle(pickle)),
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
