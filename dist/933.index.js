export const id = 933;
export const ids = [933];
export const modules = {

/***/ 6933:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  addResults: () => (/* reexport */ addResults),
  enrichAll: () => (/* binding */ enrichAll),
  enrichSettings: () => (/* binding */ enrichSettings),
  pairAll: () => (/* binding */ pairAll),
  readReports: () => (/* reexport */ readReports)
});

// EXTERNAL MODULE: ./build/config/settings.js
var settings = __webpack_require__(4318);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/util/collections.js
var collections = __webpack_require__(5536);
// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(4478);
// EXTERNAL MODULE: ./build/workspace/encoding.js
var encoding = __webpack_require__(1389);
// EXTERNAL MODULE: ./build/workspace/write.js
var write = __webpack_require__(9801);
;// CONCATENATED MODULE: ./build/results/edit.js
const START_TAG = /<[^\s/>]+(?:\s+[^\s=/>]+\s*=\s*(?:"[^"]*"|'[^']*'))*(\s*\/?>)/y;
const ESCAPES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
/** Adds to an XML text by splicing, so that every byte that was there stays. */
class XmlEditor {
    text;
    splices = [];
    properties = new Map();
    newline;
    special;
    constructor(text, 
    /** False where the file's encoding cannot hold every character. */
    isUnicode) {
        this.text = text;
        this.newline = /\r\n|\r|\n/.exec(text)?.[0] ?? '\n';
        this.special = isUnicode ? /[&<>"\p{Cc}\p{Cs}\ufffe\uffff]/gu : /[&<>"]|[^ -~]/gu;
    }
    /** ` name="value"`. Characters that XML cannot hold become U+FFFD. */
    attribute(name, value) {
        if (!/[^ !#-%'-;=?-~]/.test(value))
            return ` ${name}="${value}"`;
        const escaped = value.replace(this.special, (char) => {
            const isIllegal = (char < ' ' && !'\t\n\r'.includes(char)) || /^[\p{Cs}\ufffe\uffff]$/u.test(char);
            return ESCAPES[char] ?? `&#${isIllegal ? 0xfffd : char.codePointAt(0)};`;
        });
        return ` ${name}="${escaped}"`;
    }
    /** Most properties repeat from one case to the next. */
    property(name, value) {
        let last = this.properties.get(name);
        if (last?.value !== value) {
            last = {
                value,
                markup: ['<property', this.attribute('name', name), this.attribute('value', value), '/>'].join(''),
            };
            this.properties.set(name, last);
        }
        return last.markup;
    }
    /** Where the attributes of an element end, and where its start tag does. */
    startTag({ start, name }) {
        START_TAG.lastIndex = start;
        const match = START_TAG.exec(this.text);
        if (!match)
            throw new Error(`the start tag of a <${name}> cannot be read`);
        return { attributesEnd: START_TAG.lastIndex - match[1].length, end: START_TAG.lastIndex };
    }
    /** Undefined where the element does not start its line. */
    indentOf({ start }) {
        let from = start;
        while (this.text[from - 1] === ' ' || this.text[from - 1] === '\t')
            from--;
        return from === 0 || '\r\n'.includes(this.text[from - 1]) ? this.text.slice(from, start) : undefined;
    }
    addAttributes(element, attributes) {
        if (attributes.length === 0)
            return;
        const insert = attributes.map(([name, value]) => this.attribute(name, value)).join('');
        this.splices.push({ at: this.startTag(element).attributesEnd, remove: 0, insert });
    }
    /** Each line is markup. If `wrapped`, those between the first and the last are indented further. */
    addChildren(element, lines, where, wrapped = false) {
        if (lines.length === 0)
            return;
        const indent = this.indentOf(element);
        const unit = indent?.includes('\t') ? '\t' : '  ';
        const lineStart = indent === undefined ? '' : `${this.newline}${indent}`;
        const lead = indent === undefined ? '' : `${lineStart}${unit}`;
        const deeper = indent === undefined ? '' : `${lead}${unit}`;
        const parts = [];
        for (const [index, line] of lines.entries())
            parts.push(wrapped && index > 0 && index < lines.length - 1 ? deeper : lead, line);
        const insert = parts.join('');
        const { end } = this.startTag(element);
        if (this.text[end - 2] === '/') {
            this.splices.push({ at: end - 2, remove: 2, insert: `>${insert}${lineStart}</${element.name}>` });
            return;
        }
        let at = where === 'first' ? end : this.text.lastIndexOf('<', element.end - 1);
        while (where === 'last' && at > end && /\s/.test(this.text[at - 1]))
            at--;
        const isEmpty = this.text.startsWith('</', end);
        this.splices.push({ at, remove: 0, insert: isEmpty ? `${insert}${lineStart}` : insert });
    }
    result() {
        const parts = [];
        let offset = 0;
        for (const { at, remove, insert } of this.splices.sort((a, b) => a.at - b.at)) {
            parts.push(this.text.slice(offset, at), insert);
            offset = at + remove;
        }
        parts.push(this.text.slice(offset));
        return parts.join('');
    }
}

// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(3506);
// EXTERNAL MODULE: ./build/model/text.js
var model_text = __webpack_require__(271);
// EXTERNAL MODULE: ./build/gherkin/pickles.js
var pickles = __webpack_require__(1478);
;// CONCATENATED MODULE: ./build/results/runner-names.js


/** The names that runners give to a scenario or an Examples row. */
const rowNumbers = new WeakMap();
/** `1.2` for the second row of the first Examples. */
function rowNumber({ scenario, example }) {
    if (!example)
        return { dotted: '', overall: 0 };
    if (!rowNumbers.has(example.row))
        for (const [index, row] of example.examples.rows.entries())
            rowNumbers.set(row, index + 1);
    const table = scenario.examples.indexOf(example.examples);
    const row = rowNumbers.get(example.row) ?? 0;
    return {
        dotted: `${table + 1}.${row}`,
        overall: scenario.examples.slice(0, table).reduce((sum, { rows }) => sum + rows.length, row),
    };
}
/** Cucumber's own formatter. Before its version 0.5, and on the JUnit Platform, a row starts with `Example `. */
function cucumberRow(pickle, prefix) {
    const number = `${prefix}#${rowNumber(pickle).dotted}`;
    return pickle.title === pickle.scenario.title ? [number] : [`${number}: ${pickle.title}`, ...(prefix ? [number] : [])];
}
function cucumberNames(pickle, prefix) {
    const { scenario, example } = pickle;
    const path = [scenario.rule?.title, scenario.title, example?.examples.title].filter(Boolean).join(' - ');
    return example ? cucumberRow(pickle, prefix).map((row) => `${path} - ${row}`) : [path];
}
/** The dotted path starts at whichever folder behave was given. */
function behaveClasses({ range, title }) {
    const parts = range.file.replace(/\.feature$/, '').split('/');
    return parts.map((_, index) => [...parts.slice(index), title].join('.'));
}
function behaveName(pickle) {
    const { title, example } = pickle;
    return example ? `${title} -- @${rowNumber(pickle).dotted} ${(0,pickles/* interpolate */.GW)(example.examples.title, example)}` : title;
}
function rubyNames({ scenario, title, example }) {
    const suffix = example ? ` (outline example : | ${example.row.cells.join(' | ')} |)` : '';
    return (0,collections/* unique */.Am)([scenario.title, title]).map((name) => `${name || 'Unnamed scenario'}${suffix}`);
}
const godogNumbers = new WeakMap();
/** godog numbers the runs of a feature that share a name. */
function godogName({ feature, scenario, example, title }) {
    if (!godogNumbers.has(example?.row ?? scenario)) {
        const all = feature.scenarios.flatMap((each) => (0,pickles/* compilePickles */.jX)(feature, each));
        for (const alike of (0,collections/* groupBy */.$z)(all, (pickle) => pickle.title).values()) {
            for (const [index, pickle] of alike.entries())
                godogNumbers.set(pickle.example?.row ?? pickle.scenario, alike.length > 1 ? ` #${index + 1}` : '');
        }
    }
    return `${title}${godogNumbers.get(example?.row ?? scenario)}`;
}
const pytestRepeats = new WeakMap();
/** pytest writes a row with Python's escapes, and numbers equal rows: from version 8 on, with `_` after a digit. */
function pytestRows({ scenario, example }) {
    if (!example)
        return [''];
    if (!pytestRepeats.has(example.row)) {
        const rows = scenario.examples.flatMap((each) => each.rows);
        for (const alike of (0,collections/* groupBy */.$z)(rows, ({ cells }) => cells.join('-')).values())
            for (const [index, row] of alike.entries())
                pytestRepeats.set(row, alike.length > 1 ? index : undefined);
    }
    const hex = (code, mark, digits) => `\\${mark}${code.toString(16).padStart(digits, '0')}`;
    const id = example.row.cells.join('-').replace(/[^ -~]|\\/gu, (char) => {
        const code = char.codePointAt(0) ?? 0;
        // pytest-bdd has doubled a backslash before pytest does.
        if (char === '\\')
            return char.repeat(4);
        if (code < 0x7f)
            return JSON.stringify(char).slice(1, -1);
        return code > 0xffff ? hex(code, 'U', 8) : code > 0xff ? hex(code, 'u', 4) : hex(code, 'x', 2);
    });
    const repeat = pytestRepeats.get(example.row);
    return repeat === undefined ? [`[${id}]`] : [`[${id}${repeat}]`, `[${id}_${repeat}]`];
}
function headings({ feature, scenario }) {
    return scenario.rule ? [feature.title, scenario.rule.title] : [feature.title];
}
/** For runners that turn features into the tests of another: each path holds the groups, then the test's title. */
const GENERATED_TESTS = {
    'jest-cucumber': ({ feature, title }) => [[feature.title, title]],
    'gherkin-genie': (pickle) => [[(0,pickles/* testNameOf */.Vb)(pickle)]],
    'spec-sync-runner': (pickle) => [[(0,pickles/* testNameOf */.Vb)(pickle)]],
    cypress: (pickle) => [
        [...headings(pickle), pickle.example ? `${pickle.title} (example #${rowNumber(pickle).overall})` : pickle.title],
    ],
    'playwright-bdd'(pickle) {
        const { scenario, example, title } = pickle;
        if (!example)
            return [[...headings(pickle), title]];
        const template = [example.examples.title, scenario.title].find((each) => (0,pickles/* interpolate */.GW)(each, example) !== each);
        const own = template === undefined ? `Example #${rowNumber(pickle).overall}` : (0,pickles/* interpolate */.GW)(template, example);
        return [[...headings(pickle), scenario.title, own]];
    },
    // Each step is a test.
    'vitest-cucumber'({ feature, scenario, example }) {
        const groups = [
            `Feature: ${feature.title}`,
            ...(scenario.rule ? [`Rule: ${scenario.rule.title}`] : []),
            `${example ? 'Scenario Outline' : 'Scenario'}: ${scenario.title}`,
        ];
        return scenario.steps.flatMap(({ keyword, text }) => (0,collections/* unique */.Am)([text, (0,pickles/* interpolate */.GW)(text, example)]).map((each) => [...groups, `${keyword}${each}`]));
    },
};

;// CONCATENATED MODULE: ./build/results/producers.js


const key = (...parts) => parts.join('\0');
const byName = ({ name }) => name;
const byClass = ({ classname, name }) => key(classname, name);
const suiteName = ({ suites }) => suites.at(-1)?.attribute('name') ?? '';
const bySuite = (testCase) => key(suiteName(testCase), testCase.name);
/** node:test escapes quotes twice. */
const unquoted = (text) => text.replaceAll('&quot;', '"');
/** For tests in nested groups. */
function nested(write, read) {
    const pathsOf = ({ mirror, framework, pickles: [pickle] }) => mirror
        ? [[...mirror.groups.map(({ title }) => (0,model_text/* showText */.h$)(title)), mirror.title]]
        : ((pickle && GENERATED_TESTS[framework?.name ?? '']?.(pickle)) ?? []);
    return { read, write: (target) => pathsOf(target).map((path) => write(path.slice(0, -1), path.at(-1) ?? '')) };
}
/** For runners that execute features themselves. */
function gherkin(write, read) {
    return { read, write: (target) => (target.pickles[0] && !target.mirror ? write(target.pickles[0], target) : []) };
}
/** For those that put the feature's title in the class name or the suite. */
function inFeature(write, read = byClass) {
    return gherkin((pickle) => write(pickle).map((name) => key(pickle.feature.title, name)), read);
}
function classNames({ mirror }) {
    const method = mirror?.testCase.alias;
    if (!mirror || method === undefined)
        return [];
    const classes = [mirror.groups.map(({ alias }) => alias).join('$'), (0,model_text/* showText */.h$)(mirror.groups.at(-1)?.title ?? '')];
    return classes.flatMap((owner) => [key(owner, method), key(owner, mirror.title)]);
}
function platformNames(pickle) {
    return pickle.example ? [...cucumberRow(pickle, 'Example '), ...cucumberRow(pickle, '')] : [pickle.title];
}
const PRODUCERS = [
    // cucumber-js and cucumber-jvm
    inFeature((pickle) => cucumberNames(pickle, '')),
    inFeature((pickle) => [...cucumberNames(pickle, 'Example '), pickle.title]),
    // behave, cucumber-ruby, Behat, godog and pytest-bdd
    gherkin((pickle) => behaveClasses(pickle.feature).map((owner) => key(owner, behaveName(pickle))), byClass),
    inFeature(rubyNames),
    inFeature((pickle) => (pickle.example ? [`${pickle.title} #${rowNumber(pickle).overall}`] : [])),
    inFeature((pickle) => [godogName(pickle)], bySuite),
    gherkin((pickle, { functions = [] }) => functions.flatMap(({ name }) => pytestRows(pickle).map((row) => `${name}${row}`)), byName),
    // mocha's xunit reporter and mocha-jenkins-reporter
    nested((groups, title) => key(groups.join(' '), title), byClass),
    // mocha-junit-reporter and jest-junit
    nested((groups, title) => [...groups, title].join(' '), byName),
    // mocha-junit-reporter in jenkinsMode, and node:test from Node 22 on
    nested((groups, title) => key(groups.join('.'), title), (testCase) => unquoted(byClass(testCase))),
    // node:test
    nested((groups, title) => key(...groups, title), ({ suites, name }) => unquoted(key(...suites.map((suite) => suite.attribute('name') ?? ''), name))),
    // Vitest and Playwright
    nested((groups, title) => [...groups, title].join(' > '), byName),
    nested((groups, title) => [...groups, title].join(' › '), byName),
    // Surefire, Gradle and xcodebuild: the class, and the method or its display name
    { read: ({ classname, name }) => key(classname, name.replace(/(\([^()]*\))?(\[\d+\])?$/, '')), write: classNames },
    { read: byClass, write: classNames },
    // cucumber-jvm through Surefire or Gradle, under its long and its short naming strategy
    gherkin((pickle) => [...cucumberNames(pickle, ''), ...cucumberNames(pickle, 'Example ')].map((name) => `${pickle.feature.title} - ${name}`), byName),
    inFeature(platformNames),
    gherkin((pickle, { framework }) => (framework?.name === 'cucumber-jvm' ? platformNames(pickle) : []), byName),
    // The names that a custom framework gives
    {
        read: bySuite,
        write: ({ mirror }) => mirror ? [key(mirror.test.alias ?? (0,model_text/* showText */.h$)(mirror.test.title), mirror.testCase.alias ?? mirror.title)] : [],
    },
];

;// CONCATENATED MODULE: ./build/results/pairing.js



function normal(key) {
    return /[^ -~\0]|[ \0] | \0|^ | $/.test(key) ? (0,util_text/* normalizeWhitespace */.vr)(key).replace(/ ?\0 ?/g, '\0') : key;
}
function placesOf({ pickles: [pickle], mirror }) {
    const row = pickle?.example?.row.range;
    return [...(mirror ? [mirror.testCase.range] : []), ...(row ? [row] : []), ...(pickle ? [pickle.scenario.range] : [])];
}
function isSameFile(named, file) {
    const path = named.replaceAll('\\', '/').replace(/^\.\//, '');
    return path === file || path.endsWith(`/${file}`) || file.endsWith(`/${path}`);
}
/** The candidates that the file and line of a case leave. Tools put the file in any of these attributes. */
function narrow(candidates, { element, suites, classname }) {
    const named = [
        element.attribute('file'),
        classname,
        ...suites.flatMap((suite) => [suite.attribute('file'), suite.attribute('name')]),
    ];
    const isNamed = ({ file }) => named.some((each) => each && isSameFile(each, file));
    // pytest's class name is the dotted path of the module, and perhaps a class.
    const isModule = ({ file }) => {
        const dotted = `.${file.replace(/\.py$/, '').replaceAll('/', '.')}`;
        return [classname, classname.replace(/\.[^.]*$/, '')].some((each) => dotted.endsWith(`.${each}`));
    };
    const inFile = candidates.filter((target) => placesOf(target).some(isNamed) || target.functions?.some(isModule));
    const onLine = inFile.filter((target) => placesOf(target).some((range) => isNamed(range) && String(range.line) === element.attribute('line')));
    return onLine.length > 0 ? onLine : inFile.length > 0 ? inFile : candidates;
}
function pairReports(reports, targets) {
    const indexOf = (producer) => {
        const index = new Map();
        for (const target of targets)
            for (const written of producer.write(target)) {
                const key = normal(written);
                const others = index.get(key);
                if (!others)
                    index.set(key, [target]);
                else if (others.at(-1) !== target)
                    others.push(target);
            }
        return index;
    };
    const lookups = PRODUCERS.map((producer) => ({ producer, index: (0,collections/* once */.Oo)(() => indexOf(producer)) }));
    const ids = (0,collections/* once */.Oo)(() => new Map(targets.map((target, index) => [target, index])));
    return reports.map((report) => {
        const owners = new Map();
        const shared = [];
        for (const testCase of report.cases) {
            for (const { producer, index } of lookups) {
                const found = index().get(normal(producer.read(testCase)));
                if (!found)
                    continue;
                const candidates = found.length > 1 ? narrow(found, testCase) : found;
                if (candidates.length === 1)
                    owners.set(testCase, candidates[0]);
                else
                    shared.push({ testCase, candidates });
                break;
            }
        }
        const unsettled = [];
        const contested = new Set();
        for (const group of (0,collections/* groupBy */.$z)(shared, ({ candidates }) => `${ids().get(candidates[0])} ${candidates.length}`).values()) {
            // A file's scenarios run in its order, but files run in any.
            const { candidates } = group[0];
            const inOrder = group.length === candidates.length && (0,collections/* unique */.Am)(candidates.map((target) => placesOf(target)[0]?.file)).length === 1;
            for (const [index, { testCase }] of group.entries()) {
                if (inOrder)
                    owners.set(testCase, candidates[index]);
                else
                    unsettled.push(testCase);
            }
            if (!inOrder)
                for (const each of candidates)
                    contested.add(each);
        }
        return { report, owners, unsettled, contested };
    });
}
function unsettledNotes(paired) {
    return paired.flatMap(({ report, unsettled }) => {
        const names = (0,util_text/* listSome */.XT)((0,collections/* unique */.Am)(unsettled.map(({ name }) => `"${name}"`)), 3);
        return unsettled.length > 0
            ? [
                `${report.file}: ${(0,util_text/* plural */.LS)(unsettled.length, 'test case')} left alone, because several scenarios could own each: ${names}.`,
            ]
            : [];
    });
}

;// CONCATENATED MODULE: ./build/results/enrich.js







function placeOf([pickle, ...others]) {
    return (others.length === 0 ? pickle.example?.row.range : undefined) ?? pickle.scenario.range;
}
function propertiesOf(pickles, { mappings }) {
    const [{ feature, scenario, title, example, tags: own }] = pickles;
    const tags = (0,collections/* unique */.Am)(pickles.length === 1 ? own : pickles.flatMap((pickle) => pickle.tags));
    const properties = new Map();
    const add = (name, value) => properties.has(name) || properties.set(name, value);
    for (const { name, pattern } of mappings) {
        const values = tags.map((tag) => pattern.exec(tag)).flatMap((match) => (match ? (match[1] ?? match.input) : []));
        if (values.length > 0)
            add(name, (0,collections/* unique */.Am)(values).join(','));
    }
    add('feature', feature.title);
    if (scenario.rule?.title)
        add('rule', scenario.rule.title);
    add('scenario', pickles.length === 1 ? title : scenario.title);
    if (tags.length > 0)
        add('tags', `@${tags.join(',@')}`);
    add('feature_file', feature.range.file);
    add('feature_line', String(placeOf(pickles).line));
    if (example && pickles.length === 1)
        for (const [index, column] of example.examples.columns.entries())
            add(`example.${column}`, example.row.cells[index] ?? '');
    return properties;
}
function addProperties(editor, element, wanted) {
    const blocks = element.children().filter(({ name }) => name === 'properties');
    for (const block of blocks)
        for (const property of block.children())
            wanted.delete(property.attribute('name') ?? '');
    const lines = [];
    for (const [name, value] of wanted)
        lines.push(editor.property(name, value));
    if (blocks[0])
        editor.addChildren(blocks[0], lines, 'last');
    else
        editor.addChildren(element, ['<properties>', ...lines, '</properties>'], 'first', true);
}
/** A line is added only where it is a line of the file that the case names. */
function addPlace(editor, element, range, { mirror }) {
    const [file, line] = [element.attribute('file'), element.attribute('line')];
    if (line !== undefined)
        return;
    const own = [range, mirror?.testCase.range].find((each) => each && (file === undefined || isSameFile(file, each.file)));
    if (own)
        editor.addAttributes(element, [
            ...(file === undefined ? [['file', own.file]] : []),
            ['line', String(own.line)],
        ]);
}
function addTags(editor, element, tags) {
    const present = element.children().flatMap((child) => (child.name === 'tag' ? [child.attribute('value')] : []));
    const values = (0,collections/* unique */.Am)(tags.map((tag) => `@${tag}`)).filter((value) => !present.includes(value));
    editor.addChildren(element, values.map((value) => `<tag${editor.attribute('value', value)}/>`), 'last');
}
function enrichText({ report, owners }, settings) {
    const { text, encoding } = report.decoded;
    const declared = /^\s*<\?xml[^>]*encoding=["']([^"']+)/.exec(text)?.[1] ?? 'utf';
    const editor = new XmlEditor(text, encoding !== 'windows-1252' && /^utf/i.test(declared));
    if (settings.form === 'tags') {
        for (const [{ element }, { mirror, pickles }] of owners)
            addTags(editor, element, mirror?.testCase.tags ?? pickles[0]?.scenario.tags ?? []);
        for (const [suite, group] of (0,collections/* groupBy */.$z)(owners, ([{ suites }]) => suites.at(-1))) {
            const parents = (0,collections/* unique */.Am)(group.map(([, { mirror, pickles }]) => mirror?.test.tags ?? pickles[0]?.feature.tags ?? []));
            if (suite && parents.length === 1)
                addTags(editor, suite, parents.flat());
        }
        return { text: editor.result(), enriched: owners.size };
    }
    let enriched = 0;
    for (const [{ element }, target] of owners) {
        const [first, ...rest] = target.pickles;
        if (!first)
            continue;
        enriched++;
        addPlace(editor, element, placeOf([first, ...rest]), target);
        if (settings.form === 'properties')
            addProperties(editor, element, propertiesOf([first, ...rest], settings));
    }
    return { text: editor.result(), enriched };
}
/** In an output folder, reports keep their paths below the folder that they have in common. */
function outputPaths(files, output) {
    if (output === undefined)
        return files;
    const parts = files.map((file) => file.split('/'));
    let common = 0;
    while (parts.length > 0 && parts.every((each) => common < each.length - 1 && each[common] === parts[0]?.[common]))
        common++;
    return parts.map((each) => external_node_path_.posix.join(output, ...each.slice(common).map((part) => (part === '..' ? '_' : part))));
}
function enrichReports(paired, root, settings) {
    const outputs = outputPaths(paired.map(({ report }) => report.file), settings.output);
    const results = paired.map((each, index) => {
        try {
            return { ...enrichText(each, settings), report: each.report, output: outputs[index] };
        }
        catch (error) {
            throw new errors/* InputError */.dz(`Cannot enrich ${each.report.file}: ${(0,errors/* messageOf */.bD)(error)}.`);
        }
    });
    return results.map(({ text, enriched, report, output }) => {
        if (output !== report.file || text !== report.decoded.text)
            (0,write/* writeAtomically */.v)((0,external_node_path_.resolve)(root, output), (0,encoding/* encode */.l)({ ...report.decoded, text }));
        return { file: report.file, output, cases: report.cases.length, enriched };
    });
}

// EXTERNAL MODULE: ./build/analysis/mirror/titles.js
var titles = __webpack_require__(1556);
// EXTERNAL MODULE: ./build/model/range.js
var range = __webpack_require__(4379);
;// CONCATENATED MODULE: ./build/results/targets.js





/** The same for a run whichever suite has parsed it. */
function pickleKey({ scenario, example }) {
    return (0,range/* showLocation */.ZD)((example?.row ?? scenario).range);
}
function targetsOfCase(test, testCase, pickles) {
    const groups = [...(test.outer ?? []), ...(test.anonymous ? [] : [test]), ...testCase.groups];
    const target = (title, own) => ({
        pickles: own,
        mirror: { test, testCase, groups, title: (0,model_text/* showText */.h$)(title) },
    });
    const { title, expansions, repeated } = testCase;
    const rowsByTitle = (0,collections/* groupBy */.$z)(pickles, (pickle) => (0,util_text/* normalizeWhitespace */.vr)(pickle.title));
    if (expansions) {
        const byPosition = (index) => expansions.length === pickles.length ? pickles.slice(index, index + 1) : pickles;
        return expansions.map((each, index) => {
            const named = rowsByTitle.get((0,util_text/* normalizeWhitespace */.vr)(each));
            return target(each, named?.length === 1 ? named : byPosition(index));
        });
    }
    // Where the table cannot be read, the rows' own titles are the likely names.
    if (typeof title !== 'string')
        return pickles.flatMap((pickle) => (0,titles/* rowTitles */.g7)(pickle).map((each) => target(each, [pickle])));
    return repeated && pickles.length > 1 && !testCase.alias
        ? pickles.map((pickle) => target(title, [pickle]))
        : [target(title, pickles)];
}
function targetsOf(results) {
    const seen = new Set();
    const isNew = (key) => seen.size < seen.add(key).size;
    return results.flatMap(({ suite, ledger, tests, everyRun, functions }) => {
        const paired = [...ledger.scenarios.values()].flatMap((result) => result.tests);
        const known = new Set(paired.map(({ testCase }) => testCase.range));
        const unpaired = tests.flatMap((test) => test.cases.flatMap((testCase) => (known.has(testCase.range) ? [] : [{ test, testCase, pickles: [] }])));
        const inFileOrder = [...paired, ...unpaired].sort((a, b) => a.testCase.range.line - b.testCase.range.line);
        const bound = everyRun().filter((pickle) => results.length === 1 || isNew(pickleKey(pickle)));
        return [
            ...inFileOrder.flatMap(({ test, testCase, pickles }) => targetsOfCase(test, testCase, pickles)),
            ...bound.map((pickle) => ({
                pickles: [pickle],
                framework: suite.framework,
                functions: functions?.get(pickle.scenario),
            })),
        ];
    });
}

// EXTERNAL MODULE: ./node_modules/fast-xml-parser/src/xmlparser/XMLParser.js + 26 modules
var XMLParser = __webpack_require__(9658);
// EXTERNAL MODULE: ./node_modules/fast-xml-parser/src/fxp.js
var fxp = __webpack_require__(5824);
;// CONCATENATED MODULE: ./build/results/read.js


const MAX_REPORT_BYTES = 100 * 2 ** 20;
const ENTITIES = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };
const METADATA = XMLParser/* default */.A.getMetaDataSymbol();
/** An element, with its place in the text so that it can be edited without touching the rest. */
class Element {
    node;
    name;
    start;
    end;
    constructor(node) {
        this.node = node;
        this.name = Object.keys(node).find((key) => key !== ':@') ?? '';
        const { startIndex = 0, endIndex = 0 } = (node[METADATA] ?? {});
        this.start = startIndex;
        this.end = endIndex;
    }
    attribute(name) {
        const value = this.node[':@']?.[name];
        return typeof value === 'string' ? decodeEntities(value) : undefined;
    }
    children() {
        const elements = [];
        for (const child of this.node[this.name])
            if (!('#text' in child || '#cdata' in child))
                elements.push(new Element(child));
        return elements;
    }
    text() {
        const textOf = (child) => '#cdata' in child
            ? String(child['#cdata'][0]?.['#text'] ?? '')
            : decodeEntities(String(child['#text'] ?? ''));
        return this.node[this.name].map(textOf).join('');
    }
}
/** Only XML's own entities and character references: those that a DOCTYPE declares are never expanded. */
function decodeEntities(text) {
    if (!text.includes('&'))
        return text;
    return text.replace(/&(?:#x([\da-f]+)|#(\d+)|(lt|gt|amp|quot|apos));/gi, (whole, hex, decimal, name) => {
        const code = hex ? Number.parseInt(hex, 16) : Number(decimal);
        return name ? (ENTITIES[name] ?? whole) : code <= 0x10ffff ? String.fromCodePoint(code) : whole;
    });
}
/** All that is read. The rest stays in the text. */
const ATTRIBUTES = new Set('name classname file line status message type value timestamp hostname'.split(' '));
const parser = new XMLParser/* default */.A({
    preserveOrder: true,
    captureMetaData: true,
    ignoreAttributes: (name) => !ATTRIBUTES.has(name),
    attributeNamePrefix: '',
    ignoreDeclaration: true,
    ignorePiTags: true,
    processEntities: false,
    parseTagValue: false,
    cdataPropName: '#cdata',
    jPath: false,
});
function parse(text) {
    if (text.trim() === '')
        throw new Error('it is empty');
    // The declarations are blanked rather than read, which keeps every offset.
    const plain = text.replace(/^((?:\s|<\?[^>]*>|<!--.*?-->)*)(<!DOCTYPE[^[>]*(?:\[.*?\]\s*)?>)/s, (_, before, doctype) => before + doctype.replace(/[^\n]/g, ' '));
    const verdict = fxp/* XMLValidator */.iI.validate(plain.replace(/^\s+(?=<\?xml)/, ''));
    if (verdict !== true) {
        const isCut = /^(Unclosed tag|Invalid '\[)/.test(verdict.err.msg) || !text.trimEnd().endsWith('>');
        throw new Error(isCut && text.trimStart().startsWith('<')
            ? 'it is cut off before its end'
            : `it is not well-formed XML at line ${verdict.err.line}: ${verdict.err.msg.replace(/\.$/, '')}`);
    }
    const [root] = new Element({ document: parser.parse(plain) }).children();
    if (root?.name === 'testsuites' || root?.name === 'testsuite')
        return root;
    throw new Error(`it is not a JUnit report: its root is <${root?.name}>, not <testsuites> or <testsuite>`);
}
function collect(element, outer, cases) {
    const suites = element.name === 'testsuite' ? [...outer, element] : outer;
    for (const child of element.children()) {
        if (child.name === 'testcase')
            cases.push({
                element: child,
                name: child.attribute('name') ?? '',
                classname: child.attribute('classname') ?? '',
                suites,
            });
        else if (child.name === 'testsuite' || child.name === 'testsuites')
            collect(child, suites, cases);
    }
    return cases;
}
/** Reads them all, or throws before anything can have been written. */
function readReports(workspace, patterns) {
    const local = patterns.map((pattern) => workspace.localize(pattern));
    const negated = local.filter((pattern) => pattern.startsWith('!'));
    for (const pattern of local) {
        if (!negated.includes(pattern) && workspace.find([pattern, ...negated], '*.xml').length === 0) {
            throw new errors/* InputError */.dz(`The JUnit pattern "${pattern}" matches no file in ${workspace.root}. Did the tests run before this step?`);
        }
    }
    return workspace.find(local, '*.xml').map((file) => {
        try {
            const decoded = workspace.decode(file, MAX_REPORT_BYTES);
            return { file, decoded, cases: collect(parse(decoded.text), [], []) };
        }
        catch (error) {
            throw new errors/* InputError */.dz(`Cannot read the report ${file}: ${(0,errors/* messageOf */.bD)(error)}.`);
        }
    });
}

// EXTERNAL MODULE: ./build/check/findings.js
var findings = __webpack_require__(1069);
// EXTERNAL MODULE: ./build/check/run.js + 6 modules
var run = __webpack_require__(69);
// EXTERNAL MODULE: ./build/check/summary.js
var summary = __webpack_require__(3247);
// EXTERNAL MODULE: ./build/model/finding.js
var finding = __webpack_require__(6939);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
;// CONCATENATED MODULE: ./build/model/results.js
/** What JUnit reports say of a scenario, from the best to the worst. */
const RESULT_STATES = ['passed', 'flaky', 'not-run', 'failed'];

;// CONCATENATED MODULE: ./build/results/verdicts.js







const FAILING = /^(failed|error|hook_error|undefined|pending|ambiguous)$/;
const STEP_RESULT = /^.*\.\.(passed|failed|skipped|undefined|pending|ambiguous|unknown)$/gm;
function faultOf({ element }) {
    return element.children().find(({ name }) => name === 'failure' || name === 'error');
}
function stateOf({ element }) {
    const names = element.children().map(({ name }) => name);
    const status = element.attribute('status') ?? '';
    // A todo test of node:test may fail without failing the run.
    if (names.includes('skipped') && element.children().some((child) => child.attribute('type') === 'todo'))
        return 'not-run';
    if (names.includes('failure') || names.includes('error'))
        return 'failed';
    if (names.includes('skipped') || /^(skipped|untested|notrun|disabled)$/.test(status))
        return 'not-run';
    if (FAILING.test(status))
        return 'failed';
    return names.some((name) => name.startsWith('flaky')) ? 'flaky' : 'passed';
}
/** The results that Cucumber's formatter lists, one for each step. */
function stepResults({ element }) {
    const output = element.children().find(({ name }) => name === 'system-out');
    return Array.from(output?.text().matchAll(STEP_RESULT) ?? [], (match) => match[1] ?? '');
}
function failureMessage(testCase) {
    const fault = faultOf(testCase);
    const body = fault?.text() ?? '';
    // cucumber-ruby's attribute only repeats the status and the name.
    const stated = fault?.attribute('message')?.trim();
    const reason = stated?.startsWith(`${fault?.attribute('type')} `) ? /^Message:\s*(.+)/m.exec(body)?.[1] : undefined;
    const text = (0,external_node_util_.stripVTControlCharacters)(reason ?? (stated || body));
    const lines = text.split(/\r?\n/).flatMap((line) => (/^\s*$|^\s+at /.test(line) ? [] : line.trim()));
    const result = stepResults(testCase).find((each) => FAILING.test(each));
    return (lines.slice(0, 4).join(' ') || (result ? `the step is ${result}` : (testCase.element.attribute('status') ?? '')));
}
/** Tools name the step in a list of results, by its line in a stack trace, or by its text. */
function failedStep(testCase, pickle) {
    const steps = (0,pickles/* stepsOf */.B_)(pickle);
    const results = stepResults(testCase);
    if (results.length === steps.length && results.some((each) => FAILING.test(each)))
        return steps[results.findIndex((each) => FAILING.test(each))]?.step;
    const fault = faultOf(testCase);
    const message = fault?.attribute('message') ?? '';
    const located = new RegExp(`(?<![\\w.-])${(0,util_text/* escapeRegex */.$f)(external_node_path_.posix.basename(pickle.feature.range.file))}:(\\d+)`, 'g');
    const lines = Array.from(`${message}\n${fault?.text() ?? ''}`.matchAll(located), (match) => Number(match[1]));
    const named = steps.filter(({ step, text }) => lines.includes(step.range.line) ||
        message.startsWith(`Step ${text}:`) ||
        message.startsWith(`${step.keyword}${text}:`) ||
        testCase.name.endsWith(` > ${step.keyword}${text}`));
    return named.length === 1 ? named[0]?.step : undefined;
}
function worstOf(items) {
    return (0,collections/* bestBy */.Iw)(items, ({ state }) => RESULT_STATES.indexOf(state));
}
/** Only a failure is retried, so a pass that is known to come first does not excuse it. */
function isBefore(a, b) {
    const timeOf = ({ testCase }) => Date.parse(testCase.suites.at(-1)?.attribute('timestamp') ?? '');
    return a.report === b.report ? a.testCase.element.start < b.testCase.element.start : timeOf(a) < timeOf(b);
}
function settleRetries(attempts) {
    const passes = attempts.filter(({ state }) => state === 'passed' || state === 'flaky');
    const failures = attempts.filter(({ state }) => state === 'failed');
    const lasting = failures.findLast((failure) => passes.every((pass) => isBefore(pass, failure)));
    const pass = worstOf(passes);
    return lasting ?? (pass && failures.length > 0 ? { ...pass, state: 'flaky' } : pass) ?? attempts[0];
}
/** What tells a retry from another test of the same run. Playwright puts its project in `hostname`. */
function identityOf({ testCase: { classname, name, suites, element }, target }) {
    const project = name.includes(' › ') ? suites.at(-1)?.attribute('hostname') : '';
    // The rows of an outline may share one name.
    const row = target.pickles.length > 1 && !/\d\W*$/.test(name) ? element.start : '';
    return [classname, name, project, row].join('\0');
}
/** For each run that a report names, the attempt that decides its result. */
function verdictsOf(paired) {
    const byRun = new Map();
    for (const { report, owners } of paired) {
        for (const [testCase, target] of owners) {
            const attempt = { state: stateOf(testCase), testCase, report, target };
            for (const pickle of target.pickles)
                (0,collections/* getOrAdd */.PD)(byRun, pickleKey(pickle), () => []).push(attempt);
        }
    }
    return new Map(Array.from(byRun, ([key, attempts]) => {
        const settled = [...(0,collections/* groupBy */.$z)(attempts, identityOf).values()].map(settleRetries);
        // Skipped in one browser and passed in another, it has run.
        return [key, worstOf(settled.filter(({ state }) => state !== 'not-run')) ?? settled[0]];
    }));
}

;// CONCATENATED MODULE: ./build/results/results.js









const MAX_MESSAGE_BYTES = 600;
function describePickle({ title, example }) {
    return example ? `"${title}" with | ${example.row.cells.join(' | ')} |` : `"${title}"`;
}
function failure(pickle, { testCase, report, target }) {
    const { feature, scenario } = pickle;
    // One test for all rows does not say which of them failed.
    const isRow = target.pickles.length === 1;
    const own = ((isRow && pickle.example?.row) || scenario).range;
    const step = failedStep(testCase, pickle);
    const name = isRow ? describePickle(pickle) : `"${scenario.title}"`;
    const cause = (0,util_text/* cutToBytes */.zP)(failureMessage(testCase), MAX_MESSAGE_BYTES);
    return {
        rule: 'scenario-failed',
        range: step?.range ?? own,
        message: `${name} failed in ${report.file}${cause ? `: ${cause}` : '.'}`,
        related: [
            ...(step ? [(0,finding/* related */._2)(own, own === scenario.range ? 'The scenario' : 'The row')] : []),
            ...(target.mirror ? [(0,finding/* related */._2)(target.mirror.testCase.range, 'Its test')] : []),
        ],
        subject: name,
        feature: feature.title,
        scenario: scenario.title,
    };
}
function absences({ feature, scenario, pickles }, absent, verdicts) {
    const draft = (pickle, name, { range }) => {
        const skippedIn = verdicts.get(pickleKey(pickle))?.report.file;
        return {
            rule: 'scenario-not-run',
            range,
            message: skippedIn ? `${name} was skipped in ${skippedIn}.` : `${name} is in no JUnit report.`,
            subject: name,
            feature: feature.title,
            scenario: scenario.title,
        };
    };
    return absent[0] && absent.length === pickles.length
        ? [draft(absent[0], `"${scenario.title}"`, scenario)]
        : absent.map((pickle) => draft(pickle, describePickle(pickle), pickle.example?.row ?? scenario));
}
function tally(scenarios) {
    const count = (...states) => scenarios.filter(({ state }) => state && states.includes(state)).length;
    return {
        specified: scenarios.length,
        implemented: scenarios.filter(({ result }) => result.state === 'implemented').length,
        passed: count('passed', 'flaky'),
        flaky: count('flaky'),
        failed: count('failed'),
        notRun: count('not-run'),
    };
}
function tabulate(all, stateOfPickles) {
    // A tag on one Examples table stands for those rows alone.
    const tagged = all.flatMap(({ result }) => (0,collections/* unique */.Am)(result.pickles.flatMap(({ tags }) => tags)).map((tag) => ({
        tag,
        result,
        state: stateOfPickles(result.pickles.filter(({ tags }) => tags.includes(tag))),
    })));
    return {
        total: tally(all),
        features: Array.from((0,collections/* groupBy */.$z)(all, ({ result }) => result.feature), ([{ title, range }, own]) => ({ title, file: range.file, line: range.line, ...tally(own) })),
        tags: Array.from((0,collections/* groupBy */.$z)(tagged, ({ tag }) => tag), ([tag, own]) => ({ tag: `@${tag}`, ...tally(own) })).sort((a, b) => a.tag.localeCompare(b.tag, 'en')),
    };
}
function notesOn(paired, all) {
    const quoted = (names) => (0,util_text/* listSome */.XT)((0,collections/* unique */.Am)(names).map((name) => `"${name}"`), 3);
    const flaky = all.flatMap(({ state, result }) => (state === 'flaky' ? [result.scenario.title] : []));
    const strays = paired.flatMap(({ report, owners }) => report.cases.flatMap((each) => !owners.get(each)?.pickles.length && stateOf(each) === 'failed' ? [each.name] : []));
    return [
        ...unsettledNotes(paired),
        ...(flaky.length > 0 ? [`${(0,util_text/* plural */.LS)(flaky.length, 'flaky scenario')} passed on retry: ${quoted(flaky)}.`] : []),
        ...(strays.length > 0
            ? [`${(0,util_text/* plural */.LS)(strays.length, 'failed test case')} could not be put on a scenario: ${quoted(strays)}.`]
            : []),
    ];
}
/** Adds what the reports say to a finished check. */
function addResults(outcome, paired) {
    const { report, results, settings } = outcome;
    const verdicts = verdictsOf(paired);
    const contested = new Set(paired.flatMap((each) => [...each.contested].flatMap(({ pickles }) => pickles.map(pickleKey))));
    const stateOfPickle = (pickle) => verdicts.get(pickleKey(pickle))?.state ?? (contested.has(pickleKey(pickle)) ? undefined : 'not-run');
    const stateOfPickles = (pickles) => pickles.length === 0
        ? 'not-run'
        : worstOf(pickles.map(stateOfPickle).flatMap((state) => (state ? [{ state }] : [])))?.state;
    const failures = (pickles) => pickles.flatMap((pickle) => {
        const verdict = verdicts.get(pickleKey(pickle));
        return verdict?.state === 'failed' ? [failure(pickle, verdict)] : [];
    });
    const draftsOf = (result) => [
        ...failures(result.pickles),
        ...absences(result, result.pickles.filter((pickle) => stateOfPickle(pickle) === 'not-run'), verdicts),
    ];
    const scenarios = (0,summary/* scenariosOf */.vh)(results);
    // A scenario that the runner's default tags leave out has still failed if a report says so.
    const checked = new Set(scenarios.flatMap(({ pickles }) => pickles.map(pickleKey)));
    const unexpected = (pickles) => failures(pickles.filter((pickle) => !checked.has(pickleKey(pickle))));
    (0,findings/* addFindings */.W)(outcome, results.map(({ suite, ledger, everyRun }) => ({
        suite: suite.name,
        rules: suite.settings.rules,
        drafts: [
            ...[...ledger.scenarios.values()].flatMap(draftsOf),
            ...(suite.settings.tags || suite.settings.ignores ? [] : unexpected(everyRun())),
        ],
    })));
    const all = scenarios.map((result) => ({ result, state: stateOfPickles(result.pickles) }));
    outcome.stateOfPickles = stateOfPickles;
    report.results = tabulate(all, stateOfPickles);
    report.notes.push(...notesOn(paired, all));
    report.conclusion = (0,summary/* conclude */.Ep)(report.findings, settings.failOn, results.some(run/* isUnverified */.s));
}

;// CONCATENATED MODULE: ./build/results/index.js






function enrichSettings({ config, configFile }, overrides) {
    const { form = 'properties', output, properties = {} } = config.junit ?? {};
    const mappings = Object.entries(properties).map(([name, pattern]) => ({
        name,
        pattern: (0,settings/* toRegExp */.vr)(pattern, `junit.properties.${name}`, configFile ?? 'config'),
    }));
    return { form: overrides.form ?? form, output: overrides.output ?? output, mappings };
}
function pairAll(reports, outcome) {
    return pairReports(reports, targetsOf(outcome.results));
}
function enrichAll(paired, root, settings) {
    return { reports: enrichReports(paired, root, settings), notes: unsettledNotes(paired) };
}


/***/ })

};
