/**
 * The layout of the metadata tables. A table starts where the one before it ends, so the width of each must be known,
 * up to the last one that is read. See ECMA-335, II.22 and II.24.2.6:
 * https://ecma-international.org/publications-and-standards/standards/ecma-335/
 */

/** A table's number is its position here. */
// biome-ignore format: a line has eight tables, so that they can be counted.
export const TABLES = [
  'Module', 'TypeRef', 'TypeDef', 'FieldPtr', 'Field', 'MethodPtr', 'MethodDef', 'ParamPtr',
  'Param', 'InterfaceImpl', 'MemberRef', 'Constant', 'CustomAttribute', 'FieldMarshal', 'DeclSecurity', 'ClassLayout',
  'FieldLayout', 'StandAloneSig', 'EventMap', 'EventPtr', 'Event', 'PropertyMap', 'PropertyPtr', 'Property',
  'MethodSemantics', 'MethodImpl', 'ModuleRef', 'TypeSpec', 'ImplMap', 'FieldRVA', 'EncLog', 'EncMap',
  'Assembly', 'AssemblyProcessor', 'AssemblyOS', 'AssemblyRef', 'AssemblyRefProcessor', 'AssemblyRefOS', 'File', 'ExportedType',
  'ManifestResource', 'NestedClass', 'GenericParam', 'MethodSpec', 'GenericParamConstraint',
] as const

export type TableName = (typeof TABLES)[number]

/** A column that points into one of these tables. Its lowest bits say which, and some of their values are unused. */
export type Targets = readonly (TableName | undefined)[]

/** A column has so many bytes, or points into a heap, or into tables. */
export type Column = 2 | 4 | 'string' | 'guid' | 'blob' | Targets

export const TYPE: Targets = ['TypeDef', 'TypeRef', 'TypeSpec']
const METHOD: Targets = ['MethodDef', 'MemberRef']

// biome-ignore format: a list of names.
const ATTRIBUTE_OWNER: Targets = [
  'MethodDef', 'Field', 'TypeRef', 'TypeDef', 'Param', 'InterfaceImpl', 'MemberRef', 'Module',
  'DeclSecurity', 'Property', 'Event', 'StandAloneSig', 'ModuleRef', 'TypeSpec', 'Assembly', 'AssemblyRef',
  'File', 'ExportedType', 'ManifestResource', 'GenericParam', 'GenericParamConstraint', 'MethodSpec',
]

/** The tables and their columns are in the order of the file. */
export const COLUMNS = {
  Module: { generation: 2, name: 'string', id: 'guid', editId: 'guid', baseId: 'guid' },
  TypeRef: { scope: ['Module', 'ModuleRef', 'AssemblyRef', 'TypeRef'], name: 'string', namespace: 'string' },
  TypeDef: { flags: 4, name: 'string', namespace: 'string', base: TYPE, fields: ['Field'], methods: ['MethodDef'] },
  FieldPtr: { field: ['Field'] },
  Field: { flags: 2, name: 'string', signature: 'blob' },
  MethodPtr: { method: ['MethodDef'] },
  MethodDef: { address: 4, codeFlags: 2, flags: 2, name: 'string', signature: 'blob', parameters: ['Param'] },
  ParamPtr: { parameter: ['Param'] },
  Param: { flags: 2, sequence: 2, name: 'string' },
  InterfaceImpl: { owner: ['TypeDef'], type: TYPE },
  MemberRef: { owner: ['TypeDef', 'TypeRef', 'ModuleRef', 'MethodDef', 'TypeSpec'], name: 'string', signature: 'blob' },
  Constant: { type: 2, owner: ['Field', 'Param', 'Property'], value: 'blob' },
  CustomAttribute: { owner: ATTRIBUTE_OWNER, method: [undefined, undefined, ...METHOD, undefined], value: 'blob' },
  FieldMarshal: { owner: ['Field', 'Param'], type: 'blob' },
  DeclSecurity: { action: 2, owner: ['TypeDef', 'MethodDef', 'Assembly'], permissions: 'blob' },
  ClassLayout: { packing: 2, size: 4, owner: ['TypeDef'] },
  FieldLayout: { offset: 4, field: ['Field'] },
  StandAloneSig: { signature: 'blob' },
  EventMap: { owner: ['TypeDef'], events: ['Event'] },
  EventPtr: { event: ['Event'] },
  Event: { flags: 2, name: 'string', type: TYPE },
  PropertyMap: { owner: ['TypeDef'], properties: ['Property'] },
  PropertyPtr: { property: ['Property'] },
  Property: { flags: 2, name: 'string', type: 'blob' },
  MethodSemantics: { semantics: 2, method: ['MethodDef'], owner: ['Event', 'Property'] },
  MethodImpl: { owner: ['TypeDef'], body: METHOD, declaration: METHOD },
  ModuleRef: { name: 'string' },
  TypeSpec: { signature: 'blob' },
  ImplMap: { flags: 2, member: ['Field', 'MethodDef'], name: 'string', scope: ['ModuleRef'] },
  FieldRVA: { address: 4, field: ['Field'] },
  EncLog: { token: 4, operation: 4 },
  EncMap: { token: 4 },
  Assembly: {
    hash: 4,
    major: 2,
    minor: 2,
    build: 2,
    revision: 2,
    flags: 4,
    key: 'blob',
    name: 'string',
    culture: 'string',
  },
  AssemblyProcessor: { processor: 4 },
  AssemblyOS: { platform: 4, major: 4, minor: 4 },
  AssemblyRef: {
    major: 2,
    minor: 2,
    build: 2,
    revision: 2,
    flags: 4,
    key: 'blob',
    name: 'string',
    culture: 'string',
    hash: 'blob',
  },
} as const satisfies Partial<Record<TableName, Record<string, Column>>>
