const STRING = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/.source

/** The comments of the languages that have no grammar here, by the names of their files. The last is that of C. */
const COMMENTS: [file: RegExp, comment: RegExp][] = [
  [/\.(clj[cs]?|edn)$/, /;.*/],
  [/\.(hs|cabal)$/, /--.*|\{-[\s\S]*?-\}/],
  [/rebar\.config$/, /%.*/],
  [/\.(py|exs?)$/, /#.*|"""[\s\S]*?"""/],
  [/\.(pl|pm|t|[Rr]|txt)$|(Podfile|Cartfile(\.private)?|DESCRIPTION)$/, /#.*/],
  [/\.fsx?$/, /\/\/.*|\(\*[\s\S]*?\*\)/],
  [/(?:)/, /\/\/.*|\/\*[\s\S]*?\*\/|"""[\s\S]*?"""/],
]

/** Blanks the comments of a file, and its strings of several lines, so that what they mention detects nothing. */
export function withoutComments(text: string, file: string): string {
  const comment = COMMENTS.find(([name]) => name.test(file))?.[1].source
  return text.replace(new RegExp(`(${comment})|${STRING}`, 'g'), (whole, isComment) => (isComment ? ' ' : whole))
}
