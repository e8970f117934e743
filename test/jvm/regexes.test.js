import { execFileSync } from 'node:child_process'
import { test } from 'node:test'
import { project } from '../support/project.js'
import { assertRefusalsAgree, REGEXES } from '../support/regex-samples.js'
import { importSource } from '../support/source.js'

const { JAVA_REGEXES } = await importSource('languages/java/regex-dialect.ts')

const PROGRAM = `
public class Compile {
  public static void main(String[] args) {
    for (var lines = new java.util.Scanner(System.in); lines.hasNextLine(); ) {
      try {
        java.util.regex.Pattern.compile(lines.nextLine());
        System.out.print('+');
      } catch (java.util.regex.PatternSyntaxException refusal) {
        System.out.print('-');
      }
    }
  }
}`

test('a regex is refused only where Java refuses it', () => {
  const cwd = project({ 'Compile.java': PROGRAM })
  const marks = execFileSync('java', ['Compile.java'], { cwd, input: REGEXES.join('\n'), encoding: 'utf8' })

  const mistakes = ['{int}', 'aa**', '(?P<n>a)', '(?<a_b>a)', '(?#a)', '\\y', '[z-a]', '[a-\\d]', '(?g)a']
  assertRefusalsAgree(
    JAVA_REGEXES,
    Array.from(marks, (mark) => mark === '+'),
    mistakes,
  )
})
