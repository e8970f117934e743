import type { Diagnosis, Reading, WrittenPattern } from './reading.js'

/** A small thing that is often written into a pattern by mistake. */
interface Slip extends Diagnosis {
  /** It is absent where a pattern of any syntax can have the slip. */
  appliesTo?(pattern: WrittenPattern): boolean
  find: RegExp
  replacement: string
}

const isNoRegex = ({ syntax }: WrittenPattern): boolean => syntax !== 'regex'

const SLIPS: Slip[] = [
  {
    appliesTo: isNoRegex,
    find: /^\^|\$$/g,
    replacement: '',
    reason: 'It is not read as a regex, so its anchors are plain text.',
    cure: 'Remove the ^ and the $.',
  },
  {
    appliesTo: ({ syntax }) => syntax === 'regex',
    find: /^\/(.*)\/$/s,
    replacement: '$1',
    reason: 'The slashes around it are a part of the regex.',
    cure: 'Remove them.',
  },
  {
    find: /^(\^?)(Given|When|Then|And|But) /,
    replacement: '$1',
    reason: "It starts with a keyword, which is no part of a step's text.",
    cure: 'Remove the keyword from the pattern.',
  },
  {
    find: /^(\^?) +| +(\$?)$/g,
    replacement: '$1$2',
    reason: "It has a space at its edge, which a step's text never has.",
    cure: 'Remove the space from the pattern.',
  },
  {
    find: /:(\$?)$/,
    replacement: '$1',
    reason: 'It ends in a colon, and the step does not.',
    cure: 'Add the colon to the step, or remove it from the pattern.',
  },
  {
    find: /(?<=[\w"})])\\?\.(\$?)$/,
    replacement: '$1',
    reason: 'It ends in a full stop, and the step does not.',
    cure: 'Remove the full stop from the pattern.',
  },
  {
    appliesTo: isNoRegex,
    find: /(["'])\{string\}\1/g,
    replacement: '{string}',
    reason: '{string} includes its quotes, so the pattern wants them twice.',
    cure: 'Remove the quotes around {string}.',
  },
]

/** How each syntax writes a parameter that takes any text. */
const ANY_VALUE: Partial<Record<WrittenPattern['syntax'], string>> = {
  expression: '{}',
  parse: '{}',
  regex: '.*',
  turnip: ':value',
}

const PLACEHOLDER = /(?<!\?P?)<[\w -]+>/g

/** Reads a pattern without each slip that it may have. */
export function readWithoutSlips(pattern: WrittenPattern): Reading[] {
  return SLIPS.filter(({ appliesTo }) => appliesTo?.(pattern) ?? true)
    .map(({ find, replacement, reason, cure }) => ({
      pattern: { ...pattern, source: pattern.source.replace(find, replacement) },
      reason,
      cure,
    }))
    .filter((reading) => reading.pattern.source !== pattern.source)
}

/** Reads the placeholders of an outline, where a pattern has copied them, as parameters. */
export function readPlaceholders(pattern: WrittenPattern, stepText: string): Reading[] {
  const syntax = pattern.syntax === 'literal' ? 'parse' : pattern.syntax
  const toParameter = (written: string): string => (stepText.includes(written) && ANY_VALUE[syntax]) || written
  const source = pattern.source.replace(PLACEHOLDER, toParameter)

  const reason = "The runner fills in an outline's placeholders before it matches."
  const cure = 'Write parameters in their place.'
  return source === pattern.source ? [] : [{ pattern: { ...pattern, syntax, source }, reason, cure }]
}
