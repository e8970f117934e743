import type { HandlerParameter } from '../model/definition.js'

type ParameterDetails = Partial<Omit<HandlerParameter, 'name'>>

/** Describes a parameter, and leaves out the fields that do not apply to it. */
export function describeParameter(name: string | undefined, details: ParameterDetails = {}): HandlerParameter {
  const { type, optional = false, rest = false, keywordOnly } = details
  return { name: name ?? '', ...(type && { type }), optional, rest, ...(keywordOnly && { keywordOnly }) }
}
