import { type Directive, flattenDirectives } from '../../manifests/gradle.js'
import { sourceSetOf } from '../shared/jvm/modules.js'
import {
  isHandedOn,
  listDefinedProperties,
  MAIN_CLASS,
  overlay,
  type Place,
  type PropertyEntry,
  parsePropertySettings,
  type Settings,
  splitList,
  toSettings,
} from './settings.js'
import { type BuildCall, type BuildTool, isClassSelected, type Launch, readJavaCommand, type Start } from './starts.js'

const SETS_PROPERTIES = /^(systemPropert(y|ies)|environment)$/
const CONDITION = /^(if|else|when|switch)$/
const MAKES_TASK = /^(task|register|create|registering|creating)$/
const PLUGIN_OPTION = /^(main|glue|extraGlues|featurePath|tags)$/
const DEFAULT_TASK = 'test'
const EVERY_TASK = '*'

/** These tasks run the task `test`, and perhaps others. */
const RUNS_DEFAULT_TASK = /^(test|check|build)$/

function placeOf({ range }: Directive): Place {
  return { range, origin: range.file }
}

/** Leaves out what holds only under a condition, since a plain run is without it. */
function listCertain(directives: readonly Directive[]): Directive[] {
  return directives
    .filter(({ name }) => !CONDITION.test(name))
    .flatMap((directive) => [directive, ...listCertain(directive.body)])
}

function valuesOf(directives: readonly Directive[], name: RegExp): string[] {
  return directives.filter(({ words }) => words.some((word) => name.test(word))).flatMap(({ values }) => values)
}

function readProperties(directives: readonly Directive[]): Settings {
  const layers = directives.map((directive) => {
    const { words, values } = directive
    const pairs = words.some((word) => SETS_PROPERTIES.test(word))
      ? values.flatMap((key, index): PropertyEntry[] => (index % 2 === 0 ? [[key, values[index + 1] ?? '']] : []))
      : listDefinedProperties(values)
    return parsePropertySettings(
      pairs.filter((entry) => !isHandedOn(entry)),
      placeOf(directive),
    )
  })
  return Object.assign({}, ...layers)
}

/** Gives the name of the test task that a block configures, in any of Gradle's spellings. */
function nameTestTask({ name, words, values, body }: Directive): string | undefined {
  if (body.length === 0) return undefined
  if (words.includes('withType')) return words.includes('Test') ? EVERY_TASK : undefined
  if (name === DEFAULT_TASK || values[0] === DEFAULT_TASK) return DEFAULT_TASK

  const isTest = words.includes('Test') || words.includes('JvmTestSuite') || /\wTests?$/.test(name)
  const hasSettings = body.some(({ words: inner }) => /^(systemProperty|useJUnit\w*|useTestNG)$/.test(inner[0] ?? ''))
  return (isTest || hasSettings) && !words.includes('JavaExec') ? nameTask({ name, words, values }) : undefined
}

function nameTask({ name, words, values }: Pick<Directive, 'name' | 'words' | 'values'>): string {
  if (name === 'task') return words[1] ?? name
  return words[0] === 'tasks' || MAKES_TASK.test(name) ? (values.find((value) => /^\w+$/.test(value)) ?? name) : name
}

/** Gives the settings of each test task. Those of source sets only look like them. */
function collectTestTasks(
  directives: readonly Directive[],
  tasks = new Map<string, Directive[]>(),
): Map<string, Directive[]> {
  for (const directive of directives.filter(({ words }) => words[0] !== 'sourceSets')) {
    const task = nameTestTask(directive)
    if (task) tasks.set(task, [...(tasks.get(task) ?? []), ...listCertain(directive.body)])
    else collectTestTasks(directive.body, tasks)
  }
  return tasks
}

function toLaunch(task: string, directives: Directive[], call: BuildCall | undefined): Launch {
  const includes = valuesOf(directives, /^(include|includeTestsMatching)$/)
  const excludes = valuesOf(directives, /^(exclude|excludeTestsMatching)$/)

  const takes: Launch['takes'] = ({ className, range }) => {
    if (!className) return 'yes'
    if (!isClassSelected(className, includes, excludes)) return 'no'
    return task === DEFAULT_TASK && sourceSetOf(range.file) !== DEFAULT_TASK ? 'unnamed' : 'yes'
  }
  return {
    settings: overlay(readProperties(directives), call?.settings ?? {}),
    junitTags: { include: valuesOf(directives, /^includeTags$/), exclude: valuesOf(directives, /^excludeTags$/) },
    takes,
  }
}

/** A plugin that starts the command line takes its options from a block called `cucumber`. */
function readPluginBlock(block: Directive): Start[] {
  const inner = listCertain(block.body)
  if (block.name !== 'cucumber' || !inner.some(({ name }) => PLUGIN_OPTION.test(name))) return []
  if (inner.some(({ name }) => name === 'args' || name === 'javaexec')) return []

  const lists = {
    glue: valuesOf(inner, /^(glue|extraGlues)$/).flatMap(splitList),
    features: valuesOf(inner, /^featurePath$/),
    tags: valuesOf(inner, /^tags$/),
  }
  return [{ ...placeOf(block), kind: 'command', label: block.name, settings: toSettings(lists, placeOf(block)) }]
}

function readJavaExec(block: Directive, label: string): Start[] {
  const main = block.body.flatMap(({ values }) => values).find((value) => MAIN_CLASS.test(value))
  if (!main) return []

  // Glue is taken from every branch, since a missing package would leave steps undefined.
  const inner = listCertain(block.body)
  const conditional = flattenDirectives(block.body).filter((directive) => !inner.includes(directive))
  const moreGlue = conditional.filter(({ values }) => values[0] === '--glue' || values[0] === '-g')

  const args = valuesOf([...inner, ...moreGlue], /^(args|setArgs)$/).filter((word) => word !== main)
  return readJavaCommand([main, ...args], placeOf(block), label, readProperties(inner))
}

/** Finds the blocks that start Cucumber's command line. Each is labelled by the task that it is in. */
function findStarts(blocks: readonly Directive[], task = 'gradle'): Start[] {
  return blocks.flatMap((block) => {
    const label = block.words.some((word) => MAKES_TASK.test(word)) ? nameTask(block) : task
    const [start] = [...readPluginBlock(block), ...readJavaExec(block, label)]
    return start ?? findStarts(block.body, label)
  })
}

export function readGradleBuild(script: Directive[]): BuildTool {
  const tasks = collectTestTasks(script)
  const others = [...tasks.keys()].filter((task) => task !== DEFAULT_TASK && task !== EVERY_TASK)
  const launch = (task: string, call?: BuildCall): Launch =>
    toLaunch(task, [...(tasks.get(EVERY_TASK) ?? []), ...(tasks.get(task) ?? [])], call)

  const listCalled = ({ targets }: BuildCall): string[] => [
    ...(targets.some((target) => RUNS_DEFAULT_TASK.test(target)) ? [DEFAULT_TASK] : []),
    ...others.filter((task) => targets.includes(task)),
  ]
  return {
    starts: findStarts(script),
    listLaunches: (call) => (call ? listCalled(call) : [DEFAULT_TASK]).map((task) => launch(task, call)),
    listOptionalLaunches: () => others.map((task) => launch(task)),
  }
}
