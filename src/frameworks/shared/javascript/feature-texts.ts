import { posix } from 'node:path'
import { type Call, is, type Value } from '../../../evaluate/values.js'
import { isFeatureFile } from '../../../gherkin/file-names.js'
import { parseFeatureFile } from '../../../gherkin/parse.js'
import { compileFeaturePickles, stepsOf } from '../../../gherkin/pickles.js'
import type { Workspace } from '../../../workspace/workspace.js'
import type { FeatureLinks } from '../feature-links.js'
import { homeOf } from './files.js'

/** A path that starts with a dot is taken from the calling file, and any other from the working directory. */
export function featureAtPath(path: Value, call: Call, links: FeatureLinks, isCertain: boolean): string | undefined {
  const beside = posix.dirname(call.file.path)
  const bases =
    typeof path === 'string' && /^\.\.?\//.test(path)
      ? [beside]
      : [homeOf(links.workspace, call.file.path), beside, '.']
  return links.resolve(path, call, bases, isCertain)
}

/** The file that has a text, and that the calling file names if several have it. */
function fileWithText(text: string, workspace: Workspace, { file }: Call): string | undefined {
  const alike = workspace.ownFiles().filter((each) => isFeatureFile(each) && workspace.textOf(each) === text)
  return alike.find((each) => file.text.includes(posix.basename(each))) ?? alike[0]
}

/**
 * For a runner that is given the text of a feature: the file that the text was read from, or else the steps of a
 * feature that is written in the test.
 */
export function featureOfText(
  text: Value,
  call: Call,
  links: FeatureLinks,
  isCertain: boolean,
): { file?: string; inlineSteps: string[] } {
  if (typeof text === 'string') {
    const file = fileWithText(text, links.workspace, call)
    const features = file ? [] : parseFeatureFile('', text, { severalFeatures: true }).features
    const runs = features.flatMap(compileFeaturePickles)
    return { file, inlineSteps: runs.flatMap(stepsOf).map((each) => each.text) }
  }
  let read = is(text, 'unknown') ? text.from : undefined
  while (read && !/^readFile(Sync)?$/.test(read.name)) read = read.callee.from
  const [path] = read?.args ?? [text]
  const href = is(path, 'struct') ? path.fields.get('href') : path
  return {
    file: links.resolve(
      is(href, 'deferred') ? href.get() : href,
      call,
      [homeOf(links.workspace, call.file.path), '.'],
      isCertain,
    ),
    inlineSteps: [],
  }
}
