import type { Handler, Pattern } from '../../../model/definition.js'
import type { CallFault } from '../../../model/fault.js'
import type { Step } from '../../../model/feature.js'
import { showText } from '../../../model/text.js'
import { slotsIn } from '../../../patterns/arguments.js'
import type { CallCheck, CallTarget } from '../../framework.js'
import { type Capture, listCaptures } from '../../shared/captures.js'
import { countAttachments, describeWrongCount } from '../../shared/typed-methods.js'
import { FIRST_WITH_EXPRESSIONS, FIRST_WITH_NEW_EXPRESSIONS } from '../versions.js'
import {
  explainDocString,
  explainTable,
  explainText,
  explainWrongClass,
  findBuiltInType,
  refusesSomeText,
} from './conversion.js'
import type { Transformers } from './transformers.js'
import type { JavaType } from './types.js'

/** See https://github.com/cucumber/cucumber-jvm/blob/v7.34.7/cucumber-core/src/main/java/io/cucumber/core/runner/PickleStepDefinitionMatch.java */

/** What reflection would show of a definition's method or lambda. */
export interface Signature {
  /** The types are unknown for a version that converts by other rules. */
  types: JavaType[]
  version?: number
  hasOldPackage: boolean
  /** Its table is turned on its side. */
  isTransposed: boolean
}

/** A part of the step that Cucumber converts to a type by its built-in rules. */
interface Conversion {
  capture: Capture
  type: JavaType
}

/** Cucumber finds the groups with a scanner of its own, whose older versions are misled by some syntax. */
const MISLEADS_OLD_SCANNER = /\(\?(?!:)|\[[^\]]*[()]/

/** A number that a built-in type has matched is refused only for a leading zero or for its size. */
const RISKY_NUMBER = /0\d|\d{3}/

const SEVERAL_INNER_GROUPS =
  'a group holds several others, and only one can become its value. Start the inner ones with (?: instead.'

/** Gives the groups that are handed over, or nothing where that depends on a version that is not known. */
function listRegexArguments(
  { definition, compiled }: CallTarget,
  { version, hasOldPackage }: Signature,
): Capture[] | undefined {
  const all = listCaptures(compiled)
  if (version !== undefined && version < FIRST_WITH_EXPRESSIONS) return all

  const source = showText(definition.pattern.source)
  const mayBeOld = (version ?? 0) < FIRST_WITH_NEW_EXPRESSIONS
  if (source.includes('\\Q') || (mayBeOld && MISLEADS_OLD_SCANNER.test(source))) return undefined

  const outer = all.filter(({ isOuter }) => isOuter)
  return version === undefined && hasOldPackage && outer.length < all.length ? undefined : outer
}

/** The regex of a group picks the project's parameter type that has the same one. */
function mayUseOwnType({ definition, glue }: CallTarget): boolean {
  const written = showText(definition.pattern.source)
  const mayBeWritten = ({ source }: Pattern): boolean => typeof source !== 'string' || written.includes(`${source})`)
  return glue.parameterTypes.some(({ regexps }) => regexps.some(mayBeWritten))
}

interface TextPlan {
  count: number
  /** It says why every call fails. */
  flaw?: string
  conversions: Conversion[]
  /** Only a text that this finds something in can fail a conversion. */
  risk?: RegExp
}

function planRegex(target: CallTarget, signature: Signature, transformers: Transformers): TextPlan | undefined {
  const captures = listRegexArguments(target, signature)
  if (!captures) return undefined
  if (transformers.mayConvertText || mayUseOwnType(target)) return { count: captures.length, conversions: [] }

  const conversions = captures.flatMap((capture, index) => {
    const type = signature.types[index]
    return type && refusesSomeText(type) && capture.innerGroups === 0 && !capture.mayBeLost ? [{ capture, type }] : []
  })

  // Older versions pass over the inner groups that match nothing.
  const isCrowded =
    (signature.version ?? 0) >= FIRST_WITH_NEW_EXPRESSIONS && captures.some(({ innerGroups }) => innerGroups > 1)
  return { count: captures.length, conversions, flaw: isCrowded ? SEVERAL_INNER_GROUPS : undefined }
}

function planExpression(
  { definition, compiled }: CallTarget,
  signature: Signature,
  transformers: Transformers,
): TextPlan | undefined {
  const { pattern } = definition
  // An old version may take brackets for the groups of a regex.
  const brackets = signature.version === undefined ? /\(/ : /\([^)]*[({]/
  if (pattern.oldGrammar && brackets.test(showText(pattern.source))) return undefined

  const slots = slotsIn(pattern).map(({ written }) => written.slice(1, -1))
  const flaws = slots.map((slot, index) => {
    const given = findBuiltInType(slot) ?? transformers.parameterTypes.get(slot)
    const wanted = signature.types[index]
    return given && wanted && explainWrongClass(slot, given, wanted)
  })

  const targets = slots.map((slot, index) => {
    const wanted = signature.types[index]
    if (!wanted || wanted.kind === 'unknown') return undefined
    if (/^(byte|short|int|long)$/.test(slot)) return findBuiltInType(slot)
    return slot === '' && !transformers.mayConvertText && refusesSomeText(wanted) ? wanted : undefined
  })
  const captures = targets.some(Boolean) ? listCaptures(compiled).filter(({ isOuter }) => isOuter) : []
  const conversions = captures.flatMap((capture, index) => {
    const type = targets[index]
    return type && captures.length === slots.length ? [{ capture, type }] : []
  })

  return {
    count: slots.length,
    flaw: flaws.find(Boolean),
    conversions,
    risk: slots.includes('') ? undefined : RISKY_NUMBER,
  }
}

function explainAttachment(
  { table, docString }: Step,
  signature: Signature,
  transformers: Transformers,
): string | undefined {
  const type = signature.types.at(-1)
  if (!type || signature.isTransposed) return undefined
  if (table) return explainTable(table, type, transformers, (signature.version ?? 0) >= FIRST_WITH_NEW_EXPRESSIONS)
  return docString === undefined ? undefined : explainDocString(type, transformers)
}

function prepareCallCheck(target: CallTarget, signature: Signature, transformers: Transformers): CallCheck | undefined {
  const plan = (target.definition.pattern.syntax === 'regex' ? planRegex : planExpression)(
    target,
    signature,
    transformers,
  )
  if (!plan) return undefined

  const { count, flaw, conversions, risk } = plan
  const explainValues = (text: string): string | undefined => {
    const match = conversions.length > 0 && (risk?.test(text) ?? true) && target.compiled.regex.exec(text)
    return match
      ? conversions.map(({ capture, type }) => explainText(match[capture.number], type)).find(Boolean)
      : undefined
  }

  return (step, text): CallFault | undefined => {
    const { length } = signature.types
    if (count + countAttachments(step) !== length) return describeWrongCount('Cucumber', length, count, step)

    const reason = flaw ?? explainValues(text) ?? explainAttachment(step, signature, transformers)
    return reason ? { kind: 'conversion', message: `Cucumber would fail the step: ${reason}` } : undefined
  }
}

export function checkCallsBy(
  signatures: ReadonlyMap<Handler | undefined, Signature>,
  transformers: Transformers,
): (target: CallTarget) => CallCheck | undefined {
  return (target) => {
    const signature = signatures.get(target.definition.handler)
    return signature && prepareCallCheck(target, signature, transformers)
  }
}
