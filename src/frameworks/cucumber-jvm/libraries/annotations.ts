import { ACCESS, type Annotation, type AnnotationValue, type Method } from '../../../languages/java/class-file.js'
import { JAVA_REGEXES } from '../../../languages/java/regex-dialect.js'
import type { Glue, ParameterTypeDefinition, StepDefinition } from '../../../model/definition.js'
import type { Range } from '../../../model/range.js'
import { ANY_TEXT } from '../../../model/text.js'
import { FIRST_WITH_NON_PUBLIC_GLUE, findVersion, toPattern } from '../versions.js'
import type { GlueClass } from './jar.js'

/** Turns the annotations of a compiled class into definitions. */

/** Each language of Gherkin has a package, such as `en` or `zh_cn`, with an annotation for each keyword. */
const STEP_ANNOTATION = /^(io\.cucumber|cucumber\.api)\.java\.[a-z_]+\.([^.$]+)$/
const TYPE_ANNOTATION = 'io.cucumber.java.ParameterType'

export interface ClassOrigin {
  /** It names the class in its jar. */
  range: Range
  isCertain: boolean
  /** The major versions of Cucumber that the build has. */
  versions: number[]
}

/** The compiler wraps a repeated annotation in another, whose value is the list. */
function unwrap(value: AnnotationValue): Annotation[] {
  if (Array.isArray(value)) return value.flatMap(unwrap)
  if (typeof value !== 'object') return []
  return [value, ...unwrap(value.elements.get('value'))]
}

/** See https://github.com/cucumber/cucumber-jvm/blob/v7.20.1/cucumber-java/src/main/java/io/cucumber/java/MethodScanner.java */
function isScanned(owner: GlueClass, method: Method, version: number | undefined): boolean {
  if (owner.access & ACCESS.abstract || method.access & (ACCESS.private | ACCESS.bridge)) return false

  const isPublic = (owner.access & method.access & ACCESS.public) !== 0
  return isPublic || version === undefined || version >= FIRST_WITH_NON_PUBLIC_GLUE
}

function toDefinitions(owner: GlueClass, method: Method, origin: ClassOrigin): StepDefinition[] {
  return unwrap(method.annotations).flatMap(({ type, elements }): StepDefinition[] => {
    const [, home, keyword] = STEP_ANNOTATION.exec(type) ?? []
    const source = elements.get('value')
    if (!keyword || typeof source !== 'string') return []

    const hasOldPackage = home === 'cucumber.api'
    const version = findVersion(hasOldPackage, origin.versions)
    if (!isScanned(owner, method, version)) return []

    return [
      {
        range: origin.range,
        keyword,
        pattern: toPattern(source, hasOldPackage, version),
        sourceText: `@${keyword}(${JSON.stringify(source)}) ${owner.name}.${method.name}`,
        certainty: origin.isCertain ? 'certain' : 'conditional',
        external: true,
      },
    ]
  })
}

function toTypes(owner: GlueClass, method: Method, origin: ClassOrigin): ParameterTypeDefinition[] {
  const elements = method.annotations.find(({ type }) => type === TYPE_ANNOTATION)?.elements
  const source = elements?.get('value')
  if (!elements || typeof source !== 'string' || !isScanned(owner, method, findVersion(false, origin.versions)))
    return []

  return [
    {
      range: origin.range,
      name: String(elements.get('name') || method.name),
      regexps: [{ syntax: 'regex', source, dialect: JAVA_REGEXES }],
      useForSnippets: elements.get('useForSnippets') === true,
      preferred: elements.get('preferForRegexMatch') === true,
      conditional: !origin.isCertain,
    },
  ]
}

export function readAnnotations(owner: GlueClass, origin: ClassOrigin): Pick<Glue, 'definitions' | 'parameterTypes'> {
  const parameterTypes = owner.methods.flatMap((method) => toTypes(owner, method, origin))

  // Types that are registered in code may have any name.
  if (owner.configuresTypes)
    parameterTypes.push({ range: origin.range, name: ANY_TEXT, regexps: [], useForSnippets: false, conditional: true })
  return { definitions: owner.methods.flatMap((method) => toDefinitions(owner, method, origin)), parameterTypes }
}
