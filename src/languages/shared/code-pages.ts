/** It finds the lines of a starred comment, and what follows `//` or `#`, but for `#{` and `#[`, which are code. */
const COMMENT = /^\s*\/?\*.*|(^|\s)(\/\/|#(?![{[])).*/gm

/** It finds a comment such as `# coding: latin-1` at the top of a file. */
const CODE_PAGE_COMMENT = /^(.*\n)?\s*#.*coding\s*[:=]\s*(?!\s|utf)/i

/** Most languages let a wrong byte in a comment pass, so only the text outside comments counts. */
export function hasNonAsciiCode(text: string): boolean {
  return /[^\0-\x7f]/.test(text.replace(COMMENT, ''))
}

/** This serves the languages in which a comment at the top of a file may name its code page. */
export function isHarmedUnlessDeclared(text: string): boolean {
  return !CODE_PAGE_COMMENT.test(text) && hasNonAsciiCode(text)
}
