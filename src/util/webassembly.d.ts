/** Node has this global, but only the types of the DOM declare it, and those would also bring a `Range` and a `Cache`. */
declare namespace WebAssembly {
  class Module {
    constructor(bytes: Uint8Array)
  }
}
