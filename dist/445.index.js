export const id = 445;
export const ids = [445];
export const modules = {

/***/ 7445:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  attachEdits: () => (/* reexport */ attach/* attachEdits */.X),
  diskRefusals: () => (/* reexport */ diskRefusals),
  planFixes: () => (/* reexport */ plan/* planFixes */.T),
  writeChanges: () => (/* reexport */ writeChanges)
});

// EXTERNAL MODULE: ./build/fix/attach.js + 2 modules
var attach = __webpack_require__(3986);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(4478);
// EXTERNAL MODULE: ./build/workspace/disk.js
var disk = __webpack_require__(6701);
// EXTERNAL MODULE: ./build/workspace/git.js
var git = __webpack_require__(2090);
// EXTERNAL MODULE: ./build/workspace/glob.js + 1 modules
var glob = __webpack_require__(3755);
// EXTERNAL MODULE: ./build/workspace/write.js
var write = __webpack_require__(9801);
// EXTERNAL MODULE: ./build/fix/context.js
var context = __webpack_require__(3763);
;// CONCATENATED MODULE: ./build/fix/disk.js








/** Follows the links in a path, as far as the path exists. */
function followLinks(path) {
    const exists = (0,external_node_fs_.lstatSync)(path, { throwIfNoEntry: false });
    return exists ? (0,external_node_fs_.realpathSync)(path) : (0,external_node_path_.join)(followLinks((0,external_node_path_.dirname)(path)), (0,external_node_path_.basename)(path));
}
/** Gives a function that says why a file on disk is not to be written, wherever its links lead. */
function diskRefusals(workspace) {
    const root = (0,external_node_fs_.realpathSync)(workspace.root);
    const top = git/* Repository */.L.around(root)?.top ?? root;
    function findRefusal(file) {
        const path = followLinks((0,external_node_path_.resolve)(root, file));
        if (!(0,disk/* isInside */.F)(top, path))
            return `${file} is outside the repository`;
        if ((0,context/* isOffLimits */.s)((0,glob/* toPosix */.d7)((0,external_node_path_.relative)(root, path)), workspace))
            return `${file} is a link to a file that is never edited`;
        if (workspace.isFile(file))
            (0,external_node_fs_.accessSync)(path, external_node_fs_.constants.W_OK);
        return undefined;
    }
    return (file) => {
        try {
            return findRefusal(file);
        }
        catch (error) {
            // The file system throws for a broken link, and for a file that may not be written.
            if ((0,errors/* isOwnFault */.Dn)(error))
                throw error;
            return `${file} cannot be written`;
        }
    };
}
/** `decode` reads the disk again, while `read` gives the text that was checked. */
function hasChangedOnDisk(file, workspace) {
    if (!workspace.isFile(file))
        return Boolean(workspace.tree.kindOf(file));
    return workspace.decode(file).text.replace(/\r\n?/g, '\n') !== workspace.read(file);
}
/** Nothing is written if a file has been saved again since it was read. */
function writeChanges(changes, workspace) {
    const stale = changes.find(({ file }) => hasChangedOnDisk(file, workspace));
    if (stale)
        throw new errors/* InputError */.dz(`${stale.file} changed while it was being fixed, so nothing was written. Run fix again.`);
    for (const { file, bytes } of changes)
        (0,write/* writeAtomically */.v)((0,external_node_path_.resolve)(workspace.root, file), bytes);
}

// EXTERNAL MODULE: ./build/fix/plan.js
var plan = __webpack_require__(3061);
;// CONCATENATED MODULE: ./build/fix/index.js
/** Loaded on demand, since most runs need no edits. */





/***/ })

};
