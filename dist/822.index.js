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
/* harmony import */ var _util_align_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5440);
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
const writtenCache = new WeakMap();
function parse(steps, language) {
    let kind = 'unknown';
    const written = writtenCache.get(steps) ??
        steps.map((step) => {
            const spellings = (0,_gherkin_spellings_js__WEBPACK_IMPORTED_MODULE_1__/* .spellingsOf */ .Hz)(step.text, language);
            const role = spellings[0]?.role;
            if (role && role !== 'and' && role !== 'but')
                kind = role;
            return { step, spellings, kind };
        });
    writtenCache.set(steps, written);
    return written;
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
/** The share of steps that a scenario and a test have in common, from 0 to 1; undefined where either has none. */
function sharedSteps(expected, steps, language) {
    const required = expected.filter(({ optional }) => !optional);
    if (!steps?.length || required.length === 0)
        return undefined;
    const written = parse(steps, language);
    const found = required.filter((each) => written.some((other) => agrees(each, other, language))).length;
    const known = written.filter((other) => expected.some((each) => agrees(each, other, language))).length;
    return (found + known) / (required.length + written.length);
}
/** The fewest edits that explain how a test's steps differ from a scenario's. */
function compareSteps(expected, steps, language) {
    const required = expected.filter(({ optional }) => !optional);
    // Most tests spell their steps just as they should, which needs no closer look.
    const isSpelled = ({ step, text }, index) => [false, true].some((long) => (0,_gherkin_spellings_js__WEBPACK_IMPORTED_MODULE_1__/* .spell */ .lO)(step, text, language, long) === steps[index]?.text);
    if (required.length === steps.length && required.every(isSpelled))
        return [];
    const written = parse(steps, language);
    if (required.length === written.length &&
        required.every((each, index) => agrees(each, written[index], language)))
        return [];
    // Agreement counts for more than any number of rewordings, which then fill the places between.
    const heavy = 4 * (expected.length + written.length);
    const weight = (left, right) => {
        const [each, other] = [expected[left], written[right]];
        if (agrees(each, other, language))
            return each.optional ? heavy : heavy + 2;
        return each.optional ? Number(likeness(each, other) >= NEAR) / 2 : 1 + likeness(each, other);
    };
    const pairs = (0,_util_align_js__WEBPACK_IMPORTED_MODULE_3__/* .align */ .M)(expected.length, written.length, weight).map(([left, right]) => [expected[left], written[right]]);
    const same = pairs.filter(([each, other]) => agrees(each, other, language));
    const taken = new Set(same.flat());
    const rest = () => [
        expected.filter((each) => !taken.has(each)),
        written.filter((other) => !taken.has(other)),
    ];
    const take = (found) => found.filter(([each, other]) => !taken.has(each) && !taken.has(other) && taken.add(each).add(other));
    const moved = take((0,_util_align_js__WEBPACK_IMPORTED_MODULE_3__/* .pairBest */ .H)(...rest(), (each, other) => Number(agrees(each, other, language))));
    const reworded = [
        ...take(pairs.filter(([each, other]) => likeness(each, other) >= NEAR)),
        ...take((0,_util_align_js__WEBPACK_IMPORTED_MODULE_3__/* .pairBest */ .H)(...rest(), (each, other) => !each.optional && likeness(each, other) >= NEAR ? likeness(each, other) : 0)),
        ...take(pairs),
    ];
    const partnerOf = new Map([...same, ...reworded]);
    const before = (each) => expected.slice(0, expected.indexOf(each));
    const [missing, extra] = rest();
    const isLong = ({ spellings }) => spellings.some(({ continues }) => continues);
    return [
        ...moved.map(([each, other]) => ({
            kind: 'moved',
            expected: each,
            actual: other.step,
            after: before(each).findLast((one) => taken.has(one)),
        })),
        ...reworded.map(([each, other]) => ({
            kind: 'reworded',
            expected: each,
            actual: other.step,
            wanted: (0,_gherkin_spellings_js__WEBPACK_IMPORTED_MODULE_1__/* .spell */ .lO)(each.step, each.text, language, isLong(other)),
            long: isLong(other),
        })),
        ...missing.flatMap((each) => each.optional
            ? []
            : [
                {
                    kind: 'missing',
                    long: written.some(isLong),
                    expected: each,
                    after: partnerOf.get(before(each).findLast((one) => partnerOf.has(one)))?.step,
                },
            ]),
        ...extra.map((other) => ({ kind: 'extra', actual: other.step, position: written.indexOf(other) })),
    ];
}
/** The comment of a test that stands for one step. Where steps repeat, they are taken in order. */
function commentFor(step, expected, steps, language) {
    const own = expected.find((each) => each.step === step);
    const difference = compareSteps(expected, steps, language).find((each) => each.kind !== 'extra' && each.expected === own);
    if (!own || difference?.kind === 'missing')
        return {};
    if (difference)
        return difference.kind === 'moved' ? { agreeing: difference.actual } : { reworded: difference.actual };
    const alike = parse(steps, language).filter((other) => agrees(own, other, language));
    const later = expected.slice(expected.indexOf(own)).filter((each) => alike[0] && agrees(each, alike[0], language));
    return { agreeing: alike.at(-later.length)?.step };
}


/***/ }),

/***/ 9822:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  explainLine: () => (/* binding */ explainLine)
});

// EXTERNAL MODULE: ./build/gherkin/pickles.js
var pickles = __webpack_require__(1478);
// EXTERNAL MODULE: ./build/patterns/watchdog.js
var watchdog = __webpack_require__(9623);
// EXTERNAL MODULE: ./build/util/collections.js
var collections = __webpack_require__(5536);
// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(4478);
// EXTERNAL MODULE: ./build/analysis/bindings/index.js + 4 modules
var bindings = __webpack_require__(7191);
// EXTERNAL MODULE: ./build/analysis/mirror/steps.js
var steps = __webpack_require__(7707);
// EXTERNAL MODULE: ./build/patterns/arguments.js
var patterns_arguments = __webpack_require__(9722);
// EXTERNAL MODULE: ./build/patterns/method-name.js
var method_name = __webpack_require__(9993);
// EXTERNAL MODULE: ./build/patterns/regex-syntax.js + 1 modules
var regex_syntax = __webpack_require__(7510);
;// CONCATENATED MODULE: ./build/patterns/mismatch.js


const MAX_ELEMENTS = 400;
/** The parts of a regex in a row, with plain groups opened. */
function elementsOf(alternatives) {
    const [only, other] = alternatives;
    return only && !other
        ? only.elements.flatMap((each) => (each.type === 'Group' && elementsOf(each.alternatives)) || [each])
        : undefined;
}
function lettersOf(elements) {
    const end = elements.findIndex(({ type }) => type !== 'Character');
    return elements
        .slice(0, end < 0 ? undefined : end)
        .map((each) => (each.type === 'Character' ? String.fromCodePoint(each.value) : ''))
        .join('');
}
/** Where a pattern's regex stops matching a text, as a sentence. */
function whyNoMatch(pattern, regex, text) {
    if (!regex.ignoreCase && new RegExp(regex, `${regex.flags}i`).test(text))
        return 'It differs only in upper and lower case.';
    const syntax = (0,regex_syntax/* syntaxOf */.r)(regex);
    const elements = elementsOf(syntax.alternatives);
    if (!elements || elements.length > MAX_ELEMENTS)
        return 'None of its alternatives matches.';
    const reach = (count) => {
        const source = elements
            .slice(0, count)
            .map(({ raw }) => raw)
            .join('');
        const match = new RegExp(source, regex.flags).exec(text);
        return match ? match.index + match[0].length : undefined;
    };
    let failed = elements.findIndex((_, index) => reach(index + 1) === undefined);
    // A word is shown whole, not from the letter that differs.
    const isLetter = (each) => each?.type === 'Character' && /[\p{L}\d]/u.test(String.fromCodePoint(each.value));
    while (failed > 0 &&
        isLetter(elements[failed - 1]) &&
        (isLetter(elements[failed]) || /^[\p{L}\d]/u.test(text.slice(reach(failed)))))
        failed--;
    const element = elements[failed];
    const position = reach(failed) ?? 0;
    const outer = (0,regex_syntax/* groupsOf */.c)(syntax).filter(({ isOuter }) => isOuter);
    const slot = (0,patterns_arguments/* slotsIn */.ps)(pattern)[outer.findIndex(({ node }) => node === element)];
    const letters = lettersOf(elements.slice(failed));
    const wanted = element?.type === 'Assertion' && element.kind === 'end'
        ? 'the end'
        : letters
            ? `"${letters}"`
            : (slot?.written ?? element?.raw);
    const start = position > 0 ? `After "${text.slice(0, position)}" it wants` : 'It wants to start with';
    return `${start} ${wanted}, but the step ${position < text.length ? `has "${text.slice(position)}"` : 'ends'}.`;
}

// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(3506);
// EXTERNAL MODULE: ./build/model/text.js
var model_text = __webpack_require__(271);
;// CONCATENATED MODULE: ./build/explain/targets.js


function targetOf({ range, pattern: { syntax, source, flags = '' } }) {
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








/** A definition that only other features are run with. */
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
            : (0,watchdog/* watched */.VI)(binder.patternOf(definition), text, () => whyNoMatch(definition.pattern, regex, binder.subjectOf(text)));
    };
    const others = binder.nearest(text).filter(({ item }) => item !== miss?.definition);
    return [
        ...(miss ? [{ ...targetOf(miss.definition), reason: `It fits, but ${miss.reason}.` }] : []),
        ...others.map(({ item }) => ({ ...targetOf(item), reason: whyNot(item) })),
    ];
}
function judgeBinding(scope, occurrence, binders) {
    const { binder } = scope;
    const { pickle, step, text } = occurrence;
    const { kind, definitions } = (0,bindings/* verdictIn */.j)(scope, text, step, pickle);
    const withArguments = (definition) => {
        const compiled = binder.patternOf(definition);
        if (compiled.stoppedOn !== undefined)
            return { ...targetOf(definition), arguments: [] };
        const subject = definition.pattern.syntax === 'method'
            ? text
            : ([binder.subjectOf(text), binder.rules.otherText?.(text, step)].find((each) => each !== undefined && compiled.regex.test(each)) ?? text);
        const found = compiled.doubt ? [] : binder.argumentsFor(definition, subject);
        return { ...targetOf(definition), arguments: explainArguments(found, step, pickle) };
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
        nearest: definitions.map((each) => ({ ...targetOf(each), reason: reasonFor(each) })),
    };
}
function unbound({ unverified }, step, nearest = []) {
    return { verdict: unverified.has(step) ? 'unverified' : 'undefined', definitions: [], nearest };
}
/** For tests that name their steps in calls. */
function judgeCall(ledger, { pickle, step, text }) {
    const links = ledger.calls
        .get(step)
        ?.filter(({ scenarios, compiled }) => scenarios.includes(pickle.scenario) && compiled.stoppedOn === undefined) ??
        [];
    const subjectOf = ({ compiled }) => [text, step.text].find((each) => compiled.regex.test(each));
    const bound = links.filter((link) => link.isBound && subjectOf(link) !== undefined);
    if (bound.length === 0) {
        const reasonFor = (link) => subjectOf(link) === undefined
            ? whyNoMatch(link.call.pattern, link.compiled.regex, text)
            : `It fits, but is ${link.call.keyword}.`;
        return unbound(ledger, step, links.map((link) => ({ ...targetOf(link.call), reason: reasonFor(link) })));
    }
    return {
        verdict: ledger.unverified.has(step) ? 'unverified' : 'bound',
        definitions: bound.map((link) => ({
            ...targetOf(link.call),
            arguments: explainArguments((0,patterns_arguments/* argumentsOf */.aX)(link.call.pattern, link.compiled, subjectOf(link) ?? text), step, pickle),
        })),
        nearest: [],
    };
}
/** A Background step may be left to a hook, so its test need have no comment for it. */
function judgeComment(ledger, { pickle, step }) {
    const test = ledger.scenarios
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
        return unbound(ledger, step, [{ ...target(reworded), reason: 'It is worded differently.' }]);
    return test?.testCase.steps && !pickle.scenario.steps.includes(step)
        ? { verdict: 'unverified', definitions: [], nearest: [] }
        : unbound(ledger, step);
}

;// CONCATENATED MODULE: ./build/explain/index.js





/** A line names a step, or else all the steps of a scenario or of an Examples row. */
function occurrencesAt(feature, line) {
    return (0,pickles/* compileFeaturePickles */.F5)(feature).flatMap((pickle) => {
        const isWhole = [pickle.scenario, pickle.example?.row].some((each) => each?.range.line === line);
        return (0,pickles/* stepsOf */.B_)(pickle).flatMap((each) => (isWhole || each.step.range.line === line ? [{ pickle, ...each }] : []));
    });
}
function judge({ scopes, ledger, suite }, occurrence) {
    const all = scopes.get(occurrence.pickle.feature) ?? [];
    const running = all.filter(({ includes }) => includes?.(occurrence.pickle) ?? true);
    const binders = new Set([...scopes.values()].flat().map(({ binder }) => binder));
    // A scenario that a filter leaves out is explained as if it ran.
    if (all.length > 0)
        return (running.length > 0 ? running : all).map((scope) => judgeBinding(scope, occurrence, binders));
    return [suite.framework.style === 'mirror' ? judgeComment(ledger, occurrence) : judgeCall(ledger, occurrence)];
}
function messagesAbout({ pickle, step }, { verdict }, findings, result) {
    const lines = [step, ...(verdict === 'bound' ? [] : [pickle.scenario, pickle.feature])].map(({ range }) => range.line);
    const isAbout = ({ file, line }) => file === step.range.file && lines.includes(line);
    const own = findings.filter((finding) => /step|^missing/.test(finding.rule) && [finding, ...finding.related].some(isAbout));
    return [
        ...own
            .filter(({ rule }) => verdict !== 'bound' || !/^(undefined|ambiguous|unverified)-/.test(rule))
            .map(({ message }) => message),
        ...(result.ledger.scenarios.has(pickle.scenario)
            ? []
            : ['A tag filter or specs.ignores leaves this scenario out of the check.']),
        ...(verdict === 'unverified' && result.suite.framework.style === 'mirror' && own.length === 0
            ? ['The test leaves this Background step out, as it may.']
            : []),
    ];
}
function explainLine({ results, report }, file, line) {
    const findings = report.findings.filter((finding) => [finding, ...finding.related].some((each) => each.file === file));
    const steps = results.flatMap((result) => {
        const { name: suite, framework } = result.suite;
        const all = result.parsed
            .filter(({ range }) => range.file === file)
            .flatMap((feature) => occurrencesAt(feature, line))
            .flatMap((occurrence) => (0,watchdog/* withWatchdog */.oY)(() => judge(result, occurrence)).map((judgement) => ({ occurrence, judgement })));
        return [
            ...(0,collections/* groupBy */.$z)(all, ({ occurrence: { step, text }, judgement }) => JSON.stringify([step.range, text, judgement])).values(),
        ].map((alike) => {
            const [{ occurrence, judgement }] = alike;
            const { step, text } = occurrence;
            const rows = (0,collections/* unique */.Am)(alike.flatMap(({ occurrence: { pickle } }) => text === step.text ? [] : (pickle.example?.row.range.line ?? [])));
            return {
                ...step.range,
                suite,
                framework: framework.name,
                keyword: step.keyword.trim(),
                text,
                rows,
                ...judgement,
                messages: messagesAbout(occurrence, judgement, findings, result),
            };
        });
    });
    if (steps.length > 0)
        return { version: 1, steps };
    const broken = findings.find((finding) => finding.rule === 'parse-error' && finding.file === file);
    if (broken)
        throw new errors/* InputError */.dz(`${file}:${broken.line}: ${broken.message}`);
    const isChecked = results.some(({ suite }) => suite.featureFiles.includes(file));
    throw new errors/* InputError */.dz(isChecked
        ? `There is no step that runs, scenario or Examples row at ${file}:${line}.`
        : `${file} is not a feature file of any suite.`);
}


/***/ }),

/***/ 5440:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ pairBest),
/* harmony export */   M: () => (/* binding */ align)
/* harmony export */ });
/** Past this many comparisons, the middle of two lists is paired by position. */
const MAX_TABLE = 4_000_000;
/**
 * The heaviest set of pairs that keeps the order of both lists, as indexes. A weight of 0 means that two items cannot
 * be paired.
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
    const taken = new Set();
    return candidates
        .sort((a, b) => b.value - a.value || a.apart - b.apart)
        .flatMap(({ left, right }) => {
        if (taken.has(left) || taken.has(right))
            return [];
        taken.add(left).add(right);
        return [[left, right]];
    });
}


/***/ })

};
