export const id = 137;
export const ids = [137,518];
export const modules = {

/***/ 3518:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  enrichAll: () => (/* binding */ enrichAll),
  enrichSettings: () => (/* binding */ enrichSettings),
  readReports: () => (/* reexport */ readReports)
});

// EXTERNAL MODULE: ./build/config/settings.js
var settings = __webpack_require__(4318);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/model/collections.js
var collections = __webpack_require__(9227);
// EXTERNAL MODULE: ./build/model/errors.js
var errors = __webpack_require__(2011);
// EXTERNAL MODULE: ./build/workspace/encoding.js
var encoding = __webpack_require__(1389);
// EXTERNAL MODULE: ./build/workspace/write.js
var write = __webpack_require__(9801);
;// CONCATENATED MODULE: ./build/junit/edit.js
const START_TAG = /<[^\s/>]+(?:\s+[^\s=/>]+\s*=\s*(?:"[^"]*"|'[^']*'))*(\s*\/?>)/y;
const ESCAPES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
/** Adds to an XML text by splicing, so that every byte that was there stays. */
class XmlEditor {
    text;
    splices = [];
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
        const escaped = value.replace(this.special, (char) => {
            const isIllegal = (char < ' ' && !'\t\n\r'.includes(char)) || /^[\p{Cs}\ufffe\uffff]$/u.test(char);
            return ESCAPES[char] ?? `&#${isIllegal ? 0xfffd : char.codePointAt(0)};`;
        });
        return ` ${name}="${escaped}"`;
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
    /** Each line is markup; a leading tab stands for one more level of indentation. */
    addChildren(element, lines, where) {
        if (lines.length === 0)
            return;
        const indent = this.indentOf(element);
        const unit = indent?.includes('\t') ? '\t' : '  ';
        const lineStart = indent === undefined ? '' : `${this.newline}${indent}`;
        const insert = lines
            .map((line) => (indent === undefined ? line.trimStart() : `${lineStart}${unit}${line.replace('\t', unit)}`))
            .join('');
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

// EXTERNAL MODULE: ./build/model/text.js
var model_text = __webpack_require__(271);
;// CONCATENATED MODULE: ./build/junit/producers.js

const key = (...parts) => parts.join('\0');
const byName = ({ name }) => name;
const byClass = ({ classname, name }) => key(classname, name);
const suiteName = ({ suites }) => suites.at(-1)?.attribute('name') ?? '';
const bySuite = (testCase) => key(suiteName(testCase), testCase.name);
/** node:test escapes quotes twice. */
const unquoted = (text) => text.replaceAll('&quot;', '"');
/** For tests in nested groups. */
function nested(write, read) {
    return {
        read,
        write: ({ mirror }) => mirror
            ? [
                write(mirror.groups.map(({ title }) => (0,model_text/* showText */.h$)(title)), mirror.title),
            ]
            : [],
    };
}
/** For runners that execute features themselves. */
function gherkin(write, read) {
    return { read, write: ({ mirror, runs: [run] }) => (run && !mirror ? [write(run)].flat() : []) };
}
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
/** Cucumber's own formatter, from its current form back to its first. */
function cucumberNames(run) {
    const { scenario, example, title } = run;
    const path = [scenario.rule?.title, scenario.title, example?.examples.title].filter(Boolean).join(' - ');
    if (!example)
        return [path];
    const number = `#${rowNumber(run).dotted}`;
    const suffix = title === scenario.title ? '' : `: ${title}`;
    return [...new Set([`${number}${suffix}`, `Example ${number}${suffix}`, number, `Example ${number}`])].map((row) => `${path} - ${row}`);
}
function classNames({ mirror }) {
    const method = mirror?.testCase.alias;
    if (!mirror || method === undefined)
        return [];
    const classes = [mirror.groups.map(({ alias }) => alias).join('$'), (0,model_text/* showText */.h$)(mirror.groups.at(-1)?.title ?? '')];
    return classes.flatMap((owner) => [key(owner, method), key(owner, mirror.title)]);
}
const PRODUCERS = [
    // cucumber-js and cucumber-jvm
    gherkin((run) => cucumberNames(run).map((name) => key(run.feature.title, name)), byClass),
    gherkin((run) => cucumberNames(run).map((name) => `${run.feature.title} - ${name}`), byName),
    gherkin((run) => key(run.feature.title, run.title), byClass),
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
    // The names that a custom framework gives
    {
        read: bySuite,
        write: ({ mirror }) => mirror ? [key(mirror.test.alias ?? (0,model_text/* showText */.h$)(mirror.test.title), mirror.testCase.alias ?? mirror.title)] : [],
    },
];

;// CONCATENATED MODULE: ./build/junit/pairing.js



function normal(key) {
    return (0,model_text/* tidy */.DZ)(key).replace(/ ?\0 ?/g, '\0');
}
function placesOf({ runs: [run], mirror }) {
    const row = run?.example?.row.place;
    return [...(mirror ? [mirror.testCase.place] : []), ...(row ? [row] : []), ...(run ? [run.scenario.place] : [])];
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
    const inFile = candidates.filter((target) => placesOf(target).some(isNamed));
    const onLine = inFile.filter((target) => placesOf(target).some((place) => isNamed(place) && String(place.line) === element.attribute('line')));
    return onLine.length > 0 ? onLine : inFile.length > 0 ? inFile : candidates;
}
function pairReports(reports, targets) {
    const indexOf = (producer) => {
        const index = new Map();
        for (const target of targets)
            for (const key of (0,collections/* unique */.Am)(producer.write(target).map(normal)))
                (0,collections/* getOrAdd */.PD)(index, key, () => []).push(target);
        return index;
    };
    const lookups = PRODUCERS.map((producer) => ({ producer, index: (0,collections/* once */.Oo)(() => indexOf(producer)) }));
    const ids = new Map(targets.map((target, index) => [target, index]));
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
        for (const group of (0,collections/* groupBy */.$z)(shared, ({ candidates }) => `${ids.get(candidates[0])} ${candidates.length}`).values()) {
            // A file's scenarios run in its order, but files run in any.
            const { candidates } = group[0];
            const inOrder = group.length === candidates.length && (0,collections/* unique */.Am)(candidates.map((target) => placesOf(target)[0]?.file)).length === 1;
            for (const [index, { testCase }] of group.entries()) {
                if (inOrder)
                    owners.set(testCase, candidates[index]);
                else
                    unsettled.push(testCase);
            }
        }
        return { report, owners, unsettled };
    });
}
function unsettledNotes(paired) {
    return paired.flatMap(({ report, unsettled }) => {
        const names = (0,model_text/* listSome */.XT)((0,collections/* unique */.Am)(unsettled.map(({ name }) => `"${name}"`)), 3);
        return unsettled.length > 0
            ? [
                `${report.file}: ${(0,model_text/* plural */.LS)(unsettled.length, 'test case')} left alone, because several scenarios could own each: ${names}.`,
            ]
            : [];
    });
}

;// CONCATENATED MODULE: ./build/junit/enrich.js







function placeOf([run, ...others]) {
    return (others.length === 0 ? run.example?.row.place : undefined) ?? run.scenario.place;
}
function propertiesOf(runs, { mappings }) {
    const [{ feature, scenario, title, example }] = runs;
    const tags = (0,collections/* unique */.Am)(runs.flatMap((run) => run.tags));
    const row = runs.length === 1 ? example : undefined;
    const optional = (name, value) => (value ? [[name, value]] : []);
    const mapped = (pattern) => tags.map((tag) => pattern.exec(tag)).flatMap((match) => (match ? (match[1] ?? match.input) : []));
    return [
        ...mappings.flatMap(({ name, pattern }) => optional(name, (0,collections/* unique */.Am)(mapped(pattern)).join(','))),
        ['feature', feature.title],
        ...optional('rule', scenario.rule?.title),
        ['scenario', runs.length === 1 ? title : scenario.title],
        ...optional('tags', tags.map((tag) => `@${tag}`).join(',')),
        ['feature_file', feature.place.file],
        ['feature_line', String(placeOf(runs).line)],
        ...(row?.examples.columns.map((column, index) => [
            `example.${column}`,
            row.row.cells[index] ?? '',
        ]) ?? []),
    ];
}
function addProperties(editor, element, wanted) {
    const blocks = element.children().filter(({ name }) => name === 'properties');
    const names = new Set(blocks.flatMap((block) => block.children().map((property) => property.attribute('name'))));
    const lines = wanted.flatMap(([name, value]) => names.size < names.add(name).size
        ? [`<property${editor.attribute('name', name)}${editor.attribute('value', value)}/>`]
        : []);
    if (blocks[0])
        editor.addChildren(blocks[0], lines, 'last');
    else
        editor.addChildren(element, ['<properties>', ...lines.map((line) => `\t${line}`), '</properties>'], 'first');
}
/** A line is added only where it is a line of the file that the case names. */
function addPlace(editor, element, place, { mirror }) {
    const [file, line] = [element.attribute('file'), element.attribute('line')];
    if (line !== undefined)
        return;
    const own = [place, mirror?.testCase.place].find((each) => each && (file === undefined || isSameFile(file, each.file)));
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
        for (const [{ element }, { mirror, runs }] of owners)
            addTags(editor, element, mirror?.testCase.tags ?? runs[0]?.scenario.tags ?? []);
        for (const [suite, group] of (0,collections/* groupBy */.$z)(owners, ([{ suites }]) => suites.at(-1))) {
            const parents = (0,collections/* unique */.Am)(group.map(([, { mirror, runs }]) => mirror?.test.tags ?? runs[0]?.feature.tags ?? []));
            if (suite && parents.length === 1)
                addTags(editor, suite, parents.flat());
        }
        return { text: editor.result(), enriched: owners.size };
    }
    let enriched = 0;
    for (const [{ element }, target] of owners) {
        const [first, ...rest] = target.runs;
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
            throw new errors/* InputError */.d(`Cannot enrich ${each.report.file}: ${(0,errors/* messageOf */.b)(error)}.`);
        }
    });
    return results.map(({ text, enriched, report, output }) => {
        if (output !== report.file || text !== report.decoded.text)
            (0,write/* writeAtomically */.v)((0,external_node_path_.resolve)(root, output), (0,encoding/* encode */.l)({ ...report.decoded, text }));
        return { file: report.file, output, cases: report.cases.length, enriched };
    });
}

// EXTERNAL MODULE: ./build/check/mirror/titles.js
var titles = __webpack_require__(9616);
;// CONCATENATED MODULE: ./build/junit/targets.js



function targetsOfCase(test, testCase, runs) {
    const groups = [...(test.outer ?? []), ...(test.anonymous ? [] : [test]), ...testCase.groups];
    const target = (title, own) => ({
        runs: own,
        mirror: { test, testCase, groups, title: (0,model_text/* showText */.h$)(title) },
    });
    const { title, expansions, repeated } = testCase;
    const rowsByTitle = (0,collections/* groupBy */.$z)(runs, (run) => (0,model_text/* tidy */.DZ)(run.title));
    if (expansions) {
        const byPosition = (index) => expansions.length === runs.length ? runs.slice(index, index + 1) : runs;
        return expansions.map((each, index) => {
            const named = rowsByTitle.get((0,model_text/* tidy */.DZ)(each));
            return target(each, named?.length === 1 ? named : byPosition(index));
        });
    }
    // Where the table cannot be read, the rows' own titles are the likely names.
    if (typeof title !== 'string')
        return runs.flatMap((run) => (0,titles/* rowTitles */.g7)(run).map((each) => target(each, [run])));
    return repeated && runs.length > 1 && !testCase.alias
        ? runs.map((run) => target(title, [run]))
        : [target(title, runs)];
}
function targetsOf(results) {
    const seen = new Set();
    const isNew = (key) => seen.size < seen.add(key).size;
    return results.flatMap(({ ledger, tests, everyRun }) => {
        const paired = [...ledger.scenarios.values()].flatMap((result) => result.tests);
        const known = new Set(paired.map(({ testCase }) => testCase.place));
        const unpaired = tests.flatMap((test) => test.cases.flatMap((testCase) => (known.has(testCase.place) ? [] : [{ test, testCase, runs: [] }])));
        const inFileOrder = [...paired, ...unpaired].sort((a, b) => a.testCase.place.line - b.testCase.place.line);
        const bound = everyRun().filter((run) => isNew(`${(run.example?.row ?? run.scenario).place.line}:${run.feature.place.file}`));
        return [
            ...inFileOrder.flatMap(({ test, testCase, runs }) => targetsOfCase(test, testCase, runs)),
            ...bound.map((run) => ({ runs: [run] })),
        ];
    });
}

// EXTERNAL MODULE: ./node_modules/fast-xml-parser/src/xmlparser/XMLParser.js + 26 modules
var XMLParser = __webpack_require__(9658);
// EXTERNAL MODULE: ./node_modules/fast-xml-parser/src/fxp.js
var fxp = __webpack_require__(3443);
;// CONCATENATED MODULE: ./build/junit/read.js


const MAX_REPORT_BYTES = 100 * 2 ** 20;
const ENTITIES = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };
/** An element, with its place in the text so that it can be edited without touching the rest. */
class Element {
    node;
    name;
    start;
    end;
    constructor(node) {
        this.node = node;
        this.name = Object.keys(node).find((key) => key !== ':@') ?? '';
        const { startIndex = 0, endIndex = 0 } = (node[XMLParser/* default */.A.getMetaDataSymbol()] ?? {});
        this.start = startIndex;
        this.end = endIndex;
    }
    attribute(name) {
        const value = this.node[':@']?.[`@_${name}`];
        return value === undefined ? undefined : decodeEntities(value);
    }
    children() {
        return this.node[this.name].flatMap((child) => '#text' in child || '#cdata' in child ? [] : [new Element(child)]);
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
const parser = new XMLParser/* default */.A({
    preserveOrder: true,
    captureMetaData: true,
    ignoreAttributes: false,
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
        if (!negated.includes(pattern) && workspace.glob([pattern, ...negated]).length === 0) {
            throw new errors/* InputError */.d(`The JUnit pattern "${pattern}" matches no file in ${workspace.root}. Did the tests run before this step?`);
        }
    }
    return workspace.glob(local).map((file) => {
        try {
            const decoded = workspace.decode(file, MAX_REPORT_BYTES);
            return { file, decoded, cases: collect(parse(decoded.text), [], []) };
        }
        catch (error) {
            throw new errors/* InputError */.d(`Cannot read the report ${file}: ${(0,errors/* messageOf */.b)(error)}.`);
        }
    });
}

;// CONCATENATED MODULE: ./build/junit/index.js





function enrichSettings({ config, configFile }, overrides) {
    const { form = 'properties', output, properties = {} } = config.junit ?? {};
    const mappings = Object.entries(properties).map(([name, pattern]) => ({
        name,
        pattern: (0,settings/* toRegExp */.vr)(pattern, `junit.properties.${name}`, configFile ?? 'config'),
    }));
    return { form: overrides.form ?? form, output: overrides.output ?? output, mappings };
}
function enrichAll(reports, outcome, root, settings) {
    const paired = pairReports(reports, targetsOf(outcome.results));
    return { reports: enrichReports(paired, root, settings), notes: unsettledNotes(paired) };
}


/***/ }),

/***/ 9801:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ writeAtomically)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2011);



/** A reader sees the old file or the new one, never half of it. Links and permissions are kept. */
function writeAtomically(path, content) {
    const exists = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path);
    const target = exists ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(path) : path;
    const temporary = `${target}.${process.pid}.tmp`;
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(target), { recursive: true });
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(temporary, content, { flag: 'wx' });
        if (exists)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.chmodSync)(temporary, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(target).mode);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(temporary, target);
    }
    catch (error) {
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(temporary))
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(temporary);
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .d(`Cannot write ${path}: ${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .b)(error)}`);
    }
}


/***/ })

};
