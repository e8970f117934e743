import type { CallFault } from './fault.js';
import type { Pickle, StepKind } from './feature.js';
import type { Range } from './range.js';
import type { Repair } from './repair.js';
import type { MaybeText } from './text.js';
/** A piece of regex syntax that only some languages take. */
export type RegexConstruct = 
/** `(?=a)`, `(?!a)`, `(?<=a)` and `(?<!a)` */
'lookaround'
/** `\1` and `(?P=name)` */
 | 'backreference'
/** `(?>a)` */
 | 'atomicGroup'
/** `(?#a)` */
 | 'commentGroup'
/** `(?(1)a|b)`, `(?|a)`, `(?1)` and `(*ACCEPT)` */
 | 'specialGroup'
/** `a++` */
 | 'possessiveQuantifier'
/** `a**` */
 | 'stackedQuantifier'
/** `a**`, but not `a*{2}` */
 | 'stackedSymbol'
/** `a{3,2}` */
 | 'backwardCount'
/** `{int}` */
 | 'bareBrace'
/** `(?P<name>a)` */
 | 'nameWithP'
/** `(?<name>a)` */
 | 'nameWithoutP'
/** `(?'name'a)` */
 | 'quotedName'
/** `(?<first_name>a)` */
 | 'nameWithUnderscore'
/** `(?P<n>a)(?P<n>b)` */
 | 'repeatedName'
/** `(?<=a+)` */
 | 'endlessLookbehind'
/** `(?<=a?)` */
 | 'variableLookbehind'
/** `[\w-.]` */
 | 'rangeFromSet'
/** `[.-\w]` */
 | 'rangeToSet';
/** How the patterns of a language differ from JavaScript's. It is plain data, since patterns are compared as JSON. */
export interface RegexDialect {
    name: string;
    /** `\w`, `\d` and `\b` cover all scripts, even without a flag. */
    unicode?: boolean;
    /** The flag that makes them cover all scripts, where it is not `u`. */
    unicodeFlag?: string;
    /** The flag that lets `.` match a line break, where it is not `s`. */
    dotAllFlag?: string;
    /** `[:alpha:]` works inside a class, and covers these characters. */
    posixClasses?: 'ascii' | 'unicode';
    /** `\p{Alpha}` and its like cover ASCII alone. */
    asciiProperties?: boolean;
    /** `{,n}` is a quantifier. */
    openMinimum?: boolean;
    /** A class may hold classes, and intersect them with `&&`. */
    nestedClasses?: boolean;
    /** `[a-z-[aeiou]]` takes one class from another. */
    classSubtraction?: boolean;
    /** `\h` is a hexadecimal digit, not a space or a tab. */
    hexDigitEscape?: boolean;
    /** An escaped letter that has no meaning stands for itself. */
    literalUnknownEscapes?: boolean;
    /** Every version of the language that is still in use refuses these. */
    refuses?: RegexConstruct[];
    /** It refuses these letters after a backslash. */
    refusedEscapes?: string;
    /** These are all the flags that it takes in `(?i)`. It is absent where that is not known. */
    inlineFlags?: string;
    /** In a Cucumber Expression, `{float}` and its like may take the separators of any locale. */
    localNumbers?: boolean;
    /** In a Cucumber Expression, the name of any type or enum is a parameter type. */
    anyTypeIsParameter?: boolean;
}
export interface Pattern {
    syntax: 'expression' | 'regex' | 'parse' | 'turnip' | 'literal' | 'method' | 'parkin' | 'vitest-cucumber' | 'placeholders';
    source: MaybeText;
    /** The regex that the runner makes of the source, where its rules are not those of the syntax. It is of `dialect`. */
    asRegex?: MaybeText;
    /** It says why the runner refuses the pattern, where the cause lies in how it was written down and not in `source`. */
    refusal?: string;
    /** The flags of a regex. */
    flags?: string;
    /** In an expression, a `{name}` that is no parameter type matches any text. */
    freeParameters?: boolean;
    /** An expression is for a runner from before version 11 of Cucumber Expressions. */
    oldGrammar?: boolean;
    /** In Parkin's syntax, the text around the parameters is read as a regex. */
    regexText?: boolean;
    /** In Parkin's syntax and in a `parse` format, the pattern may match any part of a step. */
    unanchored?: boolean;
    /** It is set for a regex that is not JavaScript's, and for an expression of that language. */
    dialect?: RegexDialect;
    /** It is set for a regex that the runner does not search for. */
    anchor?: 'start' | 'whole';
    /** The pattern starts with this keyword, which a step's text may leave out. */
    optionalKeyword?: string;
}
export interface HandlerParameter {
    name: string;
    /** As it is written. It is absent where the source gives none. */
    type?: string;
    /** It has a default value, or may be left out. */
    optional: boolean;
    /** It takes all further arguments. */
    rest: boolean;
    /** It can only be given by name. */
    keywordOnly?: boolean;
}
/** The function that runs for a step. */
export interface Handler {
    range: Range;
    parameters: HandlerParameter[];
}
export interface StepDefinition {
    /** The call, annotation or method that declares it. */
    range: Range;
    /** The pattern's literal. It is absent if the pattern is computed. */
    patternRange?: Range;
    /** It is absent if the function cannot be resolved. */
    handler?: Handler;
    /** The name that it was declared with, such as Given or defineStep. */
    keyword: string;
    pattern: Pattern;
    /** It is the pattern as it is written, where `pattern` is its translation into the language of some features. */
    translatedFrom?: Pattern;
    /** It is set where it applies only to steps of this kind. */
    kind?: StepKind;
    /** It applies only to some scenarios. `fit` says by how many criteria it applies to a pickle, or 0 if it does not. */
    scope?: {
        description: string;
        fit(pickle: Pickle): number;
    };
    /** What goes wrong with every call of it. */
    fault?: CallFault;
    /** It is set on one that never registers, where an edit would make it do so. */
    repairs?: Repair[];
    /** It says why the runner registers it several times, and the cure. `select` then gives it that often. */
    repetition?: string;
    /** Other code calls it as a function. */
    calledDirectly?: boolean;
    /** The whole declaration as written. */
    sourceText: string;
    /**
     * `conditional`: registered under a condition that cannot be evaluated.
     * `unreached`: in a function that no loaded code was seen to call.
     */
    certainty: 'certain' | 'conditional' | 'unreached';
    /** It comes from an installed package, so it is not the project's to tidy. */
    external?: boolean;
}
export interface ParameterTypeDefinition {
    /** It is absent for a type from the config. */
    range?: Range;
    name: MaybeText;
    regexps: Pattern[];
    useForSnippets: boolean;
    /** Whether a group of a regex gets this type before others with the same regex. It is absent where that is not known. */
    preferred?: boolean;
    /** Only spec-sync's own runner knows it. */
    transformer?(...groups: string[]): unknown;
    /** It may not be registered, so another of its name is no clash. */
    conditional?: boolean;
    /** It has the name of a built-in type, which then matches its regexps too. */
    widensBuiltIn?: boolean;
}
/** Something that could not be read and may hold definitions. */
export interface UnreadSource {
    range: Range;
    /** It completes "Cannot tell whether this step is defined: ". */
    cause: string;
    /** A sentence on what would settle it. */
    cure: string;
    /** The text that could not be read. Only steps whose words it holds can be defined there. */
    text?: string;
    /** It is set where a whole file of the project was not read, or not to its end. */
    file?: string;
    /** It is set where only these classes are unread. A nested class is given by the outermost one. */
    classes?: string[];
    /** It is doubted only because most steps have no match, so it does not excuse the loss of a definition. */
    isSuspect?: boolean;
}
/** A step that glue calls with a text which stands in the source, so that it can be looked up. */
export interface NestedStep {
    text: string;
    kind: StepKind;
    /** The call that names it. */
    range: Range;
    /** It is set where every run of this function comes to the call. */
    alwaysIn?: Range;
    /** The name of the function that holds the call. */
    functionName?: string;
    /** The run may end well although the step is undefined. */
    isTolerated?: boolean;
}
/** What a runner has loaded when it runs a feature. */
export interface Glue {
    definitions: StepDefinition[];
    parameterTypes: ParameterTypeDefinition[];
    unreadSources: UnreadSource[];
    /** These were not read either, but the runner has recorded what they define. */
    settledSources?: UnreadSource[];
    /** The class or file in which the runner looks for definitions, even if there are none yet. */
    home?: Range;
    /** The texts of steps that other steps call. */
    calledSteps: MaybeText[];
    /** Those of them that are certainly handed to the runner as they are written. */
    nestedSteps?: NestedStep[];
    /** What looks like a definition but is none for the runner. `reason` completes "It fits ..., but ". */
    outOfReach: {
        definition: StepDefinition;
        reason: string;
    }[];
}
/** A definition as `spec-sync steps` lists it. */
export interface ListedDefinition extends Range {
    /** The name that it was declared with. */
    type: string;
    /** An ellipsis stands for each part that is computed. */
    pattern: string;
    syntax: Pattern['syntax'];
    flags?: string;
    computed: boolean;
    patternRange?: Range;
    handler?: Handler;
    /** The whole declaration. */
    source: string;
    /** How many step lines it matches. */
    uses: number;
    suites: string[];
}
