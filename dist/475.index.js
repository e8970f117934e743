export const id = 475;
export const ids = [475];
export const modules = {

/***/ 3986:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  X: () => (/* binding */ attachEdits)
});

// EXTERNAL MODULE: ./build/languages/sources.js
var languages_sources = __webpack_require__(3730);
// EXTERNAL MODULE: ./build/languages/tree-sitter.js
var tree_sitter = __webpack_require__(5484);
// EXTERNAL MODULE: ./build/model/collections.js
var collections = __webpack_require__(9227);
// EXTERNAL MODULE: ./build/frameworks/snippets.js + 1 modules
var snippets = __webpack_require__(589);
// EXTERNAL MODULE: ./build/gherkin/runs.js
var runs = __webpack_require__(779);
// EXTERNAL MODULE: ./build/model/feature.js
var feature = __webpack_require__(88);
// EXTERNAL MODULE: ./build/patterns/compile.js + 7 modules
var compile = __webpack_require__(8273);
// EXTERNAL MODULE: ./build/patterns/pattern-index.js
var pattern_index = __webpack_require__(1385);
// EXTERNAL MODULE: ./build/patterns/watchdog.js
var watchdog = __webpack_require__(9623);
// EXTERNAL MODULE: ./build/model/place.js
var place = __webpack_require__(5777);
// EXTERNAL MODULE: ./build/fix/workshop.js
var fix_workshop = __webpack_require__(8667);
;// CONCATENATED MODULE: ./build/fix/destinations.js



/** Says where the new definitions of a feature go: near those that it already uses. */
function destinationFinder({ ledger }, workshop) {
    const filesOf = new Map();
    const found = new Map();
    const byFile = ({ glue }) => {
        const own = glue.definitions.filter(({ external, certainty }) => !external && certainty !== 'unreached');
        return [
            ...(0,collections/* groupBy */.$z)(own.sort((a, b) => (0,place/* comparePlaces */.ig)(b.place, a.place)), ({ place }) => place.file),
        ]
            .filter(([file]) => !(0,fix_workshop/* isOffLimits */.s)(file, workshop.workspace))
            .sort((a, b) => b[1].length - a[1].length);
    };
    return (feature, binder) => (0,collections/* getOrAdd */.PD)((0,collections/* getOrAdd */.PD)(found, binder, () => new Map()), feature, () => {
        const used = (0,collections/* groupBy */.$z)(feature.scenarios.flatMap((scenario) => [...(ledger.scenarios.get(scenario)?.definitions ?? [])]), ({ place }) => place.file);
        const uses = (file) => used.get(file)?.length ?? 0;
        const neighbours = (0,collections/* getOrAdd */.PD)(filesOf, binder, () => byFile(binder))
            .toSorted((a, b) => uses(b[0]) - uses(a[0]))
            .flatMap(([, definitions]) => definitions);
        return binder.rules.destination({ workshop, feature, neighbours, home: binder.glue.home });
    });
}

;// CONCATENATED MODULE: ./build/fix/definitions.js








/** How many rows of an outline are looked at for the pattern that they share. */
const SAMPLED_ROWS = 50;
function formOf({ repair, text, binder, destination }, options) {
    const { step } = repair;
    const { file, style, beside, callee = String } = destination;
    const input = {
        ...(0,snippets/* snippetInput */.yn)(step, destination.seenAs?.(text, step) ?? text, binder.types, options),
        callee: callee((0,feature/* keywordOf */.X)(step.kind)),
        style,
        beside,
        files: [file],
        definitions: binder.glue.definitions,
    };
    const snippet = binder.rules.snippet(input);
    return { key: JSON.stringify([snippet.pattern, snippet.kind]), input, snippet };
}
/** Rows that no one pattern of numbers and quoted texts covers get one that takes any text for a placeholder. */
function needsOf(repair, binder, destination) {
    const needs = repair.texts.map((text) => ({ repair, text, binder, destination }));
    const typed = needs.slice(0, SAMPLED_ROWS).map((need) => formOf(need));
    const [first] = needs;
    if (!first || needs.length === 1)
        return needs.map((need) => ({ ...need, forms: typed }));
    const scenario = repair.feature.scenarios.find(({ steps }) => steps.includes(repair.step));
    const wide = formOf(first, { wording: (0,runs/* aroundPlaceholders */.yd)(repair.step.text, scenario) });
    const isUniform = new Set(typed.map(({ key }) => key)).size === 1;
    return needs.map((need, row) => ({
        ...need,
        forms: isUniform ? [...typed.slice(0, 1), wide] : [wide, ...typed.slice(row, row + 1)],
    }));
}
function usagesIn({ scopes, everyRun }, needs) {
    const wanted = new Set(needs.map(({ repair, text }) => `${repair.step.kind} ${text}`));
    const usages = new Map();
    for (const run of everyRun()) {
        const binder = scopes.get(run.feature)?.[0]?.binder;
        for (const { step, text } of binder ? (0,runs/* stepsOf */.B_)(run) : []) {
            const key = `${step.kind} ${text}`;
            (0,collections/* getOrAdd */.PD)(usages, key, () => ({
                text,
                kind: step.kind,
                subject: binder?.subjectOf(text) ?? text,
                isUndefined: wanted.has(key) || binder?.bind(text, step, run).kind === 'undefined',
                plans: [],
            }));
        }
    }
    return usages;
}
/** For the key of each form, the steps of the suite that it would match. */
function matchesOf(needs, usages) {
    const forms = [
        ...(0,collections/* groupBy */.$z)(needs.flatMap(({ forms, binder }) => forms.map((form) => ({ form, binder }))), ({ form }) => form.key),
    ];
    const index = new pattern_index/* PatternIndex */.h(forms, ([, [{ form, binder }]]) => (0,compile/* compilePattern */.E)(form.snippet.pattern, binder.types));
    const matches = new Map();
    for (const usage of usages) {
        for (const [key, [{ form }]] of index.matching(usage.subject))
            if ([undefined, usage.kind].includes(form.snippet.kind) || usage.kind === 'unknown')
                (0,collections/* getOrAdd */.PD)(matches, key, () => []).push(usage);
    }
    return matches;
}
function editsFor({ destination, binder }, { input }, { workspace, names }, squashed) {
    const name = input.words.join('');
    const known = (0,collections/* getOrAdd */.PD)(squashed, destination.file, () => workspace
        .textOf(destination.file)
        .toLowerCase()
        .replaceAll('_', '')
        .match(/\w+(?=\()/g)
        ?.join() ?? '');
    const number = (0,snippets/* freeName */.IL)(name, known, names).slice(name.length);
    const named = { ...input, words: number ? [...input.words, number] : input.words };
    // Snippets nest one level deep, by spaces.
    return destination.put(binder.rules.snippet(named).code.replace(/^ {2,}/gm, '\t'), named);
}
/**
 * The edits for each undefined step, a group for each definition. A pattern is as wide as it can be without also
 * matching a step that has a definition, which would make that step ambiguous.
 */
function planDefinitions(repairs, result, workshop) {
    const destinationOf = destinationFinder(result, workshop);
    const needs = repairs.flatMap((repair) => {
        const binder = result.scopes.get(repair.feature)?.find(({ binder }) => binder.glue === repair.glue)?.binder;
        const destination = binder && destinationOf(repair.feature, binder);
        return binder && destination ? needsOf(repair, binder, destination) : [];
    });
    const planned = new Map();
    if (needs.length === 0)
        return planned;
    const usages = (0,watchdog/* withWatchdog */.oY)(() => usagesIn(result, needs));
    const matches = (0,watchdog/* withWatchdog */.oY)(() => matchesOf(needs, usages.values()));
    const reach = new Map(needs.map((need) => [need, matches.get(need.forms[0]?.key ?? '')?.length ?? 0]));
    const files = new Map();
    const sees = (binder, file) => (0,collections/* getOrAdd */.PD)(files, binder, () => new Set(binder.glue.definitions.map(({ place }) => place.file))).has(file);
    const squashed = new Map();
    // What a small scope defines, a larger one may see too.
    const order = (a, b) => a.binder.glue.definitions.length - b.binder.glue.definitions.length || (reach.get(b) ?? 0) - (reach.get(a) ?? 0);
    for (const need of needs.toSorted(order)) {
        const { repair, text, binder, destination } = need;
        const usage = usages.get(`${repair.step.kind} ${text}`);
        const planFor = ({ plans }) => plans.find((plan) => plan.binder === binder || sees(binder, plan.file));
        let plan = usage && planFor(usage);
        if (!plan) {
            const matched = (form) => matches.get(form.key) ?? [];
            const form = need.forms.find((each) => usage &&
                matched(each).includes(usage) &&
                matched(each).every((other) => other.isUndefined && !planFor(other)));
            const chosen = form ?? formOf(need, { exact: true });
            plan = { file: destination.file, binder, edits: editsFor(need, chosen, workshop, squashed) };
            const alike = (chosen.snippet.kind ? [repair.step.kind] : ['given', 'when', 'then', 'unknown']).flatMap((kind) => usages.get(`${kind} ${text}`) ?? []);
            for (const each of form ? matched(form) : alike)
                each.plans.push(plan);
        }
        (0,collections/* getOrAdd */.PD)(planned, repair, () => new Set()).add(plan.edits);
    }
    return planned;
}

// EXTERNAL MODULE: ./build/fix/edits.js
var fix_edits = __webpack_require__(7121);
;// CONCATENATED MODULE: ./build/fix/attach.js






/** Gives each finding that has one obvious cure the edits that make it. */
async function attachEdits({ results, drafts, workspace }) {
    if ([...drafts.values()].some(({ repairs }) => repairs?.length))
        await (0,tree_sitter/* startTreeSitter */.WK)();
    const sources = new languages_sources/* Sources */.jp(workspace);
    try {
        for (const result of results) {
            const { suite } = result;
            const own = [...drafts].filter(([finding, { repairs }]) => finding.suite === suite.name && repairs?.length);
            const workshop = (0,fix_workshop/* workshopFor */.x)(suite, sources);
            const undefinedSteps = own.flatMap(([, { repairs = [] }]) => repairs.filter((repair) => repair.kind === 'define'));
            const definitions = planDefinitions(undefinedSteps, result, workshop);
            const groupsFor = (repair) => repair.kind === 'define'
                ? [...(definitions.get(repair) ?? [])]
                : [(0,collections/* toList */.st)(suite.framework.repairs?.[repair.kind]?.(repair, workshop))];
            for (const [finding, { repairs = [] }] of own) {
                const { edits } = (0,fix_edits/* combine */.kg)(repairs.flatMap(groupsFor).map((each) => ({ edits: each })));
                if (edits.length > 0 && !edits.some(({ file }) => (0,fix_workshop/* isOffLimits */.s)(file, workspace)))
                    finding.edits = edits;
                else
                    delete finding.edits;
            }
        }
    }
    finally {
        sources.dispose();
    }
}


/***/ }),

/***/ 7121:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ct: () => (/* binding */ applyEdits),
/* harmony export */   kg: () => (/* binding */ combine),
/* harmony export */   vN: () => (/* binding */ lineEndOf)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9227);
/* harmony import */ var _model_place_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5777);


function keyOf(edit) {
    return [edit.file, edit.line, edit.column, edit.endLine, edit.endColumn, edit.text].join('\0');
}
function endOf({ file, endLine, endColumn }) {
    return { file, line: endLine, column: endColumn };
}
function isInsertion(edit) {
    return !edit.creates && (0,_model_place_js__WEBPACK_IMPORTED_MODULE_0__/* .comparePlaces */ .ig)(edit, endOf(edit)) === 0;
}
function collide(a, b) {
    return a.creates === true || ((0,_model_place_js__WEBPACK_IMPORTED_MODULE_0__/* .comparePlaces */ .ig)(a, endOf(b)) < 0 && (0,_model_place_js__WEBPACK_IMPORTED_MODULE_0__/* .comparePlaces */ .ig)(b, endOf(a)) < 0);
}
/** As many groups as go together, the earlier ones first. An edit that several have, such as an import, counts once. */
function combine(groups) {
    const edits = new Map();
    const byLine = new Map();
    const linesOf = ({ file, line, endLine }) => Array.from({ length: endLine - line + 1 }, (_, index) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .getOrAdd */ .PD)(byLine, `${file}\0${line + index}`, () => new Map()));
    const taken = groups.filter(({ edits: own, kind }) => {
        const fresh = own.filter((edit) => !edits.has(keyOf(edit)));
        const clashes = (edit) => linesOf(edit).some((others) => [...others.values()].some((other) => collide(other.edit, edit) ||
            (other.kind !== kind &&
                isInsertion(edit) &&
                isInsertion(other.edit) &&
                (0,_model_place_js__WEBPACK_IMPORTED_MODULE_0__/* .comparePlaces */ .ig)(edit, other.edit) === 0)));
        if (fresh.some(clashes))
            return false;
        for (const edit of fresh) {
            edits.set(keyOf(edit), edit);
            // Insertions at one point are alike to the edits that come later, so one stands for all.
            for (const line of linesOf(edit))
                line.set(keyOf({ ...edit, text: '' }), { edit, kind });
        }
        return true;
    });
    return { taken, edits: [...edits.values()] };
}
function lineEndOf(text) {
    const ends = [...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(text.match(/\r\n?|\n/g) ?? [], String)];
    return ends.sort((a, b) => b[1].length - a[1].length)[0]?.[0] ?? '\n';
}
/** `text` keeps its line ends, and new lines get the one that it uses most. */
function applyEdits(text, edits, lineEnd = lineEndOf(text)) {
    const starts = [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)];
    const offsetAt = ({ line, column }) => (starts[line - 1] ?? text.length) + column - 1;
    const pieces = [];
    let done = 0;
    for (const edit of edits.toSorted((a, b) => (0,_model_place_js__WEBPACK_IMPORTED_MODULE_0__/* .comparePlaces */ .ig)(a, b) || (0,_model_place_js__WEBPACK_IMPORTED_MODULE_0__/* .comparePlaces */ .ig)(endOf(a), endOf(b)))) {
        pieces.push(text.slice(done, offsetAt(edit)), edit.text.replaceAll('\n', lineEnd));
        done = offsetAt(endOf(edit));
    }
    return pieces.join('') + text.slice(done);
}


/***/ }),

/***/ 475:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  T: () => (/* binding */ planFixes)
});

// EXTERNAL MODULE: ./build/check/run.js + 6 modules
var run = __webpack_require__(69);
// EXTERNAL MODULE: ./build/model/collections.js
var collections = __webpack_require__(9227);
// EXTERNAL MODULE: ./build/workspace/encoding.js
var encoding = __webpack_require__(1389);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
;// CONCATENATED MODULE: ./build/workspace/overlay.js

/** A tree as it would be with some files written. */
function overlay(tree, files) {
    const added = new Map();
    for (const file of files.keys()) {
        for (let path = file; !tree.kindOf(path) && path !== external_node_path_.posix.dirname(path); path = external_node_path_.posix.dirname(path)) {
            const name = external_node_path_.posix.basename(path);
            const entries = added.get(external_node_path_.posix.dirname(path)) ?? new Map();
            added.set(external_node_path_.posix.dirname(path), entries.set(name, { name, kind: path === file ? 'file' : 'directory' }));
        }
    }
    return {
        kindOf: (path) => (files.has(path) ? 'file' : added.has(path) ? 'directory' : tree.kindOf(path)),
        entries: (directory) => [...tree.entries(directory), ...(added.get(directory)?.values() ?? [])],
        tracks: (path) => tree.tracks(path),
        read: (path, maxBytes) => files.get(path) ?? tree.read(path, maxBytes),
    };
}

// EXTERNAL MODULE: ./build/workspace/workspace.js
var workspace = __webpack_require__(1039);
// EXTERNAL MODULE: ./build/fix/attach.js + 2 modules
var attach = __webpack_require__(3986);
// EXTERNAL MODULE: ./build/fix/edits.js
var fix_edits = __webpack_require__(7121);
;// CONCATENATED MODULE: ./build/fix/plan.js







/** A repair can make room for the next: a new file for its definitions, a corrected title for its steps. */
const MAX_PASSES = 20;
/** What a repair may never bring about. */
const DAMAGE = [
    'parse-error',
    'unclear-syntax',
    'ambiguous-step',
    'invalid-pattern',
    'duplicate-definition',
    'duplicate-title',
    'missing-feature',
];
/** Undefined where the file's encoding cannot hold the new text. */
function rewritten(file, edits, { workspace, results }) {
    if (edits[0]?.creates) {
        const sibling = results.flatMap(({ suite }) => suite.testFiles).find((each) => workspace.textOf(each));
        return Buffer.from((0,fix_edits/* applyEdits */.ct)('', edits, (0,fix_edits/* lineEndOf */.vN)(sibling ? workspace.decode(sibling).text : '')));
    }
    const saved = workspace.decode(file);
    const text = (0,fix_edits/* applyEdits */.ct)(saved.text, edits);
    const bytes = (0,encoding/* encode */.l)({ ...saved, text });
    return (0,encoding/* decode */.D)(bytes).text === text ? bytes : undefined;
}
/** What a finding is about, whatever its line. */
function identityOf(finding, { drafts }) {
    const draft = drafts.get(finding);
    return JSON.stringify([finding.rule, finding.file, finding.feature, draft?.scenario, draft?.subject]);
}
/** How much is wrong, for each identity. An outline counts by its rows. */
function weigh(outcome) {
    const weights = new Map();
    for (const [finding, { cases }] of outcome.drafts) {
        const identity = identityOf(finding, outcome);
        weights.set(identity, (weights.get(identity) ?? 0) + (cases?.length || 1));
    }
    return weights;
}
/** The findings whose edits did harm or no good, each with the reason. */
function failures(applied, before, after) {
    const [earlier, later] = [weigh(before), weigh(after)];
    const damaged = new Map();
    for (const finding of after.report.findings) {
        const identity = identityOf(finding, after);
        if (DAMAGE.includes(finding.rule) && (later.get(identity) ?? 0) > (earlier.get(identity) ?? 0))
            for (const { file } of [finding, ...finding.related])
                damaged.set(file, finding.rule);
    }
    const harmful = applied.flatMap((finding) => {
        const rule = finding.edits?.map(({ file }) => damaged.get(file)).find(Boolean);
        return rule ? [[finding, `the changes to its file would cause ${rule}`]] : [];
    });
    const persists = (identity) => (later.get(identity) ?? 0) >= (earlier.get(identity) ?? 0);
    return harmful.length > 0
        ? harmful
        : applied
            .filter((finding) => persists(identityOf(finding, before)))
            .map((finding) => [finding, 'the change would not cure it']);
}
function changeOf(file, bytes, original) {
    const textOf = (data) => {
        const { text, bom } = (0,encoding/* decode */.D)(data);
        return bom ? `\ufeff${text}` : text;
    };
    return {
        file,
        bytes,
        after: textOf(bytes),
        before: original.isFile(file) ? textOf(original.tree.read(file, Infinity)) : undefined,
    };
}
/**
 * Works out, without writing anything, what applying the findings' edits makes of the files. Each pass is checked again,
 * and edits that do not cure their finding, or that break something, are dropped.
 */
async function planFixes(start, { leave, refuses } = {}) {
    const { workspace: original, settings } = start;
    const skipped = new Map();
    const fixed = [];
    let files = new Map();
    let outcome = start;
    const refusals = new Map();
    for (let pass = 0; pass < MAX_PASSES; pass++) {
        const current = outcome;
        const skip = (finding, reason) => skipped.set(identityOf(finding, current), { finding, reason });
        const usable = current.report.findings.flatMap((finding) => {
            const { edits, rule, fingerprint } = finding;
            if (!edits || leave?.has(fingerprint) || skipped.has(identityOf(finding, current)))
                return [];
            const refusal = edits.map(({ file }) => (0,collections/* getOrAdd */.PD)(refusals, file, () => refuses?.(file))).find(Boolean);
            if (refusal)
                skip(finding, refusal);
            return refusal ? [] : [{ edits, kind: rule, finding }];
        });
        const { taken, edits } = (0,fix_edits/* combine */.kg)(usable);
        if (taken.length === 0)
            break;
        const applied = taken.map(({ finding }) => finding);
        const written = [...(0,collections/* groupBy */.$z)(edits, ({ file }) => file)].map(([file, own]) => [file, rewritten(file, own, current)]);
        const unfit = new Set(written.flatMap(([file, bytes]) => (bytes ? [] : [file])));
        if (unfit.size > 0) {
            for (const finding of applied)
                if (finding.edits?.some((edit) => unfit.has(edit.file) && !rewritten(edit.file, [edit], current)))
                    skip(finding, 'the encoding of its file cannot hold the new text');
            continue;
        }
        const next = new Map([...files, ...written]);
        const after = await (0,run/* runCheck */.k)(new workspace/* Workspace */.a(original.root, overlay(original.tree, next), original.depth), settings, {
            testsOptional: true,
        });
        const failed = failures(applied, current, after);
        for (const [finding, reason] of failed)
            skip(finding, reason);
        if (failed.length > 0)
            continue;
        await (0,attach/* attachEdits */.X)(after);
        for (const finding of applied)
            fixed.push(finding);
        files = next;
        outcome = after;
    }
    for (const [finding, { repairs }] of outcome.drafts)
        if (repairs?.length && !finding.edits && !leave?.has(finding.fingerprint))
            skipped.set(identityOf(finding, outcome), { finding, reason: 'there is no safe way to write it here' });
    const changes = (0,collections/* unique */.Am)(files.keys())
        .sort()
        .map((file) => changeOf(file, files.get(file), original));
    return { changes, fixed, skipped: [...skipped.values()], outcome };
}


/***/ }),

/***/ 8667:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ isOffLimits),
/* harmony export */   x: () => (/* binding */ workshopFor)
/* harmony export */ });
/* harmony import */ var _editing_editor_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3298);
/* harmony import */ var _editing_style_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1270);
/* harmony import */ var _languages_source_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6754);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9227);




/** Features, workflows, installed packages and generated files are never edited. */
function isOffLimits(file, workspace) {
    return (/\.feature(\.md)?$|(^|\/)(\.github|\.git|node_modules|site-packages)\//i.test(file) || workspace.isIgnored(file));
}
function workshopFor({ framework, root, testFiles, settings }, sources) {
    const { workspace } = sources;
    const { languages = [] } = framework;
    const usual = { ..._editing_style_js__WEBPACK_IMPORTED_MODULE_1__/* .PLAIN_STYLE */ .nV, ...languages[0]?.style };
    const editors = new Map();
    const open = (path) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .getOrAdd */ .PD)(editors, path, () => {
        const file = isOffLimits(path, workspace) ? undefined : sources.get(path, languages);
        return file instanceof _languages_source_file_js__WEBPACK_IMPORTED_MODULE_2__/* .SourceFile */ .s && !file.error && !file.unclearAt
            ? new _editing_editor_js__WEBPACK_IMPORTED_MODULE_0__/* .Editor */ .K(file, (0,_editing_style_js__WEBPACK_IMPORTED_MODULE_1__/* .styleOf */ .Vj)(file, usual))
            : undefined;
    });
    const style = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .once */ .Oo)(() => open(testFiles.find((file) => /^[ \t]+\S/m.test(workspace.textOf(file))) ?? testFiles[0] ?? '')?.style ?? usual);
    return {
        workspace,
        root,
        testFiles,
        patterns: settings.tests,
        prefix: settings.prefix,
        names: new Set(),
        open,
        style,
    };
}


/***/ })

};
