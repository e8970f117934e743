export const id = 822;
export const ids = [822];
export const modules = {

/***/ 7707:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DZ: () => (/* binding */ commentFor),
/* harmony export */   Nz: () => (/* binding */ sharedSteps),
/* harmony export */   SE: () => (/* binding */ expectedSteps),
/* harmony export */   bY: () => (/* binding */ compareSteps)
/* harmony export */ });
/* harmony import */ var _gherkin_pickles_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1478);
/* harmony import */ var _gherkin_spellings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5322);
/* harmony import */ var _util_align_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5440);
/* harmony import */ var _util_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5536);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3506);





/** Steps that are not in the same place are one step, reworded, only if they are this alike. */
const NEAR = 0.75;
/** With `whole`, the test stands for every row, so the placeholders stay. */
function expectedSteps(pickle, whole) {
    const { feature, scenario } = pickle;
    return [
        ...(0,_gherkin_pickles_js__WEBPACK_IMPORTED_MODULE_0__/* .backgroundOf */ .sf)(feature, scenario).map((step) => ({ step, text: (0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .normalizeWhitespace */ .vr)(step.text), optional: true })),
        ...scenario.steps.map((step) => ({
            step,
            text: (0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .normalizeWhitespace */ .vr)(whole ? step.text : (0,_gherkin_pickles_js__WEBPACK_IMPORTED_MODULE_0__/* .interpolate */ .GW)(step.text, pickle.example)),
            optional: false,
        })),
    ];
}
function parse(steps, language) {
    let kind = 'unknown';
    return steps.map((step) => {
        const spellings = (0,_gherkin_spellings_js__WEBPACK_IMPORTED_MODULE_1__/* .spellingsOf */ .Hz)(step.text, language);
        const role = spellings[0]?.role;
        if (role && role !== 'and' && role !== 'but')
            kind = role;
        return { step, spellings, kind };
    });
}
/** Pairing compares one test with many scenarios. An entry goes when its test does. */
const parsedSteps = new WeakMap();
function parseOnce(steps, language) {
    return (0,_util_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .getOrAdd */ .PD)(parsedSteps, steps, () => parse(steps, language));
}
/** A test of one row may keep the placeholders, as a test in a loop has to. */
function agrees({ step, text }, { spellings, kind }, language) {
    return ((0,_gherkin_spellings_js__WEBPACK_IMPORTED_MODULE_1__/* .spells */ .OB)(spellings, kind, step, text, language) ||
        (step.text.includes('<') && (0,_gherkin_spellings_js__WEBPACK_IMPORTED_MODULE_1__/* .spells */ .OB)(spellings, kind, step, (0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .normalizeWhitespace */ .vr)(step.text), language)));
}
function likeness({ text }, { step, spellings }) {
    const readings = spellings.flatMap(({ rest, continues }) => (continues ? [rest, continues.rest] : [rest]));
    return Math.max(...[...readings, step.text].map((reading) => (0,_util_text_js__WEBPACK_IMPORTED_MODULE_2__/* .similarity */ .k8)(text, reading)));
}
/** Gives the share of steps that a scenario and a test have in common, from 0 to 1, or undefined if either has none. */
function sharedSteps(expected, steps, language) {
    const required = expected.filter(({ optional }) => !optional);
    if (!steps?.length || required.length === 0)
        return undefined;
    const written = parseOnce(steps, language);
    const found = required.filter((wanted) => written.some((other) => agrees(wanted, other, language))).length;
    const known = written.filter((other) => expected.some((wanted) => agrees(wanted, other, language))).length;
    return (found + known) / (required.length + written.length);
}
function areSame(expected, steps, language) {
    const required = expected.filter(({ optional }) => !optional);
    if (required.length !== steps.length)
        return false;
    // Most tests spell their steps just as they should, which needs no closer look.
    const isSpelled = ({ step, text }, index) => [false, true].some((long) => (0,_gherkin_spellings_js__WEBPACK_IMPORTED_MODULE_1__/* .spell */ .lO)(step, text, language, long) === steps[index]?.text);
    if (required.every(isSpelled))
        return true;
    const written = parseOnce(steps, language);
    return required.every((wanted, index) => agrees(wanted, written[index], language));
}
function isLong({ spellings }) {
    return spellings.some(({ continues }) => continues);
}
/** Finds the fewest edits that explain how a test's steps differ from a scenario's. */
function compareSteps(expected, steps, language) {
    if (areSame(expected, steps, language))
        return [];
    const written = parseOnce(steps, language);
    const isNear = (wanted, found) => likeness(wanted, found) >= NEAR;
    // Agreement counts for more than any number of rewordings, which then fill the places between.
    const heavy = 4 * (expected.length + written.length);
    const aligned = (0,_util_align_js__WEBPACK_IMPORTED_MODULE_4__/* .alignItems */ .mt)(expected, written, (wanted, found) => {
        if (agrees(wanted, found, language))
            return wanted.optional ? heavy : heavy + 2;
        return wanted.optional ? Number(isNear(wanted, found)) / 2 : 1 + likeness(wanted, found);
    });
    const pool = new _util_align_js__WEBPACK_IMPORTED_MODULE_4__/* .PairPool */ .BF(expected, written);
    const same = pool.take(aligned.filter(([wanted, found]) => agrees(wanted, found, language)));
    const moved = pool.takeBest((wanted, found) => Number(agrees(wanted, found, language)));
    const reworded = [
        ...pool.take(aligned.filter(([wanted, found]) => isNear(wanted, found))),
        ...pool.takeBest((wanted, found) => (!wanted.optional && isNear(wanted, found) ? likeness(wanted, found) : 0)),
        ...pool.take(aligned),
    ];
    const partners = new Map([...same, ...reworded]);
    const stepsBefore = (wanted) => expected.slice(0, expected.indexOf(wanted));
    const differences = [];
    for (const [wanted, { step: actual }] of moved)
        differences.push({
            kind: 'moved',
            expected: wanted,
            actual,
            after: stepsBefore(wanted).findLast((other) => pool.isTaken(other)),
        });
    for (const [wanted, found] of reworded) {
        const long = isLong(found);
        differences.push({
            kind: 'reworded',
            expected: wanted,
            actual: found.step,
            wanted: (0,_gherkin_spellings_js__WEBPACK_IMPORTED_MODULE_1__/* .spell */ .lO)(wanted.step, wanted.text, language, long),
            long,
        });
    }
    for (const wanted of pool.lefts().filter(({ optional }) => !optional)) {
        const earlier = stepsBefore(wanted).findLast((other) => partners.has(other));
        differences.push({
            kind: 'missing',
            expected: wanted,
            after: earlier && partners.get(earlier)?.step,
            long: written.some(isLong),
        });
    }
    for (const found of pool.rights())
        differences.push({ kind: 'extra', actual: found.step, position: written.indexOf(found) });
    return differences;
}
/** Finds the comment of a test that stands for one step. Where steps repeat, they are taken in order. */
function commentFor(step, expected, steps, language) {
    const own = expected.find((wanted) => wanted.step === step);
    const difference = compareSteps(expected, steps, language).find((wanted) => wanted.kind !== 'extra' && wanted.expected === own);
    if (!own || difference?.kind === 'missing')
        return {};
    if (difference)
        return difference.kind === 'moved' ? { agreeing: difference.actual } : { reworded: difference.actual };
    const alike = parseOnce(steps, language).filter((other) => agrees(own, other, language));
    const later = expected.slice(expected.indexOf(own)).filter((wanted) => alike[0] && agrees(wanted, alike[0], language));
    return { agreeing: alike.at(-later.length)?.step };
}


/***/ }),

/***/ 9822:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  explainLine: () => (/* binding */ explainLine)
});

// EXTERNAL MODULE: ./build/gherkin/pickles.js
var pickles = __webpack_require__(1478);
// EXTERNAL MODULE: ./build/model/range.js
var range = __webpack_require__(4379);
// EXTERNAL MODULE: ./build/patterns/watchdog.js
var patterns_watchdog = __webpack_require__(9623);
// EXTERNAL MODULE: ./build/rules/shared/registry.js
var registry = __webpack_require__(8885);
// EXTERNAL MODULE: ./build/util/collections.js
var collections = __webpack_require__(5536);
// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(4478);
// EXTERNAL MODULE: ./build/analysis/bindings/scope.js
var bindings_scope = __webpack_require__(7382);
// EXTERNAL MODULE: ./build/analysis/mirror/steps.js
var steps = __webpack_require__(7707);
// EXTERNAL MODULE: ./build/patterns/arguments.js
var patterns_arguments = __webpack_require__(9722);
// EXTERNAL MODULE: ./build/patterns/method-name.js
var method_name = __webpack_require__(9993);
// EXTERNAL MODULE: ./build/patterns/regex-syntax.js + 1 modules
var regex_syntax = __webpack_require__(7510);
;// CONCATENATED MODULE: ./build/patterns/mismatch.js


/** Each element costs a match of all those before it, so a longer regex is not taken apart. */
const MAX_ELEMENTS = 400;
const STARTS_WITH_LETTER = /^[\p{L}\d]/u;
/** Lists the parts of a regex in a row, with plain groups opened. Gives undefined where it has alternatives. */
function listElements(alternatives) {
    const [only, other] = alternatives;
    if (!only || other)
        return undefined;
    return only.elements.flatMap((element) => (element.type === 'Group' && listElements(element.alternatives)) || [element]);
}
function characterOf(element) {
    return element?.type === 'Character' ? String.fromCodePoint(element.value) : '';
}
function readLeadingText(elements) {
    const end = elements.findIndex(({ type }) => type !== 'Character');
    return (end < 0 ? elements : elements.slice(0, end)).map(characterOf).join('');
}
/** Finds the first element that fails, and how far those before it reach in the text. */
function findFailure(elements, flags, text) {
    const reachOf = (count) => {
        const sources = elements.slice(0, count).map(({ raw }) => raw);
        const match = new RegExp(sources.join(''), flags).exec(text);
        return match ? match.index + match[0].length : undefined;
    };
    const isLetterAt = (index) => STARTS_WITH_LETTER.test(characterOf(elements[index]));
    const isInsideWord = (index) => isLetterAt(index - 1) && (isLetterAt(index) || STARTS_WITH_LETTER.test(text.slice(reachOf(index))));
    // A word is shown whole, not from the letter that differs.
    let index = elements.findIndex((_, last) => reachOf(last + 1) === undefined);
    while (index > 0 && isInsideWord(index))
        index--;
    return { index, offset: reachOf(index) ?? 0 };
}
/** Names what the element at an index wants, as the author of the pattern wrote it where that is known. */
function describeWanted(pattern, syntax, elements, index) {
    const element = elements[index];
    if (element?.type === 'Assertion' && element.kind === 'end')
        return 'the end';
    const literal = readLeadingText(elements.slice(index));
    if (literal)
        return `"${literal}"`;
    const outerGroups = (0,regex_syntax/* groupsOf */.c)(syntax).filter(({ isOuter }) => isOuter);
    const slot = (0,patterns_arguments/* slotsIn */.ps)(pattern)[outerGroups.findIndex(({ node }) => node === element)];
    return `${slot?.written ?? element?.raw}`;
}
/** Says, in a sentence, where a pattern's regex stops matching a text. */
function whyNoMatch(pattern, regex, text) {
    if (!regex.ignoreCase && new RegExp(regex, `${regex.flags}i`).test(text))
        return 'It differs only in upper and lower case.';
    const syntax = (0,regex_syntax/* syntaxOf */.r)(regex);
    const elements = listElements(syntax.alternatives);
    if (!elements || elements.length > MAX_ELEMENTS)
        return 'None of its alternatives matches.';
    const { index, offset } = findFailure(elements, regex.flags, text);
    const start = offset > 0 ? `After "${text.slice(0, offset)}" it wants` : 'It wants to start with';
    const found = offset < text.length ? `has "${text.slice(offset)}"` : 'ends';
    return `${start} ${describeWanted(pattern, syntax, elements, index)}, but the step ${found}.`;
}

// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(3506);
// EXTERNAL MODULE: ./build/model/text.js
var model_text = __webpack_require__(271);
;// CONCATENATED MODULE: ./build/explain/targets.js


function explainDefinition({ range, pattern: { syntax, source, flags = '' }, }) {
    return { ...range, pattern: syntax === 'regex' ? `/${(0,model_text/* showText */.h$)(source)}/${flags}` : (0,model_text/* showText */.h$)(source), syntax };
}
/** Those in the text, and then the step's doc string or table. */
function explainArguments(inText, step, pickle) {
    const { docString, table } = (0,pickles/* filledArgument */.U4)(step, pickle);
    const own = inText.map(({ type, name, span, value }) => {
        const converted = value() ?? null;
        // JSON has no big integers and no infinity.
        const isPlain = typeof converted !== 'bigint' && (typeof converted !== 'number' || Number.isFinite(converted));
        return { type, ...(name && { name }), value: isPlain ? converted : String(converted), ...span };
    });
    return [
        ...own,
        ...(docString === undefined ? [] : [{ type: 'doc string', value: docString }]),
        ...(table ? [{ type: 'table', value: table }] : []),
    ];
}

;// CONCATENATED MODULE: ./build/explain/judges.js








/** Finds a definition that only other features are run with. */
function elsewhere(text, binder, all) {
    for (const other of all) {
        const [definition] = other === binder ? [] : other.matching(text);
        if (definition)
            return { definition, reason: 'it is not loaded for this feature' };
    }
    return undefined;
}
function nearestIn(binder, { step, text }, all) {
    const miss = binder.outOfReach(text) ?? elsewhere(text, binder, all);
    const whyNot = (definition) => {
        const flaw = binder.flawOf(definition);
        if (flaw)
            return `The runner would refuse it. ${flaw}`;
        if (definition.pattern.syntax === 'method')
            return `The step's words spell ${(0,method_name/* methodFor */.rY)(step, text, false).name}.`;
        const { regex, stoppedOn } = binder.patternOf(definition);
        if (stoppedOn !== undefined)
            return 'It backtracks so badly that it was stopped.';
        return regex.test(binder.subjectOf(text))
            ? 'It fits, but does not apply to this step.'
            : (0,patterns_watchdog/* watched */.VI)(binder.patternOf(definition), text, () => whyNoMatch(definition.pattern, regex, binder.subjectOf(text)));
    };
    const others = binder.nearest(text).filter(({ item }) => item !== miss?.definition);
    return [
        ...(miss ? [{ ...explainDefinition(miss.definition), reason: `It fits, but ${miss.reason}.` }] : []),
        ...others.map(({ item }) => ({ ...explainDefinition(item), reason: whyNot(item) })),
    ];
}
function judgeBinding(scope, occurrence, binders) {
    const { binder } = scope;
    const { pickle, step, text } = occurrence;
    const { kind, definitions } = (0,bindings_scope/* bindInScope */.p)(scope, text, step, pickle);
    const withArguments = (definition) => {
        const compiled = binder.patternOf(definition);
        if (compiled.stoppedOn !== undefined)
            return { ...explainDefinition(definition), arguments: [] };
        const subject = definition.pattern.syntax === 'method'
            ? text
            : ([binder.subjectOf(text), binder.rules.otherText?.(text, step)].find((candidate) => candidate !== undefined && compiled.regex.test(candidate)) ?? text);
        const found = compiled.doubt ? [] : binder.argumentsFor(definition, subject);
        return { ...explainDefinition(definition), arguments: explainArguments(found, step, pickle) };
    };
    if (kind !== 'blocked')
        return {
            verdict: kind,
            definitions: definitions.map(withArguments),
            nearest: kind === 'undefined' ? nearestIn(binder, occurrence, binders) : [],
        };
    const reasonFor = (definition) => `The runner would refuse it. ${binder.flawOf(definition) ?? 'It is defined twice.'}`;
    return {
        verdict: 'undefined',
        definitions: [],
        nearest: definitions.map((definition) => ({ ...explainDefinition(definition), reason: reasonFor(definition) })),
    };
}
function unbound({ unverifiedSteps }, step, nearest = []) {
    return { verdict: unverifiedSteps.has(step) ? 'unverified' : 'undefined', definitions: [], nearest };
}
/** Judges a step of a test that names its steps in calls. */
function judgeCall(result, { pickle, step, text }) {
    const links = result.calls.filter((link) => link.step === step && link.scenarios.includes(pickle.scenario) && link.compiled.stoppedOn === undefined);
    const subjectOf = ({ compiled }) => [text, step.text].find((subject) => compiled.regex.test(subject));
    const bound = links.filter((link) => link.isBound && subjectOf(link) !== undefined);
    if (bound.length === 0) {
        const reasonFor = (link) => subjectOf(link) === undefined
            ? whyNoMatch(link.call.pattern, link.compiled.regex, text)
            : `It fits, but is ${link.call.keyword}.`;
        return unbound(result, step, links.map((link) => ({ ...explainDefinition(link.call), reason: reasonFor(link) })));
    }
    return {
        verdict: result.unverifiedSteps.has(step) ? 'unverified' : 'bound',
        definitions: bound.map((link) => ({
            ...explainDefinition(link.call),
            arguments: explainArguments((0,patterns_arguments/* argumentsOf */.aX)(link.call.pattern, link.compiled, subjectOf(link) ?? text), step, pickle),
        })),
        nearest: [],
    };
}
/** A Background step may be left to a hook, so its test need have no comment for it. */
function judgeComment(result, { pickle, step }) {
    const test = result.scenarios
        .get(pickle.scenario)
        ?.tests.find(({ pickles }) => pickles.some(({ example }) => example?.row === pickle.example?.row));
    const { agreeing, reworded } = (0,steps/* commentFor */.DZ)(step, (0,steps/* expectedSteps */.SE)(pickle, false), test?.testCase.steps ?? [], pickle.feature.language);
    const target = ({ range, text }) => ({
        ...range,
        pattern: (0,util_text/* normalizeWhitespace */.vr)(text),
        syntax: 'comment',
    });
    if (agreeing)
        return { verdict: 'bound', definitions: [{ ...target(agreeing), arguments: [] }], nearest: [] };
    if (reworded)
        return unbound(result, step, [{ ...target(reworded), reason: 'It is worded differently.' }]);
    return test?.testCase.steps && !pickle.scenario.steps.includes(step)
        ? { verdict: 'unverified', definitions: [], nearest: [] }
        : unbound(result, step);
}

;// CONCATENATED MODULE: ./build/explain/index.js







/** A line names a step, or else all the steps of a scenario or of an Examples row. */
function occurrencesAt(feature, line) {
    return (0,pickles/* compileFeaturePickles */.F5)(feature).flatMap((pickle) => {
        const isWhole = [pickle.scenario, pickle.example?.row].some((heading) => heading?.range.line === line);
        return (0,pickles/* stepsOf */.B_)(pickle).flatMap(({ step, text }) => isWhole || step.range.line === line ? [{ pickle, step, text }] : []);
    });
}
function judge(result, occurrence) {
    const { scopes, suite } = result;
    const all = scopes.get(occurrence.pickle.feature) ?? [];
    const running = all.filter(({ includes }) => includes?.(occurrence.pickle) ?? true);
    const binders = new Set([...scopes.values()].flat().map(({ binder }) => binder));
    // A scenario that a filter leaves out is explained as if it ran.
    if (all.length > 0)
        return (running.length > 0 ? running : all).map((scope) => judgeBinding(scope, occurrence, binders));
    return [suite.framework.style === 'mirror' ? judgeComment(result, occurrence) : judgeCall(result, occurrence)];
}
function messagesAbout({ pickle, step }, { verdict }, findings, result) {
    const subjects = verdict === 'bound' ? [step] : [step, pickle.scenario, pickle.feature];
    const isAbout = ({ file, line }) => subjects.some(({ range }) => range.file === file && range.line === line);
    const own = findings.filter((finding) => (0,registry/* metaOf */.f)(finding.rule).explains && [finding, ...finding.related].some(isAbout));
    // A finding about the other rows of an outline says nothing of a row that binds.
    const messages = own
        .filter(({ rule }) => verdict !== 'bound' || (0,registry/* metaOf */.f)(rule).explains === 'anyStep')
        .map(({ message }) => message);
    if (!result.scenarios.has(pickle.scenario))
        messages.push('A tag filter or specs.ignores leaves this scenario out of the check.');
    if (verdict === 'unverified' && result.suite.framework.style === 'mirror' && own.length === 0)
        messages.push('The test leaves this Background step out, as it may.');
    return messages;
}
function explainInSuite(result, file, line, findings) {
    const watchdog = new patterns_watchdog/* Watchdog */.Io();
    const occurrences = result.parsed
        .filter(({ range }) => range.file === file)
        .flatMap((feature) => occurrencesAt(feature, line));
    const judged = occurrences.flatMap((occurrence) => watchdog.run(() => judge(result, occurrence)).map((judgement) => ({ occurrence, judgement })));
    // The rows that give a step the same text are explained together.
    const groups = (0,collections/* groupBy */.$z)(judged, ({ occurrence: { step, text }, judgement }) => JSON.stringify([step.range, text, judgement]));
    return Array.from(groups.values(), (alike) => {
        const [{ occurrence, judgement }] = alike;
        const { step, text } = occurrence;
        const rows = text === step.text ? [] : alike.flatMap(({ occurrence: { pickle } }) => pickle.example?.row.range.line ?? []);
        return {
            ...step.range,
            suite: result.suite.name,
            framework: result.suite.framework.name,
            keyword: step.keyword.trim(),
            text,
            rows: (0,collections/* unique */.Am)(rows),
            ...judgement,
            messages: messagesAbout(occurrence, judgement, findings, result),
        };
    });
}
function whyNothingAt(results, file, line) {
    for (const observation of results.flatMap(({ observations }) => observations)) {
        if (observation.kind === 'unparsable' && observation.range.file === file)
            return `${(0,range/* showLocation */.ZD)(observation.range)}: ${observation.message}`;
    }
    const isChecked = results.some(({ suite }) => suite.featureFiles.includes(file));
    return isChecked
        ? `There is no step that runs, scenario or Examples row at ${file}:${line}.`
        : `${file} is not a feature file of any suite.`;
}
function explainLine({ results, report }, file, line) {
    const findings = report.findings.filter((finding) => [finding, ...finding.related].some((range) => range.file === file));
    const steps = results.flatMap((result) => explainInSuite(result, file, line, findings));
    if (steps.length === 0)
        throw new errors/* InputError */.dz(whyNothingAt(results, file, line));
    return { version: 1, steps };
}


/***/ }),

/***/ 5440:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BF: () => (/* binding */ PairPool),
/* harmony export */   He: () => (/* binding */ pairBest),
/* harmony export */   mt: () => (/* binding */ alignItems)
/* harmony export */ });
/** Past this many comparisons, the middle of two lists is paired by position. */
const MAX_TABLE = 4_000_000;
/**
 * Finds the heaviest set of pairs that keeps the order of both lists, as indexes. A weight of 0 means that two items
 * cannot be paired.
 */
function align(leftCount, rightCount, weight) {
    if (leftCount * rightCount > MAX_TABLE) {
        const length = Math.min(leftCount, rightCount);
        return Array.from({ length }, (_, index) => [index, index]).filter(([left, right]) => weight(left, right) > 0);
    }
    const width = rightCount + 1;
    const best = new Float64Array((leftCount + 1) * width);
    const at = (left, right) => best[left * width + right];
    for (let left = leftCount - 1; left >= 0; left--) {
        for (let right = rightCount - 1; right >= 0; right--) {
            const own = weight(left, right);
            best[left * width + right] = Math.max(own > 0 ? own + at(left + 1, right + 1) : 0, at(left + 1, right), at(left, right + 1));
        }
    }
    const pairs = [];
    for (let left = 0, right = 0; left < leftCount && right < rightCount;) {
        const own = weight(left, right);
        if (own > 0 && at(left, right) === own + at(left + 1, right + 1))
            pairs.push([left++, right++]);
        else if (at(left, right) === at(left + 1, right))
            left++;
        else
            right++;
    }
    return pairs;
}
/** Pairs each item at most once, the best scores first. A score of 0 means that two items cannot be paired. */
function pairBest(lefts, rights, score) {
    const reach = Math.ceil(MAX_TABLE / 4 / Math.max(lefts.length, 1));
    const candidates = lefts.flatMap((left, index) => {
        const from = rights.length > reach ? Math.max(0, index - (reach >> 1)) : 0;
        return rights.slice(from, from + reach).flatMap((right, offset) => {
            const value = score(left, right);
            return value > 0 ? [{ left, right, value, apart: Math.abs(index - from - offset) }] : [];
        });
    });
    candidates.sort((a, b) => b.value - a.value || a.apart - b.apart);
    return new PairPool(lefts, rights).take(candidates.map(({ left, right }) => [left, right]));
}
/** Does what `align` does, with the items in place of their indexes. */
function alignItems(lefts, rights, weight) {
    const pairs = align(lefts.length, rights.length, (left, right) => weight(lefts[left], rights[right]));
    return pairs.map(([left, right]) => [lefts[left], rights[right]]);
}
/** The items of two lists that have not been paired yet. */
class PairPool {
    allLefts;
    allRights;
    taken = new Set();
    constructor(allLefts, allRights) {
        this.allLefts = allLefts;
        this.allRights = allRights;
    }
    isTaken(item) {
        return this.taken.has(item);
    }
    lefts() {
        return this.allLefts.filter((item) => !this.taken.has(item));
    }
    rights() {
        return this.allRights.filter((item) => !this.taken.has(item));
    }
    remove(item) {
        this.taken.add(item);
    }
    /** Takes, and returns, those of the pairs whose items are both free. */
    take(pairs) {
        return pairs.filter(([left, right]) => {
            if (this.taken.has(left) || this.taken.has(right))
                return false;
            this.taken.add(left).add(right);
            return true;
        });
    }
    /** Pairs the free items, the best scores first. */
    takeBest(score) {
        return this.take(pairBest(this.lefts(), this.rights(), score));
    }
}


/***/ })

};
