/**
 * godog hands a function every group of the regex, and then the table or the doc string. It drops what is left over.
 * See https://github.com/cucumber/godog/blob/35147ec/internal/models/stepdef.go
 */

import type { HandlerParameter } from '../../model/definition.js'
import type { CallFault } from '../../model/fault.js'
import type { Step } from '../../model/feature.js'
import { plural } from '../../util/text.js'
import type { CallCheck, CallTarget } from '../framework.js'
import { prepareCaptures } from '../shared/all-groups.js'
import { fitsInteger } from '../shared/integers.js'
import type { HandlerFacts } from './handlers.js'

export interface CallSettings {
  /** The suite is strict, so a pending step fails it. */
  failsOnPending: boolean
  lacksUnsignedTypes: boolean
}

/** A type of another name may be an alias, so nothing is known of it. */
type Parameter = { label: string; type: string } & (
  | { kind: 'text' | 'table' | 'docString' | 'unsupported' | 'unknown' }
  | { kind: 'number'; accepts(text: string): boolean }
)

const ALIASES: Record<string, string> = { byte: 'uint8', rune: 'int32' }
const WIDEST_INTEGER = 64
const FLOAT = /^[+-]?((\d+\.?\d*|\.\d+)(e[+-]?\d+)?|inf(inity)?|nan|0x.+)$/i
const UNSUPPORTED =
  /^(bool|any|error|interface\{\}|context\.Context|time\.(Time|Duration)|\*testing\.T|godog\.(Table|DocString))$|^(map\[|func\b|chan\b)|^(\*|\[\])(string|bool|any|int\d*|float\d+|\[\]string)$/

function describeParameter({ name, type: written = '', rest }: HandlerParameter, settings: CallSettings): Parameter {
  const type = rest ? `[]${written}` : written
  const common = { label: name && name !== '_' ? `the parameter ${name}` : 'a parameter', type }

  const [isInteger, unsigned, bits] = /^(u?)int(\d*)$/.exec(ALIASES[type] ?? type) ?? []
  if (UNSUPPORTED.test(type) || (unsigned && settings.lacksUnsignedTypes)) return { ...common, kind: 'unsupported' }
  if (isInteger) {
    const integer = { bits: Number(bits) || WIDEST_INTEGER, isSigned: !unsigned }
    const accepts = (text: string): boolean => fitsInteger(text, integer) && !(unsigned && text.startsWith('+'))
    return { ...common, kind: 'number', accepts }
  }

  if (/^float(32|64)$/.test(type)) return { ...common, kind: 'number', accepts: (text) => FLOAT.test(text) }
  if (type === 'string' || type === '[]byte') return { ...common, kind: 'text' }
  if (/^\*(godog\.|messages\.\w*)Table$/.test(type)) return { ...common, kind: 'table' }
  return { ...common, kind: /^\*(godog\.|messages\.\w*)DocString$/.test(type) ? 'docString' : 'unknown' }
}

function failConversion(given: string, { label, type }: Parameter): CallFault {
  const message = `godog cannot convert ${given} to ${type} for ${label}, so the step fails. Change the step or the type.`
  return { kind: 'conversion', message }
}

function judgeCapture(parameter: Parameter, read: () => string | undefined): CallFault | undefined {
  if (parameter.kind === 'table' || parameter.kind === 'docString')
    return failConversion('a group of the regex', parameter)
  if (parameter.kind !== 'number') return undefined

  const value = read()
  return value === undefined || parameter.accepts(value) ? undefined : failConversion(`"${value}"`, parameter)
}

/** Judges a table or a doc string, and the parameter that comes after those of the groups. */
function judgeBlock(parameter: Parameter | undefined, { table, docString }: Step): CallFault | undefined {
  if (!table && docString === undefined) return undefined

  const [given, fitting] = table ? ['table', '*godog.Table'] : ['doc string', '*godog.DocString']
  if (!parameter) {
    const message = `godog drops the ${given} of this step, because the function has no parameter left for it. Add a ${fitting} after one parameter for each group.`
    return { kind: 'arguments', message, isTolerated: true }
  }

  if (parameter.kind === (table ? 'docString' : 'table')) {
    const message = `godog hands nil to ${parameter.label}, because the step has a ${given}. Make it a ${fitting}.`
    return { kind: 'conversion', message, isTolerated: true }
  }
  const isRefused = table && (parameter.kind === 'text' || parameter.kind === 'number')
  return isRefused ? failConversion('a table', parameter) : undefined
}

function describeStub(stub: HandlerFacts['stub'], { failsOnPending }: CallSettings): CallFault | undefined {
  if (stub === 'failing') {
    const message =
      'The definition only says that it is not implemented, so the step fails. Write the code of the step.'
    return { kind: 'pending', message }
  }

  const outcome = failsOnPending ? 'the strict suite fails' : 'godog skips the rest of the scenario, and passes'
  const message = `The definition only returns godog.ErrPending, so ${outcome}. Write the code of the step.`
  return stub && { kind: 'pending', message, isTolerated: !failsOnPending }
}

export function prepareCallCheck(target: CallTarget, facts: HandlerFacts, settings: CallSettings): CallCheck {
  const all = (target.definition.handler?.parameters ?? []).map((parameter) => describeParameter(parameter, settings))
  const stub = describeStub(facts.stub, settings)
  const captures = prepareCaptures(target)
  const groups = captures.names.length

  // A first type that is not known may be a context too, and then it is open which value goes where.
  const takesContext = all[0]?.type === 'context.Context'
  const isOpen = all[0]?.kind === 'unknown'
  const parameters = takesContext || isOpen ? all.slice(1) : all
  const unsupported = parameters.find(({ kind }) => kind === 'unsupported')

  return (step, text) => {
    const given = groups + (step.table || step.docString !== undefined ? 1 : 0)
    if (parameters.length > given) {
      const message = `The function wants ${plural(parameters.length, 'argument')} and the step gives ${given}, so godog fails it. Give it a group, a table or a doc string for each, or remove the others.`
      return { kind: 'arguments', message }
    }
    if (unsupported) {
      const message = `godog does not support the type ${unsupported.type} of ${unsupported.label}, so the step fails. Take a string, and convert it in the function.`
      return { kind: 'conversion', message }
    }
    if (isOpen) return stub

    for (const [index, parameter] of parameters.slice(0, groups).entries()) {
      const fault = judgeCapture(parameter, () => captures.valuesIn(text)?.map((value) => value ?? '')[index])
      if (fault) return fault
    }
    const ofBlock = judgeBlock(parameters[groups], step)
    return ofBlock && !ofBlock.isTolerated ? ofBlock : (stub ?? ofBlock)
  }
}
