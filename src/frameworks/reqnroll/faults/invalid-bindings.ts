import type { ClassValue } from '../../../evaluate/values.js'
import type { Problem } from '../../../model/problem.js'
import { findDeclaration } from '../../../syntax/declarations.js'
import { childOf, field } from '../../../syntax/lowering.js'
import type { SourceFile } from '../../../syntax/source-file.js'
import type { Member } from '../../../syntax/syntax.js'
import { ancestorsOf, type Node, spanOf } from '../../../syntax/tree-sitter.js'
import type { Annotations } from '../../shared/annotations.js'
import { RUN_HOOKS } from '../attributes.js'
import { type Lineage, listMethods } from '../classes.js'
import type { Edition } from '../edition.js'

/**
 * One binding that is not valid makes the runner fail every step. SpecFlow 3 only minds a hook that is not static.
 * See https://github.com/reqnroll/Reqnroll/blob/v3.3.3/Reqnroll/Bindings/Discovery/BindingSourceProcessor.cs
 */

export interface BindingFacts {
  annotations: Annotations
  /** The attributes that make a binding of a method. */
  attributes: string[]
  edition: Edition
}

/** Code under `#if` may not be compiled. */
function findCompiled(file: SourceFile, syntax: Member | ClassValue['syntax']): Node | undefined {
  const node = findDeclaration(file, syntax)
  return node && !ancestorsOf(node).some(({ type }) => type.startsWith('preproc_')) ? node : undefined
}

function refuse(
  file: SourceFile,
  node: Node,
  cause: string,
  cure: string,
  { name }: Edition,
): Problem & { kind: 'loadFailure' } {
  const range = file.rangeOf(spanOf(field(node, 'name') ?? node))
  return { kind: 'loadFailure', range, message: `${cause}, so ${name} would fail every scenario. ${cure}` }
}

function judgeMethod(
  { scope: { file } }: ClassValue,
  method: Member,
  { annotations, edition }: BindingFacts,
): Problem[] {
  const node = findCompiled(file, method)
  if (!node) return []

  const { modifiers = [] } = method
  const [hook] = annotations.on(method, ...RUN_HOOKS)
  if (hook && !modifiers.includes('static'))
    return [refuse(file, node, `This [${hook.name}] hook is not static`, 'Make the method static.', edition)]

  const result = field(node, 'returns')
  if (!edition.checksBindings || !modifiers.includes('async') || result?.text !== 'void') return []

  const edit = {
    ...file.rangeOf(spanOf(result)),
    text: /\bTask\b/.test(file.text) ? 'Task' : 'System.Threading.Tasks.Task',
  }
  const problem = refuse(file, node, 'This binding is async void', 'Let it return a Task.', edition)
  return [{ ...problem, repairs: [{ kind: 'edit', edits: [edit] }] }]
}

function judgeClass({ parts }: Lineage, methods: Member[], edition: Edition): Problem[] {
  const [{ syntax, scope }] = parts
  const node = findCompiled(scope.file, syntax)
  if (!node || !edition.checksBindings) return []

  if (childOf(node, 'type_parameter_list'))
    return [
      refuse(
        scope.file,
        node,
        `The binding class ${syntax.name} is generic`,
        'Put [Binding] only on the classes that derive from it.',
        edition,
      ),
    ]

  const isAbstract = parts.some((part) => part.syntax.modifiers?.includes('abstract'))
  if (!isAbstract || methods.every(({ modifiers }) => modifiers?.includes('static'))) return []

  const cause = `The binding class ${syntax.name} is abstract, and has bindings that are not static`
  return [refuse(scope.file, node, cause, 'Put [Binding] only on a class that derives from it.', edition)]
}

/** `bindings` are the classes that certainly have `[Binding]`. */
export function findInvalidBindings(bindings: Lineage[], facts: BindingFacts): Problem[] {
  const judged = new Set<Member>()

  return bindings.flatMap((binding) => {
    const found = listMethods(binding).filter(
      ({ method }) => facts.annotations.on(method, ...facts.attributes).length > 0,
    )
    const fresh = found.filter(({ method }) => !judged.has(method))
    for (const { method } of fresh) judged.add(method)

    return [
      ...judgeClass(
        binding,
        found.map(({ method }) => method),
        facts.edition,
      ),
      ...fresh.flatMap(({ owner, method }) => judgeMethod(owner, method, facts)),
    ]
  })
}
