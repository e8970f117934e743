import { posix } from 'node:path'
import { blockOf, declarationAt, statementAt } from '../../editing/nodes.js'
import { nested } from '../../editing/style.js'
import { JAVA_REGEXES } from '../../languages/java/regex-dialect.js'
import { after, findAnchor, inNewFile } from '../shared/codegen/destinations.js'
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
import { importClass, javaFile } from '../shared/jvm/codegen.js'

function most<T>(items: T[], test: (item: T) => boolean): boolean {
  return items.filter(test).length * 2 > items.length
}

const isLambda = ({ sourceText }: { sourceText: string }): boolean => !sourceText.startsWith('@')

/** A lambda among lambdas, and otherwise an annotated method. */
export function snippet(input: SnippetInput): Snippet {
  const { beside, callee, files, definitions } = input
  const isKotlin = most(files, (file) => file.endsWith('.kt'))
  // Only a destination gives a style, and one without a neighbour is a new class.
  const asLambda = beside ? isLambda(beside) : !input.style && most(definitions, isLambda)
  const pattern = expressionOrRegex(input, JAVA_REGEXES)
  const written = doubleQuoted(pattern.source)
  const call = `${callee}(${isKotlin ? written.replace(/\$(?!")/g, '\\$') : written}`
  const parameters = typedParameters(
    input,
    pattern,
    { int: isKotlin ? 'Int' : 'Integer', number: 'Double', string: 'String', table: 'io.cucumber.datatable.DataTable' },
    (name, type) => (isKotlin ? `${name}: ${type}` : `${type} ${name}`),
  ).join(', ')
  // PendingException has moved between packages, and this one is in every version.
  const body = `\n    throw ${isKotlin ? '' : 'new '}UnsupportedOperationException(${TODO_TEXT})${isKotlin ? '' : ';'}\n}`
  const code = !asLambda
    ? `@${call})\n${isKotlin ? 'fun' : 'public void'} ${['step', ...input.words].join('_')}(${parameters}) {${body}`
    : isKotlin
      ? `${call}) {${parameters && ` ${parameters} ->`}${body}`
      : `${call}, (${parameters}) -> {${body});`
  return { code, pattern }
}

export function destination(input: DestinationInput): Destination | undefined {
  const { fixContext, feature } = input
  const anchor = findAnchor(input)
  if (!anchor) {
    const like = nearestFile(
      fixContext.testFiles.filter((file) => file.endsWith('.java')),
      feature,
    )
    const stem = `${pascalCase(nameWords(stemOf(feature)))}Steps`
    const path = newPath(fixContext, feature, {
      stem,
      like: like && posix.join(like, '../Name.java'),
      usual: 'src/test/java/steps/*.java',
    })
    return inNewFile(path, fixContext, (code, { callee }, file) =>
      javaFile(
        file,
        [`io.cucumber.java.en.${callee}`],
        `public class ${posix.basename(file, '.java')} {\n${nested(code)}\n}`,
        fixContext,
      ),
    )
  }
  const { editor, definition } = anchor
  // A class for another language has only that language's keywords, and any of them will do.
  const isEnglish = /^(Given|When|Then|And|But)$/.test(definition.keyword)
  const callee = (keyword: string): string => (isEnglish ? keyword : definition.keyword)
  if (isLambda(definition)) return { ...after(anchor), callee }
  const owner = blockOf(declarationAt(editor.source, definition.range, /^(class|object)_declaration$/))
  const statement = statementAt(editor.source, definition.range, owner) ?? anchor.statement
  const home = editor.text.includes('cucumber.api.') ? 'cucumber.api.java.en' : 'io.cucumber.java.en'
  return {
    ...after({ ...anchor, statement }, (_, step) => (isEnglish ? importClass(editor, `${home}.${step.callee}`) : [])),
    callee,
  }
}
