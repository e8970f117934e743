import { posix } from 'node:path'
import type { Call, ClassValue } from '../../../evaluate/values.js'
import { jvmRuntime, packageOf } from '../../../languages/java/runtime.js'
import { related } from '../../../model/finding.js'
import type { Problem } from '../../../model/problem.js'
import { startOf } from '../../../model/range.js'
import { CodeSearch, hasCode } from '../../../syntax/search.js'
import { isInPackage } from '../libraries/names.js'
import { FIRST_WITH_CONTEXT_ANNOTATION, FIRST_WITH_EXPRESSIONS } from '../versions.js'
import { type GlueClasses, isAbstract, isInstantiable, qualifiedNameOf, rangeOfName } from './glue-classes.js'

/** See https://github.com/cucumber/cucumber-jvm/blob/v7.34.7/cucumber-spring/src/main/java/io/cucumber/spring/SpringFactory.java */

const CONTEXT = 'CucumberContextConfiguration'
const USES_CONTEXT = new RegExp(`@[\\w.]*\\b${CONTEXT}\\b|\\b${CONTEXT}\\s+as\\b`)
const TYPE_NAME = /\b(?:class|interface)\s+(\w+)/g
const COMPONENTS = [
  'Component',
  'Service',
  'Repository',
  'Controller',
  'RestController',
  'Configuration',
  'SpringBootApplication',
  'TestComponent',
  'TestConfiguration',
]

function isOfSpring(call: Call): boolean {
  const name = qualifiedNameOf(call)
  return name === call.name
    ? hasCode(call.file, /\borg\.springframework\.[\w.]+\.\*/)
    : name.startsWith('org.springframework.')
}

function findComponents(owner: ClassValue, contexts: ClassValue[], classes: GlueClasses): Problem[] {
  const [component] = classes.annotations.on(owner.syntax, ...COMPONENTS).filter(isOfSpring)
  if (!component) return []

  const isGlue = contexts.includes(owner) || (isInstantiable(owner) && classes.listGlueMethods(owner).length > 0)
  const message = `${owner.syntax.name} is glue and a component of Spring, so cucumber-spring would stop before the first scenario. Remove @${component.name}.`
  return isGlue ? [{ kind: 'loadFailure', range: component.file.rangeOf(component.syntax), message }] : []
}

function findSpareContexts([first, ...others]: ClassValue[]): Problem[] {
  if (!first) return []
  return others.map((other) => ({
    kind: 'loadFailure',
    range: rangeOfName(other),
    message: `Both ${first.syntax.name} and ${other.syntax.name} have @${CONTEXT}, so cucumber-spring would stop before the first scenario. Keep only one of them in the glue.`,
    related: [related(rangeOfName(first), 'The other class')],
  }))
}

/** A class may get the annotation from a parent or from another annotation, so whatever may inherit it counts. */
function findMissingContext({ input, files }: GlueClasses): Problem[] {
  const { workspace, sources, options } = input
  if (!options?.setUp.hasOnlyOwnGlue || files[0] === undefined) return []

  const search = new CodeSearch(sources, jvmRuntime.languages)
  const ownFiles = workspace.ownFiles().filter((file) => /\.(java|kt)$/.test(file))
  const foreignFiles = workspace.ownFiles().filter((file) => /\.(scala|groovy)$/.test(file))
  if (foreignFiles.some((file) => workspace.textOf(file).includes(CONTEXT))) return []

  const isInGlue = (file: string): boolean =>
    options.librarySearch?.packages.some((name) => isInPackage(packageOf(workspace.textOf(file)), name)) ?? true

  const annotated = ownFiles.filter((file) => search.has(file, USES_CONTEXT))
  const carriers = new Set(annotated)
  for (const carrier of carriers) {
    if (isInGlue(carrier)) return []

    const names = Array.from(workspace.textOf(carrier).matchAll(TYPE_NAME), ([, name]) => name)
    const use = new RegExp(`(\\b(extends|implements)\\s[^{;]*|[@:,]\\s*[\\w.]*)\\b(${names.join('|')})\\b`)
    for (const file of ownFiles) if (use.test(workspace.textOf(file))) carriers.add(file)
  }

  const [outside] = annotated
  const cure = outside
    ? `Add the package of ${posix.basename(outside)} to the glue.`
    : 'Add it to one class of the glue.'
  const message = `No class of the glue has @${CONTEXT}, so cucumber-spring would fail every scenario. ${cure}`
  const places = outside ? [related(startOf(outside), 'This class has it, but is no glue')] : []
  return [{ kind: 'loadFailure', range: options.setUp.springDependency ?? startOf(files[0]), message, related: places }]
}

export function findSpringProblems(classes: GlueClasses): Problem[] {
  const { setUp, versions = [] } = classes.input.options ?? {}
  const [oldest = FIRST_WITH_CONTEXT_ANNOTATION] = versions
  if (setUp?.objectFactory !== 'spring' || oldest < FIRST_WITH_EXPRESSIONS) return []

  const contexts = classes.all.filter(
    (owner) => !isAbstract(owner) && classes.annotations.on(owner.syntax, CONTEXT).length > 0,
  )
  const wantsContext = versions.length > 0 && oldest >= FIRST_WITH_CONTEXT_ANNOTATION
  return [
    ...classes.all.flatMap((owner) => findComponents(owner, contexts, classes)),
    ...findSpareContexts(contexts),
    ...(wantsContext && contexts.length === 0 ? findMissingContext(classes) : []),
  ]
}
