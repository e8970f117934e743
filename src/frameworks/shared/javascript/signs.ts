import type * as Js from '@babel/types'
import { isScript, javascript } from '../../../languages/javascript/index.js'
import { splitSpecifier } from '../../../languages/javascript/packages.js'
import { SourceFile } from '../../../syntax/source-file.js'
import { escapeRegex } from '../../../util/text.js'
import type { Project } from '../../framework.js'
import { isUnder } from '../detection.js'
import { isStepRunner } from './known-packages.js'
import { callIn, findIn, nameIn, programOf, specifierIn } from './syntax-tree.js'

/** Something to look for in the code of a script. A comment or a string never shows it. */
export interface Sign {
  /** Every text that shows the sign matches this, so the other files need not be parsed. */
  hint: RegExp
  isShownBy(node: Js.Node): boolean
}

export type Scripts = Pick<Project, 'workspace' | 'sources'>

function toAlternatives(words: readonly string[]): string {
  return words.map(escapeRegex).join('|')
}

/** Looks for an import of one of the packages, or of a path inside one. */
export function importOf(packages: readonly string[]): Sign {
  return {
    // The names come first, since they are much quicker to search for than the words before them.
    hint: new RegExp(
      `['"](${toAlternatives(packages)})(/[\\w/.-]+)?['"](?<=(\\b(from|import|require)\\s*\\(?|\\*/)\\s*['"][^'"]+['"])`,
    ),
    isShownBy(node) {
      const specifier = specifierIn(node)
      return specifier !== undefined && packages.some((name) => specifier === name || specifier.startsWith(`${name}/`))
    },
  }
}

/** Looks for an import of a runner that has step functions of its own, and is none of the packages. */
export function importOfOtherRunner(packages: readonly string[]): Sign {
  return {
    hint: /cucumber|bdd|pickle/,
    isShownBy(node) {
      const { name } = splitSpecifier(specifierIn(node) ?? '')
      return isStepRunner(name) && !packages.includes(name)
    },
  }
}

/** Looks for one of the names, whether of a variable, a member or a type. */
export function useOf(names: readonly string[]): Sign {
  return {
    hint: new RegExp(`\\b(${toAlternatives(names)})\\b`),
    isShownBy: (node) => names.includes(nameIn(node) ?? ''),
  }
}

/** Looks for a call of a function or a method with one of the names. */
export function callOf(names: readonly string[]): Sign {
  return {
    hint: new RegExp(`\\b(${toAlternatives(names)})\\s*\\(`),
    isShownBy: (node) => names.includes(callIn(node)?.callee.split('.').at(-1) ?? ''),
  }
}

/** Looks for a string that holds a text. */
export function stringWith(text: string): Sign {
  return {
    hint: new RegExp(escapeRegex(text)),
    isShownBy: (node) =>
      (node.type === 'StringLiteral' && node.value.includes(text)) ||
      (node.type === 'TemplateElement' && node.value.raw.includes(text)),
  }
}

export function anyOf(...signs: Sign[]): Sign {
  return {
    hint: new RegExp(signs.map(({ hint }) => hint.source).join('|')),
    isShownBy: (node) => signs.some((sign) => sign.isShownBy(node)),
  }
}

/** Looks for an export, in either kind of module. */
export const EXPORTS: Sign = {
  hint: /\bexports?\b/,
  isShownBy: (node) => /^(TS)?Export/.test(node.type) || nameIn(node) === 'exports',
}

/** A file that cannot be parsed is taken at its hint, so that it joins its suite and is reported there. */
export function isShownIn(source: SourceFile, sign: Sign): boolean {
  if (!sign.hint.test(source.text)) return false

  const program = programOf(source)
  return program === undefined || findIn(program, sign.isShownBy) === true
}

export function parseFile({ sources }: Scripts, file: string): SourceFile | undefined {
  const source = sources.get(file, [javascript])
  return source instanceof SourceFile ? source : undefined
}

export function shows(scripts: Scripts, file: string, sign: Sign): boolean {
  if (!isScript(file) || !sign.hint.test(scripts.workspace.textOf(file))) return false

  const source = parseFile(scripts, file)
  return source !== undefined && isShownIn(source, sign)
}

/** Gives the project's own scripts under a folder that show a sign. */
export function findScripts(scripts: Scripts, root: string, sign: Sign): string[] {
  return scripts.workspace.ownFiles().filter((file) => isUnder(root, file) && shows(scripts, file, sign))
}
