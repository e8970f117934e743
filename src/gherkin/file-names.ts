export function isFeatureFile(path: string): boolean {
  return /\.feature(\.md)?$/.test(path)
}

/** For a string that is either the path of a feature or its text. The runner and the check must tell them apart alike. */
export function isPathOfFeature(given: string): boolean {
  return !given.includes('\n') && isFeatureFile(given)
}
