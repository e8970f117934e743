import type { Evaluator } from '../../../evaluate/evaluator.js'
import { evaluate } from '../../../evaluate/expressions.js'
import type { LexicalScope } from '../../../evaluate/scope.js'
import { is } from '../../../evaluate/values.js'
import { lowerQualifiedName } from '../../../syntax/common-rules.js'
import { expandKeys } from '../../../util/collections.js'
import { simpleNameOf } from '../../shared/typed-methods.js'
import { isInterface, listEnumConstants, listModifiers } from './declarations.js'
import { nodeOf } from './glue-classes.js'
import { isKotlin } from './visibility.js'

/** The type of a parameter, as far as it is known. `written` is for messages. */
export type JavaType = {
  written: string
} /** `name` is that of the class, such as Integer for an `int`. Cucumber can make these of text by itself. */ & (
  | { kind: 'value'; name: string; isPrimitive: boolean }
  | { kind: 'enum'; name: string; constants: string[] }
  /** It is a class of the project or of the JDK that only a transformer can make. */
  | { kind: 'class'; name: string }
  | { kind: 'list'; item: JavaType }
  | { kind: 'map' | 'table' | 'unknown' }
)

const VALUE_CLASSES = expandKeys({
  'int Int Integer': 'Integer',
  'long Long': 'Long',
  'short Short': 'Short',
  'byte Byte': 'Byte',
  'float Float': 'Float',
  'double Double': 'Double',
  'boolean Boolean': 'Boolean',
  'char Char Character': 'Character',
  String: 'String',
  BigInteger: 'BigInteger',
  BigDecimal: 'BigDecimal',
})

const KOTLIN_PRIMITIVE = /^(Int|Long|Short|Byte|Float|Double|Boolean|Char)$/
const JDK_CLASS = /^(Date|Local(Date|Time|DateTime)|(Zoned|Offset)DateTime|Instant|Duration|UUID|File|UR[IL])$/

/** Describes a type that is written in a scope. Whatever could be an interface of another type is unknown. */
export function describeType(written: string, scope: LexicalScope, evaluator: Evaluator): JavaType {
  const bare = written.replace(/\?$/, '')
  const name = simpleNameOf(bare)
  if (!/^[\w.]+(<.*>)?$/s.test(bare)) return { written, kind: 'unknown' }

  const valueClass = VALUE_CLASSES.get(name)
  if (valueClass) {
    const isPrimitive = isKotlin(scope.file) ? KOTLIN_PRIMITIVE.test(written) : /^[a-z]+$/.test(written)
    return { written, kind: 'value', name: valueClass, isPrimitive }
  }

  const own = evaluate(lowerQualifiedName(bare), scope, evaluator)
  if (is(own, 'class')) {
    const node = nodeOf(own)
    // Kotlin compiles a value class to the type that it wraps.
    const isPlain =
      node && !node.hasError && !isInterface(node) && !listModifiers(node).some((word) => /^(value|inline)$/.test(word))
    if (!isPlain) return { written, kind: 'unknown' }

    const constants = listEnumConstants(node)
    return constants ? { written, kind: 'enum', name, constants } : { written, kind: 'class', name }
  }

  if (/^(Mutable)?List$/.test(name))
    return { written, kind: 'list', item: describeType(/<(.*)>/s.exec(bare)?.[1]?.trim() ?? '', scope, evaluator) }
  if (/^(Mutable)?Map$/.test(name)) return { written, kind: 'map' }
  if (name === 'DataTable') return { written, kind: 'table' }
  return JDK_CLASS.test(name) ? { written, kind: 'class', name } : { written, kind: 'unknown' }
}
