export const id = 25;
export const ids = [25];
export const modules = {

/***/ 3025:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checkMirrors: () => (/* binding */ checkMirrors)
});

// EXTERNAL MODULE: ./build/model/finding.js
var finding = __webpack_require__(6939);
// EXTERNAL MODULE: ./build/model/text.js
var model_text = __webpack_require__(271);
// EXTERNAL MODULE: ./build/util/collections.js
var collections = __webpack_require__(5536);
// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(3506);
// EXTERNAL MODULE: ./build/check/content.js
var content = __webpack_require__(1686);
// EXTERNAL MODULE: ./build/gherkin/pickles.js
var gherkin_pickles = __webpack_require__(1478);
// EXTERNAL MODULE: ./build/gherkin/spellings.js
var spellings = __webpack_require__(5322);
// EXTERNAL MODULE: ./node_modules/@cucumber/gherkin/dist/index.js + 15 modules
var dist = __webpack_require__(4975);
// EXTERNAL MODULE: ./build/analysis/mirror/titles.js
var mirror_titles = __webpack_require__(1556);
;// CONCATENATED MODULE: ./build/analysis/mirror/rule-groups.js




/** The other Rule in whose group a test stands. */
function foreignRule(scenario, { rules, language }, { groups }) {
    const titles = rules.length > 0 ? groups.flatMap(({ title }) => (0,mirror_titles/* readingsOf */.RO)((0,model_text/* showText */.h$)(title), language)) : [];
    return scenario.rule && titles.includes((0,util_text/* normalizeWhitespace */.vr)(scenario.rule.title))
        ? undefined
        : rules.find((rule) => titles.includes((0,util_text/* normalizeWhitespace */.vr)(rule.title)));
}
/** The group of a test that stands for the scenario's Rule, if the test has one. */
function ruleGroup({ unit: { scenario, feature }, testCase }) {
    const likeness = ({ title }) => typeof title === 'string'
        ? Math.max(...(0,mirror_titles/* readingsOf */.RO)(title, feature.language).map((each) => (0,util_text/* similarity */.k8)(each, scenario.rule?.title ?? '')))
        : 0;
    const isCalledRule = ({ title }) => dist/* dialects */.O9[feature.language]?.rule.some((keyword) => (0,model_text/* showText */.h$)(title).startsWith(`${keyword}:`)) ?? false;
    return scenario.rule && !foreignRule(scenario, feature, testCase)
        ? testCase.groups.find((group) => likeness(group) >= 0.75 || isCalledRule(group))
        : undefined;
}

// EXTERNAL MODULE: ./build/analysis/mirror/steps.js
var mirror_steps = __webpack_require__(7707);
;// CONCATENATED MODULE: ./build/analysis/mirror/planned.js






/** One test for each run, which every mirror framework can express. */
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
/** Tests for the runs of one scenario, beside the test of the nearest other run. */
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
    const keepsPlaceholders = isShared || (0,gherkin_pickles/* placeholdersOf */.iJ)(unit.scenario).some((each) => testCase.steps?.some(({ text }) => text.includes(each)));
    const text = (0,spellings/* spell */.lO)(step, keepsPlaceholders ? (0,util_text/* normalizeWhitespace */.vr)(step.text) : filled, unit.feature.language, difference.long);
    return [
        difference.kind === 'missing'
            ? { kind: 'add-step', testCase, after: difference.after, text }
            : { kind: 'step-comment', step: difference.actual, text },
    ];
}

;// CONCATENATED MODULE: ./build/analysis/mirror/absent.js




function mayHold(files, title) {
    const words = title.split(/[^\p{L}\p{N}]+/u);
    return files.find(({ text }) => text === undefined || words.every((word) => text.includes(word)));
}
/** Why the other side was not found, where there is more to say than that it is absent. */
function hint(spec, file, ignored, other, matching) {
    if (spec.untagged)
        return ` It has no tag that matches ${matching.tagPattern}, so nothing can be paired with it.`;
    if (ignored)
        return ` A ${other} of that title is left out by specs.ignores: ignore both, or neither.`;
    return file ? ` It belongs in ${file}.` : '';
}
function reportMissingTest(spec, [feature, ...parts], around) {
    const { matching, ledger } = around;
    const scenarios = [feature, ...parts].flatMap((part) => part.scenarios);
    if (scenarios.length > 0 && !scenarios.some((scenario) => ledger.scenarios.has(scenario)))
        return;
    const about = { range: feature.range, subject: feature.title, feature: feature.title };
    const unread = mayHold(around.unread.tests, feature.title);
    const computed = matching.method === 'title' ? around.computed.find(({ title }) => (0,model_text/* couldBe */.n6)(title, feature.title)) : undefined;
    const doubt = unread ?? computed;
    for (const scenario of scenarios)
        ledger.mark(scenario, doubt ? 'unverified' : 'missing');
    if (doubt) {
        for (const scenario of scenarios)
            for (const step of ledger.scenarios.has(scenario) ? scenario.steps : [])
                ledger.unverified.add(step);
        const cause = unread
            ? `${unread.range.file} ${unread.reason}.`
            : 'a title is computed when the code runs. Build it from literals and constants.';
        const message = `Cannot tell whether the feature "${feature.title}" has a test: ${cause}`;
        ledger.report({
            ...about,
            rule: 'unverified-step',
            message,
            related: [(0,finding/* related */._2)(doubt.range, 'This may be its test')],
        });
        return;
    }
    ledger.decided = true;
    const ignored = around.ignored.tests.find(({ title }) => title === feature.title);
    const file = matching.counterpartOf('features', feature.range.file);
    const why = hint(spec, file, ignored, 'test', matching);
    const cases = scenarios.flatMap((scenario) => plannedCases(ledger.compilePickles(scenario), true));
    const others = [
        ...parts.map(({ range }) => (0,finding/* related */._2)(range, 'Another part of the feature')),
        ...(ignored ? [(0,finding/* related */._2)(ignored.range, 'The ignored test')] : []),
    ];
    ledger.report({
        ...about,
        rule: 'missing-test',
        ...(0,content/* contentOf */.$)(scenarios),
        message: `The feature "${feature.title}" has no test.${why}`,
        related: others,
        repairs: spec.untagged || ignored || cases.length === 0 ? [] : [{ kind: 'add-test', feature, cases, file }],
    });
}
function missingFeature(spec, [test, ...parts], around) {
    const { matching } = around;
    const title = (0,model_text/* showText */.h$)(test.title);
    if (typeof test.title !== 'string' || mayHold(around.unread.features, title))
        return [];
    const ignored = around.ignored.features.find((feature) => feature.title === title);
    const why = hint(spec, matching.counterpartOf('tests', test.range.file), ignored, 'feature', matching);
    const message = test.anonymous
        ? `The tests in this file have step comments, but no feature.${why}`
        : `The test "${title}" has no feature.${why}`;
    const others = [
        ...parts.map(({ range }) => (0,finding/* related */._2)(range, 'Another part of the test')),
        ...(ignored ? [(0,finding/* related */._2)(ignored.range, 'The ignored feature')] : []),
    ];
    const range = test.anonymous ? (test.cases[0]?.range ?? test.range) : test.range;
    return [{ rule: 'missing-feature', range, message, subject: title, related: others }];
}

;// CONCATENATED MODULE: ./build/analysis/mirror/agreed.js
function soleOf({ features: [feature, otherFeature], tests: [test, otherTest] }) {
    return feature && test && !otherFeature && !otherTest ? [feature, test] : undefined;
}
function noteAgreed(agreed, spec, ledger) {
    const [feature, test] = soleOf(spec) ?? [];
    if (feature && test)
        agreed.set(feature, { test, results: feature.scenarios.map((each) => ledger.scenarios.get(each)) });
}
/** False where the spec has to be compared. */
function takeAgreed(agreed, spec, ledger) {
    const [feature, test] = soleOf(spec) ?? [];
    const earlier = feature && agreed.get(feature);
    if (!earlier || earlier.test.range !== test?.range || earlier.test.cases.length !== test.cases.length)
        return false;
    const isSame = test.cases.every((each, index) => each === earlier.test.cases[index]) &&
        feature.scenarios.every((each, index) => ledger.scenarios.get(each)?.pickles.length === earlier.results[index]?.pickles.length);
    for (const result of isSame ? earlier.results : [])
        if (result)
            ledger.scenarios.set(result.scenario, result);
    ledger.decided ||= isSame;
    return isSame;
}

// EXTERNAL MODULE: ./build/frameworks/shared/step-comments.js
var step_comments = __webpack_require__(899);
;// CONCATENATED MODULE: ./build/analysis/mirror/headings.js




function showTags(tags) {
    return tags.map((tag) => `@${tag}`).join(' ');
}
function mismatch(rule, message, wanted, found, expected, actual, repair) {
    return {
        rule,
        message,
        range: found.range,
        related: [(0,finding/* related */._2)(wanted.range, 'In the feature')],
        expected,
        actual,
        subject: `${expected}\0${actual}`,
        repairs: [repair],
    };
}
/** `what` names the thing in the feature file: feature, rule or scenario. */
function titleMismatch(what, wanted, found, expected = wanted.title) {
    const actual = (0,model_text/* showText */.h$)(found.title);
    return mismatch('title-mismatch', `The ${what} is called "${expected}", not "${actual}".`, wanted, found, expected, actual, { kind: 'title', heading: found, title: expected });
}
/** Order does not count. `optional` tags may be there or not. */
function tagsMismatch(what, wanted, found, optional = []) {
    const lacks = (tags) => (tag) => !tags.some((other) => (0,util_text/* normalizeWhitespace */.vr)(other) === (0,util_text/* normalizeWhitespace */.vr)(tag));
    const missing = wanted.tags.filter(lacks([...found.tags, ...(0,step_comments/* tagsIn */.bk)((0,model_text/* showText */.h$)(found.title))]));
    const extra = found.tags.filter(lacks([...wanted.tags, ...optional]));
    if (missing.length + extra.length === 0)
        return [];
    const changes = [
        missing.length > 0 && `add ${showTags(missing)}`,
        extra.length > 0 && `remove ${showTags(extra)}`,
    ].filter(Boolean);
    const message = `The tags differ from those of the ${what} "${wanted.title}": ${changes.join(' and ')}.`;
    return [
        mismatch('tags-mismatch', message, wanted, found, showTags(wanted.tags), showTags(found.tags), {
            kind: 'tags',
            heading: found,
            add: missing,
            remove: extra,
            order: wanted.tags,
        }),
    ];
}
/** `accepted` is other wording that is right too. */
function descriptionMismatch(what, wanted, found, accepted = wanted.description) {
    const key = (text) => text.split('\n').map(util_text/* normalizeWhitespace */.vr).join('\n');
    const { description } = found;
    if (description === wanted.description ||
        [wanted.description, accepted].some((each) => key(each) === key(description)))
        return [];
    if (wanted.description === '' && found.descriptionIsLoose)
        return [];
    const message = wanted.description === ''
        ? `The ${what} "${wanted.title}" has no description, but there is one here.`
        : `The description of the ${what} "${wanted.title}" is ${description === '' ? 'missing' : 'worded differently'} here.`;
    return [
        mismatch('description-mismatch', message, wanted, found, wanted.description, description, {
            kind: 'description',
            heading: found,
            description: accepted,
        }),
    ];
}

// EXTERNAL MODULE: ./build/check/rows.js
var check_rows = __webpack_require__(3006);
// EXTERNAL MODULE: ./build/check/scaffolds.js
var scaffolds = __webpack_require__(532);
// EXTERNAL MODULE: ./build/model/range.js
var range = __webpack_require__(4379);
;// CONCATENATED MODULE: ./build/analysis/mirror/missing.js







/** The rows that a test for a whole outline leaves out, where its own table can be read. */
function rowsLeftOut({ unit: { whole, pickles, scenario }, testCase: { title, expansions, rowCount }, }) {
    if (!whole)
        return [];
    // The two sides may write one value differently, as 1.0 and 1, or with quotes.
    const key = (text) => (0,mirror_titles/* skeletonOf */.ld)(text.replace(/\d*\.?\d+/g, (number) => String(Number(number)))).toLowerCase();
    const titles = new Set(expansions?.map(key));
    const namesRows = typeof title !== 'string' && (0,model_text/* piecesOf */.Xe)((0,mirror_titles/* outlineTitle */.f1)(scenario)).length === title.pieces.length;
    if (titles.size > 0 && namesRows)
        return pickles.filter((pickle) => !(0,mirror_titles/* rowTitles */.g7)(pickle).some((each) => titles.has(key(each))));
    return pickles.slice(rowCount ?? pickles.length);
}
function reportMissing({ missing, pairs }, tests, ledger) {
    const leftOut = pairs.flatMap((pair) => rowsLeftOut(pair).map((pickle) => ({ unit: { ...pair.unit, pickles: [pickle] }, perhaps: undefined })));
    const checked = [...missing, ...leftOut].filter(({ unit }) => isChecked(unit, ledger));
    for (const [scenario, group] of (0,collections/* groupBy */.$z)(checked, ({ unit }) => unit.scenario)) {
        const certain = group.filter(({ perhaps }) => !perhaps);
        const pickles = (certain.length > 0 ? certain : group).flatMap(({ unit }) => unit.pickles);
        const rows = pickles.length < ledger.compilePickles(scenario).length ? ` for ${(0,check_rows/* describeRows */.$)(pickles)}` : '';
        const about = {
            range: scenario.range,
            subject: scenario.title,
            feature: group[0].unit.feature.title,
            scenario: scenario.title,
        };
        const perhaps = certain.length === 0 ? group[0].perhaps : undefined;
        ledger.mark(scenario, perhaps ? 'unverified' : 'missing');
        if (perhaps) {
            for (const step of scenario.steps)
                ledger.unverified.add(step);
            const message = `Cannot tell whether "${scenario.title}" has a test${rows}: a title is computed when the code runs. Build it from literals and constants.`;
            ledger.report({
                ...about,
                rule: 'unverified-step',
                message,
                related: [(0,finding/* related */._2)(perhaps.range, 'This may be its test')],
            });
        }
        else {
            const cases = pickles.flatMap(({ example }) => example?.row.cells.join() ?? []);
            ledger.report({
                ...about,
                rule: 'missing-scenario',
                content: (0,content/* contentOf */.$)([scenario]).content,
                message: `The scenario "${scenario.title}" has no test${rows}.`,
                related: [(0,finding/* related */._2)(tests[0].range, 'The test of its feature')],
                repairs: scenarioScaffold(pickles, pairs, tests),
                cases,
            });
        }
    }
}
/** False for what the tag filter leaves out. Its test is not extra, but is not judged either. */
function isChecked({ scenario, pickles, whole }, ledger) {
    const checked = ledger.compilePickles(scenario);
    const isAll = checked.length === scenario.examples.reduce((sum, { rows }) => sum + rows.length, 0);
    return (ledger.scenarios.has(scenario) &&
        (whole || isAll || checked.some(({ example }) => example?.row === pickles[0]?.example?.row)));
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
/** Whether a test has the form of one for a whole outline. */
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
        Boolean(expansions?.length && expansions.every((each) => rows.includes((0,util_text/* normalizeWhitespace */.vr)(each)))));
}
/** How sure it is that a test with another title is the test of a unit; 0 where it is not. */
function nearness(unit, testCase) {
    if (unit.whole !== (unit.scenario.examples.length > 0 && looksWhole(unit.scenario, testCase)))
        return 0;
    const own = (0,mirror_titles/* readingsOf */.RO)((0,model_text/* showText */.h$)(testCase.title), unit.feature.language);
    const titles = Math.max(...unit.titles.flatMap((title) => own.map((reading) => (0,util_text/* similarity */.k8)(title, reading))));
    const steps = shared(unit, testCase);
    const isNear = steps === undefined
        ? titles >= 0.55
        : steps === 1 || (titles >= 0.5 && steps >= 0.5) || (titles >= 0.85 && steps > 0) || titles >= 0.93;
    return isNear ? titles + 2 * (steps ?? 0) + sameRule(unit, testCase) / 4 : 0;
}
function pairScenarios(scenarios, cases) {
    const language = scenarios[0]?.feature.language ?? 'en';
    const all = scenarios.map(({ feature, scenario }) => unitsOf(feature, scenario));
    const pairs = [];
    const taken = new Set();
    const covered = new Map();
    const isFree = (unit) => !taken.has(unit) &&
        (covered.get(unit.scenario) ?? (unit.whole ? 'whole' : 'rows')) === (unit.whole ? 'whole' : 'rows');
    const freeCases = () => cases.filter((testCase) => !taken.has(testCase));
    const take = (found, title) => {
        for (const [unit, testCase] of found) {
            if (!isFree(unit) || taken.has(testCase))
                continue;
            taken.add(unit).add(testCase);
            covered.set(unit.scenario, unit.whole ? 'whole' : 'rows');
            pairs.push({ unit, testCase, title });
        }
    };
    const suitability = (unit, testCase) => 1 + 2 * sameRule(unit, testCase) + (shared(unit, testCase) ?? 0) - (testCase.skipped ? 0.5 : 0);
    const wholes = all.flatMap(({ whole }) => whole ?? []);
    const isWholeTest = (unit, testCase) => {
        if (!hasTitleOf(unit, testCase))
            return false;
        const rowsReadAlike = !unit.scenario.steps.some(({ text }) => (0,gherkin_pickles/* placeholdersOf */.iJ)(unit.scenario).some((placeholder) => text.includes(placeholder)));
        const isAlone = cases.filter((other) => other.title === testCase.title).length < Math.max(unit.pickles.length, 2);
        return isAlone && (looksWhole(unit.scenario, testCase) || rowsReadAlike || !testCase.steps?.length);
    };
    take((0,align/* pairBest */.H)(wholes, cases, (unit, testCase) => (isWholeTest(unit, testCase) ? suitability(unit, testCase) : 0)), 'same');
    const rows = all.flatMap((units) => units.rows);
    for (const choice of [0, 1]) {
        const byTitle = new Map();
        for (const testCase of freeCases())
            for (const title of titlesOf(testCase, language))
                (0,collections/* getOrAdd */.PD)(byTitle, title, () => []).push(testCase);
        for (const [title, units] of (0,collections/* groupBy */.$z)(rows.filter(isFree), (unit) => unit.titles[choice])) {
            const named = (title === undefined ? undefined : byTitle.get(title))?.filter((testCase) => !taken.has(testCase)) ?? [];
            const [only] = named;
            take(units.length === 1 && named.length === 1 && only ? [[units[0], only]] : (0,align/* pairBest */.H)(units, named, suitability), 'same');
        }
    }
    // A loop may run one test in several variants, such as browsers.
    const variants = (0,collections/* groupBy */.$z)(pairs, ({ testCase: { range, title } }) => JSON.stringify([range, title]));
    for (const testCase of freeCases()) {
        const [pair] = variants.get(JSON.stringify([testCase.range, testCase.title])) ?? [];
        if (pair && taken.add(testCase))
            pairs.push({ ...pair, testCase });
    }
    const isComputed = ({ title }) => typeof title !== 'string';
    const couldHave = (unit, { title }) => unit.titles.some((each) => [each, `${unit.scenario.keyword}: ${each}`].some((text) => (0,model_text/* couldBe */.n6)(title, text)));
    const free = () => [...wholes, ...rows].filter(isFree);
    take((0,align/* pairBest */.H)(free(), freeCases().filter(isComputed), (unit, testCase) => couldHave(unit, testCase) && shared(unit, testCase) === 1 ? 1 + Number(unit.whole) : 0), 'computed');
    const computed = cases.filter((testCase) => isComputed(testCase) &&
        (!taken.has(testCase) ||
            (testCase.repeated && pairs.some((pair) => pair.testCase === testCase && pair.title === 'computed'))));
    const mayHaveTest = (unit) => computed.find((testCase) => couldHave(unit, testCase));
    const isOpen = (testCase) => isComputed(testCase) && rows.some((unit) => couldHave(unit, testCase));
    take((0,align/* pairBest */.H)(free(), freeCases().filter((testCase) => !isOpen(testCase)), nearness), 'different');
    return {
        pairs,
        missing: rows.filter(isFree).map((unit) => ({ unit, perhaps: mayHaveTest(unit) })),
        extra: freeCases().filter((testCase) => !isOpen(testCase)),
    };
}

;// CONCATENATED MODULE: ./build/analysis/mirror/scenarios.js















function stepFinding(difference, testCase) {
    if (difference.kind === 'extra') {
        const { range, text } = difference.actual;
        return {
            rule: 'extra-step',
            range,
            message: `The step "${text}" is not in the scenario.`,
            subject: text,
            cause: `${difference.position}`,
        };
    }
    const { step, text } = difference.expected;
    const written = `${step.keyword}${text}`;
    const about = { subject: `${step.keyword}${step.text}`, content: step.text, cause: `${step.range.line}` };
    if (difference.kind === 'missing') {
        const where = difference.after
            ? (0,finding/* related */._2)(difference.after.range, 'It belongs after this step')
            : (0,finding/* related */._2)(testCase.range, 'It belongs at the start of this test');
        return {
            ...about,
            rule: 'missing-step',
            range: step.range,
            message: `The test has no step "${about.subject}".`,
            related: [where],
        };
    }
    const inTest = { ...about, range: difference.actual.range, related: [(0,finding/* related */._2)(step.range, 'In the feature')] };
    if (difference.kind === 'moved') {
        const where = difference.after ? `after "${difference.after.step.keyword}${difference.after.text}"` : 'first';
        return {
            ...inTest,
            rule: 'step-order',
            message: `The step "${written}" is out of place: it comes ${where} in the scenario.`,
        };
    }
    const [expected, actual] = [difference.wanted, difference.actual.text];
    return {
        ...inTest,
        rule: 'step-mismatch',
        message: `The step is "${expected}", not "${actual}".`,
        expected,
        actual,
        cases: [actual],
    };
}
function compareHeading(pair) {
    const { unit, testCase } = pair;
    const { scenario, pickles } = unit;
    // Tags may also stand on a group around the test, as one around the rows of an outline.
    const rule = ruleGroup(pair);
    const around = testCase.groups.filter((group) => group !== rule).flatMap((group) => group.tags);
    const tagged = around.length > 0
        ? { ...testCase, tags: (0,collections/* unique */.Am)([...testCase.tags, ...around.filter((tag) => scenario.tags.includes(tag))]) }
        : testCase;
    const optional = [
        ...pickles.flatMap(({ example }) => example?.examples.tags ?? []),
        ...(rule ? [] : (scenario.rule?.tags ?? [])),
    ];
    return [
        ...(pair.title === 'different' ? [titleMismatch('scenario', scenario, testCase, unit.titles[0])] : []),
        ...tagsMismatch('scenario', scenario, tagged, optional),
        ...(testCase.steps
            ? descriptionMismatch('scenario', scenario, testCase, (0,gherkin_pickles/* interpolate */.GW)(scenario.description, pickles[0]?.example))
            : []),
    ];
}
/** With `isShared`, the same lines of the test stand for several rows. */
function comparePair(pair, isShared, ledger) {
    const { unit, testCase } = pair;
    const { scenario, feature } = unit;
    const { range, steps, skipped } = testCase;
    const note = (rule, message, at = scenario.range) => {
        const other = at === range ? (0,finding/* related */._2)(scenario.range, 'The scenario') : (0,finding/* related */._2)(range, 'Its test');
        return { rule, message, range: at, related: [other], subject: scenario.title, cause: message };
    };
    const drafts = [];
    const foreign = foreignRule(scenario, feature, testCase);
    if (foreign)
        drafts.push(note('title-mismatch', `The scenario "${scenario.title}" is not under the rule "${foreign.title}" in the feature.`, range));
    if (skipped)
        drafts.push(note('skipped-test', `The test of "${scenario.title}" is skipped (${skipped}), so the scenario is not covered.`, range));
    // A placeholder for a test has nothing to compare yet.
    const isPlaceholder = skipped !== undefined && !steps?.length;
    drafts.push(...compareHeading(pair)
        .filter(({ rule }) => !isPlaceholder || rule === 'title-mismatch')
        .map((draft) => ({ ...draft, cause: '' })));
    const doubt = !steps
        ? 'the body of its test cannot be read. Write the function at the call.'
        : pair.title === 'computed' &&
            'the title of its test is computed when the code runs. Build it from literals and constants.';
    if (doubt && !skipped)
        drafts.push(note('unverified-step', `Cannot fully check "${scenario.title}": ${doubt}`));
    if (!steps && !skipped)
        for (const step of scenario.steps)
            ledger.unverified.add(step);
    if (steps && !isPlaceholder) {
        const differences = (0,mirror_steps/* compareSteps */.bY)(unit.steps(), steps, feature.language);
        drafts.push(...differences.map((difference) => ({
            ...stepFinding(difference, testCase),
            repairs: stepRepairs(difference, pair, isShared),
        })));
        if (testCase.unfinished)
            drafts.push({ ...(0,scaffolds/* unfinished */.M)(range, `The test of "${scenario.title}"`), cause: 'unfinished' });
        for (const [index, step] of steps.entries()) {
            if (step.body === 'code' || differences.some((each) => each.kind === 'extra' && each.actual === step))
                continue;
            const message = `The step "${step.text}" ${step.body === 'todo' ? 'is still a scaffold: replace its TODO(spec-sync) marker with code' : 'has no code under it'}.`;
            drafts.push({ rule: 'empty-step', range: step.range, message, subject: step.text, cause: `${index}` });
        }
    }
    const isIncomplete = drafts.some(({ rule }) => rule === 'skipped-test' || rule === 'missing-step' || rule === 'empty-step');
    ledger.mark(scenario, isIncomplete ? 'missing' : steps ? 'implemented' : 'unverified');
    return drafts;
}
function reportScenario(pairs, ledger) {
    const { scenario, feature } = pairs[0].unit;
    const byLine = (0,collections/* groupBy */.$z)(pairs, ({ testCase }) => (0,range/* showLocation */.ZD)(testCase.steps?.[0]?.range ?? testCase.range));
    const isShared = byLine.size < pairs.length;
    const drafts = pairs.flatMap((pair) => comparePair(pair, isShared, ledger).map((draft) => ({ draft, pair })));
    for (const group of (0,collections/* groupBy */.$z)(drafts, ({ draft }) => `${draft.rule} ${draft.cause}`).values()) {
        const { cause: _, ...first } = group[0].draft;
        const rows = group[0].pair.unit.whole ? '' : (0,check_rows/* describeRows */.$)(group.flatMap(({ pair }) => pair.unit.pickles));
        const others = group
            .slice(1)
            .flatMap(({ draft }) => draft.range.line === first.range.line ? [] : [(0,finding/* related */._2)(draft.range, 'The same in another row')]);
        const back = first.related ?? [(0,finding/* related */._2)(scenario.range, 'The scenario')];
        const message = rows ? `${first.message} This holds for ${rows} of the feature.` : first.message;
        const cases = group.flatMap(({ draft, pair }) => rows ? `${pair.unit.pickles[0]?.example?.row.cells} ${draft.cases ?? ''}` : (draft.cases ?? []));
        ledger.report({
            ...first,
            message,
            related: [...back, ...others],
            repairs: group.flatMap(({ draft }) => draft.repairs ?? []),
            feature: feature.title,
            scenario: scenario.title,
            cases,
        });
    }
}
function reportRules(pairs, ledger) {
    for (const [group, [{ unit }]] of (0,collections/* groupBy */.$z)(pairs, ruleGroup)) {
        const { rule } = unit.scenario;
        if (!group || !rule)
            continue;
        const isSame = (0,mirror_titles/* readingsOf */.RO)((0,model_text/* showText */.h$)(group.title), unit.feature.language).includes((0,util_text/* normalizeWhitespace */.vr)(rule.title));
        const drafts = [
            ...(isSame ? [] : [titleMismatch('rule', rule, group)]),
            ...tagsMismatch('rule', rule, group),
            ...descriptionMismatch('rule', rule, group),
        ];
        for (const draft of drafts)
            ledger.report({ ...draft, feature: unit.feature.title });
    }
}
/** Returns the test cases that mirror no scenario. */
function checkScenarios(scenarios, tests, ledger) {
    const owners = new Map(tests.flatMap((test) => test.cases.map((testCase) => [testCase, test])));
    const pairing = pairScenarios(scenarios, [...owners.keys()]);
    const checked = pairing.pairs.filter(({ unit }) => isChecked(unit, ledger));
    for (const { unit, testCase } of checked)
        ledger.scenarios
            .get(unit.scenario)
            ?.tests.push({ test: owners.get(testCase), testCase, pickles: unit.pickles });
    for (const pairs of (0,collections/* groupBy */.$z)(checked, ({ unit }) => unit.scenario).values())
        reportScenario(pairs, ledger);
    reportRules(checked, ledger);
    reportMissing(pairing, tests, ledger);
    return pairing.extra;
}

// EXTERNAL MODULE: ./build/analysis/mirror/matching.js + 1 modules
var mirror_matching = __webpack_require__(7977);
;// CONCATENATED MODULE: ./build/analysis/mirror/specs.js








function hasStepComments(test) {
    return test.cases.some(({ steps }) => steps?.some(({ text }) => (0,spellings/* startsWithKeyword */.Rx)(text)));
}
/** A test with code, but with no sign of mirroring anything. */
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
            cases: cases.map((each) => ({ ...each, groups: each.groups.slice(1) })),
        };
    });
    return inner.flatMap((each) => unwrap(each, isFeatureTitle));
}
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
    /** For each feature, how many of the test's cases it has. */
    shared(test) {
        const counts = new Map();
        for (const { title } of test.cases) {
            const owners = (0,mirror_titles/* readingsOf */.RO)((0,model_text/* showText */.h$)(title), this.language).flatMap((each) => [...(this.owners.get(each) ?? [])]);
            for (const feature of new Set(owners))
                counts.set(feature, (counts.get(feature) ?? 0) + 1);
        }
        return counts;
    }
}
/** "Plan A" and "Plan B", or "Import v1" and "Import v2", are near without being a typo. */
function areSiblings(a, b) {
    const withoutLabels = (title) => title.replace(/\b[A-Z]\b|\d+/g, '_');
    return a !== b && withoutLabels(a) === withoutLabels(b);
}
/** Under title matching, joins the specs that a typo or a new title has cut in two. */
function rejoin(specs, language) {
    const lonely = specs.filter(({ features, tests }) => features.length === 0 || tests.length === 0);
    if (lonely.length === 0)
        return specs;
    const titles = new ScenarioTitles(specs.flatMap(({ features }) => features), language);
    const cache = new Map();
    const shared = (features, tests) => tests.reduce((sum, test) => sum +
        Math.max(...features.map((feature) => (0,collections/* getOrAdd */.PD)(cache, test, () => titles.shared(test)).get(feature) ?? 0)), 0);
    const cases = (tests) => tests.reduce((sum, test) => sum + test.cases.length, 0);
    const scenarios = (features) => features.reduce((sum, feature) => sum + feature.scenarios.length, 0);
    const likeness = ([feature], [test]) => {
        if (!feature || !test)
            return 0;
        if (typeof test.title !== 'string' && !hasStepComments(test))
            return 0;
        if (typeof test.title !== 'string')
            return Number((0,model_text/* couldBe */.n6)(test.title, feature.title) || (0,model_text/* couldBe */.n6)(test.title, `${feature.keyword}: ${feature.title}`));
        return Math.max(...(0,mirror_titles/* readingsOf */.RO)(test.title, language).map((each) => (0,util_text/* similarity */.k8)(each, feature.title)));
    };
    const score = ({ features }, { tests }) => {
        const [common, fewest] = [shared(features, tests), Math.min(cases(tests), scenarios(features))];
        const near = common > 0 || fewest < 2 || typeof tests[0]?.title !== 'string' ? likeness(features, tests) : 0;
        const isSame = common > 0
            ? near >= 0.6 || (common * 2 > fewest && tests.some(hasStepComments))
            : near >= (fewest === 0 ? 0.7 : 0.9) && !areSiblings(features[0]?.title ?? '', (0,model_text/* showText */.h$)(tests[0]?.title ?? ''));
        return isSame ? near + common : 0;
    };
    const gone = new Set();
    const join = (into, from) => {
        into.features.push(...from.features);
        into.tests.push(...from.tests);
        gone.add(from);
    };
    for (const [into, from] of (0,align/* pairBest */.H)(lonely.filter(({ tests }) => tests.length === 0), lonely.filter(({ features }) => features.length === 0), score))
        join(into, from);
    // One part of a split spec: it has what the other parts lack.
    const whole = specs.filter(({ features, tests }) => features.length > 0 && tests.length > 0);
    for (const part of lonely.filter((spec) => !gone.has(spec) && !whole.includes(spec))) {
        const gain = ({ features, tests }) => {
            if (part.features.length > 0)
                return shared([...features, ...part.features], tests) - shared(features, tests);
            const has = new Set(tests.flatMap((test) => test.cases.map(({ title }) => (0,model_text/* showText */.h$)(title))));
            const fresh = part.tests.map((test) => ({
                ...test,
                cases: test.cases.filter(({ title }) => !has.has((0,model_text/* showText */.h$)(title))),
            }));
            return shared(features, part.tests) > 0 ? shared(features, fresh) : 0;
        };
        const home = (0,collections/* bestBy */.Iw)(whole, gain);
        if (home && gain(home) > 0 && gain(home) * 2 >= cases(part.tests) + scenarios(part.features))
            join(home, part);
    }
    return specs.filter((spec) => !gone.has(spec));
}
function groupSpecs(features, allTests, matching, configured) {
    const languages = (0,collections/* unique */.Am)(features.map(({ language }) => language));
    const titles = new Set(features.map(({ title }) => (0,util_text/* normalizeWhitespace */.vr)(title)));
    const featureTitleOf = ({ title }) => typeof title === 'string'
        ? languages.flatMap((language) => (0,mirror_titles/* readingsOf */.RO)(title, language)).find((each) => titles.has(each))
        : undefined;
    const tests = allTests.flatMap((test) => unwrap(test, (each) => featureTitleOf(each) !== undefined));
    const specs = new Map();
    const specFor = (id) => (0,collections/* getOrAdd */.PD)(specs, id === mirror_matching/* NO_TAG */.v ? {} : id, () => ({ features: [], tests: [], untagged: id === mirror_matching/* NO_TAG */.v }));
    for (const feature of features) {
        const id = matching.idOf(matching.items.feature(feature), 'features', feature.range);
        if (id !== null)
            specFor(id).features.push(feature);
    }
    for (const test of tests) {
        const byTitle = () => test.anonymous || typeof test.title !== 'string'
            ? test
            : (featureTitleOf(test) ?? (0,util_text/* normalizeWhitespace */.vr)(test.title));
        const id = matching.method === 'title' ? byTitle() : matching.idOf(matching.items.test(test), 'tests', test.range);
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
    const all = matching.method === 'title' ? rejoin([...specs.values()], languages[0] ?? 'en') : [...specs.values()];
    const isMirror = (test) => !isUnitTest(test, configured) || featureTitleOf(test) !== undefined;
    return all.map((spec) => (spec.features.length > 0 ? spec : { ...spec, tests: spec.tests.filter(isMirror) }));
}

;// CONCATENATED MODULE: ./build/analysis/mirror/index.js










function compareWithFeature(feature, other) {
    const { title } = other;
    const isSame = typeof title === 'string'
        ? (0,mirror_titles/* readingsOf */.RO)(title, feature.language).includes((0,util_text/* normalizeWhitespace */.vr)(feature.title))
        : (0,model_text/* couldBe */.n6)(title, feature.title) || (0,model_text/* couldBe */.n6)(title, `${feature.keyword}: ${feature.title}`);
    return [
        ...(isSame ? [] : [titleMismatch('feature', feature, other)]),
        ...tagsMismatch('feature', feature, other),
        ...descriptionMismatch('feature', feature, other),
    ];
}
function checkSpec(features, tests, around) {
    const { ledger } = around;
    const [first, ...later] = features;
    const report = (draft) => ledger.report({ ...draft, feature: first.title });
    const scenarios = features.flatMap((feature) => feature.scenarios.map((scenario) => ({ feature, scenario })));
    if (scenarios.length > 0 &&
        !scenarios.some(({ scenario }) => ledger.scenarios.has(scenario) || around.ignoredScenarios.has(scenario)))
        return;
    if (scenarios.length === 0)
        ledger.decided = true;
    for (const draft of later.flatMap((part) => compareWithFeature(first, part)))
        report({ ...draft, related: [(0,finding/* related */._2)(first.range, 'The first part of the feature')], repairs: [] });
    for (const test of tests.filter(({ anonymous }) => !anonymous)) {
        // Where the parts of a feature disagree, a test that follows any one of them is not at fault.
        const [drafts = [], ...alternatives] = features.map((part) => compareWithFeature(part, test));
        for (const draft of drafts)
            if (alternatives.every((others) => others.some(({ rule }) => rule === draft.rule)))
                report(draft);
    }
    const reported = ledger.drafts.length;
    const extra = checkScenarios(scenarios.filter(({ scenario }) => !around.ignoredScenarios.has(scenario)), tests, ledger);
    // A file that could not be read may be another part of this spec.
    const unread = mayHold(around.unread.tests, first.title);
    for (const draft of unread ? ledger.drafts.slice(reported) : []) {
        if (draft.rule !== 'missing-scenario' || !unread || !mayHold([unread], draft.subject.replace(/<[^>]*>/g, '')))
            continue;
        Object.assign(draft, {
            rule: 'unverified-step',
            repairs: [],
            message: `Cannot tell whether "${draft.subject}" has a test: ${unread.range.file} ${unread.reason}.`,
        });
    }
    for (const [, same] of (0,collections/* groupBy */.$z)(extra, ({ range }) => `${range.file}:${range.line}`)) {
        const title = (0,model_text/* showText */.h$)(same[0].title);
        if (mayHold(around.unread.features, `${first.title} ${title}`))
            continue;
        const ignored = scenarios.some(({ scenario }) => scenario.title === title && around.ignoredScenarios.has(scenario));
        const why = ignored ? ' A scenario of that title is left out by specs.ignores: ignore both, or neither.' : '';
        const message = `The test "${title}" has no scenario in the feature "${first.title}".${why}`;
        report({
            rule: 'extra-scenario',
            range: same[0].range,
            message,
            subject: title,
            related: [(0,finding/* related */._2)(first.range, 'The feature')],
        });
    }
}
/** Under title matching, equal titles are parts of one spec. Under any other, they are a clash. */
function duplicateTitles(specs) {
    const seen = { feature: new Map(), test: new Map() };
    return specs.flatMap(({ features: [feature], tests: [test] }) => {
        if (!feature || !test)
            return [];
        const clashes = [
            ['feature', feature],
            ['test', test],
        ].flatMap(([what, item]) => {
            const title = typeof item.title === 'string' ? (0,util_text/* normalizeWhitespace */.vr)(item.title) : '';
            const earlier = seen[what].get(title);
            if (title === '')
                return [];
            if (!earlier)
                seen[what].set(title, item);
            const message = `Another spec also has a ${what} called "${title}".`;
            return earlier
                ? [
                    {
                        rule: 'duplicate-title',
                        range: item.range,
                        message,
                        subject: title,
                        feature: feature.title,
                        related: [(0,finding/* related */._2)(earlier.range, 'The earlier one')],
                    },
                ]
                : [];
        });
        // A test that has its feature's title only repeats the feature's fault.
        return clashes.slice(0, 1);
    });
}
/** Returns the features that a custom matcher left out. */
function checkMirrors(input, ledger) {
    const { matching, features } = input;
    const { items } = matching;
    const ignoredTests = input.tests.filter((test) => matching.ignores(() => items.test(test), 'tests', test.range));
    const tests = input.tests
        .filter((test) => !ignoredTests.includes(test))
        .map((test) => ({
        ...test,
        marked: test.marked || test.cases.some(({ marked }) => marked),
        cases: test.cases.filter((each) => !matching.ignores(() => items.testCase(each), 'tests', each.range)),
    }));
    const isNamed = tests.some(({ titleIsName, cases }) => titleIsName || cases.some((each) => each.titleIsName));
    const titled = isNamed ? features.flatMap((feature) => [feature, ...feature.scenarios]) : [];
    const titles = new Map(titled.map(({ title }) => [(0,mirror_titles/* squash */.iw)(title), title]));
    // A name alone does not make a unit test a mirror.
    const named = tests.map((test) => hasStepComments(test)
        ? { ...(0,mirror_titles/* withTitleFrom */.$F)(titles, test), cases: test.cases.map((each) => (0,mirror_titles/* withTitleFrom */.$F)(titles, each)) }
        : test);
    const specs = groupSpecs(features, named, matching, input.configured);
    const computed = specs.flatMap((spec) => spec.features.length > 0 ? [] : spec.tests.filter(({ title }) => typeof title !== 'string'));
    const around = {
        ...input,
        ledger,
        computed,
        ignored: { features: input.ignoredFeatures, tests: ignoredTests },
    };
    for (const [done, spec] of specs.entries()) {
        input.progress?.('Comparing features', done, specs.length);
        const [feature, ...moreFeatures] = spec.features;
        const [test, ...moreTests] = spec.tests;
        if (feature && test) {
            if (input.agreed && takeAgreed(input.agreed, spec, ledger))
                continue;
            const reported = ledger.drafts.length;
            checkSpec([feature, ...moreFeatures], [test, ...moreTests], around);
            // A file that cannot be read may have excused something.
            if (input.agreed && ledger.drafts.length === reported && input.unread.features.length === 0)
                noteAgreed(input.agreed, spec, ledger);
        }
        else if (feature)
            reportMissingTest(spec, [feature, ...moreFeatures], around);
        else if (test)
            for (const draft of missingFeature(spec, [test, ...moreTests], around))
                ledger.report(draft);
    }
    if (matching.method !== 'title')
        for (const draft of duplicateTitles(specs))
            ledger.report(draft);
    const matched = new Set(specs.flatMap((spec) => spec.features));
    return features.filter((feature) => !matched.has(feature));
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
