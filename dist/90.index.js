export const id = 90;
export const ids = [90];
export const modules = {

/***/ 2090:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Repository: () => (/* binding */ Repository)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6760);
/* harmony import */ var _glob_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1870);





const FETCH_TIMEOUT_MS = 120_000;
function git(cwd, args, { input, online } = {}) {
    const settings = ['safe.directory=*', ...(online ? [] : ['protocol.allow=never'])].flatMap((setting) => [
        '-c',
        setting,
    ]);
    const inherited = Object.entries(process.env).filter(([name]) => !/^GIT_(DIR|WORK_TREE|INDEX_FILE)$/.test(name));
    const env = {
        ...Object.fromEntries(inherited),
        GIT_TERMINAL_PROMPT: '0',
        GIT_NO_LAZY_FETCH: '1',
        GIT_OPTIONAL_LOCKS: '0',
        ...online,
    };
    const { status, stdout } = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('git', [...settings, ...args], {
        cwd,
        env,
        input,
        maxBuffer: 2 ** 31,
        timeout: FETCH_TIMEOUT_MS,
    });
    return status === 0 ? stdout : undefined;
}
/** Reads a repository and never writes to it. */
class Repository {
    top;
    constructor(top) {
        this.top = top;
    }
    /** Undefined outside a repository, and where git is not installed. */
    static around(directory) {
        const top = git(directory, ['rev-parse', '--show-toplevel'])?.toString().trim();
        return top ? new Repository((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync)(top)) : undefined;
    }
    line(...args) {
        return git(this.top, args)?.toString().trim() || undefined;
    }
    pathOf(directory) {
        return (0,_glob_js__WEBPACK_IMPORTED_MODULE_4__/* .toPosix */ .d7)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.relative)(this.top, (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync)(directory))) || '.';
    }
    /** The id of a commit that is here. */
    resolve(ref) {
        return this.line('rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`);
    }
    mergeBase(a, b) {
        return this.line('merge-base', a, b);
    }
    /** As the commit itself names them, so a shallow clone knows them too. */
    parentsOf(sha) {
        const [header = ''] = (this.line('cat-file', 'commit', sha) ?? '').split('\n\n');
        return Array.from(header.matchAll(/^parent (\w+)$/gm), (match) => match[1]);
    }
    commit(ref) {
        const sha = this.resolve(ref);
        const listing = sha && git(this.top, ['ls-tree', '-r', '-l', '-z', '--full-tree', sha]);
        if (!sha || !listing)
            return undefined;
        const entries = listing
            .toString()
            .split('\0')
            .flatMap((line) => {
            const [, mode = '', id = '', size, path] = /^(\d+) \w+ (\w+) +(\S+)\t(.*)$/s.exec(line) ?? [];
            return path === undefined ? [] : [{ path, mode, sha: id, size: Number(size) || 0 }];
        });
        const download = async (wanted, blobs) => {
            const output = git(this.top, ['cat-file', '--batch'], { input: wanted.map((entry) => `${entry.sha}\n`).join('') }) ??
                Buffer.alloc(0);
            for (let at = 0; at < output.length;) {
                const end = output.indexOf('\n', at);
                const [id = '', type, size] = output.toString('latin1', at, end).split(' ');
                at = end + 1;
                if (type !== 'blob')
                    continue;
                blobs.set(id, output.subarray(at, at + Number(size)));
                at += Number(size) + 1;
            }
        };
        return { sha, entries, download };
    }
    /** Fetches one commit from a remote into a scratch repository, which lasts until the process ends. */
    fetchElsewhere(ref, authorization) {
        const [, remote = 'origin', branch = ref] = /^(origin|upstream)\/(.+)$/.exec(ref) ?? [];
        const url = this.line('remote', 'get-url', remote);
        if (!url || branch.startsWith('-'))
            return undefined;
        const scratch = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_2__.tmpdir)(), 'spec-sync-'));
        process.once('exit', () => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(scratch, { recursive: true, force: true }));
        const online = authorization
            ? {
                GIT_CONFIG_COUNT: '1',
                GIT_CONFIG_KEY_0: `http.${authorization.server}/.extraheader`,
                GIT_CONFIG_VALUE_0: authorization.header,
            }
            : {};
        const source = url.startsWith('.') ? (0,node_path__WEBPACK_IMPORTED_MODULE_3__.resolve)(this.top, url) : url;
        const fetched = git(scratch, ['init', '--bare', '--quiet']) &&
            git(scratch, ['fetch', '--quiet', '--depth=1', '--no-tags', '--', source, branch], { online });
        return fetched && new Repository(scratch).commit('FETCH_HEAD');
    }
}


/***/ })

};
