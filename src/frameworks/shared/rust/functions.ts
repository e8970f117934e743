/** Reads the functions of steps as plain data, as the runners' macros see them. */

import type { Call } from '../../../evaluate/values.js'
import { attributesOf } from '../../../languages/rust/modules.js'
import type { StepDefinition } from '../../../model/definition.js'
import type { CallFault } from '../../../model/fault.js'
import { childOf, field } from '../../../syntax/lowering.js'
import type { SourceFile } from '../../../syntax/source-file.js'
import type { Member } from '../../../syntax/syntax.js'
import { type Node, partsOf } from '../../../syntax/tree-sitter.js'
import type { GlueReader } from '../glue-reader.js'
import { isScaffold, saysUnfinished } from '../unfinished.js'
import { readAttributes } from './glue.js'

export interface RustParameter {
  name: string
  /** It is as written. */
  type: string
  /** Each is what stands between `#[` and `]`. */
  attributes: string[]
}

export interface RustFunction {
  parameters: RustParameter[]
  /** It is the return type as written. */
  result?: string
  /** It is set where the body only panics because it is not written yet. */
  stub?: CallFault
}

/** Any other attribute may be a macro that rewrites the function. */
const HARMLESS_ATTRIBUTE = /^(\w+::)*(given|when|then|allow|expect|warn|deny|cfg|doc|inline|instrument|rustfmt)\b/

function listAttributes(node: Node): string[] {
  return attributesOf(node).map((item) => childOf(item, 'attribute')?.text ?? '')
}

function readParameter(node: Node): RustParameter {
  return {
    name: field(node, 'pattern')?.text ?? '',
    type: field(node, 'type')?.text ?? node.text,
    attributes: listAttributes(node),
  }
}

function findStub(body: Node | undefined): CallFault | undefined {
  const [only, ...others] = partsOf(body)
  const macro = only?.type === 'expression_statement' ? partsOf(only)[0] : only
  if (macro?.type !== 'macro_invocation' || others.length > 0 || isScaffold(macro.text)) return undefined

  const name = field(macro, 'macro')?.text.replace(/^(std|core)::/, '')
  const words = macro.descendantsOfType('string_content')[0]?.text ?? ''
  if (name !== 'todo' && name !== 'unimplemented' && !(name === 'panic' && saysUnfinished(words))) return undefined
  return {
    kind: 'pending',
    message: `The definition is only ${name}!(), so the step panics. Write the code of the step.`,
  }
}

function readFunction(file: SourceFile, { value }: Member): RustFunction | undefined {
  const node = value.kind === 'function' && file.nodesAt(value.start).find(({ type }) => type === 'function_item')
  if (!node || node.hasError || !listAttributes(node).every((text) => HARMLESS_ATTRIBUTE.test(text))) return undefined

  const parameters = partsOf(field(node, 'parameters'))
    .filter(({ type }) => type !== 'attribute_item')
    .map(readParameter)
  if (parameters.some(({ attributes }) => attributes.some((text) => text.startsWith('cfg')))) return undefined
  return { parameters, result: field(node, 'return_type')?.text, stub: findStub(field(node, 'body')) }
}

/** Evaluates the attributes in some files, and reads the function of each definition that `define` gives. */
export function readSteps(
  input: Parameters<typeof readAttributes>[0],
  define: (call: Call, item: Member, reader: GlueReader) => StepDefinition | undefined,
): { reader: GlueReader; functions: Map<StepDefinition, RustFunction> } {
  const functions = new Map<StepDefinition, RustFunction>()
  const reader = readAttributes(input, (call, item, glue) => {
    const definition = define(call, item, glue)
    const found = definition && readFunction(call.file, item)
    if (found) functions.set(definition, found)
  })
  return { reader, functions }
}
