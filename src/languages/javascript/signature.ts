import type * as Js from '@babel/types'
import type { HandlerParameter } from '../../model/definition.js'
import { describeParameter } from '../../syntax/parameters.js'
import { spanOf } from './parse.js'

type ParameterNode = Js.Function['params'][number]

/** TypeScript's `this: World` is a type, and takes no argument. */
export function scriptParameterNodes({ params }: Js.Function): ParameterNode[] {
  return params.filter((parameter) => parameter.type !== 'Identifier' || parameter.name !== 'this')
}

function annotationOf(node: Js.Node): Js.TypeAnnotation | Js.TSTypeAnnotation | undefined {
  const annotation = 'typeAnnotation' in node ? node.typeAnnotation : undefined
  return annotation?.type === 'TSTypeAnnotation' || annotation?.type === 'TypeAnnotation' ? annotation : undefined
}

/** A parameter that is destructured is named by its pattern, such as `{ page }`. */
function nameOfBinding(binding: Js.Node, source: string): string {
  if (binding.type === 'Identifier') return binding.name

  const { start, end } = spanOf(binding)
  return source.slice(start, annotationOf(binding)?.start ?? end).replace(/[\s?]+$/, '')
}

function describeScriptParameter(node: ParameterNode, source: string): HandlerParameter {
  const declared = node.type === 'TSParameterProperty' ? node.parameter : node
  const annotated = declared.type === 'AssignmentPattern' ? declared.left : declared
  const binding = annotated.type === 'RestElement' ? annotated.argument : annotated

  const annotation = annotationOf(annotated)
  const typeSpan = annotation && spanOf(annotation.typeAnnotation)
  return describeParameter(nameOfBinding(binding, source), {
    type: typeSpan && source.slice(typeSpan.start, typeSpan.end),
    optional: declared.type === 'AssignmentPattern' || ('optional' in declared && declared.optional === true),
    rest: declared.type === 'RestElement',
  })
}

export function readScriptSignature(node: Js.Function, source: string): HandlerParameter[] {
  return scriptParameterNodes(node).map((parameter) => describeScriptParameter(parameter, source))
}
