// Stands in the bundles for the package regexp-match-indices: Node has had the `d` flag since version 16.
const withIndices = new WeakMap()

module.exports = (regex, text) => {
  if (!withIndices.has(regex)) withIndices.set(regex, new RegExp(regex, `${regex.flags.replace(/[dgy]/g, '')}d`))
  return withIndices.get(regex).exec(text)
}
