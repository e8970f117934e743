export const id = 193;
export const ids = [193];
export const modules = {

/***/ 7193:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  analyseMirrors: () => (/* binding */ analyseMirrors)
});

// EXTERNAL MODULE: ./build/model/range.js
var model_range = __webpack_require__(4379);
// EXTERNAL MODULE: ./build/util/collections.js
var collections = __webpack_require__(5536);
// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(3506);
// EXTERNAL MODULE: ./build/model/text.js
var model_text = __webpack_require__(271);
// EXTERNAL MODULE: ./build/analysis/results.js
var results = __webpack_require__(2037);
// EXTERNAL MODULE: ./build/gherkin/pickles.js
var gherkin_pickles = __webpack_require__(1478);
// EXTERNAL MODULE: ./build/gherkin/spellings.js
var spellings = __webpack_require__(5322);
// EXTERNAL MODULE: ./node_modules/@cucumber/gherkin/dist/index.js + 15 modules
var dist = __webpack_require__(4975);
// EXTERNAL MODULE: ./build/analysis/mirror/titles.js
var mirror_titles = __webpack_require__(1556);
;// CONCATENATED MODULE: ./build/analysis/mirror/rule-groups.js




/** A group whose title is this much like that of a Rule stands for it. */
const RULE_LIKENESS = 0.75;
/** Finds the other Rule in whose group a test stands. */
function foreignRule(scenario, { rules, language }, { groups }) {
    const titles = rules.length > 0 ? groups.flatMap(({ title }) => (0,mirror_titles/* readingsOf */.RO)((0,model_text/* showText */.h$)(title), language)) : [];
    return scenario.rule && titles.includes((0,util_text/* normalizeWhitespace */.vr)(scenario.rule.title))
        ? undefined
        : rules.find((rule) => titles.includes((0,util_text/* normalizeWhitespace */.vr)(rule.title)));
}
/** Finds the group of a test that stands for the scenario's Rule, if the test has one. */
function ruleGroup({ unit: { scenario, feature }, testCase }) {
    const likeness = ({ title }) => typeof title === 'string'
        ? Math.max(...(0,mirror_titles/* readingsOf */.RO)(title, feature.language).map((reading) => (0,util_text/* similarity */.k8)(reading, scenario.rule?.title ?? '')))
        : 0;
    const isCalledRule = ({ title }) => dist/* dialects */.O9[feature.language]?.rule.some((keyword) => (0,model_text/* showText */.h$)(title).startsWith(`${keyword}:`)) ?? false;
    return scenario.rule && !foreignRule(scenario, feature, testCase)
        ? testCase.groups.find((group) => likeness(group) >= RULE_LIKENESS || isCalledRule(group))
        : undefined;
}

// EXTERNAL MODULE: ./build/analysis/mirror/steps.js
var mirror_steps = __webpack_require__(7707);
;// CONCATENATED MODULE: ./build/analysis/mirror/planned.js






/** Plans one test for each pickle, which every mirror framework can express. */
function plannedCases(pickles, withBackground) {
    return pickles.map((pickle) => {
        const { scenario, feature, example } = pickle;
        const steps = (0,mirror_steps/* expectedSteps */.SE)(pickle, false).filter(({ optional }) => withBackground || !optional);
        return {
            title: (0,mirror_titles/* rowTitles */.g7)(pickle)[0] ?? '',
            tags: [...scenario.tags, ...(example?.examples.tags ?? [])],
            description: (0,gherkin_pickles/* interpolate */.GW)(scenario.description, example),
            steps: steps.map(({ step, text }) => (0,spellings/* spell */.lO)(step, text, feature.language, false)),
            rule: scenario.rule,
        };
    });
}
function repeatsBackground({ unit, testCase }) {
    const [first] = unit.steps();
    return first?.optional === true && (0,util_text/* normalizeWhitespace */.vr)(testCase.steps?.[0]?.text ?? '').endsWith(first.text);
}
/** Plans the tests for the pickles of one scenario, beside the test of the nearest other pickle. */
function scenarioScaffold(pickles, pairs, tests) {
    const [first] = pickles;
    // A table that lacks rows wants rows, and their values are the test's own business.
    if (!first || pairs.some(({ unit }) => unit.whole && unit.scenario === first.scenario))
        return [];
    const lineOf = (pickle) => (pickle?.example?.row ?? pickle?.scenario)?.range.line ?? 0;
    const distance = ({ unit }) => lineOf(unit.pickles[0]) - lineOf(first);
    const siblings = pairs
        .filter(({ unit }) => unit.scenario.rule === first.scenario.rule)
        .sort((a, b) => distance(a) - distance(b));
    const near = siblings.findLast((pair) => distance(pair) < 0) ?? siblings[0];
    const test = tests.find(({ cases }) => near && cases.includes(near.testCase)) ?? tests[0];
    return [
        {
            kind: 'add-cases',
            cases: plannedCases(pickles, pairs.length === 0 || pairs.some(repeatsBackground)),
            parent: (near && ruleGroup(near)) ?? test,
            neighbour: near?.testCase,
            before: near && distance(near) > 0,
        },
    ];
}
/** With `isShared`, the test's lines stand for several rows, so they keep the placeholders. */
function stepRepairs(difference, { unit, testCase }, isShared) {
    if (difference.kind !== 'missing' && difference.kind !== 'reworded')
        return [];
    const { step, text: filled } = difference.expected;
    const keepsPlaceholders = isShared || (0,gherkin_pickles/* placeholdersOf */.iJ)(unit.scenario).some((name) => testCase.steps?.some(({ text }) => text.includes(name)));
    const text = (0,spellings/* spell */.lO)(step, keepsPlaceholders ? (0,util_text/* normalizeWhitespace */.vr)(step.text) : filled, unit.feature.language, difference.long);
    return [
        difference.kind === 'missing'
            ? { kind: 'add-step', testCase, after: difference.after, text }
            : { kind: 'step-comment', step: difference.actual, text },
    ];
}

;// CONCATENATED MODULE: ./build/analysis/mirror/absent.js



/** Finds an unread file that has all the words of a title. */
function findHolder(files, title) {
    const words = title.split(/[^\p{L}\p{N}]+/u);
    return files.find(({ text }) => text === undefined || words.every((word) => text.includes(word)));
}
function analyseLoneFeature(spec, parts, around) {
    const { options, selection } = around;
    const [feature] = parts;
    const scenarios = parts.flatMap((part) => part.scenarios);
    const selected = scenarios.filter((scenario) => selection.has(scenario));
    if (scenarios.length > 0 && selected.length === 0)
        return {};
    const unread = findHolder(around.unread.tests, feature.title);
    const computed = options.method === 'title' ? around.computed.find(({ title }) => (0,model_text/* couldBe */.n6)(title, feature.title)) : undefined;
    const candidate = (unread ?? computed)?.range;
    if (candidate)
        return {
            observations: [{ kind: 'featureWithPossibleTest', feature, candidate, unread }],
            scenarios: (0,results/* verdictsFor */.U)(selected, 'unverified'),
            unverifiedSteps: selected.flatMap(({ steps }) => steps),
        };
    const absence = {
        tagPattern: spec.untagged ? options.tagPattern : undefined,
        ignored: around.ignored.tests.find(({ title }) => title === feature.title)?.range,
        file: options.counterpartOf('features', feature.range.file),
    };
    const cases = selected.flatMap((scenario) => plannedCases(selection.get(scenario) ?? [], true));
    const canScaffold = !spec.untagged && !absence.ignored && cases.length > 0;
    const repairs = canScaffold ? [{ kind: 'add-test', feature, cases, file: absence.file }] : [];
    return {
        observations: [{ kind: 'featureWithoutTest', parts, absence, repairs }],
        scenarios: (0,results/* verdictsFor */.U)(selected, 'missing'),
        isDecided: true,
    };
}
function analyseLoneTest(spec, parts, around) {
    const { options } = around;
    const [{ title, range }] = parts;
    if (typeof title !== 'string' || findHolder(around.unread.features, title))
        return {};
    const absence = {
        tagPattern: spec.untagged ? options.tagPattern : undefined,
        ignored: around.ignored.features.find((feature) => feature.title === title)?.range,
        file: options.counterpartOf('tests', range.file),
    };
    return { observations: [{ kind: 'testWithoutFeature', parts, absence }] };
}

// EXTERNAL MODULE: ./build/frameworks/shared/step-comments.js
var step_comments = __webpack_require__(899);
;// CONCATENATED MODULE: ./build/analysis/mirror/headings.js







function differentTitle(level, wanted, found, expected = wanted.title) {
    return { aspect: 'title', level, wanted, found, expected };
}
/** Order does not count. The `optional` tags may be there or not. */
function compareTags(level, wanted, found, optional = []) {
    const isAmong = (tag, tags) => tags.some((other) => (0,util_text/* normalizeWhitespace */.vr)(other) === (0,util_text/* normalizeWhitespace */.vr)(tag));
    const written = [...found.tags, ...(0,step_comments/* tagsIn */.bk)((0,model_text/* showText */.h$)(found.title))];
    const missing = wanted.tags.filter((tag) => !isAmong(tag, written));
    const extra = found.tags.filter((tag) => !isAmong(tag, [...wanted.tags, ...optional]));
    return missing.length + extra.length > 0 ? [{ aspect: 'tags', level, wanted, found, missing, extra }] : [];
}
/** `accepted` is other wording that is right too. */
function compareDescriptions(level, wanted, found, accepted = wanted.description) {
    if (found.description === wanted.description)
        return [];
    if (wanted.description === '' && found.descriptionIsLoose)
        return [];
    const normalize = (text) => text.split('\n').map(util_text/* normalizeWhitespace */.vr).join('\n');
    const isSame = [wanted.description, accepted].some((text) => normalize(text) === normalize(found.description));
    return isSame ? [] : [{ aspect: 'description', level, wanted, found, accepted }];
}
/** Compares a feature with its test, or with another part of itself. */
function compareWithFeature(feature, other) {
    const { title } = other;
    const hasSameTitle = typeof title === 'string'
        ? (0,mirror_titles/* readingsOf */.RO)(title, feature.language).includes((0,util_text/* normalizeWhitespace */.vr)(feature.title))
        : (0,model_text/* couldBe */.n6)(title, feature.title) || (0,model_text/* couldBe */.n6)(title, `${feature.keyword}: ${feature.title}`);
    return [
        ...(hasSameTitle ? [] : [differentTitle('feature', feature, other)]),
        ...compareTags('feature', feature, other),
        ...compareDescriptions('feature', feature, other),
    ];
}
function compareWithRule(rule, group, language) {
    const hasSameTitle = (0,mirror_titles/* readingsOf */.RO)((0,model_text/* showText */.h$)(group.title), language).includes((0,util_text/* normalizeWhitespace */.vr)(rule.title));
    return [
        ...(hasSameTitle ? [] : [differentTitle('rule', rule, group)]),
        ...compareTags('rule', rule, group),
        ...compareDescriptions('rule', rule, group),
    ];
}
function compareWithScenario(pair) {
    const { unit, testCase } = pair;
    const { scenario, pickles } = unit;
    // Tags may also stand on a group around the test, as one around the rows of an outline.
    const groupOfRule = ruleGroup(pair);
    const around = testCase.groups.filter((group) => group !== groupOfRule).flatMap((group) => group.tags);
    const inherited = around.filter((tag) => scenario.tags.includes(tag));
    const tagged = around.length > 0 ? { ...testCase, tags: (0,collections/* unique */.Am)([...testCase.tags, ...inherited]) } : testCase;
    const optional = [
        ...pickles.flatMap(({ example }) => example?.examples.tags ?? []),
        ...(groupOfRule ? [] : (scenario.rule?.tags ?? [])),
    ];
    const description = (0,gherkin_pickles/* interpolate */.GW)(scenario.description, pickles[0]?.example);
    return [
        ...(pair.title === 'different' ? [differentTitle('scenario', scenario, testCase, unit.titles[0])] : []),
        ...compareTags('scenario', scenario, tagged, optional),
        ...(testCase.steps ? compareDescriptions('scenario', scenario, testCase, description) : []),
    ];
}

;// CONCATENATED MODULE: ./build/analysis/mirror/missing.js





/** Finds the rows that a test for a whole outline leaves out, where its own table can be read. */
function findRowsLeftOut({ unit: { whole, pickles, scenario }, testCase: { title, expansions, rowCount }, }) {
    if (!whole)
        return [];
    // The two sides may write one value differently, as 1.0 and 1, or with quotes.
    const keyOf = (text) => (0,mirror_titles/* skeletonOf */.ld)(text.replace(/\d*\.?\d+/g, (number) => String(Number(number)))).toLowerCase();
    const titles = new Set(expansions?.map(keyOf));
    const namesRows = typeof title !== 'string' && (0,model_text/* piecesOf */.Xe)((0,mirror_titles/* outlineTitle */.f1)(scenario)).length === title.pieces.length;
    if (titles.size > 0 && namesRows)
        return pickles.filter((pickle) => !(0,mirror_titles/* rowTitles */.g7)(pickle).some((row) => titles.has(keyOf(row))));
    return pickles.slice(rowCount ?? pickles.length);
}
/** It is false for what the tag filter leaves out. The test of that is not extra, but is not judged either. */
function isChecked({ scenario, pickles, whole }, selection) {
    const selected = selection.get(scenario);
    if (!selected)
        return false;
    const rowCount = scenario.examples.reduce((sum, { rows }) => sum + rows.length, 0);
    return (whole || selected.length === rowCount || selected.some(({ example }) => example?.row === pickles[0]?.example?.row));
}
/** Looks at the scenarios and rows that have no test. `unread` is a file that may be another part of their test. */
function analyseUntested({ missing, pairs }, tests, selection, unread) {
    const leftOut = pairs.flatMap((pair) => findRowsLeftOut(pair).map((pickle) => ({ unit: { ...pair.unit, pickles: [pickle] } })));
    const checked = [...missing, ...leftOut].filter(({ unit }) => isChecked(unit, selection));
    return Array.from((0,collections/* groupBy */.$z)(checked, ({ unit }) => unit.scenario), ([scenario, group]) => {
        const certain = group.filter(({ perhaps }) => !perhaps);
        const pickles = (certain.length > 0 ? certain : group).flatMap(({ unit }) => unit.pickles);
        const isPartly = pickles.length < (selection.get(scenario)?.length ?? 0);
        const untested = { feature: group[0].unit.feature, scenario, rows: isPartly ? pickles : [] };
        const candidate = certain.length === 0 ? group[0].perhaps : undefined;
        if (candidate)
            return {
                observations: [{ kind: 'scenarioWithComputedTest', ...untested, candidate }],
                scenarios: [{ scenario, state: 'unverified' }],
                unverifiedSteps: scenario.steps,
            };
        const holder = unread && findHolder([unread], scenario.title.replace(/<[^>]*>/g, ''));
        const repairs = holder ? [] : scenarioScaffold(pickles, pairs, tests);
        return {
            observations: [{ kind: 'scenarioWithoutTest', ...untested, test: tests[0], pickles, repairs, unread: holder }],
            scenarios: [{ scenario, state: 'missing' }],
        };
    });
}

// EXTERNAL MODULE: ./build/util/align.js
var align = __webpack_require__(5440);
;// CONCATENATED MODULE: ./build/analysis/mirror/pairing.js







function unitsOf(feature, scenario) {
    const pickles = (0,gherkin_pickles/* compilePickles */.jX)(feature, scenario);
    const unit = (own, whole, titles) => {
        const first = own[0] ?? { feature, scenario, title: scenario.title, tags: [] };
        return { feature, scenario, pickles: own, whole, titles, steps: (0,collections/* once */.Oo)(() => (0,mirror_steps/* expectedSteps */.SE)(first, whole)) };
    };
    const rows = pickles.map((pickle) => unit([pickle], false, (0,mirror_titles/* rowTitles */.g7)(pickle)));
    return {
        rows,
        whole: scenario.examples.length > 0 ? unit(pickles, true, [(0,util_text/* normalizeWhitespace */.vr)(scenario.title)]) : undefined,
    };
}
function titlesOf(testCase, language) {
    return typeof testCase.title === 'string' ? (0,mirror_titles/* readingsOf */.RO)(testCase.title, language) : [];
}
function shared(unit, testCase) {
    return (0,mirror_steps/* sharedSteps */.Nz)(unit.steps(), testCase.steps, unit.feature.language);
}
/** Settles which of two scenarios of one title a test belongs to: the one of its Rule. */
function sameRule({ scenario, feature }, { groups }) {
    const titles = groups.flatMap(({ title }) => (0,mirror_titles/* readingsOf */.RO)((0,model_text/* showText */.h$)(title), feature.language));
    return Number(scenario.rule ? titles.includes((0,util_text/* normalizeWhitespace */.vr)(scenario.rule.title)) : titles.length === 0);
}
/** Says whether a test has the form of one for a whole outline. */
function looksWhole(scenario, testCase) {
    const texts = [(0,model_text/* showText */.h$)(testCase.title), ...(testCase.steps ?? []).map(({ text }) => text)];
    return (testCase.repeated === true ||
        texts.some((text) => (0,gherkin_pickles/* placeholdersOf */.iJ)(scenario).some((placeholder) => text.includes(placeholder))));
}
/** `it.each` titles say `%s` or `$name` where an outline says `<name>`, and may add the row's values at the end. */
function hasTitleOf({ scenario, feature, pickles }, testCase) {
    const { title, expansions } = testCase;
    // With `describe.each`, the group has the outline's title.
    const group = testCase.repeated ? testCase.groups.at(-1)?.title : undefined;
    if (group && typeof group !== 'string' && (0,mirror_titles/* skeletonOf */.ld)(group) === (0,mirror_titles/* skeletonOf */.ld)((0,mirror_titles/* outlineTitle */.f1)(scenario)))
        return true;
    if (typeof title === 'string')
        return titlesOf(testCase, feature.language).includes((0,util_text/* normalizeWhitespace */.vr)(scenario.title));
    const own = (0,mirror_titles/* readingsOf */.RO)((0,model_text/* showText */.h$)(title), feature.language).map((reading) => (0,mirror_titles/* skeletonOf */.ld)(reading));
    const rows = pickles.flatMap(mirror_titles/* rowTitles */.g7);
    return (own.includes((0,mirror_titles/* skeletonOf */.ld)((0,mirror_titles/* outlineTitle */.f1)(scenario))) ||
        Boolean(expansions?.length && expansions.every((expansion) => rows.includes((0,util_text/* normalizeWhitespace */.vr)(expansion)))));
}
/** How alike two titles must be for a test to stand for a unit, by what their steps have in common. */
const TITLE_LIKENESS = { withNoSteps: 0.55, withHalfTheSteps: 0.5, withAnyStep: 0.85, alone: 0.93 };
function isNear(titles, steps) {
    if (steps === undefined)
        return titles >= TITLE_LIKENESS.withNoSteps;
    if (steps === 1)
        return true;
    if (steps >= 1 / 2)
        return titles >= TITLE_LIKENESS.withHalfTheSteps;
    return titles >= (steps > 0 ? TITLE_LIKENESS.withAnyStep : TITLE_LIKENESS.alone);
}
/** Says how sure it is that a test with another title is the test of a unit, or 0 if it is not. */
function nearness(unit, testCase) {
    if (unit.whole !== (unit.scenario.examples.length > 0 && looksWhole(unit.scenario, testCase)))
        return 0;
    const own = (0,mirror_titles/* readingsOf */.RO)((0,model_text/* showText */.h$)(testCase.title), unit.feature.language);
    const titles = Math.max(...unit.titles.flatMap((title) => own.map((reading) => (0,util_text/* similarity */.k8)(title, reading))));
    const steps = shared(unit, testCase);
    return isNear(titles, steps) ? titles + 2 * (steps ?? 0) + sameRule(unit, testCase) / 4 : 0;
}
/** Ranks the tests that have a unit's title: by their Rule first, then by their steps, and a skipped one last. */
function suitability(unit, testCase) {
    return 1 + 2 * sameRule(unit, testCase) + (shared(unit, testCase) ?? 0) - (testCase.skipped ? 1 / 2 : 0);
}
function isTestOfWholeOutline(unit, testCase, cases) {
    if (!hasTitleOf(unit, testCase))
        return false;
    const { scenario, pickles } = unit;
    const rowsReadAlike = !scenario.steps.some(({ text }) => (0,gherkin_pickles/* placeholdersOf */.iJ)(scenario).some((placeholder) => text.includes(placeholder)));
    const isAlone = cases.filter((other) => other.title === testCase.title).length < Math.max(pickles.length, 2);
    return isAlone && (looksWhole(scenario, testCase) || rowsReadAlike || !testCase.steps?.length);
}
function isComputed({ title }) {
    return typeof title !== 'string';
}
function couldBeTestOf(unit, { title }) {
    return unit.titles.some((wanted) => (0,model_text/* couldBe */.n6)(title, wanted) || (0,model_text/* couldBe */.n6)(title, `${unit.scenario.keyword}: ${wanted}`));
}
/** The pairs that have been made so far. An outline is mirrored either whole or row by row, never both. */
class PairList {
    cases;
    pairs = [];
    taken = new Set();
    isMirroredWhole = new Map();
    constructor(cases) {
        this.cases = cases;
    }
    isFree = (unit) => !this.taken.has(unit) && (this.isMirroredWhole.get(unit.scenario) ?? unit.whole) === unit.whole;
    isFreeCase = (testCase) => !this.taken.has(testCase);
    freeCases() {
        return this.cases.filter(this.isFreeCase);
    }
    take(found, title) {
        for (const [unit, testCase] of found) {
            if (!this.isFree(unit) || !this.isFreeCase(testCase))
                continue;
            this.taken.add(unit).add(testCase);
            this.isMirroredWhole.set(unit.scenario, unit.whole);
            this.pairs.push({ unit, testCase, title });
        }
    }
    /** A loop may run one test in several variants, such as browsers. They all stand for the same unit. */
    takeVariants() {
        const keyOf = ({ range, title }) => JSON.stringify([range, title]);
        const free = this.freeCases();
        const byTest = (0,collections/* groupBy */.$z)(free.length > 0 ? this.pairs : [], ({ testCase }) => keyOf(testCase));
        for (const testCase of free) {
            const [pair] = byTest.get(keyOf(testCase)) ?? [];
            if (!pair)
                continue;
            this.taken.add(testCase);
            this.pairs.push({ ...pair, testCase });
        }
    }
}
/** Pairs the rows with the tests that have their title. `choice` says which of a row's titles is tried. */
function pairByTitle(list, rows, choice, language) {
    const casesByTitle = new Map();
    for (const testCase of list.freeCases())
        for (const title of titlesOf(testCase, language))
            (0,collections/* getOrAdd */.PD)(casesByTitle, title, () => []).push(testCase);
    for (const [title, units] of (0,collections/* groupBy */.$z)(rows.filter(list.isFree), (unit) => unit.titles[choice])) {
        const named = casesByTitle.get(title)?.filter(list.isFreeCase) ?? [];
        const [only] = named;
        const isUnique = only && units.length === 1 && named.length === 1;
        list.take(isUnique ? [[units[0], only]] : (0,align/* pairBest */.He)(units, named, suitability), 'same');
    }
}
/** Pairs scenarios with test cases, from the surest evidence to the weakest. */
function pairScenarios(scenarios, cases) {
    const language = scenarios[0]?.feature.language ?? 'en';
    const all = scenarios.map(({ feature, scenario }) => unitsOf(feature, scenario));
    const wholes = all.flatMap(({ whole }) => whole ?? []);
    const rows = all.flatMap((units) => units.rows);
    const list = new PairList(cases);
    const freeUnits = () => [...wholes, ...rows].filter(list.isFree);
    const fitAsWhole = (unit, testCase) => isTestOfWholeOutline(unit, testCase, cases) ? suitability(unit, testCase) : 0;
    list.take((0,align/* pairBest */.He)(wholes, cases, fitAsWhole), 'same');
    for (const choice of [0, 1])
        pairByTitle(list, rows, choice, language);
    list.takeVariants();
    const fitAsComputed = (unit, testCase) => couldBeTestOf(unit, testCase) && shared(unit, testCase) === 1 ? 1 + Number(unit.whole) : 0;
    list.take((0,align/* pairBest */.He)(freeUnits(), list.freeCases().filter(isComputed), fitAsComputed), 'computed');
    // A test with a computed title may stand for more units if it is still free, or if it runs several times.
    const mayRunAgain = (testCase) => testCase.repeated === true && list.pairs.some((pair) => pair.testCase === testCase && pair.title === 'computed');
    const computed = cases.filter((testCase) => isComputed(testCase) && (list.isFreeCase(testCase) || mayRunAgain(testCase)));
    const strayCases = () => list.freeCases().filter((testCase) => !isComputed(testCase) || !rows.some((unit) => couldBeTestOf(unit, testCase)));
    list.take((0,align/* pairBest */.He)(freeUnits(), strayCases(), nearness), 'different');
    return {
        pairs: list.pairs,
        missing: rows
            .filter(list.isFree)
            .map((unit) => ({ unit, perhaps: computed.find((testCase) => couldBeTestOf(unit, testCase)) })),
        extra: strayCases(),
    };
}

;// CONCATENATED MODULE: ./build/analysis/mirror/scenarios.js








/** With `isShared`, the same lines of the test stand for several rows. */
function compareTest(pair, isShared) {
    const { unit, testCase } = pair;
    const { scenario, feature } = unit;
    // A test that is skipped and has no steps only holds a place, so only its title is compared.
    const isPlaceholder = testCase.skipped !== undefined && !testCase.steps?.length;
    const steps = isPlaceholder ? undefined : testCase.steps;
    const differences = steps ? (0,mirror_steps/* compareSteps */.bY)(unit.steps(), steps, feature.language) : [];
    const isExtra = (step) => differences.some((difference) => difference.kind === 'extra' && difference.actual === step);
    return {
        testCase,
        pickles: unit.pickles,
        isWhole: unit.whole,
        isTitleComputed: pair.title === 'computed',
        foreignRule: foreignRule(scenario, feature, testCase),
        heading: compareWithScenario(pair).filter(({ aspect }) => !isPlaceholder || aspect === 'title'),
        steps: differences.map((difference) => ({ ...difference, repairs: stepRepairs(difference, pair, isShared) })),
        isUnfinished: steps !== undefined && testCase.unfinished === true,
        emptySteps: (steps ?? []).flatMap((step, position) => step.body === 'code' || isExtra(step) ? [] : [{ step, position }]),
    };
}
function stateOf({ testCase, steps, isUnfinished, emptySteps }) {
    if (testCase.skipped || isUnfinished || emptySteps.length > 0 || steps.some(({ kind }) => kind === 'missing'))
        return 'missing';
    return testCase.steps ? 'implemented' : 'unverified';
}
function agrees(test) {
    return (stateOf(test) === 'implemented' &&
        !test.isTitleComputed &&
        !test.foreignRule &&
        test.heading.length + test.steps.length === 0);
}
function analyseScenario(pairs, owners) {
    const { scenario, feature } = pairs[0].unit;
    const lines = new Set(pairs.map(({ testCase }) => (0,model_range/* showLocation */.ZD)(testCase.steps?.[0]?.range ?? testCase.range)));
    const tests = pairs.map((pair) => compareTest(pair, lines.size < pairs.length));
    return {
        observations: tests.every(agrees) ? [] : [{ kind: 'mirroredScenario', feature, scenario, tests }],
        scenarios: tests.map((compared) => {
            const { testCase, pickles } = compared;
            return { scenario, state: stateOf(compared), tests: [{ test: owners.get(testCase), testCase, pickles }] };
        }),
        unverifiedSteps: tests.some(({ testCase }) => !testCase.steps && !testCase.skipped) ? scenario.steps : [],
    };
}
function compareRules(pairs) {
    return [...(0,collections/* groupBy */.$z)(pairs, ruleGroup)].flatMap(([group, [{ unit }]]) => {
        const { feature, scenario } = unit;
        const differences = group && scenario.rule ? compareWithRule(scenario.rule, group, feature.language) : [];
        return differences.map((difference) => ({ kind: 'differentHeading', feature, difference }));
    });
}
/** Compares scenarios with the cases of their tests. `extra` are the cases that mirror no scenario. */
function analyseScenarios(scenarios, tests, selection, unread) {
    const owners = new Map(tests.flatMap((test) => test.cases.map((testCase) => [testCase, test])));
    const pairing = pairScenarios(scenarios, [...owners.keys()]);
    const checked = pairing.pairs.filter(({ unit }) => isChecked(unit, selection));
    const parts = [
        ...Array.from((0,collections/* groupBy */.$z)(checked, ({ unit }) => unit.scenario).values(), (pairs) => analyseScenario(pairs, owners)),
        { observations: compareRules(checked) },
        ...analyseUntested(pairing, tests, selection, unread),
    ];
    return { parts, extra: pairing.extra };
}

;// CONCATENATED MODULE: ./build/analysis/mirror/spec.js






function compareFeatureHeadings(features, tests) {
    const [feature, ...later] = features;
    const betweenParts = later.flatMap((part) => compareWithFeature(feature, part));
    const withTests = tests
        .filter(({ anonymous }) => !anonymous)
        .flatMap((test) => {
        // Where the parts of a feature disagree, a test that follows any one of them is not at fault.
        const alternatives = later.map((part) => compareWithFeature(part, test));
        return compareWithFeature(feature, test).filter(({ aspect }) => alternatives.every((differences) => differences.some((other) => other.aspect === aspect)));
    });
    return [
        ...betweenParts.map((difference) => ({ kind: 'differentHeading', feature, difference, isPart: true })),
        ...withTests.map((difference) => ({ kind: 'differentHeading', feature, difference })),
    ];
}
function observeExtraCases(extra, features, around) {
    const [feature] = features;
    const ignored = features
        .flatMap(({ scenarios }) => scenarios)
        .filter((scenario) => around.ignoredScenarios.has(scenario));
    // A loop makes several cases of one line.
    const byLine = (0,collections/* groupBy */.$z)(extra, ({ range }) => (0,model_range/* showLocation */.ZD)(range));
    return [...byLine.values()].flatMap(([testCase]) => {
        const title = (0,model_text/* showText */.h$)(testCase.title);
        if (findHolder(around.unread.features, `${feature.title} ${title}`))
            return [];
        return [
            {
                kind: 'testWithoutScenario',
                feature,
                testCase,
                isScenarioIgnored: ignored.some((scenario) => scenario.title === title),
            },
        ];
    });
}
/** Compares the parts of a feature with the parts of its test. */
function analyseSpec(features, tests, around) {
    const { selection, ignoredScenarios } = around;
    const all = features.flatMap((feature) => feature.scenarios.map((scenario) => ({ feature, scenario })));
    const isWanted = all.some(({ scenario }) => selection.has(scenario) || ignoredScenarios.has(scenario));
    if (all.length > 0 && !isWanted)
        return [];
    const scenarios = all.filter(({ scenario }) => !ignoredScenarios.has(scenario));
    const { parts, extra } = analyseScenarios(scenarios, tests, selection, findHolder(around.unread.tests, features[0].title));
    return [
        { observations: compareFeatureHeadings(features, tests), isDecided: all.length === 0 },
        ...parts,
        { observations: observeExtraCases(extra, features, around) },
    ];
}

// EXTERNAL MODULE: ./build/analysis/spec-options.js + 1 modules
var spec_options = __webpack_require__(4421);
;// CONCATENATED MODULE: ./build/analysis/mirror/scenario-titles.js





/** Finds the features that have scenarios titled like the cases of a test. */
class ScenarioTitles {
    language;
    owners = new Map();
    constructor(features, language) {
        this.language = language;
        for (const feature of features) {
            const titles = feature.scenarios.flatMap((scenario) => [
                (0,util_text/* normalizeWhitespace */.vr)(scenario.title),
                ...(0,gherkin_pickles/* compilePickles */.jX)(feature, scenario).flatMap(mirror_titles/* rowTitles */.g7),
            ]);
            for (const title of titles)
                (0,collections/* getOrAdd */.PD)(this.owners, title, () => new Set()).add(feature);
        }
    }
    /** Counts, for each feature, how many of the test's cases it has. */
    shared(test) {
        const counts = new Map();
        for (const { title } of test.cases) {
            const owners = (0,mirror_titles/* readingsOf */.RO)((0,model_text/* showText */.h$)(title), this.language).flatMap((reading) => [
                ...(this.owners.get(reading) ?? []),
            ]);
            for (const feature of new Set(owners))
                counts.set(feature, (counts.get(feature) ?? 0) + 1);
        }
        return counts;
    }
}

;// CONCATENATED MODULE: ./build/analysis/mirror/rejoin.js







/** How alike the titles of a feature and a test must be for them to be one spec, by what else they have in common. */
const rejoin_TITLE_LIKENESS = { withSharedScenarios: 0.6, withNothingToCompare: 0.7, alone: 0.9 };
function countCases(tests) {
    return tests.reduce((sum, test) => sum + test.cases.length, 0);
}
function countScenarios(features) {
    return features.reduce((sum, feature) => sum + feature.scenarios.length, 0);
}
/** "Plan A" and "Plan B", or "Import v1" and "Import v2", are near without being a typo. */
function areSiblings(a, b) {
    const withoutLabels = (title) => title.replace(/\b[A-Z]\b|\d+/g, '_');
    return a !== b && withoutLabels(a) === withoutLabels(b);
}
function titleLikeness(feature, test, language) {
    const { title } = test;
    if (typeof title === 'string')
        return Math.max(...(0,mirror_titles/* readingsOf */.RO)(title, language).map((reading) => (0,util_text/* similarity */.k8)(reading, feature.title)));
    return Number(hasStepComments(test) && ((0,model_text/* couldBe */.n6)(title, feature.title) || (0,model_text/* couldBe */.n6)(title, `${feature.keyword}: ${feature.title}`)));
}
/** Says how sure it is that a spec without tests and one without features are one, or 0 if they are not. */
function scoreHalves({ features }, { tests }, countShared, language) {
    const [feature] = features;
    const [test] = tests;
    if (!feature || !test)
        return 0;
    const common = countShared(features, tests);
    const fewest = Math.min(countCases(tests), countScenarios(features));
    // Where both have several scenarios and share none, a similar title is a coincidence.
    if (common === 0 && fewest >= 2 && typeof test.title === 'string')
        return 0;
    const likeness = titleLikeness(feature, test, language);
    if (common > 0) {
        const sharesMost = common * 2 > fewest && tests.some(hasStepComments);
        return likeness >= rejoin_TITLE_LIKENESS.withSharedScenarios || sharesMost ? likeness + common : 0;
    }
    const needed = fewest === 0 ? rejoin_TITLE_LIKENESS.withNothingToCompare : rejoin_TITLE_LIKENESS.alone;
    return likeness >= needed && !areSiblings(feature.title, (0,model_text/* showText */.h$)(test.title)) ? likeness : 0;
}
/** Counts the scenarios that a spec would newly have both sides of, if a lone part joined it. */
function gainFrom(part, { features, tests }, countShared) {
    if (part.features.length > 0)
        return countShared([...features, ...part.features], tests) - countShared(features, tests);
    if (countShared(features, part.tests) === 0)
        return 0;
    const known = new Set(tests.flatMap((test) => test.cases.map(({ title }) => (0,model_text/* showText */.h$)(title))));
    const fresh = part.tests.map((test) => ({
        ...test,
        cases: test.cases.filter(({ title }) => !known.has((0,model_text/* showText */.h$)(title))),
    }));
    return countShared(features, fresh);
}
/** Under title matching, joins the specs that a typo or a new title has cut in two. */
function rejoin(specs, language) {
    const lone = specs.filter(({ features, tests }) => features.length === 0 || tests.length === 0);
    if (lone.length === 0)
        return specs;
    const titles = new ScenarioTitles(specs.flatMap(({ features }) => features), language);
    const counts = new Map();
    const countsOf = (test) => (0,collections/* getOrAdd */.PD)(counts, test, () => titles.shared(test));
    const countShared = (features, tests) => tests.reduce((sum, test) => sum + Math.max(...features.map((feature) => countsOf(test).get(feature) ?? 0)), 0);
    const gone = new Set();
    const join = (into, from) => {
        into.features.push(...from.features);
        into.tests.push(...from.tests);
        gone.add(from);
    };
    const withoutTests = lone.filter(({ tests }) => tests.length === 0);
    const withoutFeatures = lone.filter(({ features }) => features.length === 0);
    for (const [into, from] of (0,align/* pairBest */.He)(withoutTests, withoutFeatures, (left, right) => scoreHalves(left, right, countShared, language)))
        join(into, from);
    // What is still alone may be one part of a split spec, if at least half of it is what the other parts lack.
    const whole = specs.filter(({ features, tests }) => features.length > 0 && tests.length > 0);
    for (const part of lone.filter((spec) => !gone.has(spec) && !whole.includes(spec))) {
        const home = (0,collections/* bestBy */.Iw)(whole, (spec) => gainFrom(part, spec, countShared));
        const gain = home ? gainFrom(part, home, countShared) : 0;
        if (home && gain > 0 && gain * 2 >= countCases(part.tests) + countScenarios(part.features))
            join(home, part);
    }
    return specs.filter((spec) => !gone.has(spec));
}

;// CONCATENATED MODULE: ./build/analysis/mirror/specs.js







function hasStepComments(test) {
    return test.cases.some(({ steps }) => steps?.some(({ text }) => (0,spellings/* startsWithKeyword */.Rx)(text)));
}
/** Says whether a test has code, but no sign of mirroring anything. */
function isUnitTest(test, configured) {
    const isGenerated = [test, ...test.cases].every(({ title }) => typeof title !== 'string');
    if (hasStepComments(test) || (configured && isGenerated))
        return false;
    return !configured || (test.cases.length > 0 && !test.marked);
}
/** A group that only wraps tests, as `describe('shop', ...)` around several features, gives way to them. */
function unwrap(test, isFeatureTitle) {
    const wraps = !isFeatureTitle(test) && test.cases.some(({ groups }) => groups.some(isFeatureTitle));
    if (!wraps)
        return [test];
    const inner = (0,collections/* unique */.Am)(test.cases.map(({ groups }) => groups[0])).map((group) => {
        const cases = test.cases.filter(({ groups }) => groups[0] === group);
        if (!group)
            return { ...test, cases };
        return {
            ...group,
            outer: [...(test.outer ?? []), test],
            cases: cases.map((testCase) => ({ ...testCase, groups: testCase.groups.slice(1) })),
        };
    });
    return inner.flatMap((group) => unwrap(group, isFeatureTitle));
}
function groupSpecs(features, allTests, options, configured) {
    const languages = (0,collections/* unique */.Am)(features.map(({ language }) => language));
    const titles = new Set(features.map(({ title }) => (0,util_text/* normalizeWhitespace */.vr)(title)));
    const featureTitleOf = ({ title }) => typeof title === 'string'
        ? languages.flatMap((language) => (0,mirror_titles/* readingsOf */.RO)(title, language)).find((reading) => titles.has(reading))
        : undefined;
    const tests = allTests.flatMap((test) => unwrap(test, (group) => featureTitleOf(group) !== undefined));
    const specs = new Map();
    const specFor = (id) => (0,collections/* getOrAdd */.PD)(specs, id === spec_options/* NO_TAG */.v ? {} : id, () => ({ features: [], tests: [], untagged: id === spec_options/* NO_TAG */.v }));
    for (const feature of features) {
        const id = options.idOf(options.items.feature(feature), 'features', feature.range);
        if (id !== null)
            specFor(id).features.push(feature);
    }
    for (const test of tests) {
        const byTitle = () => test.anonymous || typeof test.title !== 'string'
            ? test
            : (featureTitleOf(test) ?? (0,util_text/* normalizeWhitespace */.vr)(test.title));
        const id = options.method === 'title' ? byTitle() : options.idOf(options.items.test(test), 'tests', test.range);
        if (id !== null)
            specFor(id).tests.push(test);
    }
    for (const spec of specs.values()) {
        // Beside a real mirror, a unit test that happens to have its title or its file is not a part of it.
        const scenarioTitles = new ScenarioTitles(spec.tests.length > 1 ? spec.features : [], languages[0] ?? 'en');
        const isPart = (test) => !isUnitTest(test, configured) || scenarioTitles.shared(test).size > 0;
        if (spec.features.length > 0 && spec.tests.some(isPart))
            spec.tests = spec.tests.filter(isPart);
    }
    const all = options.method === 'title' ? rejoin([...specs.values()], languages[0] ?? 'en') : [...specs.values()];
    const isMirror = (test) => !isUnitTest(test, configured) || featureTitleOf(test) !== undefined;
    return all.map((spec) => (spec.features.length > 0 ? spec : { ...spec, tests: spec.tests.filter(isMirror) }));
}

;// CONCATENATED MODULE: ./build/analysis/mirror/index.js







/** Under title matching, equal titles are parts of one spec. Under any other, they are a clash. */
function findRepeatedTitles(specs) {
    const seen = { feature: new Map(), test: new Map() };
    return specs.flatMap(({ features: [feature], tests: [test] }) => {
        if (!feature || !test)
            return [];
        const findClash = (side, { title: written, range }) => {
            const title = typeof written === 'string' ? (0,util_text/* normalizeWhitespace */.vr)(written) : '';
            const earlier = (0,collections/* getOrAdd */.PD)(seen[side], title, () => range);
            return title === '' || earlier === range ? [] : [{ kind: 'repeatedTitle', side, title, range, earlier, feature }];
        };
        // A test that has its feature's title only repeats the feature's fault.
        return [...findClash('feature', feature), ...findClash('test', test)].slice(0, 1);
    });
}
/** Leaves out the cases that `specs.ignores` names, and gives titles to tests that only have a name. */
function prepareTests(tests, features, options) {
    const kept = tests.map((test) => ({
        ...test,
        marked: test.marked || test.cases.some(({ marked }) => marked),
        cases: test.cases.filter((testCase) => !options.ignores(() => options.items.testCase(testCase), 'tests', testCase.range)),
    }));
    if (!kept.some((test) => test.titleIsName || test.cases.some(({ titleIsName }) => titleIsName)))
        return kept;
    const headings = features.flatMap((feature) => [feature, ...feature.scenarios]);
    const titles = new Map(headings.map(({ title }) => [(0,mirror_titles/* squash */.iw)(title), title]));
    // A name alone does not make a unit test a mirror.
    return kept.map((test) => hasStepComments(test)
        ? { ...(0,mirror_titles/* withTitleFrom */.$F)(titles, test), cases: test.cases.map((testCase) => (0,mirror_titles/* withTitleFrom */.$F)(titles, testCase)) }
        : test);
}
function findUnreadFiles({ files, read }, workspace) {
    const withText = (range, reason) => ({
        range,
        reason,
        text: workspace.textOf(range.file) || undefined,
    });
    return {
        features: files
            .filter(({ errors }) => errors.length > 0)
            .map(({ file }) => withText((0,model_range/* startOf */.GH)(file), 'cannot be parsed')),
        tests: read.unread.map(({ range, reason }) => withText(range, reason)),
    };
}
function areSameItems(a, b) {
    return a.length === b.length && a.every((item, index) => item === b[index]);
}
function analyseOrReuse(feature, test, around, kept) {
    const pickleCounts = feature.scenarios.map((scenario) => around.selection.get(scenario)?.length);
    const earlier = kept.get(feature);
    const isSame = earlier?.test.range === test.range &&
        areSameItems(earlier.test.cases, test.cases) &&
        areSameItems(earlier.pickleCounts, pickleCounts);
    if (isSame)
        return earlier.parts;
    // Only an agreement is kept, since a difference may depend on other files. So may an agreement, if one is unread.
    const parts = analyseSpec([feature], [test], around);
    const isSettled = around.unread.features.length === 0 && parts.every(({ observations }) => !observations?.length);
    if (isSettled)
        kept.set(feature, { test, pickleCounts, parts });
    return parts;
}
function analyseAnySpec(spec, around, kept) {
    const [feature, ...moreFeatures] = spec.features;
    const [test, ...moreTests] = spec.tests;
    if (!feature)
        return test ? [analyseLoneTest(spec, [test, ...moreTests], around)] : [];
    if (!test)
        return [analyseLoneFeature(spec, [feature, ...moreFeatures], around)];
    if (moreFeatures.length + moreTests.length === 0)
        return analyseOrReuse(feature, test, around, kept);
    return analyseSpec([feature, ...moreFeatures], [test, ...moreTests], around);
}
/** `unmatched` are the features that a matching function has left out. */
function analyseMirrors(input, { workspace, cache }) {
    const { suite, selected, read, options } = input;
    const { features } = selected;
    const ignoredTests = read.tests.filter((test) => options.ignores(() => options.items.test(test), 'tests', test.range));
    const tests = prepareTests(read.tests.filter((test) => !ignoredTests.includes(test)), features, options);
    const specs = groupSpecs(features, tests, options, suite.settings.tests !== undefined);
    const unclaimed = specs.flatMap((spec) => (spec.features.length > 0 ? [] : spec.tests));
    const around = {
        ...selected,
        options,
        unread: findUnreadFiles(input, workspace),
        ignored: { features: selected.ignoredFeatures, tests: ignoredTests },
        computed: unclaimed.filter(({ title }) => typeof title !== 'string'),
    };
    const kept = cache.entry(`specs ${suite.name}`, () => new WeakMap());
    const parts = specs.flatMap((spec, done) => {
        workspace.progress?.('Comparing features', done, specs.length);
        return analyseAnySpec(spec, around, kept);
    });
    if (options.method !== 'title')
        parts.push({ observations: findRepeatedTitles(specs) });
    const matched = new Set(specs.flatMap((spec) => spec.features));
    return { parts, unmatched: features.filter((feature) => !matched.has(feature)) };
}


/***/ }),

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
