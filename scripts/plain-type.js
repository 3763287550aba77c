// Writes a prop's type as a reader would say it, without the generics that check unit names.
import ts from 'typescript'
import { checker, entryPoints } from './api-report.js'

const PLAIN = {
  GivenValue: 'Quantity | number | string | null',
  Limit: 'Quantity | number | string | null',
  FieldValue: 'Quantity | number | null',
  Amount: 'Quantity',
  GivenQuantity: 'Quantity',
  // The description of `keepRefused` says that it adds text.
  RefusedText: '',
  Keep: 'boolean',
  ModelUnit: 'string',
  UnitName: 'string',
  DisplayUnit: 'string',
  ByUnit: 'Record<string, { precision?, step? }>',
  Limits: '{ min?, max? }',
  Attributes: 'object',
  HTMLAttributes: 'object',
  ComponentProps: 'object',
  Readonly: 'object',
  Partial: 'object',
}
/** These stand for their first argument. */
const WRAPPERS = /^(NoInfer|NonNullable|InputSignal|InputSignalWithTransform|OutputEmitterRef)$/

const PUBLIC = new Set(
  entryPoints()
    .filter(({ name }) => !/\/(adapter|internal)/.test(name))
    .flatMap(({ exports }) => exports.map(({ name }) => name)),
)

const union = (types) => {
  const members = new Set(types.flatMap((type) => (/[({[]/.test(type) ? type : type.split(' | '))))
  return [...members].filter((member) => member && member !== 'undefined').join(' | ')
}

function declarationOf(name) {
  const symbol = checker.getSymbolAtLocation(name)
  return (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol).declarations[0]
}

function reference(node, given) {
  const id = node.typeName ?? node.qualifier
  const name = id.getText().split('.').at(-1)
  const argument = (index) => plainType(node.typeArguments[index], given)
  if (name in given) return given[name]
  if (name in PLAIN) return PLAIN[name]
  if (name === 'NonNullable') return argument(0).replace(' | null', '')
  if (WRAPPERS.test(name)) return argument(0)
  if (name === 'Ref') return `Ref<${argument(0)}>`
  if (PUBLIC.has(name)) return name
  const declaration = declarationOf(id)
  if (!ts.isTypeAliasDeclaration(declaration)) throw new Error(`Say in PLAIN how to write the type ${name}.`)
  const parameters = (declaration.typeParameters ?? []).slice(0, node.typeArguments?.length ?? 0)
  return plainType(
    declaration.type,
    Object.fromEntries(parameters.map((own, index) => [own.name.text, argument(index)])),
  )
}

/** `given` holds the text for each type parameter. A callback is written as the type of its argument. */
export function plainType(node, given = {}) {
  const plain = (inner) => plainType(inner, given)
  if (ts.isTypeReferenceNode(node) || ts.isImportTypeNode(node)) return reference(node, given)
  if (ts.isUnionTypeNode(node)) return union(node.types.map(plain))
  if (ts.isIntersectionTypeNode(node)) return plain(node.types[0])
  if (ts.isParenthesizedTypeNode(node) || ts.isTypeOperatorNode(node) || ts.isNamedTupleMember(node))
    return plain(node.type)
  if (ts.isFunctionTypeNode(node)) return plain(node.parameters[0].type)
  if (ts.isTupleTypeNode(node)) return `[${node.elements.map(plain).join(', ')}]`
  if (ts.isArrayTypeNode(node)) return plain(node.elementType).replace(/.* \| .*/, '($&)') + '[]'
  if (ts.isTypeLiteralNode(node))
    return `{ ${node.members.map(({ name }) => `${name.getText()}?`).join(', ')} }`
  if (ts.isMappedTypeNode(node)) {
    const record = `Record<${plain(node.typeParameter.constraint)}, ${plain(node.type)}>`
    return node.questionToken ? `Partial<${record}>` : record
  }
  if (ts.isIndexedAccessTypeNode(node)) {
    const owner = checker.getTypeFromTypeNode(node.objectType)
    return plain(checker.getPropertyOfType(owner, node.indexType.literal.text).declarations[0].type)
  }
  if (!ts.isLiteralTypeNode(node) && !ts.isToken(node))
    throw new Error(`The type ${node.getText()} has no plain form.`)
  return node.getText().replaceAll('"', "'")
}
