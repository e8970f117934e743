import type { Runtime } from '../../evaluate/host.js'
import { findDeclaredNamespace } from '../../syntax/search.js'
import { formatWithBraces } from '../shared/formats.js'
import { FUNCTIONS, type StandardLibrary } from '../shared/library.js'
import { namespacedRuntime } from '../shared/namespaced.js'
import { listGlobalUsings } from './global-usings.js'
import { cSharp } from './index.js'

const DOTNET_LIBRARY: StandardLibrary = {
  functions: {
    'String.Format string.Format': formatWithBraces,
    'String.Join string.Join': FUNCTIONS.joinWithSeparator,
    'Regex.Escape': FUNCTIONS.quoteRegex,
  },
  identityMethods: ['ToString'],
  methodNames: {
    ToLower: 'toLowerCase',
    ToUpper: 'toUpperCase',
    Trim: 'trim',
    Replace: 'replaceAll',
    ForEach: 'forEach',
  },
}

export const cSharpRuntime: Runtime = namespacedRuntime({
  languages: [cSharp],
  library: DOTNET_LIBRARY,
  nested: true,
  listGlobalImports: listGlobalUsings,
  namespaceOf: (text) => findDeclaredNamespace(text, 'namespace'),
})
