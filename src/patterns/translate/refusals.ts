import type { RegexConstruct } from '../../model/definition.js'

/** Says why a language refuses a construct, and what to write instead. Each completes "In this regex, `written` ". */
export const REFUSALS: Record<RegexConstruct | 'escape' | 'flag' | 'backwardRange' | 'nothingToRepeat', string> = {
  lookaround: 'starts a lookahead or a lookbehind, which this language lacks. Match the text itself instead',
  backreference:
    'refers back to a group, which this language cannot do. Capture both texts, and compare them in the step',
  atomicGroup: 'starts an atomic group, which this language lacks. Write (?: instead',
  commentGroup: 'starts a comment, which this language lacks. Remove it',
  specialGroup: 'starts a kind of group that this language lacks. Write alternatives instead',
  possessiveQuantifier: 'is a possessive quantifier, which this language lacks. Remove the last +',
  stackedQuantifier: 'follows another quantifier. Remove one, or put the first in a group',
  stackedSymbol: 'follows another quantifier. Remove one, or put the first in a group',
  backwardCount: 'has its greater number first. Swap the numbers',
  bareBrace: 'starts no count. Escape it, or write a Cucumber Expression',
  nameWithP: 'is not how this language names a group. Write (?<name> instead',
  nameWithoutP: 'is not how this language names a group. Write (?P<name> instead',
  quotedName: 'is not how this language names a group. Put the name in angle brackets',
  nameWithUnderscore: 'has an underscore in its name, which this language refuses. Use only letters and digits',
  repeatedName: 'gives a second group the same name. Rename one of them',
  endlessLookbehind: 'leaves the length of a lookbehind open. Give it a fixed length',
  variableLookbehind: 'lets the length of a lookbehind vary. Give it a fixed length',
  rangeFromSet: 'makes a range that starts with a whole set. Escape the dash',
  rangeToSet: 'makes a range that ends in a whole set. Escape the dash',
  escape: 'is no escape in this language. Remove the backslash, or write what it stands for',
  flag: 'is no flag in this language. Remove it',
  backwardRange: 'is a range that runs backwards. Swap its ends, or escape the dash',
  nothingToRepeat: 'has nothing before it to repeat. Escape it, or remove it',
}
