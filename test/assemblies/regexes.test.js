import { execFileSync } from 'node:child_process'
import { test } from 'node:test'
import { project } from '../support/project.js'
import { assertRefusalsAgree, REGEXES } from '../support/regex-samples.js'
import { importSource } from '../support/source.js'

const { DOTNET_REGEXES } = await importSource('languages/c-sharp/regex-dialect.ts')

const PROGRAM = `
using System;

class Compile {
  static void Main() {
    for (string line; (line = Console.ReadLine()) != null; ) {
      try {
        new System.Text.RegularExpressions.Regex(line);
        Console.Write('+');
      } catch (ArgumentException) {
        Console.Write('-');
      }
    }
  }
}`

test('a regex is refused only where .NET refuses it', () => {
  const cwd = project({ 'Compile.cs': PROGRAM })
  execFileSync('mcs', ['Compile.cs'], { cwd })
  const marks = execFileSync('mono', ['Compile.exe'], { cwd, input: REGEXES.join('\n'), encoding: 'utf8' })

  const mistakes = ['aa*+', 'aa**', '(?P<n>a)', '\\h', '\\Q', '\\_', '[z-a]', '[a-\\d]', '(?U)a']
  assertRefusalsAgree(
    DOTNET_REGEXES,
    Array.from(marks, (mark) => mark === '+'),
    mistakes,
  )
})
