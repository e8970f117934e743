import { posix } from 'node:path'
import { blockOf, declarationAt } from '../../editing/nodes.js'
import { nested } from '../../editing/style.js'
import type { Titled } from '../../model/feature.js'
import type { PlannedCase } from '../../model/repair.js'
import { descriptionComment, tagComment } from '../shared/codegen/comments.js'
import type { FixContext, Repairs } from '../shared/codegen/fix-context.js'
import { mirrorRepairs, scaffoldBody } from '../shared/codegen/mirror.js'
import { nearestFile, newPath, stemOf } from '../shared/codegen/paths.js'
import { freeName, nameWords, pascalCase, TODO_TEXT } from '../shared/codegen/snippets.js'

const TODO = `XCTFail(@${TODO_TEXT});`

function writeHeading({ title, tags }: Pick<Titled, 'title' | 'tags'>, prefix: string): string[] {
  return [...tagComment(tags, prefix), `// ${prefix} ${title}`]
}

function writeMethods(cases: PlannedCase[], fileText: string, { prefix, names }: FixContext): string {
  const writeMethod = (planned: PlannedCase): string => {
    const name = freeName(`test${pascalCase(nameWords(planned.title, 'scenario'))}`, fileText, names)
    const body = nested(scaffoldBody(planned, prefix, TODO))
    return [...writeHeading(planned, prefix), `- (void)${name} {`, body, '}'].join('\n')
  }
  return cases.map(writeMethod).join('\n\n')
}

export const repairs: Repairs = mirrorRepairs({
  todo: () => TODO,

  locate({ source }, { range }) {
    const node = declarationAt(source, range, /^(class_implementation|method_definition)$/)
    return node && { node, body: node.type === 'method_definition' ? blockOf(node) : undefined }
  },

  // An @implementation has no braces. Its members start below its first line, and end above `@end`.
  atStart: (editor, { node, body }, code) =>
    body ? undefined : editor.insert(editor.lineEnd(node.startIndex), `\n${code}`),
  atEnd: (editor, { node }, code) => editor.above(node.endIndex - '@end'.length, code, '\n'),

  cases: (editor, cases, _, fixContext) => ({ code: writeMethods(cases, editor.text, fixContext), imports: [] }),

  path: (feature, fixContext) =>
    newPath(fixContext, feature, {
      stem: pascalCase(nameWords(stemOf(feature), 'feature')),
      like: nearestFile(fixContext.testFiles, feature),
      usual: 'Tests/*Tests.m',
    }),

  file(path, { feature, cases }, fixContext) {
    const name = posix.parse(path).name.replace(/\W|^(?=\d)/g, '_')
    const head = [
      ...writeHeading(feature, fixContext.prefix),
      `@implementation ${name}`,
      ...descriptionComment(feature.description),
    ]

    const paragraphs = [
      '#import <XCTest/XCTest.h>',
      `@interface ${name} : XCTestCase\n@end`,
      head.join('\n'),
      writeMethods(cases, '', fixContext),
      '@end',
    ]
    return paragraphs.join('\n\n')
  },
})
