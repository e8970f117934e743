import { stepsOf } from '../gherkin/pickles.js'
import type { StepDefinition } from '../model/definition.js'
import type { Pickle, Step } from '../model/feature.js'
import { TODO_WORDS } from '../model/repair.js'
import { METHOD_RULES } from '../patterns/match-rules.js'
import { methodCallOf, methodFor, stepNameOf } from '../patterns/method-name.js'
import { binderFor, definitionOf } from './binding.js'
import type { Source } from './features.js'
import { Instances } from './instances.js'
import { addTests, describeStep, extrasOf, located, locatorFor, picklesIn, runSteps } from './tests.js'
import type { StepsClass, StepsClasses } from './types.js'

/** Steps as the methods of classes, as in gherkin-genie. */

type Methods = Map<StepDefinition, { owner: StepsClass; name: string }>

/** Only a class's own methods are steps. */
function methodsOf({ withSteps }: Instances): Methods {
  const all = [...withSteps.keys()].flatMap((owner) =>
    Object.entries(Object.getOwnPropertyDescriptors(owner.prototype))
      .filter(([name, { value }]) => stepNameOf(name) && typeof value === 'function')
      .map(([name]) => ({ owner, name })),
  )
  return new Map(all.map((method) => [definitionOf('', { syntax: 'method', source: method.name }), method]))
}

function missingSteps(
  source: Source,
  missing: { step: Step; text: string; pickle: Pickle }[],
  isTyped: boolean,
): Error {
  const distinct = new Map(missing.toReversed().map((occurrence) => [methodCallOf(occurrence.text).name, occurrence]))
  const first = missing.filter((occurrence) => distinct.get(methodCallOf(occurrence.text).name) === occurrence)
  const methods = first.map(
    ({ step, text }) => `  ${methodFor(step, text, isTyped).head} {\n    throw new Error('${TODO_WORDS}')\n  }`,
  )
  const places = first.map(({ step, text, pickle }) => describeStep(source, step, text, pickle))
  return new Error(
    ['There are missing steps:', ...places, '', 'class WishedSteps {', methods.join('\n\n'), '}'].join('\n'),
  )
}

function call(instance: object | undefined, name: string, args: unknown[] = []): unknown {
  return (instance as Record<string, ((...args: unknown[]) => unknown) | undefined> | undefined)?.[name]?.(...args)
}

/** Every `afterEach` runs, whatever has failed, and the first failure is the test's. */
async function withHooks(instances: Instances, where: () => string, steps: () => Promise<void>): Promise<void> {
  const failures: unknown[] = []
  const hook = async (instance: object, name: string): Promise<void> => {
    try {
      await call(instance, name)
    } catch (error) {
      failures.push(located(error, `${where()}: ${instance.constructor.name}.${name}()`))
    }
  }
  for (const instance of instances.withSteps.values()) if (failures.length === 0) await hook(instance, 'beforeEach')
  if (failures.length === 0) await steps().catch((error: unknown) => failures.push(error))
  for (const instance of instances.withSteps.values()) await hook(instance, 'afterEach')
  if (failures.length > 0) throw failures[0]
}

/** Throws at once where a step is missing or defined twice. */
export function testWithClasses(source: Source, classes: StepsClasses[], caller: string | undefined): void {
  const methods = methodsOf(new Instances(classes))
  const binder = binderFor(METHOD_RULES, [...methods.keys()])
  const nameOf = (definition: StepDefinition): string =>
    `${methods.get(definition)?.owner.name}.${methods.get(definition)?.name}()`
  const [duplicate] = binder.duplicates()
  if (duplicate)
    throw new Error(`Duplicate step definition: ${nameOf(duplicate[1])} and ${nameOf(duplicate[0])} are the same step.`)

  const pickles = picklesIn(source)
  const missing = pickles.flatMap((pickle) =>
    stepsOf(pickle).flatMap((occurrence) =>
      binder.bind(occurrence.text, occurrence.step, pickle).kind === 'bound' ? [] : [{ ...occurrence, pickle }],
    ),
  )
  if (missing.length > 0) throw missingSteps(source, missing, /\.[cm]?tsx?$/.test(caller ?? ''))

  addTests(pickles, async (pickle) => {
    const instances = new Instances(classes)
    const perform = (step: Step, text: string): unknown => {
      const method = methods.get(binder.bind(text, step, pickle).definitions[0] as StepDefinition)
      const args = [...methodCallOf(text).args.map(({ value }) => value), ...extrasOf(step, pickle)]
      return method && call(instances.get(method.owner), method.name, args)
    }
    await instances.within(() =>
      withHooks(
        instances,
        () => `${source.name()}:${pickle.scenario.range.line}`,
        () => runSteps(pickle, locatorFor(source, pickle), perform),
      ),
    )
  })
}
