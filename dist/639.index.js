export const id = 639;
export const ids = [639];
export const modules = {

/***/ 5639:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checkLinkedTests: () => (/* binding */ checkLinkedTests)
});

// EXTERNAL MODULE: ./build/check/content.js
var content = __webpack_require__(1686);
// EXTERNAL MODULE: ./build/check/scaffolds.js
var scaffolds = __webpack_require__(532);
// EXTERNAL MODULE: ./build/check/slow-patterns.js
var slow_patterns = __webpack_require__(9512);
// EXTERNAL MODULE: ./build/gherkin/linked-parts.js
var linked_parts = __webpack_require__(715);
// EXTERNAL MODULE: ./build/model/finding.js
var finding = __webpack_require__(6939);
// EXTERNAL MODULE: ./build/model/text.js
var model_text = __webpack_require__(271);
// EXTERNAL MODULE: ./build/patterns/compile.js + 7 modules
var compile = __webpack_require__(8273);
// EXTERNAL MODULE: ./build/patterns/parameter-types.js
var parameter_types = __webpack_require__(3069);
// EXTERNAL MODULE: ./build/util/align.js
var align = __webpack_require__(5440);
// EXTERNAL MODULE: ./build/util/collections.js
var collections = __webpack_require__(5536);
// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(3506);
// EXTERNAL MODULE: ./build/check/rows.js
var rows = __webpack_require__(3006);
// EXTERNAL MODULE: ./build/gherkin/pickles.js
var gherkin_pickles = __webpack_require__(1478);
// EXTERNAL MODULE: ./build/patterns/watchdog.js
var watchdog = __webpack_require__(9623);
// EXTERNAL MODULE: ./build/patterns/wording.js
var wording = __webpack_require__(4178);
;// CONCATENATED MODULE: ./build/analysis/linked/steps.js










/** A pattern with parameters gives its function arguments, so only plain text can be reworded. */
function rewording({ pattern: { syntax, source }, range }, texts) {
    const [to, other] = new Set(texts);
    const isPlain = syntax === 'literal' || (syntax !== 'regex' && !/\{[\w-]+/.test((0,model_text/* showText */.h$)(source)));
    return isPlain && typeof source === 'string' && to !== undefined && other === undefined
        ? [{ kind: 'argument', range, from: source, to }]
        : [];
}
function compareCalls({ steps, pickles, testCase, shared, style, patternOf }) {
    const calls = testCase.steps;
    const isNamed = style === 'named';
    const textsOf = (step) => isNamed || pickles.length === 0 ? [step.text] : pickles.map((pickle) => (0,gherkin_pickles/* interpolate */.GW)(step.text, pickle.example));
    const fits = (step, call) => (!isNamed || call.keyword === 'Step' || call.keyword === (0,linked_parts/* callFor */.g)(step)) &&
        textsOf(step).some((text) => (0,watchdog/* matches */.cK)(patternOf(call), text));
    const likeness = (step, call) => Math.max((0,util_text/* similarity */.k8)(step.text, (0,model_text/* showText */.h$)(call.pattern.source)), (0,util_text/* similarity */.k8)(textsOf(step)[0] ?? '', (0,wording/* wordingOf */.O)(call.pattern)));
    const exactness = (step, call) => fits(step, call) ? (patternOf(call).doubt ? 1 : 2) + Number(step.text === call.pattern.source) : 0;
    const taken = new Set();
    const take = (pairs) => pairs.filter(([step, call]) => !taken.has(step) && !taken.has(call) && taken.add(step).add(call));
    const rest = () => [
        steps.filter((step) => !taken.has(step)),
        calls.filter((call) => !taken.has(call)),
    ];
    const weight = (left, right) => {
        const [step, call] = [steps[left], calls[right]];
        return fits(step, call) ? 4 * (steps.length + calls.length) : 1 + likeness(step, call);
    };
    const inOrder = (0,align/* align */.M)(steps.length, calls.length, weight).map(([left, right]) => [steps[left], calls[right]]);
    const bound = take(inOrder.filter(([step, call]) => fits(step, call)));
    const moved = take((0,align/* pairBest */.H)(...rest(), exactness));
    for (const step of rest()[0]) {
        const call = shared.find((each) => fits(step, each));
        if (call && taken.add(step))
            bound.push([step, call]);
    }
    const reworded = [
        ...take((0,align/* pairBest */.H)(...rest(), (step, call) => (likeness(step, call) >= 0.6 ? likeness(step, call) : 0))),
        ...(testCase.open ? [] : take(inOrder)),
    ];
    const [missing, extra] = rest();
    const about = (step) => ({
        subject: `${step.keyword}${step.text}`,
        related: [(0,finding/* related */._2)(step.range, 'In the feature')],
    });
    const drafts = [];
    for (const [step, call] of isNamed || testCase.open ? [] : moved) {
        drafts.push({
            ...about(step),
            rule: 'step-order',
            range: call.range,
            message: `The step "${step.keyword}${step.text}" is out of place: it is step ${steps.indexOf(step) + 1} of the scenario.`,
        });
    }
    for (const [step, call] of reworded) {
        const [text = ''] = textsOf(step);
        const isKeywordOnly = (0,watchdog/* matches */.cK)(patternOf(call), text);
        const message = isKeywordOnly
            ? `The step "${text}" is ${(0,linked_parts/* callFor */.g)(step)} in the feature, not ${call.keyword}.`
            : `${(0,compile/* showPattern */.u)(call.pattern)} does not match the step "${text}".`;
        const wording = isKeywordOnly || call.pattern.syntax === 'regex' ? {} : { expected: text, actual: (0,model_text/* showText */.h$)(call.pattern.source) };
        drafts.push({
            ...about(step),
            ...wording,
            rule: 'step-mismatch',
            range: call.range,
            message,
            cases: [(0,compile/* showPattern */.u)(call.pattern)],
            repairs: isKeywordOnly ? [] : rewording(call, textsOf(step)),
        });
    }
    for (const [step, call] of isNamed ? [] : [...bound, ...moved]) {
        const failing = pickles.filter((pickle) => !(0,watchdog/* matches */.cK)(patternOf(call), (0,gherkin_pickles/* interpolate */.GW)(step.text, pickle.example)));
        const texts = failing.map((pickle) => (0,gherkin_pickles/* interpolate */.GW)(step.text, pickle.example));
        const message = `${(0,compile/* showPattern */.u)(call.pattern)} does not match "${texts[0]}", in ${(0,rows/* describeRows */.$)(failing)} of the feature.`;
        if (failing.length > 0)
            drafts.push({ ...about(step), rule: 'step-mismatch', range: call.range, message, cases: texts });
    }
    const callOf = new Map([...bound, ...moved, ...reworded].filter(([, call]) => calls.includes(call)));
    for (const step of missing) {
        const rule = testCase.open ? 'unverified-step' : 'missing-step';
        const message = testCase.open
            ? `Cannot tell whether the test has the step "${step.text}": it hands its step functions to code that cannot be read. Install the dependencies before the check.`
            : `The test has no step "${step.keyword}${step.text}".`;
        const earlier = steps.slice(0, steps.indexOf(step)).findLast((each) => callOf.has(each));
        const after = earlier && callOf.get(earlier)?.range;
        const repairs = testCase.open
            ? []
            : [{ kind: 'add-call', testCase, step, scenario: pickles[0]?.scenario, after }];
        drafts.push({
            ...about(step),
            rule,
            range: step.range,
            message,
            related: [(0,finding/* related */._2)(testCase.range, 'Its test')],
            repairs,
        });
    }
    for (const call of extra.filter(({ certainty }) => certainty === 'certain')) {
        drafts.push({
            rule: 'extra-step',
            range: call.range,
            message: `The step ${(0,compile/* showPattern */.u)(call.pattern)} is not in the scenario.`,
            subject: (0,compile/* showPattern */.u)(call.pattern),
        });
    }
    const doubtful = [...bound, ...moved].filter(([, call]) => patternOf(call).doubt ?? patternOf(call).stoppedOn);
    for (const [step, call] of doubtful) {
        const cause = patternOf(call).doubt
            ? 'it is computed when the code runs. Build it from literals and constants'
            : 'it was stopped';
        const message = `Cannot tell whether ${(0,compile/* showPattern */.u)(call.pattern)} matches "${step.text}": ${cause}.`;
        drafts.push({
            ...about(step),
            rule: 'unverified-step',
            range: step.range,
            message,
            related: [(0,finding/* related */._2)(call.range, 'In the test')],
        });
    }
    return {
        drafts,
        bound: [...bound, ...moved],
        reworded,
        nearlyBound: reworded.filter(([step, call]) => likeness(step, call) >= 0.8).length,
        unverified: [...doubtful.map(([step]) => step), ...(testCase.open ? missing : [])],
    };
}

;// CONCATENATED MODULE: ./build/analysis/linked/index.js












class LinkedCheck {
    feature;
    test;
    style;
    ledger;
    compiled = new Map();
    types;
    constructor(feature, test, style, ledger, configuredTypes) {
        this.feature = feature;
        this.test = test;
        this.style = style;
        this.ledger = ledger;
        this.types = new parameter_types/* ParameterTypes */.z([...configuredTypes, ...test.parameterTypes]);
    }
    patternOf = (definition) => (0,collections/* getOrAdd */.PD)(this.compiled, definition, () => (0,compile/* compilePattern */.E)(definition.pattern, this.types));
    report(draft, part) {
        this.ledger.report({ ...draft, feature: this.feature.title, scenario: part?.title });
    }
    hasTitle(title, wanted) {
        return this.style === 'positional' && typeof title === 'string'
            ? title.toLowerCase() === wanted.toLowerCase()
            : (0,model_text/* couldBe */.n6)(title, wanted);
    }
    compare(part, testCase) {
        const pickles = part.kind === 'Background' ? [] : part.scenarios.flatMap((scenario) => this.ledger.compilePickles(scenario));
        const { patternOf } = this;
        return compareCalls({
            steps: part.steps,
            pickles,
            testCase,
            shared: this.test.shared,
            style: this.style,
            patternOf,
        });
    }
    pair(parts) {
        const isAlike = (part, { kind }) => (part.kind === 'Background') === (kind === 'Background');
        const ruleFit = (part, { rule }) => (0,util_text/* similarity */.k8)((0,model_text/* showText */.h$)(rule?.title ?? ''), part.rule?.title ?? '');
        const exact = (0,align/* pairBest */.H)(parts, this.test.cases, (part, each) => isAlike(part, each) && this.hasTitle(each.title, part.title)
            ? 1 + ruleFit(part, each) + 2 * Number(typeof each.title === 'string')
            : 0);
        const taken = new Set(exact.flat());
        const near = (0,align/* pairBest */.H)(parts.filter((part) => !taken.has(part)), this.test.cases.filter((each) => !taken.has(each)), (part, each) => {
            const titles = (0,util_text/* similarity */.k8)(part.title, (0,model_text/* showText */.h$)(each.title));
            const { bound, nearlyBound } = this.compare(part, each);
            const steps = (bound.length + (titles >= 0.8 ? nearlyBound : 0)) / Math.max(part.steps.length, each.steps.length, 1);
            return isAlike(part, each) && (steps === 1 || (titles >= 0.6 && steps >= 0.5) || titles >= 0.93)
                ? titles + 2 * steps
                : 0;
        });
        return [...exact, ...near];
    }
    headingDrafts(part, { title, kind, rule, range }) {
        const [scenario] = part.scenarios;
        const mismatch = (message, at = range, expected, actual) => [
            {
                rule: 'title-mismatch',
                range: at,
                message,
                expected,
                actual,
                subject: message,
                repairs: expected && actual ? [{ kind: 'argument', range: at, from: actual, to: expected }] : [],
                related: [(0,finding/* related */._2)((at === range ? scenario : part.rule)?.range ?? this.feature.range, 'In the feature')],
            },
        ];
        if (!this.hasTitle(title, part.title))
            return mismatch(`The scenario is called "${part.title}", not "${(0,model_text/* showText */.h$)(title)}".`, range, part.title, (0,model_text/* showText */.h$)(title));
        if (kind && kind !== part.kind)
            return mismatch(`"${part.title}" needs ${part.kind}(), not ${kind}().`);
        if (this.style === 'positional' || (rule && part.rule ? (0,model_text/* couldBe */.n6)(rule.title, part.rule.title) : !rule && !part.rule))
            return [];
        if (rule && part.rule)
            return mismatch(`The rule is called "${part.rule.title}", not "${(0,model_text/* showText */.h$)(rule.title)}".`, rule.range, part.rule.title, (0,model_text/* showText */.h$)(rule.title));
        return mismatch(part.rule
            ? `"${part.title}" belongs inside Rule("${part.rule.title}").`
            : `"${part.title}" is under no Rule in the feature.`);
    }
    checkPair(part, testCase) {
        const { ledger } = this;
        const { drafts, bound, reworded, unverified } = this.test.allows?.anySteps
            ? { drafts: [], bound: [], reworded: [], nearlyBound: 0, unverified: [] }
            : this.compare(part, testCase);
        const { range, skipped } = testCase;
        const isBareScaffold = testCase.unfinished && testCase.steps.length === 0;
        const skip = skipped
            ? [
                {
                    rule: 'skipped-test',
                    range,
                    subject: part.title,
                    message: `The test of "${part.title}" is skipped (${skipped}), so the scenario is not covered.`,
                },
            ]
            : [];
        for (const draft of [
            ...this.headingDrafts(part, testCase),
            ...skip,
            ...(isBareScaffold ? [(0,scaffolds/* unfinished */.M)(range, `The test of "${part.title}"`)] : []),
            ...(skipped && testCase.steps.length === 0 ? [] : drafts),
        ])
            this.report(draft, part);
        for (const step of unverified)
            ledger.unverified.add(step);
        for (const call of [...testCase.steps, ...this.test.shared])
            ledger.resultOf(call).possiblyUsed = true;
        for (const [step, call] of bound)
            ledger.bind(step, call, part.scenarios);
        for (const pair of [...bound, ...reworded]) {
            const [step, call] = pair;
            (0,collections/* getOrAdd */.PD)(ledger.calls, step, () => []).push({
                call,
                compiled: this.patternOf(call),
                scenarios: part.scenarios,
                isBound: !reworded.includes(pair),
            });
        }
        const isIncomplete = skipped || isBareScaffold || drafts.some(({ rule }) => rule === 'missing-step');
        for (const scenario of part.scenarios)
            ledger.mark(scenario, isIncomplete ? 'missing' : unverified.length > 0 ? 'unverified' : 'implemented');
        ledger.decided ||= bound.length > unverified.length;
    }
    /** A Rule that the test lacks is written whole. */
    scaffoldFor(part) {
        const { test, style } = this;
        const rule = style === 'named' ? part.rule : undefined;
        if (!rule)
            return { kind: 'add-parts', parts: [part], parent: test.range, inRule: false };
        const written = test.cases.find((each) => each.rule && (0,model_text/* couldBe */.n6)(each.rule.title, rule.title))?.rule;
        const parts = written ? [part] : (0,linked_parts/* linkedPartsOf */.B)(this.feature, style).filter((each) => each.rule === rule);
        return { kind: 'add-parts', parts, parent: (written ?? test).range, inRule: written !== undefined };
    }
    reportMissing(part) {
        const { test, ledger } = this;
        const isShared = part.kind === 'Background' && this.compare(part, { range: test.range, title: '', steps: [] }).drafts.length === 0;
        const range = (part.kind === 'Background' ? part.steps[0] : part.scenarios[0])?.range;
        if (isShared || !range)
            return;
        const what = part.kind === 'Background' ? 'The Background' : `The scenario "${part.title}"`;
        const about = { range, subject: part.title, related: [(0,finding/* related */._2)(test.range, 'The test of its feature')] };
        for (const scenario of part.scenarios)
            ledger.mark(scenario, test.open ? 'unverified' : 'missing');
        if (test.open) {
            for (const step of part.steps)
                ledger.unverified.add(step);
            this.report({
                ...about,
                rule: 'unverified-step',
                message: `${what} may have a test in code that cannot be read. Build titles from literals and constants, and install the dependencies before the check.`,
            }, part);
        }
        else if (!test.allows?.missingScenarios)
            this.report({
                ...about,
                rule: 'missing-scenario',
                content: (0,content/* contentOf */.$)(part.scenarios).content,
                message: `${what} has no test.`,
                repairs: [this.scaffoldFor(part)],
            }, part);
    }
    /** Returns the parts that this test covers. */
    pickle(parts) {
        const isChecked = ({ scenarios }) => scenarios.some((scenario) => this.ledger.scenarios.has(scenario));
        const pairs = (0,slow_patterns/* guarded */.N)(this.ledger, () => {
            const found = this.pair(parts);
            for (const [part, testCase] of found)
                if (isChecked(part))
                    this.checkPair(part, testCase);
            return found;
        });
        for (const [call, compiled] of this.compiled)
            for (const draft of (0,slow_patterns/* slowPattern */.q)(call, compiled))
                this.report(draft);
        const paired = new Set(pairs.flat());
        for (const each of this.test.allows?.extraScenarios ? [] : this.test.cases) {
            if (paired.has(each) || typeof each.title !== 'string')
                continue;
            const message = each.kind === 'Background'
                ? 'The feature has no Background here.'
                : `The test "${each.title}" has no scenario in the feature "${this.feature.title}".`;
            this.report({
                rule: 'extra-scenario',
                range: each.range,
                message,
                subject: each.title,
                related: [(0,finding/* related */._2)(this.feature.range, 'The feature')],
            });
        }
        return {
            covered: pairs.map(([part]) => part),
            reportMissing: (part) => isChecked(part) && (0,slow_patterns/* guarded */.N)(this.ledger, () => this.reportMissing(part)),
        };
    }
}
function checkLinkedTests(features, tests, style, configuredTypes, ledger) {
    const byFile = (0,collections/* groupBy */.$z)(tests, ({ featureFile }) => featureFile);
    for (const feature of features) {
        const parts = (0,linked_parts/* linkedPartsOf */.B)(feature, style);
        const results = (byFile.get(feature.range.file) ?? []).map((test) => new LinkedCheck(feature, test, style, ledger, configuredTypes).pickle(parts));
        // Several tests may share a feature between them, each with a tag filter of its own.
        const covered = new Set(results.flatMap((result) => result.covered));
        for (const part of parts)
            if (!covered.has(part))
                results[0]?.reportMissing(part);
    }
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
