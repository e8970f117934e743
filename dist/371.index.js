export const id = 371;
export const ids = [371];
export const modules = {

/***/ 5371:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  analyseLinkedTests: () => (/* binding */ analyseLinkedTests)
});

// EXTERNAL MODULE: ./build/gherkin/linked-parts.js
var linked_parts = __webpack_require__(715);
// EXTERNAL MODULE: ./build/util/collections.js
var collections = __webpack_require__(5536);
// EXTERNAL MODULE: ./build/model/text.js
var model_text = __webpack_require__(271);
// EXTERNAL MODULE: ./build/patterns/compile.js + 7 modules
var compile = __webpack_require__(8273);
// EXTERNAL MODULE: ./build/patterns/parameter-types.js
var parameter_types = __webpack_require__(3069);
// EXTERNAL MODULE: ./build/util/align.js
var align = __webpack_require__(5440);
// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(3506);
// EXTERNAL MODULE: ./build/analysis/results.js
var results = __webpack_require__(2037);
// EXTERNAL MODULE: ./build/gherkin/pickles.js
var gherkin_pickles = __webpack_require__(1478);
// EXTERNAL MODULE: ./build/patterns/watchdog.js
var watchdog = __webpack_require__(9623);
// EXTERNAL MODULE: ./build/patterns/wording.js
var wording = __webpack_require__(4178);
;// CONCATENATED MODULE: ./build/analysis/linked/steps.js







/** A call that is this alike is taken for a rewording of a step, wherever it stands. */
const REWORDED_LIKENESS = 0.6;
/** A call that is this alike differs from its step only by a slip. */
const SLIP_LIKENESS = 0.8;
function textsOf(step, { style, pickles }) {
    return style === 'named' || pickles.length === 0
        ? [step.text]
        : pickles.map(({ example }) => (0,gherkin_pickles/* interpolate */.GW)(step.text, example));
}
function likenessOf(step, call, input) {
    const [text = ''] = textsOf(step, input);
    return Math.max((0,util_text/* similarity */.k8)(step.text, (0,model_text/* showText */.h$)(call.pattern.source)), (0,util_text/* similarity */.k8)(text, (0,wording/* wordingOf */.O)(call.pattern)));
}
function pairCalls(input) {
    const { steps, testCase, shared, style, patternOf } = input;
    const calls = testCase.steps;
    const fits = (step, call) => (style !== 'named' || call.keyword === 'Step' || call.keyword === (0,linked_parts/* callFor */.g)(step)) &&
        textsOf(step, input).some((text) => (0,watchdog/* matches */.cK)(patternOf(call), text));
    const exactness = (step, call) => {
        if (!fits(step, call))
            return 0;
        return (patternOf(call).doubt ? 1 : 2) + Number(step.text === call.pattern.source);
    };
    const nearness = (step, call) => {
        const likeness = likenessOf(step, call, input);
        return likeness >= REWORDED_LIKENESS ? likeness : 0;
    };
    // One call that fits counts for more than any number of rewordings, which then fill the places between.
    const weightOfFit = 4 * (steps.length + calls.length);
    const aligned = (0,align/* alignItems */.mt)(steps, calls, (step, call) => fits(step, call) ? weightOfFit : 1 + likenessOf(step, call, input));
    const pool = new align/* PairPool */.BF(steps, calls);
    const inOrder = pool.take(aligned.filter(([step, call]) => fits(step, call)));
    const moved = pool.takeBest(exactness);
    for (const step of pool.lefts()) {
        const call = shared.find((definition) => fits(step, definition));
        if (!call)
            continue;
        pool.remove(step);
        inOrder.push([step, call]);
    }
    const reworded = [...pool.takeBest(nearness), ...(testCase.open ? [] : pool.take(aligned))];
    return { inOrder, moved, reworded, missing: pool.lefts(), extra: pool.rights() };
}
/** A pattern with parameters gives its function arguments, so only plain text can be reworded. */
function planRewording({ pattern: { syntax, source }, range }, texts) {
    const [to, other] = new Set(texts);
    const isPlain = syntax === 'literal' || (syntax !== 'regex' && !/\{[\w-]+/.test((0,model_text/* showText */.h$)(source)));
    if (!isPlain || typeof source !== 'string' || to === undefined || other !== undefined)
        return [];
    return [{ kind: 'argument', range, from: source, to }];
}
function describeReworded([step, call], input) {
    const texts = textsOf(step, input);
    const [text = ''] = texts;
    if ((0,watchdog/* matches */.cK)(input.patternOf(call), text))
        return { kind: 'otherKeyword', step, call, text };
    return { kind: 'reworded', step, call, text, repairs: planRewording(call, texts) };
}
function describeMissing(step, paired, { steps, testCase, pickles }) {
    if (testCase.open)
        return { kind: 'possiblyMissing', step };
    const ownCalls = new Map(paired.filter(([, call]) => testCase.steps.includes(call)));
    const earlier = steps.slice(0, steps.indexOf(step)).findLast((other) => ownCalls.has(other));
    const after = earlier && ownCalls.get(earlier)?.range;
    return {
        kind: 'missing',
        step,
        repairs: [{ kind: 'add-call', testCase, step, scenario: pickles[0]?.scenario, after }],
    };
}
function findFailingRows([step, call], { pickles, patternOf }) {
    const rows = pickles.filter(({ example }) => !(0,watchdog/* matches */.cK)(patternOf(call), (0,gherkin_pickles/* interpolate */.GW)(step.text, example)));
    return rows.length > 0 ? [{ kind: 'failsRows', step, call, rows }] : [];
}
function findUndecided([step, call], { patternOf }) {
    const { doubt, stoppedOn } = patternOf(call);
    return doubt || stoppedOn ? [{ kind: 'undecided', step, call, isComputed: doubt !== undefined }] : [];
}
function compareCalls(input) {
    const { inOrder, moved, reworded, missing, extra } = pairCalls(input);
    const bound = [...inOrder, ...moved];
    const isPositional = input.style === 'positional';
    const outOfPlace = isPositional && !input.testCase.open ? moved : [];
    const differences = [
        ...outOfPlace.map(([step, call]) => ({ kind: 'moved', step, call })),
        ...reworded.map((pair) => describeReworded(pair, input)),
        ...(isPositional ? bound.flatMap((pair) => findFailingRows(pair, input)) : []),
        ...missing.map((step) => describeMissing(step, [...bound, ...reworded], input)),
        ...extra
            .filter(({ certainty }) => certainty === 'certain')
            .map((call) => ({ kind: 'extra', call })),
        ...bound.flatMap((pair) => findUndecided(pair, input)),
    ];
    const nearlyBound = reworded.filter(([step, call]) => likenessOf(step, call, input) >= SLIP_LIKENESS).length;
    return { differences, bound, reworded, nearlyBound };
}

;// CONCATENATED MODULE: ./build/analysis/linked/test.js









/** How alike two titles must be for a case to stand for a scenario, by how many of their steps agree. */
const TITLE_LIKENESS = { withHalfTheSteps: 0.6, forSlipsToCount: 0.8, alone: 0.93 };
const NOT_COMPARED = { differences: [], bound: [], reworded: [], nearlyBound: 0 };
/** Compares a feature with one test that loads it. Its methods change nothing, so they are safe to repeat. */
class LinkedComparison {
    feature;
    test;
    style;
    selection;
    compiled = new Map();
    types;
    constructor(feature, test, style, selection, configuredTypes) {
        this.feature = feature;
        this.test = test;
        this.style = style;
        this.selection = selection;
        this.types = new parameter_types/* ParameterTypes */.z([...configuredTypes, ...test.parameterTypes]);
    }
    patternOf = (definition) => (0,collections/* getOrAdd */.PD)(this.compiled, definition, () => (0,compile/* compilePattern */.E)(definition.pattern, this.types));
    hasTitle(title, wanted) {
        if (this.style === 'positional' && typeof title === 'string')
            return title.toLowerCase() === wanted.toLowerCase();
        return (0,model_text/* couldBe */.n6)(title, wanted);
    }
    compare(part, testCase) {
        const { test, style, selection, patternOf } = this;
        const pickles = part.kind === 'Background' ? [] : part.scenarios.flatMap((scenario) => selection.get(scenario) ?? []);
        return compareCalls({ steps: part.steps, pickles, testCase, shared: test.shared, style, patternOf });
    }
    /** Says how sure it is that a case with another title stands for a part, or 0 if it does not. */
    nearness(part, testCase) {
        const titles = (0,util_text/* similarity */.k8)(part.title, (0,model_text/* showText */.h$)(testCase.title));
        const { bound, nearlyBound } = this.compare(part, testCase);
        const agreeing = bound.length + (titles >= TITLE_LIKENESS.forSlipsToCount ? nearlyBound : 0);
        const steps = agreeing / Math.max(part.steps.length, testCase.steps.length, 1);
        const isNear = steps === 1 || (titles >= TITLE_LIKENESS.withHalfTheSteps && steps >= 1 / 2) || titles >= TITLE_LIKENESS.alone;
        return isNear ? titles + 2 * steps : 0;
    }
    pair(parts) {
        const isSameSort = (part, { kind }) => (part.kind === 'Background') === (kind === 'Background');
        const exactness = (part, testCase) => {
            if (!isSameSort(part, testCase) || !this.hasTitle(testCase.title, part.title))
                return 0;
            const ruleLikeness = (0,util_text/* similarity */.k8)((0,model_text/* showText */.h$)(testCase.rule?.title ?? ''), part.rule?.title ?? '');
            return 1 + ruleLikeness + 2 * Number(typeof testCase.title === 'string');
        };
        const pool = new align/* PairPool */.BF(parts, this.test.cases);
        return [
            ...pool.takeBest(exactness),
            ...pool.takeBest((part, testCase) => (isSameSort(part, testCase) ? this.nearness(part, testCase) : 0)),
        ];
    }
    compareHeading(part, { title, kind, rule }) {
        if (!this.hasTitle(title, part.title))
            return { aspect: 'title' };
        if (kind && kind !== part.kind)
            return { aspect: 'function' };
        if (this.style === 'positional' || (!rule && !part.rule))
            return undefined;
        if (!rule || !part.rule)
            return { aspect: 'nesting' };
        return (0,model_text/* couldBe */.n6)(rule.title, part.rule.title) ? undefined : { aspect: 'ruleTitle', rule: part.rule, written: rule };
    }
    analysePair(part, testCase) {
        const { feature, test } = this;
        const { scenarios } = part;
        const { differences, bound, reworded } = test.allows?.anySteps ? NOT_COMPARED : this.compare(part, testCase);
        const unverifiedSteps = differences.flatMap((difference) => difference.kind === 'undecided' || difference.kind === 'possiblyMissing' ? [difference.step] : []);
        const isEmpty = testCase.steps.length === 0;
        const isBareScaffold = isEmpty && testCase.unfinished === true;
        const isIncomplete = testCase.skipped || isBareScaffold || differences.some(({ kind }) => kind === 'missing');
        const stateIfComplete = unverifiedSteps.length > 0 ? 'unverified' : 'implemented';
        const definitions = new Set(bound.map(([, call]) => call));
        const toCall = ([step, call], isBound) => ({
            step,
            call,
            compiled: this.patternOf(call),
            scenarios,
            isBound,
        });
        const heading = this.compareHeading(part, testCase);
        const calls = testCase.skipped && isEmpty ? [] : differences;
        return {
            observations: [{ kind: 'linkedCase', feature, part, testCase, heading, isBareScaffold, calls }],
            scenarios: scenarios.map((scenario) => ({
                scenario,
                state: isIncomplete ? 'missing' : stateIfComplete,
                definitions,
            })),
            uses: bound.map(([step, definition]) => ({ definition, step })),
            possiblyUsed: new Map([...testCase.steps, ...test.shared].map((call) => [call, 'linkedCall'])),
            unverifiedSteps,
            calls: [...bound.map((pair) => toCall(pair, true)), ...reworded.map((pair) => toCall(pair, false))],
            isDecided: bound.length > unverifiedSteps.length,
        };
    }
    /** A Rule that the test lacks is written whole. */
    planScaffold(part) {
        const { test, style } = this;
        const rule = style === 'named' ? part.rule : undefined;
        if (!rule)
            return { kind: 'add-parts', parts: [part], parent: test.range, inRule: false };
        const written = test.cases.find((testCase) => testCase.rule && (0,model_text/* couldBe */.n6)(testCase.rule.title, rule.title))?.rule;
        if (written)
            return { kind: 'add-parts', parts: [part], parent: written.range, inRule: true };
        const parts = (0,linked_parts/* linkedPartsOf */.B)(this.feature, style).filter((other) => other.rule === rule);
        return { kind: 'add-parts', parts, parent: test.range, inRule: false };
    }
    /** Looks at a part that no case stands for. */
    analyseUncovered(part) {
        const { feature, test } = this;
        const isBackground = part.kind === 'Background';
        const range = (isBackground ? part.steps[0] : part.scenarios[0])?.range;
        const isDoneBySharedSteps = isBackground && this.compare(part, { range: test.range, title: '', steps: [] }).differences.length === 0;
        if (isDoneBySharedSteps || !range)
            return {};
        if (test.open)
            return {
                observations: [{ kind: 'partWithPossibleCase', feature, part, range, test }],
                scenarios: (0,results/* verdictsFor */.U)(part.scenarios, 'unverified'),
                unverifiedSteps: part.steps,
            };
        const scenarios = (0,results/* verdictsFor */.U)(part.scenarios, 'missing');
        if (test.allows?.missingScenarios)
            return { scenarios };
        return {
            scenarios,
            observations: [{ kind: 'partWithoutCase', feature, part, range, test, repair: this.planScaffold(part) }],
        };
    }
    /** Looks at the cases that stand for no part, and at the patterns that had to be stopped. */
    analyseRest(paired) {
        const { feature, test } = this;
        const observations = [];
        for (const [definition, { stoppedOn: text }] of this.compiled)
            if (text !== undefined)
                observations.push({ kind: 'stoppedPattern', definition, text, feature });
        for (const testCase of test.allows?.extraScenarios ? [] : test.cases) {
            const { title } = testCase;
            if (typeof title === 'string' && !paired.includes(testCase))
                observations.push({ kind: 'caseWithoutPart', feature, testCase, title });
        }
        return { observations };
    }
}

;// CONCATENATED MODULE: ./build/analysis/linked/index.js



function analyseLinkedTests({ features, selection }, { tests, style }, configuredTypes, watchdog) {
    const testsByFile = (0,collections/* groupBy */.$z)(tests, ({ featureFile }) => featureFile);
    const isChecked = ({ scenarios }) => scenarios.some((scenario) => selection.has(scenario));
    return features.flatMap((feature) => {
        const comparisons = (testsByFile.get(feature.range.file) ?? []).map((test) => new LinkedComparison(feature, test, style, selection, configuredTypes));
        const [first] = comparisons;
        if (!first)
            return [];
        const parts = (0,linked_parts/* linkedPartsOf */.B)(feature, style);
        return watchdog.run(() => {
            const results = [];
            // Several tests may share a feature between them, each with a tag filter of its own.
            const covered = new Set();
            for (const comparison of comparisons) {
                const pairs = comparison.pair(parts);
                for (const [part, testCase] of pairs) {
                    covered.add(part);
                    if (isChecked(part))
                        results.push(comparison.analysePair(part, testCase));
                }
                results.push(comparison.analyseRest(pairs.map(([, testCase]) => testCase)));
            }
            const uncovered = parts.filter((part) => !covered.has(part) && isChecked(part));
            return [...results, ...uncovered.map((part) => first.analyseUncovered(part))];
        });
    });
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
