import type { Suite } from '../discovery/suite.js'
import { Editor } from '../editing/editor.js'
import { type CodeStyle, PLAIN_STYLE, styleOf } from '../editing/style.js'
import type { FixContext } from '../frameworks/shared/codegen/fix-context.js'
import { SourceFile } from '../syntax/source-file.js'
import type { Sources } from '../syntax/sources.js'
import { getOrAdd, once } from '../util/collections.js'
import { isInstalled } from '../workspace/installed.js'
import type { Workspace } from '../workspace/workspace.js'

/** Features, workflows, installed packages and generated files are never edited. */
export function isOffLimits(file: string, workspace: Workspace): boolean {
  return (
    /\.feature(\.md)?$|(^|\/)(\.github|\.git|node_modules|site-packages)\//i.test(file) ||
    isInstalled(workspace, file) ||
    workspace.isIgnored(file)
  )
}

export function createFixContext({ framework, root, testFiles, settings }: Suite, sources: Sources): FixContext {
  const { workspace } = sources
  const { languages = [] } = framework
  const usual: CodeStyle = { ...PLAIN_STYLE, ...languages[0]?.style }
  const editors = new Map<string, Editor | undefined>()
  const open = (path: string): Editor | undefined =>
    getOrAdd(editors, path, () => {
      const file = isOffLimits(path, workspace) ? undefined : sources.get(path, languages)
      return file instanceof SourceFile && !file.error && !file.unclearAt
        ? new Editor(file, styleOf(file, usual))
        : undefined
    })
  const style = once(
    () =>
      open(testFiles.find((file) => /^[ \t]+\S/m.test(workspace.textOf(file))) ?? testFiles[0] ?? '')?.style ?? usual,
  )
  return {
    workspace,
    root,
    testFiles,
    patterns: settings.tests,
    prefix: settings.prefix,
    names: new Set(),
    open,
    style,
  }
}
