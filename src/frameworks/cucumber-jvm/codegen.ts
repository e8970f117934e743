import { posix } from 'node:path'
import { blockOf, declarationAt, statementAt } from '../../editing/nodes.js'
import { nested } from '../../editing/style.js'
import { JAVA_REGEXES } from '../../languages/java/regex-dialect.js'
import type { Pattern, StepDefinition } from '../../model/definition.js'
import { after, findAnchor, type Imports, inNewFile } from '../shared/codegen/destinations.js'
import type { Destination, DestinationInput } from '../shared/codegen/fix-context.js'
import { nearestFile, newPath, stemOf } from '../shared/codegen/paths.js'
import {
  doubleQuoted,
  expressionOrRegex,
  nameWords,
  pascalCase,
  type Snippet,
  type SnippetInput,
  TODO_TEXT,
  typedParameters,
} from '../shared/codegen/snippets.js'
import { importClass, writeJavaFile } from '../shared/jvm/codegen.js'
import { usesOldPackage } from './versions.js'

const ENGLISH_KEYWORD = /^(Given|When|Then|And|But)$/
const TYPES = { number: 'Double', string: 'String', table: 'io.cucumber.datatable.DataTable' }

/** PendingException has moved between packages, and this exception is in every version. */
const EXCEPTION = `UnsupportedOperationException(${TODO_TEXT})`

function holdsForMost<T>(items: T[], test: (item: T) => boolean): boolean {
  return items.filter(test).length * 2 > items.length
}

function isLambda({ sourceText }: StepDefinition): boolean {
  return !sourceText.startsWith('@')
}

/** A lambda goes among lambdas. Only a destination gives a style, and one without a neighbour is a new class. */
function wantsLambda({ beside, style, definitions }: SnippetInput): boolean {
  return beside ? isLambda(beside) : !style && holdsForMost(definitions, isLambda)
}

function nameMethod({ words }: SnippetInput): string {
  return ['step', ...words].join('_')
}

function writeJava(input: SnippetInput, pattern: Pattern & { source: string }): string {
  const call = `${input.callee}(${doubleQuoted(pattern.source)}`
  const parameters = typedParameters(
    input,
    pattern,
    { ...TYPES, int: 'Integer' },
    (name, type) => `${type} ${name}`,
  ).join(', ')
  const body = `{\n    throw new ${EXCEPTION};\n}`

  if (wantsLambda(input)) return `${call}, (${parameters}) -> ${body});`
  return `@${call})\npublic void ${nameMethod(input)}(${parameters}) ${body}`
}

function writeKotlin(input: SnippetInput, pattern: Pattern & { source: string }): string {
  const call = `${input.callee}(${doubleQuoted(pattern.source).replace(/\$(?!")/g, '\\$')})`
  const parameters = typedParameters(input, pattern, { ...TYPES, int: 'Int' }, (name, type) => `${name}: ${type}`).join(
    ', ',
  )
  const statements = `\n    throw ${EXCEPTION}\n`

  if (wantsLambda(input)) return `${call} {${parameters && ` ${parameters} ->`}${statements}}`
  return `@${call}\nfun ${nameMethod(input)}(${parameters}) {${statements}}`
}

export function writeSnippet(input: SnippetInput): Snippet {
  const pattern = expressionOrRegex(input, JAVA_REGEXES)
  const isKotlin = holdsForMost(input.files, (file) => file.endsWith('.kt'))
  return { code: isKotlin ? writeKotlin(input, pattern) : writeJava(input, pattern), pattern }
}

function planNewClass({ fixContext, feature }: DestinationInput): Destination | undefined {
  const javaFiles = fixContext.testFiles.filter((file) => file.endsWith('.java'))
  const neighbour = nearestFile(javaFiles, feature)
  const path = newPath(fixContext, feature, {
    stem: `${pascalCase(nameWords(stemOf(feature)))}Steps`,
    like: neighbour && posix.join(neighbour, '../Name.java'),
    usual: 'src/test/java/steps/*.java',
  })

  return inNewFile(path, fixContext, (code, { callee }, file) => {
    const body = `public class ${posix.basename(file, '.java')} {\n${nested(code)}\n}`
    return writeJavaFile(file, [`io.cucumber.java.en.${callee}`], body, fixContext)
  })
}

export function findDestination(input: DestinationInput): Destination | undefined {
  const anchor = findAnchor(input)
  if (!anchor) return planNewClass(input)

  // A class for another language has only that language's keywords, and any of them will do.
  const { editor, definition } = anchor
  const isEnglish = ENGLISH_KEYWORD.test(definition.keyword)
  const callee = (keyword: string): string => (isEnglish ? keyword : definition.keyword)
  if (isLambda(definition)) return { ...after(anchor), callee }

  const classBody = blockOf(declarationAt(editor.source, definition.range, /^(class|object)_declaration$/))
  const statement = statementAt(editor.source, definition.range, classBody) ?? anchor.statement
  const home = usesOldPackage(editor.source) ? 'cucumber.api.java.en' : 'io.cucumber.java.en'
  const imports: Imports = (_, snippet) => (isEnglish ? importClass(editor, `${home}.${snippet.callee}`) : [])
  return { ...after({ ...anchor, statement }, imports), callee }
}
