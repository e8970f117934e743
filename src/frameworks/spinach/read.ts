import { ruby } from '../../languages/ruby/index.js'
import type { Glue, UnreadSource } from '../../model/definition.js'
import type { Feature } from '../../model/feature.js'
import { SourceFile } from '../../syntax/source-file.js'
import type { DefinitionsResult, ReadInput, Scope } from '../framework.js'
import { emptyGlue } from '../shared/glue-reader.js'
import { findAbsentRequires } from '../shared/ruby/absent-requires.js'
import { Gems } from '../shared/ruby/gems.js'
import { RubyGlue } from '../shared/ruby/glue.js'
import { prepareCallCheck } from './calls.js'
import type { StepClass } from './classes.js'
import { StepClasses } from './classes.js'
import { toClassName, toMethodName } from './names.js'
import { findStepFiles } from './step-files.js'

function readClasses(input: ReadInput): { classes: StepClasses } & ReturnType<RubyGlue['load']> {
  const { sources, root } = input
  const classes = new StepClasses()
  const loaded = new RubyGlue(input, {
    gem: 'spinach',
    gems: new Gems(sources, root),
    marker: /\b(step|Given|When|Then|And|But|include)[ (]/,
    onCall: (call, reader) => classes.follow(call, reader),
  }).load(() => findStepFiles(sources, root))

  for (const path of loaded.files) {
    const file = sources.get(path, [ruby])
    if (file instanceof SourceFile) classes.addDeclarations(file)
  }
  return { classes, ...loaded }
}

/** A module that is not at hand counts only if its name says that it has steps. */
function listAbsentModules(classes: StepClasses, ancestors: StepClass[]): UnreadSource[] {
  return ancestors.flatMap((owner) =>
    owner.includes
      .filter(({ name }) => /Steps?($|::)/.test(name) && !classes.resolve(name, owner))
      .map(({ name, range }) => ({
        range,
        cause: `it may come from the module ${name}, which is not among the files that are loaded`,
        cure: 'Add the file of that module to tests.pattern.',
      })),
  )
}

function describeScope(feature: Feature, classes: StepClasses, pooled: Glue): Scope {
  const own = classes.findFor(feature)
  if (!own) {
    const reason = `no class is for this feature: Spinach looks for Spinach::Features::${toClassName(feature.title)}`
    return { features: [feature], glue: { ...emptyGlue(), unreadSources: pooled.unreadSources }, loading: { reason } }
  }

  const ancestors = classes.listAncestors(own)
  const methods = new Set(ancestors.flatMap((each) => each.methods).map(toMethodName))
  return {
    features: [feature],
    glue: {
      ...emptyGlue(),
      definitions: ancestors.flatMap(({ definitions }) => definitions.toReversed()),
      unreadSources: [...pooled.unreadSources, ...listAbsentModules(classes, ancestors)],
      home: own.range,
    },
    loading: { reason: `this feature has only the steps of ${own.name} and of what that includes`, setting: own.range },
    rules: {
      doubt: (subject) => (methods.has(subject) ? 'a plain method has its name' : undefined),
      prepareCallCheck: (target) => prepareCallCheck(target, classes.blocks.of(target.definition)),
    },
  }
}

export function read(input: ReadInput): DefinitionsResult {
  const { classes, glue, problems, notes } = readClasses(input)
  const scopes = input.features.map((feature) => describeScope(feature, classes, glue))

  // Definitions that no feature gets are still listed, and reported as unused.
  const inUse = new Set(scopes.flatMap((scope) => scope.glue.definitions))
  const spare = { ...emptyGlue(), definitions: glue.definitions.filter((definition) => !inUse.has(definition)) }
  problems.push(...findAbsentRequires(input.sources, input.testFiles))
  return { problems, notes, scopes: [...scopes, { features: [], glue: spare }] }
}

export function readPooled(input: ReadInput): Glue {
  return readClasses(input).glue
}
