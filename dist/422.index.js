export const id = 422;
export const ids = [422];
export const modules = {

/***/ 1422:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runAction: () => (/* binding */ runAction)
});

// EXTERNAL MODULE: ./node_modules/@actions/github/lib/github.js
var github = __webpack_require__(1351);
// EXTERNAL MODULE: ./build/reporters/escape.js
var reporters_escape = __webpack_require__(9926);
// EXTERNAL MODULE: ./build/reporters/markdown-parts.js
var markdown_parts = __webpack_require__(7691);
// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(4478);
// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(3506);
;// CONCATENATED MODULE: ./build/github/bot/command.js
const COMMANDS = ['check', 'fix', 'help'];
/** A request, or why the comment is none. */
function requestIn({ action, issue, comment }) {
    const user = comment?.user;
    const [, command] = /^\/spec-sync(?:[ \t]+(.*?))?\s*$/i.exec(comment?.body?.trimStart().split(/\r?\n/)[0] ?? '') ?? [
        '',
        null,
    ];
    if (!issue?.pull_request || !comment)
        return 'The comment is not on a pull request.';
    if (action !== 'created')
        return 'Only a new comment is a command.';
    if (!user || user.type === 'Bot' || user.login.endsWith('[bot]'))
        return 'The comment is from a bot.';
    if (command === null)
        return 'The comment does not start with /spec-sync.';
    return { command: command?.toLowerCase() || 'help', pull: issue.number, commentId: comment.id, author: user.login };
}

// EXTERNAL MODULE: ./build/reporters/words.js
var words = __webpack_require__(412);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./node_modules/@actions/github/lib/utils.js + 1 modules
var utils = __webpack_require__(2032);
// EXTERNAL MODULE: ./node_modules/@octokit/plugin-retry/dist-bundle/index.js
var dist_bundle = __webpack_require__(9735);
// EXTERNAL MODULE: ./node_modules/@octokit/plugin-throttling/dist-bundle/index.js
var plugin_throttling_dist_bundle = __webpack_require__(6856);
// EXTERNAL MODULE: ./node_modules/@octokit/rest/dist-src/index.js + 3 modules
var dist_src = __webpack_require__(1267);
// EXTERNAL MODULE: ./node_modules/bottleneck/light.js
var light = __webpack_require__(3251);
// EXTERNAL MODULE: ./build/version.js
var version = __webpack_require__(8508);
;// CONCATENATED MODULE: ./build/github/transport.js

/** After this long on failed requests and on waits that GitHub asked for, the Action stops talking to it. */
const PATIENCE_MS = 180_000;
const REQUEST_TIMEOUT_MS = 30_000;
const DOWNLOAD_TIMEOUT_MS = 150_000;
/** GitHub allows 80 requests a minute that create content. */
const WRITES_PER_MINUTE = 75;
/** What lies under the client's retries: time limits, the pace of writes, and `retry-after` on any reply. */
class Transport {
    inner;
    lostMs = 0;
    notBefore = 0;
    writes = [];
    constructor(inner) {
        this.inner = inner;
    }
    /** Takes a wait out of the patience that is left; false where it does not fit. */
    afford(milliseconds) {
        if (this.lostMs + milliseconds > PATIENCE_MS)
            return false;
        this.lostMs += milliseconds;
        return true;
    }
    async takeTurn(method) {
        const wait = Math.max(0, this.notBefore - Date.now());
        // Octokit does not retry an error of this name.
        if (!this.afford(wait))
            throw Object.assign(new Error('GitHub is failing, or its rate limit lasts longer than spec-sync waits'), {
                name: 'AbortError',
            });
        if (wait > 0)
            await (0,promises_.setTimeout)(wait);
        if (method === 'GET')
            return;
        const oldest = this.writes.at(-WRITES_PER_MINUTE);
        if (oldest !== undefined)
            await (0,promises_.setTimeout)(Math.max(0, oldest + 61_000 - Date.now()));
        this.writes.push(Date.now());
    }
    noteLimit({ status, headers }) {
        if (status < 400)
            return false;
        const after = headers.get('retry-after');
        const reset = (status === 403 || status === 429) && headers.get('x-ratelimit-remaining') === '0'
            ? Number(headers.get('x-ratelimit-reset')) * 1000
            : 0;
        const until = after
            ? /^\d+$/.test(after)
                ? Date.now() + Number(after) * 1000
                : Date.parse(after)
            : reset || (status === 429 ? Date.now() + 60_000 : 0);
        if (until)
            this.notBefore = until;
        return Boolean(until);
    }
    fetch = async (url, init) => {
        await this.takeTurn(init?.method ?? 'GET');
        const started = Date.now();
        try {
            const signal = AbortSignal.timeout(String(url).includes('/tarball/') ? DOWNLOAD_TIMEOUT_MS : REQUEST_TIMEOUT_MS);
            const response = await this.inner(url, { ...init, signal });
            // Octokit would take a body that breaks off for an empty one.
            const body = await response.arrayBuffer();
            const isLimit = this.noteLimit(response) && response.status === 403;
            const copy = new Response(body.byteLength > 0 ? body : null, {
                status: isLimit ? 429 : response.status,
                headers: [...response.headers],
            });
            return Object.defineProperty(copy, 'url', { value: response.url });
        }
        catch (error) {
            this.lostMs += Date.now() - started;
            throw error;
        }
    };
}

;// CONCATENATED MODULE: ./build/github/client.js









const RETRIES = 3;
const BACKOFF_MS = 400;
function createClient(token, repo) {
    // The fetch of @actions/github goes through the proxy that the runner is given.
    const transport = new Transport(utils/* defaults */.NT.request?.fetch);
    const onLimit = (seconds, _options, _octokit, count) => count < RETRIES && transport.afford(seconds * 1000);
    // The transport paces writes by the minute, which lets an ordinary run send its few without a pause.
    const unpaced = new light.Group({ maxConcurrent: 1 });
    const quiet = () => { };
    const octokit = new (dist_src/* Octokit */.E.plugin(plugin_throttling_dist_bundle/* throttling */.A, dist_bundle/* retry */.L))({
        auth: token,
        baseUrl: utils/* defaults */.NT.baseUrl?.replace(/\/$/, ''),
        userAgent: `spec-sync/${version/* VERSION */.x}`,
        request: { fetch: transport.fetch },
        log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
        retry: { retries: RETRIES, retryAfterBaseValue: BACKOFF_MS },
        throttle: { onRateLimit: onLimit, onSecondaryRateLimit: onLimit, write: unpaced, notifications: unpaced },
    });
    return { octokit, repo, token };
}
function statusOf(error) {
    return error?.status;
}
/** A rate limit answers 403 too, but says so. */
function isDenied(error) {
    return statusOf(error) === 403 && !/rate limit/i.test((0,errors/* messageOf */.bD)(error));
}
function describeFailure(error) {
    const answered = error?.response !== undefined;
    const message = (0,errors/* messageOf */.bD)(error)
        .replace(/ - https?:\S+$/, '')
        .slice(0, 200);
    return answered ? `GitHub answered ${statusOf(error)}: ${message}` : message;
}
/**
 * For a request that must not take effect twice. A reply can be lost after GitHub has acted, so before each new try
 * `find` looks for the effect of the last. `send` must pass its argument on as the `request` option.
 */
async function exactlyOnce(send, find) {
    for (let attempt = 1;; attempt++) {
        try {
            return await send({ retries: 0 });
        }
        catch (error) {
            const status = statusOf(error) ?? 0;
            if ((status < 500 && status !== 429) || error.name === 'AbortError')
                throw error;
            await (0,promises_.setTimeout)(BACKOFF_MS * attempt ** 2);
            const found = status === 429 ? undefined : await find();
            if (found !== undefined)
                return found;
            if (attempt > RETRIES)
                throw error;
        }
    }
}

;// CONCATENATED MODULE: ./build/github/comment.js

/** GitHub allows 65,536 characters. As many bytes are always within that, and this leaves room for the marker. */
const MAX_COMMENT_BYTES = 63_000;
function markerKey(key) {
    return encodeURIComponent(key).replaceAll('--', '-%2D');
}
/** The stored format: `<!-- spec-sync:v1 key=KEY head=SHA run=ID -->` on the first line. */
function markerStart(key) {
    return `<!-- spec-sync:v1 key=${markerKey(key)} `;
}
async function findComment({ octokit, repo }, identity, pull, start) {
    for await (const { data } of octokit.paginate.iterator(octokit.issues.listComments, {
        ...repo,
        issue_number: pull,
        per_page: 100,
    })) {
        for (const comment of data)
            if (comment.body?.startsWith(start) && (await identity.wrote(comment)))
                return comment;
    }
    return undefined;
}
async function isLatest({ octokit, repo }, { pull, head, replaces }) {
    return (!pull || [head, replaces].includes((await octokit.pulls.get({ ...repo, pull_number: pull.number })).data.head.sha));
}
/** Runs finish in any order, and the comment must speak of the latest commit. */
async function isOutdated(client, { subject, runId }, existing) {
    const [, writtenFor, writtenBy] = /^[^\n]* head=(\w+) run=(\d+)/.exec(existing?.body ?? '') ?? [];
    if (writtenFor === subject.head)
        return false;
    try {
        return !(await isLatest(client, subject));
    }
    catch {
        return Number(writtenBy) > runId;
    }
}
async function publishComment(client, identity, content) {
    const { octokit, repo } = client;
    const start = markerStart(content.key);
    const body = `${start}head=${content.subject.head} run=${content.runId} -->\n${content.body}`;
    const find = () => findComment(client, identity, content.pull, start);
    const existing = await find();
    if (!existing && !content.create)
        return {};
    if (await isOutdated(client, content, existing))
        return { url: existing?.html_url, outdated: true };
    if (existing) {
        try {
            return { url: (await octokit.issues.updateComment({ ...repo, comment_id: existing.id, body })).data.html_url };
        }
        catch (error) {
            // Someone has just deleted it.
            if (statusOf(error) !== 404)
                throw error;
            if (!content.create)
                return {};
        }
    }
    const created = await exactlyOnce(async (request) => (await octokit.issues.createComment({ ...repo, issue_number: content.pull, body, request })).data, find);
    return { url: created.html_url };
}

;// CONCATENATED MODULE: ./build/github/event.js

function subjectOfPull(pull, trusted) {
    return {
        head: pull.head.sha,
        base: pull.base.sha,
        pull,
        trusted: trusted ? undefined : pull.base.sha,
        defaultScope: 'new',
    };
}
/** The event lists no pull request from a fork, and nothing that the earlier run made can be believed. */
async function pullOfRun({ octokit, repo }, run) {
    const head = `${run.head_repository?.owner.login ?? repo.owner}:${run.head_branch}`;
    const { data } = await octokit.pulls.list({ ...repo, state: 'open', head, per_page: 100 });
    return data.find((pull) => pull.head.sha === run.head_sha);
}
async function subjectOf({ eventName, sha, payload }, client) {
    const pull = payload.pull_request;
    if (pull)
        return subjectOfPull(pull, eventName !== 'pull_request_target');
    if (eventName === 'merge_group') {
        const group = payload.merge_group;
        return { head: group.head_sha, base: group.base_sha, defaultScope: 'new' };
    }
    if (eventName === 'workflow_run') {
        if (!client)
            throw new errors/* InputError */.dz('Under workflow_run, spec-sync needs github-token to read the commit.');
        const run = payload.workflow_run;
        const found = await pullOfRun(client, run);
        return found ? subjectOfPull(found, false) : { head: run.head_sha, trusted: sha, defaultScope: 'all' };
    }
    // A push that creates a branch has only zeros for what came before.
    const before = eventName === 'push' && typeof payload.before === 'string' && /[^0]/.test(payload.before)
        ? payload.before
        : undefined;
    return { head: sha, base: before, defaultScope: 'all' };
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/fix/attach.js + 2 modules
var attach = __webpack_require__(3986);
// EXTERNAL MODULE: ./build/model/report.js
var model_report = __webpack_require__(3938);
// EXTERNAL MODULE: ./build/reporters/enrichment.js
var enrichment = __webpack_require__(4660);
// EXTERNAL MODULE: ./build/reporters/markdown.js + 3 modules
var markdown = __webpack_require__(3496);
// EXTERNAL MODULE: ./build/reporters/paths.js
var paths = __webpack_require__(1393);
// EXTERNAL MODULE: ./build/reporters/text.js + 2 modules
var reporters_text = __webpack_require__(3795);
// EXTERNAL MODULE: ./build/reporters/workflow-commands.js
var workflow_commands = __webpack_require__(6255);
// EXTERNAL MODULE: ./build/util/collections.js
var collections = __webpack_require__(5536);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: ./build/compare/index.js + 3 modules
var compare = __webpack_require__(9522);
// EXTERNAL MODULE: ./build/config/load.js
var load = __webpack_require__(5235);
// EXTERNAL MODULE: ./build/config/settings.js
var config_settings = __webpack_require__(4318);
// EXTERNAL MODULE: ./build/frameworks/index.js + 94 modules
var frameworks = __webpack_require__(7976);
// EXTERNAL MODULE: ./build/service/index.js + 23 modules
var service = __webpack_require__(2110);
// EXTERNAL MODULE: ./build/workspace/snapshot.js
var workspace_snapshot = __webpack_require__(1240);
// EXTERNAL MODULE: ./build/workspace/workspace.js
var workspace_workspace = __webpack_require__(1039);
// EXTERNAL MODULE: ./node_modules/tar/dist/esm/index.min.js
var index_min = __webpack_require__(8697);
;// CONCATENATED MODULE: ./build/github/remote-commit.js



/** For more files than this, one archive is cheaper than a request for each. */
const FEW_FILES = 3;
const MAX_KEPT_BYTES = 10 * 2 ** 20;
const PARALLEL_DOWNLOADS = 8;
const NEVER_SOURCE = /\.(png|jpe?g|gif|webp|ico|svg|pdf|zip|t?gz|jar|woff2?|ttf|eot|mp[34]|mov|wasm|bin|so|dll|exe|map)$/i;
async function listTree(client, sha, prefix = '') {
    const get = (recursive) => client.octokit.git.getTree({ ...client.repo, tree_sha: sha, ...(recursive ? { recursive: '1' } : {}) });
    const whole = (await get(true)).data;
    const { tree, truncated } = whole.truncated ? (await get(false)).data : whole;
    if (truncated)
        throw new Error(`the folder ${prefix || '.'} has more files than GitHub lists`);
    let entries = tree.flatMap(({ path, mode, sha: id, size = 0, type }) => type === 'tree' ? [] : [{ path: prefix + path, mode, sha: id, size }]);
    for (const folder of whole.truncated ? tree.filter(({ type }) => type === 'tree') : []) {
        entries = entries.concat(await listTree(client, folder.sha, `${prefix}${folder.path}/`));
    }
    return entries;
}
/** Files are kept by the id of their content, never by the path that the archive gives, and nothing is written. */
function unpack(archive, known, blobs) {
    const keep = (bytes) => {
        const id = (0,workspace_snapshot/* blobId */.z)(bytes);
        if (known.has(id))
            blobs.set(id, bytes);
    };
    return new Promise((resolve, reject) => {
        const parser = new index_min/* Parser */.iX({
            onReadEntry(entry) {
                if (entry.type === 'SymbolicLink')
                    keep(Buffer.from(entry.linkpath ?? ''));
                if (entry.type !== 'File' || entry.size > MAX_KEPT_BYTES || NEVER_SOURCE.test(entry.path))
                    return void entry.resume();
                const chunks = [];
                entry.on('data', (chunk) => chunks.push(chunk)).on('end', () => keep(Buffer.concat(chunks)));
            },
        });
        parser.on('error', reject).on('end', resolve).end(Buffer.from(archive));
    });
}
async function downloadBlob({ octokit, repo }, { sha, path }, blobs) {
    const bytes = Buffer.from((await octokit.git.getBlob({ ...repo, file_sha: sha })).data.content, 'base64');
    if ((0,workspace_snapshot/* blobId */.z)(bytes, sha) !== sha)
        throw new Error(`GitHub sent other content for ${path} than its tree names`);
    blobs.set(sha, bytes);
}
/** The tree says what the commit holds. An archive only saves requests: `export-ignore` can leave anything out of it. */
async function remoteCommit(client, sha) {
    const explain = (error) => {
        throw new Error(describeFailure(error), { cause: error });
    };
    const entries = await listTree(client, sha).catch(explain);
    let hasArchive = false;
    let singles = 0;
    const download = async (wanted, blobs) => {
        if (!hasArchive && singles + wanted.length > FEW_FILES) {
            hasArchive = true;
            try {
                const { data } = await client.octokit.repos.downloadTarballArchive({ ...client.repo, ref: sha });
                await unpack(data, new Set(entries.map((entry) => entry.sha)), blobs);
            }
            catch {
                // The files can still be had one by one.
            }
        }
        const pending = wanted.filter((entry) => !blobs.has(entry.sha));
        singles += pending.length;
        while (pending.length > 0) {
            await Promise.all(pending.splice(0, PARALLEL_DOWNLOADS).map((entry) => downloadBlob(client, entry, blobs))).catch(explain);
        }
    };
    return { sha, entries, download };
}
async function mergeBase({ octokit, repo }, base, head) {
    try {
        return (await octokit.repos.compareCommitsWithBasehead({ ...repo, basehead: `${base}...${head}`, per_page: 1 }))
            .data.merge_base_commit.sha;
    }
    catch (error) {
        throw new Error(describeFailure(error), { cause: error });
    }
}

;// CONCATENATED MODULE: ./build/github/analysis.js













async function usesModule({ suites }) {
    for (const { framework } of suites)
        if (framework !== undefined && !(await (0,frameworks/* builtInFramework */.sX)(framework)))
            return framework;
    return undefined;
}
/** Finds the files that an event is about, wherever they are, and checks them. */
class Analysis {
    subject;
    inputs;
    checkout;
    client;
    eventSha;
    /** The commit whose files were checked, where that is known. */
    checkedSha;
    blobs = new Map();
    /** Set where the files are read through the API. */
    checked;
    commits = new Map();
    constructor(subject, inputs, checkout, client, eventSha) {
        this.subject = subject;
        this.inputs = inputs;
        this.checkout = checkout;
        this.client = client;
        this.eventSha = eventSha;
    }
    remote(sha) {
        const { client } = this;
        return client && (0,collections/* getOrAdd */.PD)(this.commits, sha, () => remoteCommit(client, sha));
    }
    async snapshot(sha) {
        const commit = await this.remote(sha);
        if (!commit)
            throw new errors/* InputError */.dz('The repository is not checked out, and there is no github-token to read it with.');
        const { directory, disk } = this.checkout;
        return new workspace_snapshot/* Snapshot */.F(commit, {
            directory,
            blobs: this.blobs,
            local: disk.tree,
            borrows: (path) => /(^|\/)node_modules(\/|$)/.test(path),
        });
    }
    view(snapshot, root = this.checkout.disk.root) {
        return new workspace_workspace/* Workspace */.a(root, snapshot, this.checkout.disk.depth);
    }
    /** Nothing that a stranger wrote may run, so the config is data from a trusted commit. */
    async trustedConfig(sha) {
        const snapshot = await this.snapshot(sha);
        return snapshot.use(async () => {
            const workspace = this.view(snapshot);
            const file = (0,load/* findConfigFile */["if"])(workspace, this.inputs.config);
            if (file && (0,load/* isCode */._m)(file))
                throw new errors/* InputError */.dz(`${file} is code, and under this event spec-sync runs none. Use a JSON or YAML config.`);
            return (0,load/* loadConfig */.Z9)(workspace, this.inputs.config);
        });
    }
    /** A config or framework that is code can only be run from a disk. Returns the checked folder there. */
    async writeOut(snapshot) {
        const top = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(process.env.RUNNER_TEMP ?? (0,external_node_os_.tmpdir)(), 'spec-sync-'));
        process.once('exit', () => (0,external_node_fs_.rmSync)(top, { recursive: true, force: true }));
        const root = (0,external_node_path_.join)(top, this.checkout.directory);
        const scripts = snapshot.paths().filter((path) => /\.([cm]?js|json)$/.test(path));
        await snapshot.prefetch(scripts);
        (0,external_node_fs_.mkdirSync)(root, { recursive: true });
        for (const path of scripts.filter((each) => snapshot.kindOf(each) === 'file')) {
            (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)((0,external_node_path_.join)(root, path)), { recursive: true });
            (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(root, path), snapshot.read(path, Infinity));
        }
        return root;
    }
    get comparesWithBase() {
        return (this.inputs.scope ?? this.subject.defaultScope) === 'new';
    }
    async checkRemote() {
        const { subject, inputs } = this;
        const snapshot = await this.snapshot(subject.head);
        await snapshot.prefetch(snapshot
            .paths()
            .filter((path) => /\.feature(\.md)?$|(^|\/)(package\.json|\.gitignore)$/.test(path) || load/* CONFIG_FILES */.n0.includes(path)));
        const trusted = subject.trusted === undefined ? undefined : await this.trustedConfig(subject.trusted);
        const file = trusted ? undefined : (0,load/* findConfigFile */["if"])(this.view(snapshot), inputs.config);
        let root = file && (0,load/* isCode */._m)(file) ? await this.writeOut(snapshot) : undefined;
        const config = trusted ?? (await snapshot.use(() => (0,load/* loadConfig */.Z9)(this.view(snapshot, root), inputs.config)));
        const settings = (0,config_settings/* resolveSettings */.M)(this.view(snapshot, root), config, inputs.overrides);
        const module = await usesModule(settings);
        if (module && trusted)
            throw new errors/* InputError */.dz(`"${module}" is not a built-in framework, and under this event spec-sync runs no module.`);
        if (module)
            root ??= await this.writeOut(snapshot);
        this.checkedSha = subject.head;
        this.checked = snapshot;
        return snapshot.use(() => new service/* Service */.kl(this.view(snapshot, root), settings).check());
    }
    /** False where the workflow has checked out something else, such as the base branch. */
    holdsPull() {
        const { repository } = this.checkout;
        const current = repository?.resolve('HEAD');
        if (!this.subject.pull || !repository || !current)
            return true;
        const ours = [this.subject.head, this.eventSha];
        return ([current, ...repository.parentsOf(current)].some((sha) => ours.includes(sha)) ||
            ours.some((sha) => repository.mergeBase(sha, current) === sha));
    }
    async check() {
        const { disk, repository, exists } = this.checkout;
        if (this.subject.trusted !== undefined || (this.client && (!exists || !this.holdsPull()))) {
            return this.checkRemote().catch((error) => {
                throw error instanceof errors/* InputError */.dz || (0,errors/* isOwnFault */.Dn)(error)
                    ? error
                    : new errors/* InputError */.dz(`Cannot read the repository: ${(0,errors/* messageOf */.bD)(error)}. The token needs "contents: read".`);
            });
        }
        if (!this.holdsPull())
            throw new errors/* InputError */.dz('The checkout does not hold the pull request, and there is no github-token to read it with.');
        if (disk.kindOf('.') !== 'directory')
            throw new errors/* InputError */.dz(`There is no folder ${this.inputs.workingDirectory}.`);
        this.checkedSha = repository?.resolve('HEAD') ?? this.eventSha;
        const settings = (0,config_settings/* resolveSettings */.M)(disk, await (0,load/* loadConfig */.Z9)(disk, this.inputs.config), this.inputs.overrides);
        return new service/* Service */.kl(disk, settings).check();
    }
    /** For more work on the checked files, some of which may not have been downloaded yet. */
    withFiles(outcome, work) {
        const { checked } = this;
        return checked
            ? checked.use(() => work({ ...outcome, workspace: this.view(checked, outcome.workspace.root) }))
            : work(outcome);
    }
    /** Why a file of the checked folder is not to be changed in a commit. */
    refuses(file) {
        const path = external_node_path_.posix.join(this.checkout.directory, file);
        if (/(^|\/)\.github\//i.test(path))
            return `${path} is under .github`;
        const isPlain = !path.startsWith('../') && (this.checked?.isPlainPath(file) ?? true);
        return isPlain ? undefined : `${path} is a link, in a submodule or outside the repository`;
    }
    /** A merge commit holds the base's latest changes, so it is compared with its own first parent; a branch, with where it forked. */
    async baseSha(base) {
        const { pull, head } = this.subject;
        const { repository } = this.checkout;
        if (!pull)
            return base;
        if (this.checkedSha !== head) {
            const parents = repository?.parentsOf(this.checkedSha ?? 'HEAD') ?? [];
            return parents.length === 2 && parents[1] === head ? parents[0] : base;
        }
        return repository?.mergeBase(base, head) ?? (this.client ? mergeBase(this.client, base, head) : base);
    }
    async compare(outcome) {
        const { base } = this.subject;
        const { repository, directory, disk } = this.checkout;
        let found;
        const from = (get) => async () => {
            if (base === undefined)
                return undefined;
            found ??= this.baseSha(base);
            return get(await found);
        };
        const credentials = this.client && Buffer.from(`x-access-token:${this.client.token}`).toString('base64');
        const authorization = credentials
            ? { server: process.env.GITHUB_SERVER_URL ?? 'https://github.com', header: `AUTHORIZATION: basic ${credentials}` }
            : undefined;
        await (0,compare.compareWithBase)(outcome, {
            sources: [
                from((sha) => repository?.commit(sha)),
                from((sha) => this.remote(sha)),
                from((sha) => repository?.fetchElsewhere(sha, authorization)),
            ],
            otherwise: base === undefined ? 'this event has no base commit' : 'it is not in the clone, and cannot be fetched',
            directory,
            local: disk.tree,
            blobs: this.blobs,
        });
    }
}

// EXTERNAL MODULE: ./build/gherkin/file-names.js
var file_names = __webpack_require__(7822);
// EXTERNAL MODULE: ./build/workspace/disk.js
var workspace_disk = __webpack_require__(6701);
// EXTERNAL MODULE: ./build/workspace/git.js
var git = __webpack_require__(2090);
// EXTERNAL MODULE: ./build/workspace/glob.js + 1 modules
var glob = __webpack_require__(3755);
;// CONCATENATED MODULE: ./build/github/checkout.js








/** With its `path` input, actions/checkout puts the repository in a folder of the workspace. */
function soleCheckout(workspace) {
    if (!(0,external_node_fs_.existsSync)(workspace) || (0,external_node_fs_.existsSync)((0,external_node_path_.join)(workspace, '.git')))
        return '.';
    const [only = '.', ...others] = (0,external_node_fs_.readdirSync)(workspace).filter((name) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(workspace, name, '.git')));
    return others.length === 0 ? only : '.';
}
function inspectCheckout(workingDirectory) {
    const named = (0,external_node_path_.resolve)(process.env.GITHUB_WORKSPACE ?? '.');
    const top = (0,external_node_fs_.existsSync)(named) ? (0,external_node_fs_.realpathSync)(named) : named;
    const asked = (0,external_node_path_.resolve)(named, workingDirectory === '.' ? soleCheckout(top) : workingDirectory);
    const root = (0,external_node_fs_.existsSync)(asked) ? (0,external_node_fs_.realpathSync)(asked) : (0,external_node_path_.resolve)(top, (0,external_node_path_.relative)(named, asked));
    if (!(0,workspace_disk/* isInside */.F)(top, root))
        throw new errors/* InputError */.dz(`The working directory ${workingDirectory} is outside the workspace.`);
    const isFolder = (0,external_node_fs_.statSync)(root, { throwIfNoEntry: false })?.isDirectory() === true;
    const found = git/* Repository */.L.around(isFolder ? root : top);
    const repository = found && (0,workspace_disk/* isInside */.F)(top, found.top) ? found : undefined;
    const fromTop = (0,glob/* toPosix */.d7)((0,external_node_path_.relative)(repository?.top ?? top, root)) || '.';
    const tree = (0,workspace_disk/* diskTree */.c)(root, (0,external_node_fs_.existsSync)(top) ? top : undefined);
    const disk = new workspace_workspace/* Workspace */.a(root, tree, (0,glob/* toPosix */.d7)((0,external_node_path_.relative)(top, root)).split('/').filter(Boolean).length);
    // Without git, actions/checkout unpacks an archive.
    const hasFeatures = () => new workspace_workspace/* Workspace */.a(top, (0,workspace_disk/* diskTree */.c)(top)).ownFiles().some(file_names/* isFeatureFile */.H);
    return { disk, directory: fromTop, repository, exists: repository !== undefined || hasFeatures() };
}

// EXTERNAL MODULE: ./node_modules/diff/libesm/diff/array.js
var array = __webpack_require__(1318);
;// CONCATENATED MODULE: ./build/github/head-lines.js





const DIFF_TIMEOUT_MS = 5000;
const SAME_LINES = ({ line }) => line;
/** For each line of one text, its number in another; 0 where it has none. */
function mapLines(from, to) {
    const lines = [];
    let next = 1;
    for (const { added, removed, count } of (0,array/* diffArrays */.E)(from.split('\n'), to.split('\n'), { timeout: DIFF_TIMEOUT_MS }) ??
        []) {
        if (added)
            next += count;
        else
            for (let index = 0; index < count; index++)
                lines.push(removed ? 0 : next++);
    }
    return lines;
}
/**
 * The default checkout is the merge commit, but annotations belong to the head. Their lines differ in the files that
 * the base has edited. Paths are from the top of the repository.
 */
async function headLines(analysis, checked, head, files) {
    if (analysis.checkedSha === head || files.length === 0)
        return SAME_LINES;
    const { directory, repository } = analysis.checkout;
    const commit = repository?.commit(head) ?? (await analysis.remote(head));
    if (!commit)
        return SAME_LINES;
    const local = (file) => external_node_path_.posix.relative(`/${directory}`, `/${file}`);
    const snapshot = new workspace_snapshot/* Snapshot */.F(commit, { directory, blobs: analysis.blobs, local: checked.tree });
    await snapshot.prefetch(files.map(local));
    const atHead = await snapshot.use(async () => {
        const workspace = new workspace_workspace/* Workspace */.a(checked.root, snapshot);
        const listed = new Set(snapshot.paths());
        const has = (path) => listed.has(path) || workspace.isFile(path);
        return new Map(files.map((file) => [file, has(local(file)) ? workspace.textOf(local(file)) : undefined]));
    });
    const maps = new Map();
    return ({ file, line }) => {
        const [now, then] = [checked.textOf(local(file)), atHead.get(file)];
        if (then === undefined || then === now)
            return then === undefined ? undefined : line;
        return (0,collections/* getOrAdd */.PD)(maps, file, () => mapLines(now, then))[line - 1] || undefined;
    };
}

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 14 modules
var core = __webpack_require__(6421);
;// CONCATENATED MODULE: ./build/github/inputs.js




function input(name) {
    return (0,core/* getInput */.V4)(name) || undefined;
}
function readToken() {
    return input('github-token');
}
/** Names the check and marks the comment. Each job of a matrix must have its own, or green would hide red. */
function readCheckName() {
    const named = input('check-name');
    const directory = external_node_path_.posix.normalize(input('working-directory') ?? '.').replace(/\/$/, '');
    const parts = [named || directory === '.' ? undefined : directory, input('suite')].filter((part) => part && !named?.includes(part));
    return `${named ?? 'spec-sync'}${parts.length > 0 ? ` (${parts.join(', ')})` : ''}`;
}
function readCommentMode() {
    return (0,util_text/* oneOf */.yL)(input('comment'), ['auto', 'always', 'never'], 'The input "comment"') ?? 'auto';
}
function readInputs() {
    return {
        workingDirectory: input('working-directory') ?? '.',
        config: input('config'),
        overrides: {
            features: (0,core/* getMultilineInput */.q3)('features'),
            tests: (0,core/* getMultilineInput */.q3)('tests'),
            framework: input('framework'),
            suite: input('suite'),
            tags: input('tags'),
            failOn: (0,util_text/* oneOf */.yL)(input('fail-on'), model_report/* FAIL_LEVELS */.fN, 'The input "fail-on"'),
        },
        junit: (0,core/* getMultilineInput */.q3)('junit'),
        scope: (0,util_text/* oneOf */.yL)(input('scope'), ['new', 'all'], 'The input "scope"'),
        comment: readCommentMode(),
        suggestions: (0,util_text/* oneOf */.yL)(input('suggestions')?.toLowerCase(), ['true', 'false'], 'The input "suggestions"') !== 'false',
        sarifFile: input('sarif-file'),
    };
}

;// CONCATENATED MODULE: ./build/github/log.js



/** A server's error or a repository's file may repeat the token. */
function redact(text) {
    const token = readToken();
    return token ? text.replaceAll(token, '***') : text;
}
function safe(text) {
    return (0,reporters_escape/* withoutCommands */.Df)((0,reporters_escape/* visible */.RK)(redact(text)));
}
const log = {
    info: (text) => core/* info */.pq(safe(text)),
    warning: (text) => core/* warning */.$e(safe(text)),
    error: (text) => core/* error */.z3(safe(text)),
    /** For lines that are workflow commands already. */
    commands: (text) => core/* info */.pq(redact(text)),
};

// EXTERNAL MODULE: ./build/fix/plan.js
var plan = __webpack_require__(3061);
// EXTERNAL MODULE: ./build/reporters/patch.js
var patch = __webpack_require__(5751);
;// CONCATENATED MODULE: ./build/github/offers.js







/** The fixes for what is in scope, less some that are offered in another way. */
function planInScope(analysis, outcome, without = []) {
    const left = [...outcome.report.findings.filter((finding) => finding.new === false), ...without];
    return analysis.withFiles(outcome, async (current) => {
        await (0,attach/* attachEdits */.X)(current);
        return (0,plan/* planFixes */.T)(current, {
            leave: new Set(left.map(({ fingerprint }) => fingerprint)),
            refuses: (file) => analysis.refuses(file),
        });
    });
}
/** A patch in a comment is UTF-8, so it cannot change a file in another encoding. */
function patchOf({ changes }, directory) {
    return (0,patch.renderPatch)(changes.filter(({ bytes, after }) => Buffer.from(after).equals(bytes)), directory);
}
/** Suggests what can be suggested, and returns a patch of the other fixes. A failure here costs nothing else. */
async function offerFixes(analysis, outcome, suggest) {
    const { directory } = analysis.checkout;
    try {
        const plan = await planInScope(analysis, outcome);
        const cured = new Set(plan.fixed);
        const candidates = (0,words/* worstFirst */.md)((0,model_report/* inScope */.SB)(outcome.report.findings)).filter((finding) => cured.has(finding) || finding.suggestion);
        const suggested = candidates.length > 0 ? await suggest(candidates) : [];
        return patchOf(suggested.some((finding) => cured.has(finding)) ? await planInScope(analysis, outcome, suggested) : plan, directory);
    }
    catch (error) {
        log.warning(`Could not work out the fixes: ${(0,errors/* messageOf */.bD)(error)}. The verdict is not affected.`);
        return '';
    }
}

// EXTERNAL MODULE: ./build/reporters/json.js
var json = __webpack_require__(6499);
// EXTERNAL MODULE: ./build/reporters/sarif.js
var sarif = __webpack_require__(832);
// EXTERNAL MODULE: ./build/workspace/write.js
var write = __webpack_require__(9801);
;// CONCATENATED MODULE: ./build/github/outputs.js










/** Undefined where the file could not be written. */
function save(locate, content) {
    try {
        const path = locate();
        (0,write/* writeAtomically */.v)(path, redact(content));
        return path;
    }
    catch (error) {
        log.warning((0,errors/* messageOf */.bD)(error));
        return undefined;
    }
}
function writeSarif(report, file, category) {
    save(() => (0,external_node_path_.resolve)(process.env.GITHUB_WORKSPACE ?? '.', file), (0,sarif/* renderSarif */.W)(report, category));
}
/** Where nothing was checked, there is only a conclusion. */
function setOutputs(result, { checkUrl, commentUrl }) {
    const report = typeof result === 'string' ? undefined : result;
    const counts = report && (0,model_report/* countFindings */.Gt)((0,model_report/* inScope */.SB)(report.findings));
    const outputs = {
        conclusion: report?.conclusion ?? result,
        errors: counts?.errors,
        warnings: counts?.warnings,
        scenarios: report?.summary.scenarios,
        coverage: report?.coverage.percent,
        'report-file': report &&
            save(() => (0,external_node_path_.join)((0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(process.env.RUNNER_TEMP ?? (0,external_node_os_.tmpdir)(), 'spec-sync-')), 'report.json'), (0,json/* renderJson */.h)(report)),
        'check-url': checkUrl,
        'comment-url': commentUrl,
    };
    for (const [name, value] of Object.entries(outputs))
        (0,core/* setOutput */.uH)(name, String(value ?? ''));
}

;// CONCATENATED MODULE: ./build/github/gate.js


















function repositoryUrl() {
    return `${github/* context */._.serverUrl}/${process.env.GITHUB_REPOSITORY}`;
}
function linker(head, checked, lines) {
    return (range) => {
        if (/^\.\.\/|(^|\/)node_modules\//.test(range.file))
            return undefined;
        const line = lines(range);
        // GitHub shows Markdown rendered, without line numbers, unless told otherwise.
        const plain = range.file.endsWith('.md') ? '?plain=1' : '';
        return `${repositoryUrl()}/blob/${line === undefined ? checked : head}/${(0,paths/* encodePath */.O)(range.file)}${plain}#L${line ?? range.line}`;
    };
}
async function useReports(outcome, { disk }, patterns) {
    const { addResults, enrichAll, enrichSettings, pairAll, readReports } = await Promise.all(/* import() */[__webpack_require__.e(893), __webpack_require__.e(342)]).then(__webpack_require__.bind(__webpack_require__, 1342));
    const paired = await pairAll(readReports(disk, patterns), outcome);
    addResults(outcome, paired);
    const { reports } = enrichAll(paired, disk.root, enrichSettings(outcome.settings, {}));
    log.info((0,enrichment/* renderEnrichment */.O)({ reports, notes: [] }).trimEnd());
}
async function linesOf(report, analysis, outcome, { head }) {
    const { added = [], changed = [], affected = [] } = report.comparison?.scenarios ?? {};
    const places = [
        ...(0,model_report/* inScope */.SB)(report.findings).flatMap((finding) => [finding, ...finding.related, ...(finding.edits ?? [])]),
        ...added,
        ...changed,
        ...affected,
    ];
    try {
        return await headLines(analysis, outcome.workspace, head, (0,collections/* unique */.Am)(places.map(({ file }) => file)));
    }
    catch (error) {
        log.info(`Could not read the head commit (${(0,errors/* messageOf */.bD)(error)}), so lines are those of the checkout.`);
        return SAME_LINES;
    }
}
async function analyse({ inputs, client }, subject) {
    const analysis = new Analysis(subject, inputs, inspectCheckout(inputs.workingDirectory), client, github/* context */._.sha);
    const outcome = await analysis.check();
    if (inputs.junit.length > 0)
        await useReports(outcome, analysis.checkout, inputs.junit);
    if (analysis.comparesWithBase)
        await analysis.compare(outcome);
    return { analysis, outcome };
}
/** Checks what an event is about and publishes the result. */
async function runGate(job, subject) {
    const { name, inputs, publisher } = job;
    const { analysis, outcome } = await analyse(job, subject);
    const { checkout } = analysis;
    await analysis
        .withFiles(outcome, attach/* attachEdits */.X)
        .catch((error) => log.warning(`Could not work out the fixes: ${(0,errors/* messageOf */.bD)(error)}. The verdict is not affected.`));
    const report = (0,paths/* underDirectory */.u)(outcome.report, checkout.directory);
    const lines = await linesOf(report, analysis, outcome, subject);
    const findings = (0,words/* worstFirst */.md)((0,model_report/* inScope */.SB)(report.findings));
    const onHead = (finding) => {
        const line = lines(finding);
        return line === undefined
            ? []
            : [
                {
                    ...finding,
                    line,
                    endLine: lines({ file: finding.file, line: finding.endLine }) ?? line,
                    related: finding.related.map((other) => ({ ...other, line: lines(other) ?? other.line })),
                },
            ];
    };
    const linkTo = linker(subject.head, analysis.checkedSha, lines);
    const fullReport = `All are in the [log of this run](${repositoryUrl()}/actions/runs/${github/* context */._.runId}), and in the JSON file that the \`report-file\` output names.`;
    const loosensGate = report.comparison?.loosensGate === true;
    const suggest = (fixable) => publisher.suggest({
        subject,
        findings: fixable,
        workspace: outcome.workspace,
        directory: checkout.directory,
        lines,
    });
    const published = await publisher.publish({
        conclusion: report.conclusion,
        title: (0,words/* verdictOf */.Vj)(report),
        annotations: findings.flatMap(onHead),
        newsworthy: report.conclusion !== 'success' || loosensGate || findings.some(({ severity }) => severity !== 'notice'),
        markdown: (maxBytes, patch) => (0,markdown/* renderMarkdown */.G)(report, { title: name, linkTo, maxBytes, fullReport, patch }),
        offerFixes: inputs.suggestions && subject.pull && findings.some(({ edits, suggestion }) => edits ?? suggestion)
            ? () => offerFixes(analysis, outcome, suggest)
            : undefined,
    }, subject, inputs.comment);
    // The same annotation from the check run and from the log would show twice.
    const logged = [...published.unannotated, ...findings.filter((finding) => lines(finding) === undefined)];
    const isAllInLog = logged.length === findings.length && findings.length > 0;
    const sourceOf = (file) => outcome.workspace.textOf(external_node_path_.posix.relative(`/${checkout.directory}`, `/${file}`));
    if (logged.length > 0)
        log.commands((0,workflow_commands/* annotationCommands */.s)(logged).join('\n'));
    log.info(isAllInLog
        ? [...(0,reporters_text/* summaryLines */.k)(report), (0,words/* verdictOf */.Vj)(report)].join('\n')
        : (0,reporters_text/* renderText */.S)(report, { color: false, sourceOf }).trimEnd());
    if (report.conclusion === 'failure' && logged.length === 0)
        log.error((0,words/* verdictOf */.Vj)(report));
    if (inputs.sarifFile)
        writeSarif(report, inputs.sarifFile, name);
    setOutputs(report, published);
    return report;
}

// EXTERNAL MODULE: ./build/model/repair.js
var repair = __webpack_require__(1337);
// EXTERNAL MODULE: ./build/reporters/fixes.js
var fixes = __webpack_require__(1818);
// EXTERNAL MODULE: ./build/reporters/markdown-patch.js
var markdown_patch = __webpack_require__(5331);
;// CONCATENATED MODULE: ./build/github/bot/commit.js


class BranchMoved extends Error {
}
/** Adds one commit to a branch, if the branch is still at `parent`. It never forces. Returns the commit's id. */
async function commitChanges({ octokit, repo }, { branch, parent, directory, message }, changes) {
    const ref = `heads/${branch}`;
    const tip = async () => (await octokit.git.getRef({ ...repo, ref })).data.object.sha;
    const executable = new Set(parent.entries.flatMap(({ path, mode }) => (mode === '100755' ? [path] : [])));
    const tree = [];
    for (const { file, bytes, after } of changes) {
        const path = external_node_path_.posix.join(directory, file);
        // Text can go in the tree itself, which saves a request for each file.
        const content = Buffer.from(after).equals(bytes)
            ? { content: after }
            : {
                sha: (await octokit.git.createBlob({
                    ...repo,
                    content: Buffer.from(bytes).toString('base64'),
                    encoding: 'base64',
                })).data.sha,
            };
        tree.push({
            path,
            mode: executable.has(path) ? '100755' : '100644',
            type: 'blob',
            ...content,
        });
    }
    const base = (await octokit.git.getCommit({ ...repo, commit_sha: parent.sha })).data.tree.sha;
    const written = (await octokit.git.createTree({ ...repo, base_tree: base, tree })).data.sha;
    const { sha } = (await octokit.git.createCommit({ ...repo, message, tree: written, parents: [parent.sha] })).data;
    // A branch that was wound back could be fast-forwarded too, which would bring back what was taken off it.
    if ((await tip()) !== parent.sha)
        throw new BranchMoved();
    try {
        await octokit.git.updateRef({ ...repo, ref, sha, force: false });
    }
    catch (error) {
        const now = statusOf(error) === 403 ? parent.sha : await tip();
        if (now !== sha)
            throw now === parent.sha ? error : new BranchMoved();
    }
    return sha;
}

;// CONCATENATED MODULE: ./build/github/bot/fix.js











function whyNotCommitted(error) {
    if (error instanceof BranchMoved)
        return 'The branch has moved since I read it';
    const cure = isDenied(error) ? ' The token needs "contents: write", and the branch must let it push' : '';
    return `I could not commit. ${(0,reporters_escape/* markdownText */.p7)(describeFailure(error)).replace(/\.?$/, cure && '.')}${cure}`;
}
/** `sha` is the new commit, where one was made. */
async function fixPull(job, client, subject, pull, author) {
    const { analysis, outcome } = await analyse(job, subject);
    const plan = await planInScope(analysis, outcome);
    const { changes, fixed, skipped } = plan;
    const left = skipped.length > 0
        ? `\n\nLeft as they are:\n\n${(0,markdown_parts/* bullets */.e5)(skipped, ({ finding, reason }) => `\`${finding.rule}\`: ${(0,reporters_escape/* markdownText */.p7)((0,util_text/* cutToBytes */.zP)(reason, 300))}`)}`
        : '';
    const parent = await analysis.remote(subject.head);
    if (changes.length === 0 || !parent)
        return { answer: `There is nothing that I can fix.${left}` };
    const { directory } = analysis.checkout;
    const withPatch = (why) => ({
        answer: `${why}, so here is the patch instead.${left}\n\n${(0,markdown_patch/* patchSection */.I)(`The fixes for ${subject.head.slice(0, 7)}`, patchOf(plan, directory), MAX_COMMENT_BYTES - 7000)}`,
    });
    if (pull.head.repo?.full_name !== `${client.repo.owner}/${client.repo.repo}`)
        return withPatch('I cannot write to a fork');
    const what = `${(0,util_text/* plural */.LS)(fixed.length, 'finding')} in ${(0,util_text/* plural */.LS)(changes.length, 'file')}`;
    try {
        const message = `Bring the tests in line with the features\n\nspec-sync fixed ${what}, at the request of ${author}.`;
        const sha = await commitChanges(client, { branch: pull.head.ref, parent, directory, message }, changes);
        const cautions = (0,markdown_parts/* bullets */.e5)((0,fixes/* cautionsFor */._V)(fixed), (each) => (0,reporters_escape/* markdownText */.p7)((0,util_text/* cutToBytes */.zP)(each, 500))).replace(/^(?=.)/, '\n\n');
        const scaffolds = fixed.some(({ edits }) => edits?.some(({ text }) => text.includes(repair/* TODO_MARKER */.a)));
        return {
            sha,
            answer: `Fixed ${what}, in ${sha}.${scaffolds ? ` Replace each \`${repair/* TODO_MARKER */.a}\` with code.` : ''}${cautions}${left}`,
        };
    }
    catch (error) {
        return withPatch(whyNotCommitted(error));
    }
}

;// CONCATENATED MODULE: ./build/github/bot/index.js











const HELP = `| Command | Does |
|---|---|
| \`/spec-sync check\` | Checks the pull request again |
| \`/spec-sync fix\` | Commits the fixes that have one obvious form, and checks that commit |
| \`/spec-sync help\` | Shows this |`;
/** Answers one command. */
class Bot {
    job;
    client;
    request;
    /** What the command has turned out to be about. */
    subject;
    /** What has been done so far, which the answer tells whatever comes next. */
    done = [];
    constructor(job, client, request) {
        this.job = job;
        this.client = client;
        this.request = request;
    }
    async react(content) {
        const { octokit, repo } = this.client;
        await this.job.publisher.attempt('the reaction', 'pull-requests', () => octokit.reactions.createForIssueComment({ ...repo, comment_id: this.request.commentId, content }));
    }
    /** The stored format, on the first line: `<!-- spec-sync:v1 reply=COMMENT run=ID key=NAME -->`. */
    async answer(text) {
        const { client, job } = this;
        const { pull, commentId } = this.request;
        const marker = `<!-- spec-sync:v1 reply=${commentId} run=${process.env.GITHUB_RUN_ID} key=${markerKey(job.name)} -->`;
        const body = redact(`${marker}\n**${(0,reporters_escape/* markdownText */.p7)(job.name)}**: ${[...this.done, text].join('\n\n')}`);
        log.info(text.split('\n')[0] ?? '');
        await job.publisher.attempt('the answer', 'pull-requests', () => exactlyOnce((request) => client.octokit.issues.createComment({ ...client.repo, issue_number: pull, body, request }), async () => job.publisher.identity && findComment(client, job.publisher.identity, pull, marker)));
    }
    /** The event's `author_association` says who someone is, not what they may do. */
    async mayWrite() {
        const { octokit, repo } = this.client;
        try {
            const { permission } = (await octokit.repos.getCollaboratorPermissionLevel({ ...repo, username: this.request.author })).data;
            return permission === 'admin' || permission === 'write';
        }
        catch (error) {
            if (statusOf(error) === 404)
                return false;
            throw new errors/* InputError */.dz(`Cannot tell whether ${this.request.author} may write to the repository: ${describeFailure(error)}.`);
        }
    }
    async refuse(reaction, text) {
        await this.react(reaction);
        await this.answer(text);
        return undefined;
    }
    async check(subject) {
        this.subject = subject;
        const report = await runGate(this.job, subject);
        await this.answer(`Checked ${subject.head}. ${(0,words/* verdictOf */.Vj)(report)}.`);
        return report;
    }
    async obey() {
        const { octokit, repo } = this.client;
        const { command, author } = this.request;
        if (!(await this.mayWrite()))
            return this.refuse('-1', 'Only people who can write to this repository can give commands.');
        if (!COMMANDS.some((each) => each === command))
            return this.refuse('confused', `I do not know the command "${(0,reporters_escape/* markdownText */.p7)((0,util_text/* cutToBytes */.zP)(command, 100))}".\n\n${HELP}`);
        if (command === 'help') {
            await this.react('eyes');
            await this.answer(`These are the commands.\n\n${HELP}`);
            return undefined;
        }
        const { data: pull } = await octokit.pulls
            .get({ ...repo, pull_number: this.request.pull })
            .catch((error) => {
            throw new errors/* InputError */.dz(`Cannot read the pull request: ${describeFailure(error)}. The token needs "pull-requests: write".`);
        });
        if (pull.state !== 'open')
            return this.refuse('confused', 'This pull request is closed.');
        await this.react('eyes');
        const subject = subjectOfPull(pull, false);
        if (command === 'check')
            return this.check(subject);
        const { answer, sha } = await fixPull(this.job, this.client, subject, pull, author);
        if (sha === undefined) {
            await this.answer(answer);
            return undefined;
        }
        this.done.push(answer);
        return this.check({ ...subject, head: sha, replaces: subject.head });
    }
    /** Undefined where nothing was checked. */
    async run() {
        try {
            return await this.obey();
        }
        catch (error) {
            await this.answer(`I could not finish. ${(0,reporters_escape/* markdownText */.p7)((0,util_text/* cutToBytes */.zP)((0,errors/* messageOf */.bD)(error), 2000))}`);
            throw error;
        }
    }
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
;// CONCATENATED MODULE: ./build/github/check-run.js






const PER_REQUEST = 50;
const MAX_MESSAGE_BYTES = 16_000;
const LEVELS = { error: 'failure', warning: 'warning', notice: 'notice' };
function toAnnotation(finding) {
    const { file, line, column, endLine, endColumn, severity, rule } = finding;
    const message = (0,util_text/* cutToBytes */.zP)((0,reporters_escape/* visible */.RK)(redact((0,words/* detailsOf */.cz)(finding))), MAX_MESSAGE_BYTES);
    // GitHub takes columns only for an annotation on one line. See https://docs.github.com/en/rest/checks/runs
    const columns = endLine === line && { start_column: column, end_column: endColumn };
    return {
        path: file,
        start_line: line,
        end_line: endLine,
        ...columns,
        annotation_level: LEVELS[severity],
        title: rule,
        message,
    };
}
async function publishCheckRun({ octokit, repo }, content) {
    const { name, head, conclusion, title, summary } = content;
    const output = (batch) => ({
        title,
        summary,
        annotations: batch.map(toAnnotation),
    });
    const pending = [...content.findings];
    const published = { refused: [] };
    const externalId = (0,external_node_crypto_.randomUUID)();
    const create = (batch) => exactlyOnce(async (request) => (await octokit.checks.create({
        ...repo,
        name,
        head_sha: head,
        external_id: externalId,
        status: 'completed',
        conclusion,
        output: output(batch),
        request,
    })).data, async () => (await octokit.checks.listForRef({ ...repo, ref: head, check_name: name, filter: 'all', per_page: 100 })).data.check_runs.find((run) => run.external_id === externalId));
    const first = pending.splice(0, PER_REQUEST);
    const run = await create(first).catch((error) => {
        if (statusOf(error) !== 422 || first.length === 0)
            throw error;
        // The check is worth having even without the annotations that GitHub refuses.
        Object.assign(published, { error, refused: first.splice(0) });
        return create([]);
    });
    let count = first.length;
    while (pending.length > 0) {
        const batch = pending.splice(0, PER_REQUEST);
        const target = { ...repo, check_run_id: run.id };
        try {
            await exactlyOnce((request) => octokit.checks.update({ ...target, output: output(batch), request }), async () => (await octokit.checks.get(target)).data.output.annotations_count > count || undefined);
            count += batch.length;
        }
        catch (error) {
            published.error = error;
            published.refused.push(...batch, ...(statusOf(error) === 422 ? [] : pending.splice(0)));
        }
    }
    return { ...published, url: run.html_url ?? undefined, app: run.app?.slug };
}

;// CONCATENATED MODULE: ./build/github/identity.js
const WORKFLOW_BOT = 'github-actions[bot]';
/** Tells the token's own comments from those that only carry our marker. It asks GitHub only where it has to. */
class Identity {
    client;
    user;
    viewer;
    /** The GitHub App that the token belongs to, once a reply has said so. */
    app;
    constructor(client) {
        this.client = client;
    }
    async wrote({ user }) {
        const { octokit, token } = this.client;
        if (!user)
            return false;
        const isPersonal = /^(gh[pou]_|github_pat_)/.test(token);
        if (user.type !== 'Bot' && !user.login.endsWith('[bot]')) {
            // An App's token has no user, and GitHub would refuse the question.
            if (token.startsWith('ghs_') || (this.app && !isPersonal))
                return false;
            this.user ??= octokit.users.getAuthenticated().then(({ data }) => data.login, () => undefined);
            return user.login === (await this.user);
        }
        if (isPersonal)
            return false;
        if (this.app)
            return user.login === `${this.app}[bot]`;
        if (user.login === WORKFLOW_BOT)
            return true;
        this.viewer ??= octokit.graphql('{ viewer { login } }').then(({ viewer }) => viewer.login, () => undefined);
        return user.login.replace('[bot]', '') === (await this.viewer)?.replace('[bot]', '');
    }
}

// EXTERNAL MODULE: ./build/fix/edits.js
var fix_edits = __webpack_require__(7121);
// EXTERNAL MODULE: ./build/model/range.js
var range = __webpack_require__(4379);
;// CONCATENATED MODULE: ./build/github/suggestions.js





const MAX_SUGGESTIONS = 20;
const MAX_CODE_BYTES = 20_000;
function editsOf({ edits, suggestion }) {
    return edits ?? (0,collections/* toList */.st)(suggestion);
}
/** New lines can hang on the line before them or on the one after. */
function linesFor({ line, column, endLine, endColumn, text }, lines) {
    const isInsertion = line === endLine && column === endColumn;
    const last = endColumn === 1 && endLine > line && text === '' ? endLine - 1 : endLine;
    const other = isInsertion && column === 1 && text.endsWith('\n')
        ? [line - 1]
        : isInsertion && text.startsWith('\n') && column > (lines[line - 1]?.length ?? 0)
            ? [line + 1]
            : [];
    return [[line, last], ...other.map((each) => [each, each])];
}
function merged(hunks) {
    const start = ({ file, first }) => ({
        file,
        line: first,
        column: 1,
    });
    const result = [];
    for (const hunk of hunks.toSorted((a, b) => (0,range/* compareLocations */.Qr)(start(a), start(b)))) {
        const open = result.at(-1);
        if (open?.file !== hunk.file || open.last < hunk.first)
            result.push(hunk);
        else
            result[result.length - 1] = {
                ...open,
                last: Math.max(open.last, hunk.last),
                edits: [...open.edits, ...hunk.edits],
                findings: (0,collections/* unique */.Am)([...open.findings, ...hunk.findings]),
            };
    }
    return result;
}
class Suggestions {
    pull;
    lines = new Map();
    constructor(pull) {
        this.pull = pull;
    }
    linesOf(file) {
        return (0,collections/* getOrAdd */.PD)(this.lines, file, () => this.pull.textOf(file)?.split('\n'));
    }
    /** Undefined unless every edit of the finding lies inside the diff. */
    hunksOf(finding) {
        const hunks = editsOf(finding).map((edit) => {
            const { file } = edit;
            const lines = edit.creates ? undefined : this.linesOf(file);
            const [first, last] = (lines && linesFor(edit, lines).find((each) => this.pull.onHead(file, ...each))) ?? [];
            return first && last ? { file, first, last, edits: [edit], findings: [finding] } : undefined;
        });
        return hunks.every((hunk) => hunk !== undefined) ? hunks : undefined;
    }
    codeOf({ file, first, last, edits }) {
        const before = this.linesOf(file) ?? [];
        const after = (0,fix_edits/* applyEdits */.ct)(before.join('\n'), (0,fix_edits/* combine */.kg)(edits.map((edit) => ({ edits: [edit] }))).edits).split('\n');
        return after.slice(first - 1, after.length - (before.length - last));
    }
    /** A suggestion is applied as it is shown, so it can hold nothing that would have to be escaped or cut. */
    isShowable(hunk) {
        const code = this.codeOf(hunk).join('\n');
        return Buffer.byteLength(code) <= MAX_CODE_BYTES && (0,reporters_escape/* visible */.RK)(code) === code && !/<!--\s*spec-sync/.test(code);
    }
    /** The first findings that fit the diff and the limit. */
    choose(findings) {
        let taken = [];
        return findings.filter((finding) => {
            const own = this.hunksOf(finding);
            const all = own?.length ? merged([...taken, ...own]) : undefined;
            const fits = all !== undefined &&
                all.length <= MAX_SUGGESTIONS &&
                all.every((hunk) => !hunk.findings.includes(finding) || this.isShowable(hunk));
            if (fits)
                taken = all;
            return fits;
        });
    }
    /** Findings that touch one line share a suggestion, since GitHub applies only one to a line. */
    layOut(findings) {
        const hunks = merged(findings.flatMap((finding) => this.hunksOf(finding) ?? []));
        return hunks.flatMap((hunk) => {
            const isPart = hunks.some((other) => other !== hunk && other.findings.some((each) => hunk.findings.includes(each)));
            const messages = hunk.findings
                .slice(0, 5)
                .map(({ rule, message }) => `\`${rule}\` ${(0,reporters_escape/* markdownText */.p7)((0,util_text/* cutToBytes */.zP)(message, 500))}`);
            const body = [
                ...messages,
                ...(isPart ? ['This goes together with another suggestion: apply both.'] : []),
                (0,reporters_escape/* fenced */.OF)(this.codeOf(hunk), 'suggestion'),
            ].join('\n\n');
            const lines = this.pull.onHead(hunk.file, hunk.first, hunk.last);
            return lines ? [{ ...lines, body, findings: hunk.findings }] : [];
        });
    }
}

;// CONCATENATED MODULE: ./build/github/review.js







/** The stored format, on the first line of a review comment: `<!-- spec-sync:v1 suggests=FINGERPRINT,... -->`. */
const MARKER = /^<!-- spec-sync:v1 suggests=([\w,]+) -->/;
/** For each file, the lines of its hunks on the side of the head. GitHub gives no patch for a very large diff. */
async function hunksOf({ octokit, repo }, pull) {
    const files = await octokit.paginate(octokit.pulls.listFiles, { ...repo, pull_number: pull, per_page: 100 });
    return new Map(files.map(({ filename, patch = '' }) => [
        filename,
        Array.from(patch.matchAll(/^@@ -\S+ \+(\d+)(?:,(\d+))? @@/gm), ([, start, count = '1']) => [
            Number(start),
            Number(start) + Number(count) - 1,
        ]),
    ]));
}
function reviewable({ workspace, directory, lines }, hunks) {
    return {
        textOf(file) {
            if (!hunks.has(external_node_path_.posix.join(directory, file)))
                return undefined;
            const { encoding, bom } = workspace.decode(file);
            // The mark is a part of the first line.
            return encoding === 'utf-8' && !bom ? workspace.textOf(file) : undefined;
        },
        onHead(file, from, to) {
            const path = external_node_path_.posix.join(directory, file);
            const mapped = Array.from({ length: to - from + 1 }, (_, index) => lines({ file: path, line: from + index }));
            const [first = 0, last = 0] = [mapped[0], mapped.at(-1)];
            const isInHunk = hunks.get(path)?.some(([start, end]) => start <= first && last <= end);
            return first > 0 && isInHunk && mapped.every((line, index) => line === first + index)
                ? { path, first, last }
                : undefined;
        },
    };
}
/** The findings that have had a suggestion, and whether it can still be applied. */
async function earlierSuggestions({ octokit, repo }, identity, pull) {
    const earlier = new Map();
    for (const comment of await octokit.paginate(octokit.pulls.listReviewComments, {
        ...repo,
        pull_number: pull,
        per_page: 100,
    })) {
        const fingerprints = MARKER.exec(comment.body)?.[1];
        if (fingerprints && (await identity.wrote(comment)))
            for (const fingerprint of fingerprints.split(','))
                earlier.set(fingerprint, typeof comment.line === 'number');
    }
    return earlier;
}
/** Returns the findings that have a suggestion now, from this run or an earlier one. */
async function publishReview(client, identity, content) {
    const { octokit, repo } = client;
    const { head, pull } = content.subject;
    if (!pull)
        return [];
    const suggestions = new Suggestions(reviewable(content, await hunksOf(client, pull.number)));
    if (suggestions.choose(content.findings).length === 0)
        return [];
    const earlier = await earlierSuggestions(client, identity, pull.number);
    const chosen = suggestions.choose(content.findings.filter(({ fingerprint }) => earlier.get(fingerprint) !== false));
    const fresh = suggestions.layOut(chosen.filter(({ fingerprint }) => !earlier.has(fingerprint)));
    if (fresh.length === 0)
        return chosen;
    // The diff that GitHub gave is that of the latest commit.
    if (!(await isLatest(client, content.subject)))
        return [];
    const comments = fresh.map(({ path, first, last, body, findings }) => ({
        path,
        line: last,
        side: 'RIGHT',
        ...(first < last && { start_line: first, start_side: 'RIGHT' }),
        body: redact(`<!-- spec-sync:v1 suggests=${findings.map(({ fingerprint }) => fingerprint).join()} -->\n${body}`),
    }));
    const body = `${(0,reporters_escape/* markdownText */.p7)(content.name)} has ${(0,util_text/* plural */.LS)(comments.length, 'suggestion')} to bring the tests and the features back in sync.`;
    await exactlyOnce((request) => octokit.pulls.createReview({
        ...repo,
        pull_number: pull.number,
        commit_id: head,
        event: 'COMMENT',
        body,
        comments,
        request,
    }), async () => (await earlierSuggestions(client, identity, pull.number)).size > earlier.size || undefined);
    return chosen;
}

;// CONCATENATED MODULE: ./build/github/publisher.js








const MAX_CHECK_SUMMARY_BYTES = 65_000;
const MAX_JOB_SUMMARY_BYTES = 1_000_000;
/** Writes to GitHub. A failure here is a warning: it never changes the verdict. */
class Publisher {
    client;
    name;
    runId;
    identity;
    denied = new Set();
    constructor(client, name, runId) {
        this.client = client;
        this.name = name;
        this.runId = runId;
        this.identity = client && new Identity(client);
    }
    async attempt(what, permission, work) {
        try {
            return await work();
        }
        catch (error) {
            if (isDenied(error))
                this.denied.add(permission);
            else
                log.warning(`Could not publish ${what}: ${describeFailure(error)}. The verdict is not affected.`);
            return undefined;
        }
    }
    /** One warning for all that the token may not do. */
    warnOfPermissions(subject) {
        if (this.denied.size === 0)
            return;
        const { owner, repo } = this.client?.repo ?? {};
        const isFork = subject?.pull && subject.trusted === undefined && subject.pull.head.repo?.full_name !== `${owner}/${repo}`;
        const permissions = [...this.denied].map((permission) => `"${permission}: write"`).join(' and ');
        const cure = isFork
            ? `A pull request from a fork gets a read-only token; a workflow_run workflow with ${permissions} can publish for it.`
            : `Add ${permissions} to the permissions of the job.`;
        log.warning(`The token may not publish everything, so the findings are in the log and the job summary. ${cure} The verdict is not affected.`);
    }
    writeJobSummary(publication, patch) {
        const file = process.env.GITHUB_STEP_SUMMARY;
        try {
            if (file)
                (0,external_node_fs_.appendFileSync)(file, redact(publication.markdown(MAX_JOB_SUMMARY_BYTES, patch)));
        }
        catch (error) {
            log.warning(`Could not write the job summary: ${(0,errors/* messageOf */.bD)(error)}`);
        }
    }
    /** Returns the findings that have a suggestion. */
    async suggest(content) {
        const { client, identity, name } = this;
        if (!client || !identity)
            return [];
        return ((await this.attempt('the suggestions', 'pull-requests', () => publishReview(client, identity, { ...content, name }))) ?? []);
    }
    async publishCheck(publication, subject) {
        const { client, identity, name } = this;
        const { conclusion, title, annotations } = publication;
        if (!client || !identity || !subject)
            return { unannotated: annotations };
        const summary = redact(publication.markdown(MAX_CHECK_SUMMARY_BYTES));
        const check = await this.attempt('the check run', 'checks', () => publishCheckRun(client, { name, head: subject.head, conclusion, title, summary, findings: annotations }));
        if (check?.error)
            log.warning(`Could not publish ${check.refused.length} of the annotations, so they are in the log: ${describeFailure(check.error)}.`);
        identity.app ??= check?.app;
        return { checkUrl: check?.url, unannotated: check?.refused ?? annotations };
    }
    async publish(publication, subject, comment) {
        const { client, identity, name, runId } = this;
        const published = await this.publishCheck(publication, subject);
        const patch = await publication.offerFixes?.();
        this.writeJobSummary(publication, patch);
        const pull = subject?.pull;
        if (!client || !identity || !subject || !pull || comment === 'never')
            return published;
        const content = {
            key: name,
            pull: pull.number,
            subject,
            runId,
            body: redact(publication.markdown(MAX_COMMENT_BYTES, patch)),
            create: comment === 'always' || publication.newsworthy,
        };
        const posted = await this.attempt('the comment', 'pull-requests', () => publishComment(client, identity, content));
        if (posted?.outdated)
            log.info('The pull request has a newer commit, so its comment is left to the run for that one.');
        return { ...published, commentUrl: posted?.url };
    }
}

;// CONCATENATED MODULE: ./build/github/run.js














/** The check and the comment say so too, or an earlier green one would go on standing. */
async function reportFailure(error, name, publisher, subject, comment) {
    const { message: cause, stack } = (0,errors/* describeFatal */.WP)(error);
    log.error(cause);
    if (stack)
        log.info(stack);
    const lines = (0,util_text/* cutToBytes */.zP)(cause, 4000).split('\n').map(reporters_escape/* markdownText */.p7);
    const markdown = () => `### ${markdown_parts/* ICONS */.Ze.error} ${(0,reporters_escape/* markdownText */.p7)(name)}: Could not check\n\n<span>${lines.join('<br>')}</span>\n`;
    setOutputs('failure', await publisher.publish({ conclusion: 'failure', title: 'Could not check', annotations: [], newsworthy: true, markdown }, subject, comment));
}
function findSubject(client) {
    return subjectOf(github/* context */._, client).catch((error) => {
        throw error instanceof errors/* InputError */.dz
            ? error
            : new errors/* InputError */.dz(`Cannot find what this event is about: ${describeFailure(error)}. The token needs "pull-requests: read".`);
    });
}
async function runAction() {
    const token = readToken();
    const client = token && process.env.GITHUB_REPOSITORY ? createClient(token, github/* context */._.repo) : undefined;
    const name = readCheckName();
    const publisher = new Publisher(client, name, github/* context */._.runId || 0);
    const request = github/* context */._.eventName === 'issue_comment' ? requestIn(github/* context */._.payload) : undefined;
    let subject;
    let bot;
    let comment = 'auto';
    try {
        if (request === undefined)
            subject = await findSubject(client);
        comment = readCommentMode();
        const job = { name, inputs: readInputs(), client, publisher };
        let report;
        if (subject)
            report = await runGate(job, subject);
        else if (typeof request === 'string')
            log.info(`${request} There is nothing to do.`);
        else if (client && request) {
            bot = new Bot(job, client, request);
            report = await bot.run();
        }
        else
            throw new errors/* InputError */.dz('To answer a command, spec-sync needs github-token.');
        if (!report)
            setOutputs('neutral', { unannotated: [] });
        process.exitCode = report?.conclusion === 'failure' ? 1 : 0;
    }
    catch (error) {
        process.exitCode = 2;
        await reportFailure(error, name, publisher, subject ?? bot?.subject, comment);
    }
    publisher.warnOfPermissions(subject);
}


/***/ }),

/***/ 5751:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderPatch: () => (/* binding */ renderPatch)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5725);


const CONTEXT_LINES = 3;
/** Git wants a name with unusual characters in quotes, as C writes them. */
function quotePath(path) {
    return /["\\\t\n]/.test(path) ? JSON.stringify(path) : path;
}
/** In a unified diff, an empty range is numbered by the line before it. */
function showRange(start, count) {
    return `${count === 0 ? start - 1 : start},${count}`;
}
function renderHeader({ file, before }, directory) {
    const path = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(directory, file);
    const [oldName, newName] = [quotePath(`a/${path}`), quotePath(`b/${path}`)];
    const origin = before === undefined ? ['new file mode 100644', '--- /dev/null'] : [`--- ${oldName}`];
    return [`diff --git ${oldName} ${newName}`, ...origin, `+++ ${newName}`];
}
function renderHunks({ before = '', after }) {
    const { hunks } = (0,diff__WEBPACK_IMPORTED_MODULE_1__/* .structuredPatch */ .YB)('', '', before, after, '', '', { context: CONTEXT_LINES });
    return hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
        `@@ -${showRange(oldStart, oldLines)} +${showRange(newStart, newLines)} @@`,
        ...lines,
    ]);
}
/** Gives a unified diff that `git apply` takes. Its paths start at `directory`. */
function renderPatch(changes, directory = '.') {
    const lines = changes.flatMap((change) => [...renderHeader(change, directory), ...renderHunks(change)]);
    return lines.map((line) => `${line}\n`).join('');
}


/***/ })

};
