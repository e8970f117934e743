import { posix } from 'node:path'
import { blockOf, declarationAt } from '../../editing/nodes.js'
import { nested } from '../../editing/style.js'
import type { Titled } from '../../model/feature.js'
import type { PlannedCase } from '../../model/repair.js'
import { descriptionComment, tagComment } from '../shared/codegen/comments.js'
import type { FixContext } from '../shared/codegen/fix-context.js'
import { mirrorRepairs, scaffoldBody } from '../shared/codegen/mirror.js'
import { nearestFile, newPath, stemOf } from '../shared/codegen/paths.js'
import { freeName, nameWords, pascalCase, TODO_TEXT } from '../shared/codegen/snippets.js'

const TODO = `XCTFail(@${TODO_TEXT});`

function heading({ title, tags }: Pick<Titled, 'title' | 'tags'>, prefix: string): string[] {
  return [...tagComment(tags, prefix), `// ${prefix} ${title}`]
}

function methods(cases: PlannedCase[], text: string, { prefix, names }: FixContext): string {
  const method = (each: PlannedCase): string => {
    const name = freeName(`test${pascalCase(nameWords(each.title, 'scenario'))}`, text, names)
    return [...heading(each, prefix), `- (void)${name} {`, nested(scaffoldBody(each, prefix, TODO)), '}'].join('\n')
  }
  return cases.map(method).join('\n\n')
}

export const ocmockRepairs = mirrorRepairs({
  todo: () => TODO,
  locate({ source }, { range }) {
    const node = declarationAt(source, range, /^(class_implementation|method_definition)$/)
    return node && { node, body: node.type === 'method_definition' ? blockOf(node) : undefined }
  },
  atStart: (editor, { node, body }, code) =>
    body ? undefined : editor.insert(editor.lineEnd(node.startIndex), `\n${code}`),
  atEnd: (editor, { node }, code) => editor.above(node.endIndex - '@end'.length, code, '\n'),
  cases: (editor, cases, _, fixContext) => ({ code: methods(cases, editor.text, fixContext), imports: [] }),
  path: (feature, fixContext) =>
    newPath(fixContext, feature, {
      stem: pascalCase(nameWords(stemOf(feature), 'feature')),
      like: nearestFile(fixContext.testFiles, feature),
      usual: 'Tests/*Tests.m',
    }),
  file(path, { feature, cases }, fixContext) {
    const name = posix
      .basename(path)
      .replace(/\.\w+$/, '')
      .replace(/\W|^(?=\d)/g, '_')
    return [
      '#import <XCTest/XCTest.h>',
      `@interface ${name} : XCTestCase\n@end`,
      [
        ...heading(feature, fixContext.prefix),
        `@implementation ${name}`,
        ...descriptionComment(feature.description),
      ].join('\n'),
      methods(cases, '', fixContext),
      '@end',
    ].join('\n\n')
  },
})
