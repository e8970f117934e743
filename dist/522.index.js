export const id = 522;
export const ids = [522];
export const modules = {

/***/ 9522:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  compareWithBase: () => (/* binding */ compareWithBase)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/analysis/project.js
var project = __webpack_require__(7538);
// EXTERNAL MODULE: ./build/discovery/suite.js
var suite = __webpack_require__(4341);
// EXTERNAL MODULE: ./build/service/outcome.js
var service_outcome = __webpack_require__(4191);
// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(4478);
// EXTERNAL MODULE: ./build/workspace/snapshot.js
var workspace_snapshot = __webpack_require__(1240);
// EXTERNAL MODULE: ./build/workspace/workspace.js
var workspace_workspace = __webpack_require__(1039);
// EXTERNAL MODULE: ./build/rules/shared/registry.js
var registry = __webpack_require__(8885);
// EXTERNAL MODULE: ./build/util/collections.js
var collections = __webpack_require__(5536);
;// CONCATENATED MODULE: ./build/compare/findings.js


/** They go from the strictest to the loosest, so a finding stays old when its file, feature or scenario is renamed. */
const IDENTITIES = [
    ({ file }, { feature, scenario }) => [file, feature, scenario],
    (_, { feature, scenario }) => [feature, scenario],
    ({ file }, { scenario }) => [file, scenario],
    ({ file }) => [file],
    (_, { feature }) => [feature],
    (_, { scenario }) => [scenario],
];
/** A finding is looked for by its subject first, and then by its content, which survives a new title. */
const KEYS = [false, true].flatMap((byContent) => IDENTITIES.map((identity) => ([finding, raw]) => JSON.stringify([finding.rule, (byContent && raw.content) || raw.subject, ...identity(finding, raw)])));
/** Marks each finding as new or not, and returns those of the base that are gone. */
function markNew(head, base) {
    for (const finding of head.keys())
        finding.new = true;
    const unmatched = new Map([...head].filter(([{ rule }]) => !(0,registry/* metaOf */.f)(rule).alwaysNew));
    const gone = new Map(base);
    for (const keyOf of KEYS) {
        const earlier = (0,collections/* groupBy */.$z)([...gone].reverse(), keyOf);
        for (const [finding, raw] of unmatched) {
            const [old, oldRaw] = earlier.get(keyOf([finding, raw]))?.pop() ?? [];
            if (!old)
                continue;
            gone.delete(old);
            unmatched.delete(finding);
            // An old finding is new again if it holds for one more row.
            const known = new Set(oldRaw?.cases);
            finding.new = (raw.cases ?? []).some((row) => !known.has(row));
        }
    }
    return [...gone.keys()];
}

// EXTERNAL MODULE: ./build/config/load.js
var load = __webpack_require__(5235);
// EXTERNAL MODULE: ./build/model/range.js
var range = __webpack_require__(4379);
// EXTERNAL MODULE: ./build/rules/shared/ignore-comments.js
var ignore_comments = __webpack_require__(9711);
// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(3506);
;// CONCATENATED MODULE: ./build/compare/gate.js





function ignoreLines(text) {
    if (!text.includes('spec-sync-ignore'))
        return [];
    const lines = text.split('\n');
    return lines.flatMap((line, index) => ignore_comments/* IGNORE_COMMENT */.V.test(line) ? [{ line: index + 1, text: `${line.trim()}\n${lines[index + 1]?.trim()}` }] : []);
}
/** Finds the ignore comments that the base lacks. One that has only moved is not new. */
function findAddedIgnores(head, base) {
    const changed = (0,collections/* unique */.Am)([...head.filesRead(), ...base.filesRead()]).filter((file) => head.textOf(file) !== base.textOf(file));
    const before = changed.flatMap((file) => ignoreLines(base.textOf(file)).map(({ text }) => text));
    const added = [];
    for (const file of changed) {
        for (const { line, text } of ignoreLines(head.textOf(file))) {
            const index = before.indexOf(text);
            if (index < 0)
                added.push((0,range/* showLocation */.ZD)({ file, line }));
            else
                before.splice(index, 1);
        }
    }
    return added;
}
/** A change that loosens the gate passes it, so the reviewer is told. */
function gateNotes(head, base, baseOutcome) {
    const { workspace, settings } = head;
    const notes = [];
    const filters = new Map(baseOutcome?.results.map(({ suite }) => [suite.name, suite.filter?.description]));
    for (const { name, filter } of head.results.map(({ suite }) => suite)) {
        if (filter && filters.has(name) && filters.get(name) !== filter.description)
            notes.push(`This change sets the runner's tag filter of ${name} to "${filter.description}".`);
    }
    const configs = (0,collections/* unique */.Am)([...(0,collections/* toList */.st)(settings.configFile), ...load/* CONFIG_FILES */.n0]);
    const edited = configs.filter((file) => workspace.textOf(file) !== base.textOf(file));
    if (edited.length > 0)
        notes.push(`This change edits spec-sync's config: ${edited.join(', ')}.`);
    const added = findAddedIgnores(workspace, base);
    if (added.length > 0)
        notes.push(`This change adds ${(0,util_text/* plural */.LS)(added.length, 'spec-sync-ignore comment')}: ${(0,util_text/* listSome */.XT)(added)}.`);
    return notes;
}
/** Deleting the last test of a suite takes the suite away, and its features would go unchecked. */
function findDroppedFeatures(head, base) {
    const titles = new Map(base.results.flatMap(({ features }) => features.map(({ range, title }) => [range.file, title])));
    return head.strays.flatMap((file) => {
        const title = titles.get(file);
        return title === undefined ? [] : [{ kind: 'droppedFeature', file, title }];
    });
}

// EXTERNAL MODULE: ./build/gherkin/pickles.js
var pickles = __webpack_require__(1478);
;// CONCATENATED MODULE: ./build/compare/scenarios.js


function reference({ feature, scenario }) {
    return { feature: feature.title, scenario: scenario.title, file: scenario.range.file, line: scenario.range.line };
}
function bodyOf({ feature, scenario }) {
    const steps = [...(0,pickles/* backgroundOf */.sf)(feature, scenario), ...scenario.steps].map(({ keyword, text, docString, table }) => [
        keyword,
        text,
        docString,
        table,
    ]);
    return JSON.stringify([
        steps,
        scenario.examples.map(({ columns, rows, tags }) => [columns, tags, rows.map(({ cells }) => cells)]),
    ]);
}
function isEdited(now, before) {
    const headingOf = ({ scenario: { title, tags, description } }) => JSON.stringify([title, tags, description]);
    return now.scenario !== before.scenario && (headingOf(now) !== headingOf(before) || bodyOf(now) !== bodyOf(before));
}
function bindsDifferently(now, before) {
    const earlierOnes = before.definitions.values();
    const isSame = (definition) => definition.sourceText === earlierOnes.next().value?.sourceText;
    if (now.definitions.size === before.definitions.size && [...now.definitions].every(isSame))
        return false;
    const sourcesOf = ({ definitions }) => [...definitions].map(({ sourceText }) => sourceText).sort();
    const [after, earlier] = [sourcesOf(now), sourcesOf(before)];
    const code = (text) => text.replace(/\s+/g, '');
    return (after.length !== earlier.length ||
        (after.some((text, index) => text !== earlier[index]) &&
            after.map(code).sort().join() !== earlier.map(code).sort().join()));
}
/** A scenario is followed through a move, a renamed feature, and a new title over the same steps. */
const scenarios_IDENTITIES = [
    // A file that has not changed is parsed once for both.
    ({ scenario }) => scenario,
    ({ feature, scenario }) => `${feature.range.file}\0${scenario.rule?.title}\0${scenario.title}`,
    ({ feature, scenario }) => `${feature.title}\0${scenario.title}`,
    (result) => `${result.scenario.title}\0${bodyOf(result)}`,
    (result) => `${result.feature.title}\0${bodyOf(result)}`,
];
function compareScenarios(head, base) {
    const removed = new Set(base);
    const earlierOf = new Map();
    for (const identity of scenarios_IDENTITIES) {
        const earlier = (0,collections/* groupBy */.$z)([...removed].reverse(), identity);
        for (const result of head.filter((scenario) => !earlierOf.has(scenario))) {
            const before = earlier.get(identity(result))?.pop();
            if (before && removed.delete(before))
                earlierOf.set(result, before);
        }
    }
    const kept = (0,collections/* groupBy */.$z)(earlierOf, ([now, before]) => {
        if (isEdited(now, before))
            return 'changed';
        return bindsDifferently(now, before) ? 'affected' : 'same';
    });
    return {
        added: head.filter((result) => !earlierOf.has(result)).map(reference),
        removed: [...removed].map(reference),
        changed: (kept.get('changed') ?? []).map(([now]) => reference(now)),
        affected: (kept.get('affected') ?? []).map(([now]) => reference(now)),
    };
}

;// CONCATENATED MODULE: ./build/compare/index.js










async function checkCommit(commit, head, { directory, local, blobs = new Map() }) {
    const { workspace: now } = head;
    const borrows = (path) => /(^|\/)node_modules(\/|$)/.test(path) || now.isIgnored(path) || now.isIgnored(`${path}/`);
    const snapshot = new workspace_snapshot/* Snapshot */.F(commit, { directory, blobs, local, borrows });
    const read = now.filesRead();
    const extensions = new Set(read.map((file) => external_node_path_.posix.extname(file)));
    const deleted = snapshot
        .paths()
        .filter((path) => extensions.has(external_node_path_.posix.extname(path)) && !path.startsWith('..') && !now.isFile(path));
    const unchanged = new Set(read.filter((file) => typeof now.read(file) === 'string' && snapshot.hasText(file, now.textOf(file))));
    await snapshot.prefetch([...read.filter((file) => !unchanged.has(file)), ...deleted]);
    return snapshot.use(async () => {
        const workspace = new workspace_workspace/* Workspace */.a(now.root, snapshot, now.depth);
        for (const file of unchanged)
            workspace.assume(file, now.textOf(file));
        const outcome = await head.checkVersion(workspace, { lenient: true }).catch((error) => {
            if (error instanceof suite/* NothingFound */.c)
                return undefined;
            throw error;
        });
        return { sha: commit.sha, workspace, outcome, notes: gateNotes(head, workspace, outcome) };
    });
}
/** Checks the base with the same settings, and marks in the head's report what is new. A bad base does not fail it. */
async function compareWithBase(head, base) {
    const { report } = head;
    let checked;
    let cause;
    for (const source of base.sources) {
        try {
            const commit = await source();
            checked = commit && (await checkCommit(commit, head, base));
            if (checked)
                break;
        }
        catch (error) {
            if ((0,errors/* isOwnFault */.Dn)(error))
                throw error;
            cause ??= (0,errors/* messageOf */.bD)(error).replace(/\.$/, '');
        }
    }
    if (!checked) {
        report.notes.unshift(`The base could not be checked (${cause ?? base.otherwise}), so every finding counts, not only new ones.`);
        return;
    }
    const { outcome, sha, notes } = checked;
    if (outcome)
        (0,service_outcome/* addFindings */.W7)(head, [(0,service_outcome/* projectBatch */.gm)(head.settings, findDroppedFeatures(head, outcome))]);
    report.comparison = {
        loosensGate: notes.length > 0,
        base: sha.slice(0, 7),
        fixed: markNew(head.rawFindings, outcome?.rawFindings ?? new Map()),
        scenarios: compareScenarios((0,project/* scenariosOf */.vh)(head.results), (0,project/* scenariosOf */.vh)(outcome?.results ?? [])),
        coverage: outcome?.report.coverage ?? { implemented: 0, percent: 0 },
    };
    report.notes.unshift(...notes);
    report.conclusion = (0,service_outcome/* conclude */.Ep)(report, head);
}


/***/ }),

/***/ 1240:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ Snapshot),
/* harmony export */   z: () => (/* binding */ blobId)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _util_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5536);
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9068);




const MAX_LINK_HOPS = 40;
const MAX_ROUNDS = 12;
/** On Windows, a backslash in a name would lead to another folder on disk. */
const UNSAFE_NAME = node_path__WEBPACK_IMPORTED_MODULE_1__.sep === '/' ? /^(|\.|\.\.|\.git)$/i : /^(|\.|\.\.|\.git)$|\\/i;
function blobId(bytes, likeId = '') {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(likeId.length === 64 ? 'sha256' : 'sha1')
        .update(`blob ${bytes.length}\0`)
        .update(bytes)
        .digest('hex');
}
const isLink = (entry) => entry.mode === '120000';
const isSubmodule = (entry) => entry.mode === '160000';
/** The files of a commit, downloaded as they are needed. Nothing outside the repository can be reached from it. */
class Snapshot {
    commit;
    options;
    files = new Map();
    folders = new Map();
    lacking = new Set();
    constructor(commit, options) {
        this.commit = commit;
        this.options = options;
        for (const entry of commit.entries) {
            if (entry.path.split('/').some((part) => UNSAFE_NAME.test(part)))
                continue;
            this.files.set(entry.path, entry);
            for (let path = entry.path; path !== '.'; path = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.dirname(path)) {
                const names = (0,_util_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .getOrAdd */ .PD)(this.folders, node_path__WEBPACK_IMPORTED_MODULE_1__.posix.dirname(path), () => new Set());
                if (names.size === names.add(node_path__WEBPACK_IMPORTED_MODULE_1__.posix.basename(path)).size)
                    break;
            }
        }
    }
    /** From the checked folder. */
    paths() {
        if (this.options.directory === '.')
            return [...this.files.keys()];
        return [...this.files.keys()].map((path) => node_path__WEBPACK_IMPORTED_MODULE_1__.posix.relative(`/${this.options.directory}`, `/${path}`));
    }
    /** Whether a file here has exactly this text, in UTF-8. */
    hasText(path, text) {
        const { directory } = this.options;
        const entry = this.files.get(directory === '.' ? path : node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(directory, path));
        return (entry !== undefined &&
            !isLink(entry) &&
            entry.size >= text.length &&
            blobId(Buffer.from(text), entry.sha) === entry.sha);
    }
    content(entry) {
        const { blobs, local, directory } = this.options;
        if (blobs.has(entry.sha))
            return blobs.get(entry.sha);
        const path = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.relative(`/${directory}`, `/${entry.path}`);
        if (local?.kindOf(path) === 'file' && !isLink(entry)) {
            try {
                const bytes = local.read(path, entry.size * 2 + 1);
                if (blobId(bytes, entry.sha) === entry.sha)
                    return bytes;
                // On Windows, git may have checked the file out with other line ends.
                const unix = Buffer.from(Buffer.from(bytes).toString('latin1').replaceAll('\r\n', '\n'), 'latin1');
                if (blobId(unix, entry.sha) === entry.sha)
                    return unix;
            }
            catch { }
        }
        this.lacking.add(entry);
        return undefined;
    }
    /** The path from the top of the repository, with links followed. Undefined where it leads out, or loops. */
    locate(path) {
        const pending = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(this.options.directory, path).split('/');
        let current = '.';
        for (let hops = 0, name = pending.shift(); name !== undefined; name = pending.shift()) {
            const next = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(current, name);
            const entry = this.files.get(next);
            if (next.startsWith('../') || next === '..')
                return undefined;
            if (!entry || !isLink(entry)) {
                current = next;
                continue;
            }
            const target = Buffer.from(this.content(entry) ?? []).toString();
            if (target === '' || target.startsWith('/') || ++hops > MAX_LINK_HOPS)
                return undefined;
            pending.unshift(...target.split('/'));
        }
        return current;
    }
    /** Whether a file could be committed at this very path: no link or submodule is on the way to it. */
    isPlainPath(path) {
        const parts = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(this.options.directory, path).split('/');
        return parts.every((part, index) => {
            const entry = this.files.get(parts.slice(0, index + 1).join('/'));
            return (!UNSAFE_NAME.test(part) &&
                !part.includes('\\') &&
                (!entry || (index === parts.length - 1 && !isLink(entry) && !isSubmodule(entry))));
        });
    }
    isBorrowed(path) {
        const full = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(this.options.directory, path);
        if (this.folders.has(full) || !this.options.borrows)
            return false;
        for (let each = full; each !== '.' && each !== '..'; each = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.dirname(each)) {
            const entry = this.files.get(each);
            if (entry)
                return isSubmodule(entry);
        }
        return this.options.borrows(path);
    }
    tracks(path) {
        const full = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(this.options.directory, path).replace(/\/$/, '');
        return this.files.has(full) || this.folders.has(full);
    }
    kindOf(path) {
        if (this.isBorrowed(path))
            return this.options.local?.kindOf(path);
        const full = this.locate(path) ?? '';
        const entry = this.files.get(full);
        return this.folders.has(full) || (entry && isSubmodule(entry)) ? 'directory' : entry && 'file';
    }
    entries(directory) {
        const { local } = this.options;
        if (this.isBorrowed(directory))
            return local?.entries(directory) ?? [];
        const full = this.locate(directory) ?? '';
        const own = [...(this.folders.get(full) ?? [])].flatMap((name) => {
            const entry = this.files.get(full === '.' ? name : `${full}/${name}`);
            if (!entry || !isLink(entry))
                return [{ name, kind: entry && !isSubmodule(entry) ? 'file' : 'directory' }];
            const path = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(directory, name);
            const kind = this.kindOf(path) ?? 'file';
            const parts = directory.split('/');
            const way = ['.', ...parts.map((_, index) => parts.slice(0, index + 1).join('/'))].map((each) => `${this.locate(each)}/`);
            const target = this.locate(path);
            return kind === 'directory' && (target === '.' || way.some((each) => each.startsWith(`${target}/`)))
                ? []
                : [{ name, kind, isLink: true }];
        });
        const borrowed = this.options.borrows ? (local?.entries(directory) ?? []) : [];
        const names = new Set(own.map(({ name }) => name));
        return [...own, ...borrowed.filter(({ name }) => !names.has(name) && this.isBorrowed(node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(directory, name)))];
    }
    read(path, maxBytes) {
        if (this.options.local && this.isBorrowed(path))
            return this.options.local.read(path, maxBytes);
        const entry = this.files.get(this.locate(path) ?? '');
        if (!entry || isSubmodule(entry))
            throw new Error('it is not a file, or is a link that leads nowhere in the repository');
        if (entry.size > maxBytes)
            throw (0,_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .tooLarge */ .g)(entry.size, maxBytes);
        const bytes = this.content(entry);
        if (!bytes)
            throw new Error('it has not been downloaded');
        return bytes;
    }
    /** Downloads, in one go, those of these files that are not at hand. */
    async prefetch(paths) {
        for (const path of paths) {
            const entry = this.files.get(node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(this.options.directory, path));
            if (entry && !isSubmodule(entry))
                this.content(entry);
        }
        await this.downloadLacking();
    }
    async downloadLacking() {
        const wanted = [...new Map([...this.lacking].map((entry) => [entry.sha, entry])).values()];
        this.lacking.clear();
        if (wanted.length > 0)
            await this.commit.download(wanted, this.options.blobs);
        const absent = wanted.find(({ sha }) => !this.options.blobs.has(sha));
        if (absent)
            throw new Error(`the content of ${absent.path} is not available`);
    }
    /** Reading cannot wait for a download, so work that met a file that was not at hand is done again once it is. */
    async use(work) {
        for (let round = 0; round < MAX_ROUNDS; round++) {
            const [result] = await Promise.allSettled([work()]);
            if (this.lacking.size === 0) {
                if (result.status === 'rejected')
                    throw result.reason;
                return result.value;
            }
            // Files that are needed together tend to lie together.
            const folders = new Set([...this.lacking].map(({ path }) => node_path__WEBPACK_IMPORTED_MODULE_1__.posix.dirname(path)));
            for (const entry of round < 3 ? [] : this.files.values()) {
                if (folders.has(node_path__WEBPACK_IMPORTED_MODULE_1__.posix.dirname(entry.path)) && !isSubmodule(entry) && entry.size < 2 ** 20)
                    this.content(entry);
            }
            await this.downloadLacking();
        }
        throw new Error(`its files are still not complete after ${MAX_ROUNDS} rounds of downloads`);
    }
}


/***/ })

};
