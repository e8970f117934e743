export const id = 342;
export const ids = [342];
export const modules = {

/***/ 1342:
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
// EXTERNAL MODULE: ./build/frameworks/index.js + 94 modules
var build_frameworks = __webpack_require__(7976);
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
// EXTERNAL MODULE: ./node_modules/fast-xml-parser/src/xmlparser/XMLParser.js + 26 modules
var XMLParser = __webpack_require__(9658);
// EXTERNAL MODULE: ./node_modules/fast-xml-parser/src/fxp.js
var fxp = __webpack_require__(5824);
;// CONCATENATED MODULE: ./build/results/xml.js


const ENTITIES = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };
const MAX_CODE_POINT = 0x10ffff;
/** Only these attributes are read. The others stay in the text. */
const ATTRIBUTES = new Set('name classname file line status message type value timestamp hostname'.split(' '));
/** The parser keeps a node's attributes, text and offsets under these keys. */
const ATTRIBUTES_KEY = ':@';
const TEXT_KEY = '#text';
const CDATA_KEY = '#cdata';
const METADATA_KEY = XMLParser/* default */.A.getMetaDataSymbol();
const DOCTYPE_AFTER_PROLOG = /^((?:\s|<\?[^>]*>|<!--.*?-->)*)(<!DOCTYPE[^[>]*(?:\[.*?\]\s*)?>)/s;
/** The XML itself is at fault. The message is a clause about the file, such as "it is empty". */
class XmlError extends Error {
    name = 'XmlError';
}
/** An element knows its offsets in the text, so that it can be edited without touching the rest. */
class Element {
    node;
    name;
    start;
    end;
    constructor(node) {
        this.node = node;
        const { startIndex = 0, endIndex = 0 } = (node[METADATA_KEY] ?? {});
        this.name = Object.keys(node).find((key) => key !== ATTRIBUTES_KEY) ?? '';
        this.start = startIndex;
        this.end = endIndex;
    }
    attribute(name) {
        const value = this.node[ATTRIBUTES_KEY]?.[name];
        return typeof value === 'string' ? decodeEntities(value) : undefined;
    }
    children() {
        const elements = [];
        for (const child of this.node[this.name]) {
            const isText = TEXT_KEY in child || CDATA_KEY in child;
            if (!isText)
                elements.push(new Element(child));
        }
        return elements;
    }
    text() {
        return this.node[this.name].map(readText).join('');
    }
}
function readText(node) {
    if (CDATA_KEY in node)
        return String(node[CDATA_KEY][0]?.[TEXT_KEY] ?? '');
    return decodeEntities(String(node[TEXT_KEY] ?? ''));
}
/** Decodes XML's own entities and character references. Entities that a DOCTYPE declares are never expanded. */
function decodeEntities(text) {
    if (!text.includes('&'))
        return text;
    const decode = (whole, hex, decimal, name) => {
        if (name)
            return ENTITIES[name] ?? whole;
        const code = hex ? Number.parseInt(hex, 16) : Number(decimal);
        return code <= MAX_CODE_POINT ? String.fromCodePoint(code) : whole;
    };
    return text.replace(/&(?:#x([\da-f]+)|#(\d+)|(lt|gt|amp|quot|apos));/gi, decode);
}
/** The DOCTYPE is overwritten with spaces rather than removed, which keeps every offset. */
function blankDoctype(text) {
    return text.replace(DOCTYPE_AFTER_PROLOG, (_, prolog, doctype) => prolog + doctype.replace(/[^\n]/g, ' '));
}
function assertWellFormed(text) {
    if (text.trim() === '')
        throw new XmlError('it is empty');
    const verdict = fxp/* XMLValidator */.iI.validate(blankDoctype(text).replace(/^\s+(?=<\?xml)/, ''));
    if (verdict === true)
        return;
    const { line, msg } = verdict.err;
    const endsEarly = /^(Unclosed tag|Invalid '\[)/.test(msg) || !text.trimEnd().endsWith('>');
    if (endsEarly && text.trimStart().startsWith('<'))
        throw new XmlError('it is cut off before its end');
    throw new XmlError(`it is not well-formed XML at line ${line}: ${msg.replace(/\.$/, '')}`);
}
function parseNodes(text) {
    const parser = new XMLParser/* default */.A({
        preserveOrder: true,
        captureMetaData: true,
        ignoreAttributes: (name) => !ATTRIBUTES.has(name),
        attributeNamePrefix: '',
        ignoreDeclaration: true,
        ignorePiTags: true,
        processEntities: false,
        parseTagValue: false,
        cdataPropName: CDATA_KEY,
        jPath: false,
    });
    try {
        return parser.parse(text);
    }
    catch (error) {
        // The parser refuses some texts that are well-formed, such as one that nests too deeply.
        throw new XmlError((0,errors/* messageOf */.bD)(error));
    }
}
/** Returns the root element, or throws an `XmlError`. */
function parseXml(text) {
    assertWellFormed(text);
    return new Element({ document: parseNodes(blankDoctype(text)) }).children()[0];
}

;// CONCATENATED MODULE: ./build/results/edit.js

const START_TAG = /<[^\s/>]+(?:\s+[^\s=/>]+\s*=\s*(?:"[^"]*"|'[^']*'))*(\s*\/?>)/y;
const ESCAPES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const REPLACEMENT_CHARACTER = 0xfffd;
/** This finds any character other than printable ASCII that needs no escape. */
const MAY_NEED_ESCAPE = /[^ !#-%'-;=?-~]/;
const ESCAPED_IN_UNICODE = /[&<>"\p{Cc}\p{Cs}\ufffe\uffff]/gu;
const ESCAPED_IN_ASCII = /[&<>"]|[^ -~]/gu;
function escapeCharacter(char) {
    const isIllegal = (char < ' ' && !'\t\n\r'.includes(char)) || /^[\p{Cs}\ufffe\uffff]$/u.test(char);
    return ESCAPES[char] ?? `&#${isIllegal ? REPLACEMENT_CHARACTER : char.codePointAt(0)};`;
}
/** Adds to an XML text by splicing, so that every byte that was there stays. */
class XmlEditor {
    text;
    splices = [];
    lastProperties = new Map();
    /** A sticky regex keeps its position, so each editor has its own. */
    startTag = new RegExp(START_TAG);
    newline;
    escaped;
    /** `isUnicode` is false where the file's encoding cannot hold every character. */
    constructor(text, isUnicode) {
        this.text = text;
        this.newline = /\r\n|\r|\n/.exec(text)?.[0] ?? '\n';
        this.escaped = isUnicode ? ESCAPED_IN_UNICODE : ESCAPED_IN_ASCII;
    }
    /** Gives ` name="value"`. Characters that XML cannot hold become U+FFFD. */
    renderAttribute(name, value) {
        return ` ${name}="${MAY_NEED_ESCAPE.test(value) ? value.replace(this.escaped, escapeCharacter) : value}"`;
    }
    /** Most properties repeat from one case to the next, so the last markup of each is kept. */
    renderProperty(name, value) {
        const last = this.lastProperties.get(name);
        if (last?.value === value)
            return last.markup;
        const markup = ['<property', this.renderAttribute('name', name), this.renderAttribute('value', value), '/>'].join('');
        this.lastProperties.set(name, { value, markup });
        return markup;
    }
    addAttributes(element, attributes) {
        const insert = Object.entries(attributes)
            .map(([name, value]) => this.renderAttribute(name, value))
            .join('');
        this.splices.push({ at: this.findStartTag(element).attributesEnd, remove: 0, insert });
    }
    /** Adds lines of markup after the element's other children. */
    append(element, lines) {
        if (lines.length === 0)
            return;
        const starts = this.lineStartsOf(element);
        this.insert(element, 'last', lines.map((line) => starts.child + line).join(''), starts);
    }
    /** Adds a new element called `name`, which holds the lines of markup, before the element's other children. */
    prependWrapped(element, name, lines) {
        const starts = this.lineStartsOf(element);
        const parts = [starts.child, `<${name}>`];
        for (const line of lines)
            parts.push(starts.grandchild, line);
        parts.push(starts.child, `</${name}>`);
        this.insert(element, 'first', parts.join(''), starts);
    }
    /** Gives the text with all that was added. */
    render() {
        const parts = [];
        let offset = 0;
        for (const { at, remove, insert } of this.splices.sort((a, b) => a.at - b.at)) {
            parts.push(this.text.slice(offset, at), insert);
            offset = at + remove;
        }
        parts.push(this.text.slice(offset));
        return parts.join('');
    }
    insert(element, where, markup, starts) {
        const { end } = this.findStartTag(element);
        const selfClosingAt = end - '/>'.length;
        if (this.text[selfClosingAt] === '/') {
            this.splices.push({ at: selfClosingAt, remove: '/>'.length, insert: `>${markup}${starts.own}</${element.name}>` });
            return;
        }
        const at = where === 'first' ? end : this.findContentEnd(element, end);
        const isEmpty = this.text.startsWith('</', end);
        this.splices.push({ at, remove: 0, insert: isEmpty ? markup + starts.own : markup });
    }
    /** Finds where the attributes of an element end, and where its start tag does. */
    findStartTag({ start, name }) {
        this.startTag.lastIndex = start;
        const closing = this.startTag.exec(this.text)?.[1];
        if (closing === undefined)
            throw new XmlError(`the start tag of a <${name}> cannot be read`);
        const end = this.startTag.lastIndex;
        return { attributesEnd: end - closing.length, end };
    }
    /** Finds where the content of an element ends, less the whitespace before its end tag. */
    findContentEnd(element, contentStart) {
        let end = this.text.lastIndexOf('<', element.end - 1);
        while (end > contentStart && /\s/.test(this.text.charAt(end - 1)))
            end--;
        return end;
    }
    lineStartsOf({ start }) {
        let from = start;
        while (this.text[from - 1] === ' ' || this.text[from - 1] === '\t')
            from--;
        const startsLine = from === 0 || '\r\n'.includes(this.text.charAt(from - 1));
        if (!startsLine)
            return { own: '', child: '', grandchild: '' };
        const indent = this.text.slice(from, start);
        const unit = indent.includes('\t') ? '\t' : '  ';
        const own = this.newline + indent;
        return { own, child: own + unit, grandchild: own + unit + unit };
    }
}

// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(3506);
;// CONCATENATED MODULE: ./build/results/pairing.js


const MAX_NAMES_IN_NOTE = 3;
/** Most keys are ASCII with single spaces between words, and need no work. `\0` separates the parts of a key. */
const HAS_UNUSUAL_SPACE = /[^ -~\0]|[ \0] | \0|^ | $/;
function normalizeKey(key) {
    return HAS_UNUSUAL_SPACE.test(key) ? (0,util_text/* normalizeWhitespace */.vr)(key).replace(/ ?\0 ?/g, '\0') : key;
}
function indexTargets(targets, producer) {
    const index = new Map();
    for (const target of targets) {
        for (const written of producer.write(target)) {
            const key = normalizeKey(written);
            const namesakes = index.get(key);
            if (!namesakes)
                index.set(key, [target]);
            else if (namesakes.at(-1) !== target)
                namesakes.push(target);
        }
    }
    return index;
}
/** The index is built on first use, since most reports are paired by the first few producers. */
function createLookup(targets, producer) {
    const index = (0,collections/* once */.Oo)(() => indexTargets(targets, producer));
    return (testCase) => index().get(normalizeKey(producer.read(testCase)));
}
/** Lists the places that a report may give for a target: its test, its row and its scenario. */
function rangesOf({ pickles: [pickle], mirror }) {
    const ranges = [mirror?.testCase.range, pickle?.example?.row.range, pickle?.scenario.range];
    return ranges.filter((range) => range !== undefined);
}
/** A report's paths may start above or below the project's folder. */
function isSameFile(named, file) {
    const path = named.replaceAll('\\', '/').replace(/^\.\//, '');
    return path === file || path.endsWith(`/${file}`) || file.endsWith(`/${path}`);
}
/**
 * pytest's class name is the dotted path of the module, which the name of a class may follow.
 * See https://github.com/pytest-dev/pytest/blob/0256cb3aae/src/_pytest/junitxml.py
 */
function namesModule(classname, file) {
    const dottedPath = `.${file.replace(/\.py$/, '').replaceAll('/', '.')}`;
    const withoutClass = classname.replace(/\.[^.]*$/, '');
    return dottedPath.endsWith(`.${classname}`) || dottedPath.endsWith(`.${withoutClass}`);
}
/** Keeps the candidates that agree with the file and the line of a case, as far as any do. */
function narrowByLocation(candidates, { element, suites, classname }) {
    // Tools put the file in any of these attributes.
    const paths = [
        element.attribute('file'),
        classname,
        ...suites.flatMap((suite) => [suite.attribute('file'), suite.attribute('name')]),
    ];
    const isInFile = ({ file }) => paths.some((path) => path && isSameFile(path, file));
    const isOnLine = (range) => isInFile(range) && String(range.line) === element.attribute('line');
    const inFile = candidates.filter((target) => rangesOf(target).some(isInFile) || target.functions?.some(({ file }) => namesModule(classname, file)));
    if (inFile.length === 0)
        return candidates;
    const onLine = inFile.filter((target) => rangesOf(target).some(isOnLine));
    return onLine.length > 0 ? onLine : inFile;
}
/** The first producer that knows the name of a case decides. */
function findCandidates(testCase, lookups) {
    for (const lookup of lookups) {
        const found = lookup(testCase);
        if (found)
            return found.length > 1 ? narrowByLocation(found, testCase) : found;
    }
    return [];
}
/** The scenarios of one file run in its order, but files run in any. */
function canPairByOrder(cases, candidates) {
    const files = (0,collections/* unique */.Am)(candidates.map((target) => rangesOf(target)[0]?.file));
    return cases.length === candidates.length && files.length === 1;
}
/** Groups the claims that have the same first candidate and as many others. */
function groupRivals(claims) {
    const ids = new Map(claims.map(({ candidates }, index) => [candidates[0], index]));
    return [...(0,collections/* groupBy */.$z)(claims, ({ candidates }) => `${ids.get(candidates[0])} ${candidates.length}`).values()];
}
function pairReport(report, lookups) {
    const owners = new Map();
    const claims = [];
    for (const testCase of report.cases) {
        const candidates = findCandidates(testCase, lookups);
        if (candidates.length > 1)
            claims.push({ testCase, candidates });
        else if (candidates[0])
            owners.set(testCase, candidates[0]);
    }
    const unsettled = [];
    const contested = new Set();
    for (const rivals of groupRivals(claims)) {
        const cases = rivals.map(({ testCase }) => testCase);
        const [{ candidates }] = rivals;
        if (canPairByOrder(cases, candidates)) {
            for (const [index, testCase] of cases.entries())
                owners.set(testCase, candidates[index]);
        }
        else {
            for (const testCase of cases)
                unsettled.push(testCase);
            for (const target of candidates)
                contested.add(target);
        }
    }
    return { report, owners, unsettled, contested };
}
function pairReports(reports, targets, producers) {
    const lookups = producers.map((producer) => createLookup(targets, producer));
    return reports.map((report) => pairReport(report, lookups));
}
function describeUnsettled(paired) {
    return paired.flatMap(({ report, unsettled }) => {
        if (unsettled.length === 0)
            return [];
        const names = (0,util_text/* listSome */.XT)((0,collections/* unique */.Am)(unsettled.map(({ name }) => `"${name}"`)), MAX_NAMES_IN_NOTE);
        const count = (0,util_text/* plural */.LS)(unsettled.length, 'test case');
        return `${report.file}: ${count} left alone, because several scenarios could own each: ${names}.`;
    });
}

;// CONCATENATED MODULE: ./build/results/enrich.js








/** A case that stands for one row is placed on that row, and any other on its scenario. */
function rangeOf([pickle, ...others]) {
    const row = others.length === 0 ? pickle.example?.row : undefined;
    return (row ?? pickle.scenario).range;
}
/** Gives the first group of each tag that matches, or the whole tag where the pattern has no group. */
function extractValues(tags, pattern) {
    const values = tags.flatMap((tag) => {
        const match = pattern.exec(tag);
        return match ? (match[1] ?? tag) : [];
    });
    return (0,collections/* unique */.Am)(values);
}
function listProperties(pickles, mappings) {
    const [{ feature, scenario, title, example, tags: firstTags }] = pickles;
    const isSingle = pickles.length === 1;
    const tags = (0,collections/* unique */.Am)(isSingle ? firstTags : pickles.flatMap((pickle) => pickle.tags));
    // The user's mappings come first, so that one of them can replace a built-in property.
    const properties = new Map();
    const add = (name, value) => {
        if (!properties.has(name))
            properties.set(name, value);
    };
    for (const { name, pattern } of mappings) {
        const values = extractValues(tags, pattern);
        if (values.length > 0)
            add(name, values.join(','));
    }
    add('feature', feature.title);
    if (scenario.rule?.title)
        add('rule', scenario.rule.title);
    add('scenario', isSingle ? title : scenario.title);
    if (tags.length > 0)
        add('tags', `@${tags.join(',@')}`);
    add('feature_file', feature.range.file);
    add('feature_line', String(rangeOf(pickles).line));
    if (example && isSingle) {
        const { examples, row } = example;
        for (const [index, column] of examples.columns.entries())
            add(`example.${column}`, row.cells[index] ?? '');
    }
    return properties;
}
/** A property that the case already has is kept as it is. */
function addProperties(editor, element, properties) {
    const blocks = element.children().filter(({ name }) => name === 'properties');
    const present = new Set(blocks.flatMap((block) => block.children()).map((property) => property.attribute('name')));
    const lines = [];
    for (const [name, value] of properties)
        if (!present.has(name))
            lines.push(editor.renderProperty(name, value));
    const [block] = blocks;
    if (block)
        editor.append(block, lines);
    else
        editor.prependWrapped(element, 'properties', lines);
}
/** Where a case already names a file, it only gains a line of that file. */
function addLocation(editor, element, inFeature, { mirror }) {
    if (element.attribute('line') !== undefined)
        return;
    const file = element.attribute('file');
    if (file === undefined) {
        editor.addAttributes(element, { file: inFeature.file, line: String(inFeature.line) });
        return;
    }
    const inFile = [inFeature, mirror?.testCase.range].find((range) => range && isSameFile(file, range.file));
    if (inFile)
        editor.addAttributes(element, { line: String(inFile.line) });
}
function addTags(editor, element, tags) {
    const present = element.children().flatMap((child) => (child.name === 'tag' ? [child.attribute('value')] : []));
    const values = (0,collections/* unique */.Am)(tags.map((tag) => `@${tag}`)).filter((value) => !present.includes(value));
    const lines = values.map((value) => `<tag${editor.renderAttribute('value', value)}/>`);
    editor.append(element, lines);
}
/** Writes the `tags` form, and returns how many cases it has enriched. */
function enrichWithTags(editor, owners) {
    for (const [{ element }, { mirror, pickles }] of owners)
        addTags(editor, element, mirror?.testCase.tags ?? pickles[0]?.scenario.tags ?? []);
    // A suite gets a feature's tags only if all its cases belong to that feature.
    for (const [suite, cases] of (0,collections/* groupBy */.$z)(owners, ([{ suites }]) => suites.at(-1))) {
        const tagLists = (0,collections/* unique */.Am)(cases.map(([, { mirror, pickles }]) => mirror?.test.tags ?? pickles[0]?.feature.tags ?? []));
        if (suite && tagLists.length === 1)
            addTags(editor, suite, tagLists.flat());
    }
    return owners.size;
}
/** Writes the `attributes` or the `properties` form, and returns how many cases it has enriched. */
function enrichWithScenarios(editor, owners, { form, mappings }) {
    let enriched = 0;
    for (const [{ element }, target] of owners) {
        const [first, ...rest] = target.pickles;
        if (!first)
            continue;
        const pickles = [first, ...rest];
        addLocation(editor, element, rangeOf(pickles), target);
        if (form === 'properties')
            addProperties(editor, element, listProperties(pickles, mappings));
        enriched++;
    }
    return enriched;
}
function isUnicode({ decoded: { text, encoding } }) {
    const declared = /^\s*<\?xml[^>]*encoding=["']([^"']+)/.exec(text)?.[1] ?? 'utf-8';
    return encoding !== 'windows-1252' && /^utf/i.test(declared);
}
function enrichText({ report, owners }, settings) {
    const editor = new XmlEditor(report.decoded.text, isUnicode(report));
    try {
        const enriched = settings.form === 'tags' ? enrichWithTags(editor, owners) : enrichWithScenarios(editor, owners, settings);
        return { text: editor.render(), enriched };
    }
    catch (error) {
        if (error instanceof XmlError)
            throw new errors/* InputError */.dz(`Cannot enrich ${report.file}: ${error.message}.`);
        throw error;
    }
}
function countCommonFolders(files) {
    const folderLists = files.map((file) => file.split('/').slice(0, -1));
    const [first = []] = folderLists;
    const differsAt = first.findIndex((folder, depth) => folderLists.some((folders) => folders[depth] !== folder));
    return differsAt < 0 ? first.length : differsAt;
}
/** In an output folder, reports keep their paths below the folders that they have in common. */
function chooseOutputPath(file, output, commonFolders) {
    const parts = file.split('/').slice(commonFolders);
    return external_node_path_.posix.join(output, ...parts.map((part) => (part === '..' ? '_' : part)));
}
/** All reports are enriched before any is written, so that a bad one leaves them all as they were. */
function enrichReports(paired, root, settings) {
    const results = paired.map((pairedReport) => ({ report: pairedReport.report, ...enrichText(pairedReport, settings) }));
    const commonFolders = countCommonFolders(paired.map(({ report }) => report.file));
    return results.map(({ report: { file, decoded, cases }, text, enriched }) => {
        const output = settings.output === undefined ? file : chooseOutputPath(file, settings.output, commonFolders);
        if (output !== file || text !== decoded.text)
            (0,write/* writeAtomically */.v)((0,external_node_path_.resolve)(root, output), (0,encoding/* encode */.l)({ ...decoded, text }));
        return { file, output, cases: cases.length, enriched };
    });
}

// EXTERNAL MODULE: ./build/frameworks/shared/case-names.js
var case_names = __webpack_require__(2119);
// EXTERNAL MODULE: ./build/model/text.js
var model_text = __webpack_require__(271);
;// CONCATENATED MODULE: ./build/results/producers.js



function toKey(...parts) {
    return parts.join('\0');
}
function byName({ name }) {
    return name;
}
function byClass({ classname, name }) {
    return toKey(classname, name);
}
function bySuite({ suites, name }) {
    return toKey(suites.at(-1)?.attribute('name') ?? '', name);
}
function byAllSuites({ suites, name }) {
    return toKey(...suites.map((suite) => suite.attribute('name') ?? ''), name);
}
/** A method's name may be followed by the types of its parameters, and by the number of a row. */
function byMethod({ classname, name }) {
    return toKey(classname, name.replace(/(\([^()]*\))?(\[\d+\])?$/, ''));
}
/** Node's own reporter escapes quotes twice. */
function unescapeQuotes(read) {
    return (testCase) => read(testCase).replaceAll('&quot;', '"');
}
function testPathsOf({ mirror, framework, pickles: [pickle] }) {
    if (mirror)
        return [[...mirror.groups.map(({ title }) => (0,model_text/* showText */.h$)(title)), mirror.title]];
    return (pickle && framework?.junit?.testPathsOf?.(pickle)) ?? [];
}
/** Makes the producer for a reporter of tests in nested groups. */
function nameTests(read, write) {
    return { read, write: (target) => testPathsOf(target).map((path) => write(path.slice(0, -1), path.at(-1) ?? '')) };
}
/** Makes the producer for a runner that executes features itself. */
function namePickles(read, write) {
    return { read, write: (target) => (target.pickles[0] && !target.mirror ? write(target.pickles[0], target) : []) };
}
/** Makes the producer for a runner whose class name is the feature's title. */
function nameInFeature(write) {
    return namePickles(byClass, (pickle) => write(pickle).map((name) => toKey(pickle.feature.title, name)));
}
/** Gives the class with the method, and with the method's display name. */
function nameMethods({ mirror }) {
    const method = mirror?.testCase.alias;
    if (!mirror || method === undefined)
        return [];
    const classes = [mirror.groups.map(({ alias }) => alias).join('$'), (0,model_text/* showText */.h$)(mirror.groups.at(-1)?.title ?? '')];
    return classes.flatMap((owner) => [toKey(owner, method), toKey(owner, mirror.title)]);
}
function nameByAliases({ mirror }) {
    if (!mirror)
        return [];
    return [toKey(mirror.test.alias ?? (0,model_text/* showText */.h$)(mirror.test.title), mirror.testCase.alias ?? mirror.title)];
}
/** Cucumber's JUnit formatter is the same in several languages. */
const CUCUMBER_FORMATS = [
    nameInFeature((pickle) => (0,case_names/* longNamesOf */.aI)(pickle, '')),
    nameInFeature((pickle) => [...(0,case_names/* longNamesOf */.aI)(pickle, 'Example '), pickle.title]),
];
/** Any test runner may be used with these reporters, or with others that write the same. */
const TEST_FORMATS = [
    // Mocha's xunit reporter and mocha-jenkins-reporter write this.
    nameTests(byClass, (groups, title) => toKey(groups.join(' '), title)),
    // mocha-junit-reporter and jest-junit write this.
    nameTests(byName, (groups, title) => [...groups, title].join(' ')),
    // mocha-junit-reporter writes this in jenkinsMode, and node:test from Node 22 on.
    nameTests(unescapeQuotes(byClass), (groups, title) => toKey(groups.join('.'), title)),
    // node:test nests its suites.
    nameTests(unescapeQuotes(byAllSuites), (groups, title) => toKey(...groups, title)),
    // Vitest and Playwright each have a separator of their own.
    nameTests(byName, (groups, title) => [...groups, title].join(' > ')),
    nameTests(byName, (groups, title) => [...groups, title].join(' › ')),
];
/** Surefire, Gradle and xcodebuild write these. The JUnit Platform has a long and a short form for scenarios. */
const BUILD_TOOL_FORMATS = [
    { read: byMethod, write: nameMethods },
    { read: byClass, write: nameMethods },
    namePickles(byName, (pickle) => [...(0,case_names/* longNamesOf */.aI)(pickle, ''), ...(0,case_names/* longNamesOf */.aI)(pickle, 'Example ')].map((name) => `${pickle.feature.title} - ${name}`)),
    nameInFeature(case_names/* shortNamesOf */.gO),
];
/** Makes the producers for a framework's own reporter. `unqualified` has the names without a class or a suite. */
function producersOf(framework) {
    const nameCases = framework.junit?.nameCases;
    if (!nameCases)
        return { qualified: [], unqualified: [] };
    const namers = new Map();
    const namesOf = (pickle, { functions = [] }) => (0,collections/* getOrAdd */.PD)(namers, pickle.feature, () => nameCases(pickle.feature))(pickle, functions);
    // Where two suites run a feature, its targets belong to the first. A qualified name finds them all the same.
    const nameUnder = (read, owner) => namePickles(read, (pickle, target) => namesOf(pickle, target).flatMap((found) => (found[owner] === undefined ? [] : toKey(found[owner], found.name))));
    const nameAlone = namePickles(byName, (pickle, target) => {
        const names = target.framework === framework ? namesOf(pickle, target) : [];
        return names.filter(({ classname, suite }) => (classname ?? suite) === undefined).map(({ name }) => name);
    });
    return { qualified: [nameUnder(byClass, 'classname'), nameUnder(bySuite, 'suite')], unqualified: [nameAlone] };
}
/** Lists the producers in the order in which a case is looked up: a name that says more comes first. */
function producersFor(frameworks) {
    const own = (0,collections/* unique */.Am)(frameworks).map(producersOf);
    return [
        ...CUCUMBER_FORMATS,
        ...own.flatMap(({ qualified }) => qualified),
        ...TEST_FORMATS,
        ...BUILD_TOOL_FORMATS,
        ...own.flatMap(({ unqualified }) => unqualified),
        // A custom framework gives the names itself.
        { read: bySuite, write: nameByAliases },
    ];
}

// EXTERNAL MODULE: ./build/analysis/mirror/titles.js
var titles = __webpack_require__(1556);
// EXTERNAL MODULE: ./build/analysis/results.js
var analysis_results = __webpack_require__(2037);
// EXTERNAL MODULE: ./build/model/range.js
var range = __webpack_require__(4379);
;// CONCATENATED MODULE: ./build/results/targets.js






/** Gives the same key for a pickle whichever suite has parsed it. */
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
        return expansions.map((name, index) => {
            const named = rowsByTitle.get((0,util_text/* normalizeWhitespace */.vr)(name));
            return target(name, named?.length === 1 ? named : byPosition(index));
        });
    }
    // Where the table cannot be read, the rows' own titles are the likely names.
    if (typeof title !== 'string')
        return pickles.flatMap((pickle) => (0,titles/* rowTitles */.g7)(pickle).map((name) => target(name, [pickle])));
    return repeated && pickles.length > 1 && !testCase.alias
        ? pickles.map((pickle) => target(title, [pickle]))
        : [target(title, pickles)];
}
function targetsOf(results) {
    const seen = new Set();
    return results.flatMap((result) => {
        const { suite, scenarios, tests, functions } = result;
        const paired = [...scenarios.values()].flatMap((scenario) => scenario.tests);
        const known = new Set(paired.map(({ testCase }) => testCase.range));
        const unpaired = tests.flatMap((test) => test.cases.flatMap((testCase) => (known.has(testCase.range) ? [] : [{ test, testCase, pickles: [] }])));
        const inFileOrder = [...paired, ...unpaired].sort((a, b) => a.testCase.range.line - b.testCase.range.line);
        // A pickle that several suites run belongs to the first.
        const bound = (0,analysis_results/* allPicklesOf */.u)(result).filter((pickle) => !seen.has(pickleKey(pickle)));
        if (results.length > 1)
            for (const pickle of bound)
                seen.add(pickleKey(pickle));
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

;// CONCATENATED MODULE: ./build/results/read.js


const MAX_REPORT_BYTES = 100 * 2 ** 20;
function holdsCases({ name }) {
    return name === 'testsuites' || name === 'testsuite';
}
function collectCases(element, outerSuites, cases) {
    const suites = element.name === 'testsuite' ? [...outerSuites, element] : outerSuites;
    for (const child of element.children()) {
        if (holdsCases(child))
            collectCases(child, suites, cases);
        if (child.name !== 'testcase')
            continue;
        const name = child.attribute('name') ?? '';
        const classname = child.attribute('classname') ?? '';
        cases.push({ element: child, name, classname, suites });
    }
    return cases;
}
function parseCases(text) {
    const root = parseXml(text);
    if (root && holdsCases(root))
        return collectCases(root, [], []);
    throw new XmlError(`it is not a JUnit report: its root is <${root?.name}>, not <testsuites> or <testsuite>`);
}
function readReport(workspace, file) {
    try {
        const decoded = workspace.decode(file, MAX_REPORT_BYTES);
        return { file, decoded, cases: parseCases(decoded.text) };
    }
    catch (error) {
        if ((0,errors/* isOwnFault */.Dn)(error))
            throw error;
        throw new errors/* InputError */.dz(`Cannot read the report ${file}: ${(0,errors/* messageOf */.bD)(error)}.`);
    }
}
function findReports(workspace, patterns) {
    const local = patterns.map((pattern) => workspace.localize(pattern));
    const negated = local.filter((pattern) => pattern.startsWith('!'));
    for (const pattern of local) {
        if (negated.includes(pattern) || workspace.find([pattern, ...negated], '*.xml').length > 0)
            continue;
        throw new errors/* InputError */.dz(`The JUnit pattern "${pattern}" matches no file in ${workspace.root}. Did the tests run before this step?`);
    }
    return workspace.find(local, '*.xml');
}
/** Reads all the reports at once, so that a bad one is refused before any is rewritten. */
function readReports(workspace, patterns) {
    return findReports(workspace, patterns).map((file) => readReport(workspace, file));
}

// EXTERNAL MODULE: ./build/analysis/project.js
var project = __webpack_require__(7538);
;// CONCATENATED MODULE: ./build/model/results.js
/** What JUnit reports say of a scenario, from the best to the worst. */
const RESULT_STATES = ['passed', 'flaky', 'not-run', 'failed'];

// EXTERNAL MODULE: ./build/service/outcome.js
var service_outcome = __webpack_require__(4191);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./build/gherkin/pickles.js
var pickles = __webpack_require__(1478);
;// CONCATENATED MODULE: ./build/results/failures.js




const MAX_MESSAGE_LINES = 4;
const BLANK_OR_STACK_FRAME = /^\s*$|^\s+at /;
/**
 * Cucumber's formatter writes a line for each step to `system-out`, with dots up to its status.
 * See `formatStep` in dist/helpers.js of the package `@cucumber/junit-xml-formatter`.
 */
const STEP_STATUS = /^.*\.\.(passed|failed|skipped|undefined|pending|ambiguous|unknown)$/gm;
function isFailingStatus(status) {
    return /^(failed|error|hook_error|undefined|pending|ambiguous)$/.test(status);
}
function isFailure({ name }) {
    return name === 'failure' || name === 'error';
}
function readStepStatuses({ element }) {
    const output = element.children().find(({ name }) => name === 'system-out');
    return Array.from(output?.text().matchAll(STEP_STATUS) ?? [], (match) => match[1] ?? '');
}
function readReason(failure) {
    const message = failure.attribute('message')?.trim();
    const body = failure.text();
    // cucumber-ruby's message only repeats the status and the name, and its reason follows "Message:" in the body.
    // See https://github.com/cucumber/cucumber-ruby/blob/00247b034c/lib/cucumber/formatter/junit.rb
    const repeatsStatus = message?.startsWith(`${failure.attribute('type')} `);
    const reasonInBody = repeatsStatus ? /^Message:\s*(.+)/m.exec(body)?.[1] : undefined;
    return reasonInBody ?? (message || body);
}
/** Says in one line why a case failed. The line is empty where the report does not say. */
function readFailureMessage(testCase) {
    const failure = testCase.element.children().find(isFailure);
    const lines = (0,external_node_util_.stripVTControlCharacters)(failure ? readReason(failure) : '')
        .split(/\r?\n/)
        .filter((line) => !BLANK_OR_STACK_FRAME.test(line))
        .map((line) => line.trim());
    if (lines.length > 0)
        return lines.slice(0, MAX_MESSAGE_LINES).join(' ');
    const stepStatus = readStepStatuses(testCase).find(isFailingStatus);
    return stepStatus ? `the step is ${stepStatus}` : (testCase.element.attribute('status') ?? '');
}
/** Finds the lines of a file that a text points at, as in `cart.feature:12`. */
function findMentionedLines(text, file) {
    const location = new RegExp(`(?<![\\w.-])${(0,util_text/* escapeRegex */.$f)(external_node_path_.posix.basename(file))}:(\\d+)`, 'g');
    return Array.from(text.matchAll(location), (match) => Number(match[1]));
}
/** Tools name the step that failed in a list of statuses, by its line in a stack trace, or by its text. */
function findFailedStep(testCase, pickle) {
    const steps = (0,pickles/* stepsOf */.B_)(pickle);
    const statuses = readStepStatuses(testCase);
    const failedAt = statuses.findIndex(isFailingStatus);
    if (statuses.length === steps.length && failedAt >= 0)
        return steps[failedAt]?.step;
    const failure = testCase.element.children().find(isFailure);
    const message = failure?.attribute('message') ?? '';
    const lines = findMentionedLines(`${message}\n${failure?.text() ?? ''}`, pickle.feature.range.file);
    // godog writes "Step" in place of the keyword.
    // See https://github.com/cucumber/godog/blob/0ef7739468/internal/formatters/fmt_junit.go
    const named = steps.filter(({ step, text }) => lines.includes(step.range.line) ||
        message.startsWith(`Step ${text}:`) ||
        message.startsWith(`${step.keyword}${text}:`) ||
        testCase.name.endsWith(` > ${step.keyword}${text}`));
    return named.length === 1 ? named[0]?.step : undefined;
}

;// CONCATENATED MODULE: ./build/results/verdicts.js




const NOT_RUN_STATUS = /^(skipped|untested|notrun|disabled)$/;
function readState({ element }) {
    const children = element.children();
    const status = element.attribute('status') ?? '';
    const isSkipped = children.some(({ name }) => name === 'skipped');
    // node:test marks a todo test as skipped, and gives it a failure too if it has thrown.
    // See https://github.com/nodejs/node/blob/030745c54e/lib/internal/test_runner/reporter/junit.js
    if (isSkipped && children.some((child) => child.attribute('type') === 'todo'))
        return 'not-run';
    if (children.some(isFailure))
        return 'failed';
    if (isSkipped || NOT_RUN_STATUS.test(status))
        return 'not-run';
    if (isFailingStatus(status))
        return 'failed';
    return children.some(({ name }) => name.startsWith('flaky')) ? 'flaky' : 'passed';
}
function findWorst(attempts) {
    return (0,collections/* bestBy */.Iw)(attempts, ({ state }) => RESULT_STATES.indexOf(state));
}
function timeOf({ testCase }) {
    return Date.parse(testCase.suites.at(-1)?.attribute('timestamp') ?? '');
}
/** Within a report the position decides, and between reports the timestamp. Without one, neither comes first. */
function isKnownToPrecede(a, b) {
    return a.report === b.report ? a.testCase.element.start < b.testCase.element.start : timeOf(a) < timeOf(b);
}
/** Picks, among the retries of one test, the attempt that counts. */
function settleRetries(attempts) {
    const passes = attempts.filter(({ state }) => state === 'passed' || state === 'flaky');
    const failures = attempts.filter(({ state }) => state === 'failed');
    // Only a failure is retried, so a pass that is known to come first does not excuse it.
    const lasting = failures.findLast((failure) => passes.every((pass) => isKnownToPrecede(pass, failure)));
    if (lasting)
        return lasting;
    const pass = findWorst(passes);
    if (!pass)
        return attempts[0];
    return failures.length > 0 ? { ...pass, state: 'flaky' } : pass;
}
/** Gives a key that the retries of a test share, and that other tests of the same pickle do not. */
function identifyTest({ testCase: { classname, name, suites, element }, target }) {
    // Playwright joins titles with this separator, and puts its project in `hostname`.
    // See https://github.com/microsoft/playwright/blob/0154add954/packages/playwright/src/reporters/junit.ts
    const project = name.includes(' › ') ? suites.at(-1)?.attribute('hostname') : '';
    // The rows of an outline may share one name, unless it ends in a number.
    const mayBeAnotherRow = target.pickles.length > 1 && !/\d\W*$/.test(name);
    return [classname, name, project, mayBeAnotherRow ? element.start : ''].join('\0');
}
function pickDecidingAttempt(attempts) {
    const settled = Array.from((0,collections/* groupBy */.$z)(attempts, identifyTest).values(), settleRetries);
    // A scenario that was skipped in one browser and passed in another has run.
    return findWorst(settled.filter(({ state }) => state !== 'not-run')) ?? settled[0];
}
/** Gives, under the key of each pickle that a report names, the attempt that decides its result. */
function decideVerdicts(paired) {
    const byPickle = new Map();
    for (const { report, owners } of paired) {
        for (const [testCase, target] of owners) {
            const attempt = { state: readState(testCase), testCase, report, target };
            for (const pickle of target.pickles)
                (0,collections/* getOrAdd */.PD)(byPickle, pickleKey(pickle), () => []).push(attempt);
        }
    }
    return new Map(Array.from(byPickle, ([key, attempts]) => [key, pickDecidingAttempt(attempts)]));
}

;// CONCATENATED MODULE: ./build/results/results.js










function observeFailure(pickle, { testCase, report, target }) {
    return {
        kind: 'failedPickle',
        pickle,
        isOwnTest: target.pickles.length === 1,
        step: findFailedStep(testCase, pickle),
        reportFile: report.file,
        cause: readFailureMessage(testCase),
        test: target.mirror?.testCase.range,
    };
}
function observeAbsences({ pickles }, absent, verdicts) {
    const isWholeScenario = absent.length === pickles.length;
    return (isWholeScenario ? absent.slice(0, 1) : absent).map((pickle) => ({
        kind: 'pickleNotRun',
        pickle,
        isWholeScenario,
        skippedIn: verdicts.get(pickleKey(pickle))?.report.file,
    }));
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
    const strays = paired.flatMap(({ report, owners }) => report.cases.flatMap((testCase) => !owners.get(testCase)?.pickles.length && readState(testCase) === 'failed' ? [testCase.name] : []));
    return [
        ...describeUnsettled(paired),
        ...(flaky.length > 0 ? [`${(0,util_text/* plural */.LS)(flaky.length, 'flaky scenario')} passed on retry: ${quoted(flaky)}.`] : []),
        ...(strays.length > 0
            ? [`${(0,util_text/* plural */.LS)(strays.length, 'failed test case')} could not be put on a scenario: ${quoted(strays)}.`]
            : []),
    ];
}
/** Adds what the reports say to a finished check. */
function addResults(outcome, paired) {
    const { report, results } = outcome;
    const verdicts = decideVerdicts(paired);
    const contested = new Set(paired.flatMap((one) => [...one.contested].flatMap(({ pickles }) => pickles.map(pickleKey))));
    const stateOfPickle = (pickle) => verdicts.get(pickleKey(pickle))?.state ?? (contested.has(pickleKey(pickle)) ? undefined : 'not-run');
    const stateOfPickles = (pickles) => {
        if (pickles.length === 0)
            return 'not-run';
        const states = pickles.map(stateOfPickle);
        return RESULT_STATES.findLast((state) => states.includes(state));
    };
    const observeFailures = (pickles) => pickles.flatMap((pickle) => {
        const verdict = verdicts.get(pickleKey(pickle));
        return verdict?.state === 'failed' ? [observeFailure(pickle, verdict)] : [];
    });
    const observeScenario = (result) => {
        const absent = result.pickles.filter((pickle) => stateOfPickle(pickle) === 'not-run');
        return [...observeFailures(result.pickles), ...observeAbsences(result, absent, verdicts)];
    };
    // A scenario that the runner's default tags leave out has still failed if a report says so.
    const scenarios = (0,project/* scenariosOf */.vh)(results);
    const checked = new Set(scenarios.flatMap(({ pickles }) => pickles.map(pickleKey)));
    const batches = results.map((result) => {
        const { tags, ignores } = result.suite.settings;
        const leftOut = tags || ignores ? [] : (0,analysis_results/* allPicklesOf */.u)(result).filter((pickle) => !checked.has(pickleKey(pickle)));
        return (0,service_outcome/* batchOf */.Kb)(result.suite, [
            ...[...result.scenarios.values()].flatMap(observeScenario),
            ...observeFailures(leftOut),
        ]);
    });
    (0,service_outcome/* addFindings */.W7)(outcome, batches);
    const judged = scenarios.map((result) => ({ result, state: stateOfPickles(result.pickles) }));
    outcome.stateOfPickles = stateOfPickles;
    report.results = tabulate(judged, stateOfPickles);
    report.notes.push(...notesOn(paired, judged));
    report.conclusion = (0,service_outcome/* conclude */.Ep)(report, outcome);
}

;// CONCATENATED MODULE: ./build/results/index.js








function enrichSettings({ config, configFile }, overrides) {
    const { form = 'properties', output, properties = {} } = config.junit ?? {};
    const mappings = Object.entries(properties).map(([name, pattern]) => ({
        name,
        pattern: (0,settings/* toRegExp */.v)(pattern, `junit.properties.${name}`, configFile ?? 'config'),
    }));
    return { form: overrides.form ?? form, output: overrides.output ?? output, mappings };
}
async function pairAll(reports, { results }) {
    // A report may come from another runner than the one that was detected, so every runner's names are tried.
    const frameworks = [...results.map(({ suite }) => suite.framework), ...(await (0,build_frameworks/* allFrameworks */.JU)())];
    return pairReports(reports, targetsOf(results), producersFor(frameworks));
}
function enrichAll(paired, root, settings) {
    return { reports: enrichReports(paired, root, settings), notes: describeUnsettled(paired) };
}


/***/ })

};
