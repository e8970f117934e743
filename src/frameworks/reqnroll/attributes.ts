import { cSharp } from '../../languages/c-sharp/index.js'
import type { StepKind } from '../../model/feature.js'
import { childOf, field } from '../../syntax/lowering.js'
import type { Sources } from '../../syntax/sources.js'
import type { Node } from '../../syntax/tree-sitter.js'
import { partsOf } from '../../syntax/tree-sitter.js'
import { getOrAdd } from '../../util/collections.js'

/** Finds the attributes that define steps: the runner's own, and those that a project derives from them. */

export interface StepAttributeType {
  kinds: StepKind[]
  /** Its constructor makes another pattern of the one that it is given. */
  changesPattern?: boolean
}

const ALL_KINDS: StepKind[] = ['given', 'when', 'then']

export const BUILT_IN: [string, StepAttributeType][] = [
  ['Given', { kinds: ['given'] }],
  ['When', { kinds: ['when'] }],
  ['Then', { kinds: ['then'] }],
  ['StepDefinition', { kinds: ALL_KINDS }],
  ['StepDefinitionBase', { kinds: ALL_KINDS }],
]

/** These hooks run outside any scenario. */
export const RUN_HOOKS = ['BeforeTestRun', 'AfterTestRun', 'BeforeFeature', 'AfterFeature']
export const HOOKS = [
  ...RUN_HOOKS,
  ...['Scenario', 'ScenarioBlock', 'Step'].flatMap((part) => [`Before${part}`, `After${part}`]),
]

export function fitsAnyKind({ kinds }: StepAttributeType): boolean {
  return kinds.length === ALL_KINDS.length
}

/** Makes the search for the use of some attributes, or for an alias of one. */
export function usageOf(names: Iterable<string>): RegExp {
  const name = `(${[...names].join('|')})`
  return new RegExp(`[[,]\\s*(\\w+\\.)*${name}(Attribute)?\\s*[(\\],]|\\b${name}Attribute\\s*;`)
}

export const STEP_ATTRIBUTE = usageOf(BUILT_IN.map(([name]) => name))

function shorten(name: string): string {
  return name.replace(/\(.*/s, '').replace(/^.*\.|Attribute$/g, '')
}

function deriveType(declaration: Node, base: StepAttributeType): StepAttributeType {
  const named = declaration
    .descendantsOfType('member_access_expression')
    .filter((access) => field(access, 'expression')?.text.endsWith('StepDefinitionType'))
    .map((access) => field(access, 'name')?.text.toLowerCase())
  const kinds = ALL_KINDS.filter((kind) => named.includes(kind))

  const patterns = declaration
    .descendantsOfType(['constructor_initializer', 'base_list'])
    .flatMap((call) => call.descendantsOfType('argument').slice(0, 1))
    .map((argument) => partsOf(argument).at(-1)?.type)
  return {
    kinds: kinds.length > 0 ? kinds : base.kinds,
    changesPattern: base.changesPattern || patterns.some((type) => type !== 'identifier' && type !== 'null_literal'),
  }
}

/**
 * Gives each step attribute by its short name.
 * See https://github.com/reqnroll/Reqnroll/blob/2ee23f4/Reqnroll/Bindings/Discovery/BindingSourceProcessor.cs
 */
export function findStepAttributes(sources: Sources): Map<string, StepAttributeType> {
  const { workspace } = sources
  const files = workspace
    .ownFiles()
    .filter((file) => file.endsWith('.cs') && /:\s*[\w.]+Attribute\b/.test(workspace.textOf(file)))

  const types = new Map(BUILT_IN)
  for (const [baseName, base] of types) {
    const declarations = files
      .filter((file) => workspace.textOf(file).includes(`${baseName}Attribute`))
      .map((file) => sources.get(file, [cSharp]))
      .flatMap((source) => (source instanceof Error ? [] : source.root.descendantsOfType('class_declaration')))
      .filter((declaration) => shorten(partsOf(childOf(declaration, 'base_list'))[0]?.text ?? '') === baseName)

    for (const declaration of declarations)
      getOrAdd(types, shorten(field(declaration, 'name')?.text ?? ''), () => deriveType(declaration, base))
  }
  return types
}
