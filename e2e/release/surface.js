import ts from 'typescript'
import { checker, entryPoints } from '../../scripts/api-report.js'

/** Members that the language or a framework gives every such object. */
const isOurs = (member) =>
  /^[a-z_]/i.test(member.name) &&
  !member.name.startsWith('__') &&
  member.declarations?.some(
    (node) =>
      !node.getSourceFile().fileName.includes('node_modules') &&
      !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier),
  )

const membersOf = (type) =>
  checker
    .getPropertiesOfType(type)
    .filter(isOurs)
    .map(({ name }) => name)

/** The props of a component, or the options of a function. */
const parameterMembers = (type) =>
  [...type.getCallSignatures(), ...type.getConstructSignatures()]
    .flatMap((signature) => signature.parameters)
    .flatMap((parameter) => membersOf(checker.getTypeOfSymbol(parameter).getNonNullableType()))

function namesOf(symbol) {
  const names = []
  if (symbol.flags & ts.SymbolFlags.Type)
    names.push('(type)', ...membersOf(checker.getDeclaredTypeOfSymbol(symbol)))
  if (symbol.flags & ts.SymbolFlags.Value) {
    const type = checker.getTypeOfSymbol(symbol)
    names.push('(value)', ...membersOf(type), ...parameterMembers(type))
  }
  return [...new Set(names)].sort()
}

/** By entry and export: whether it is a value or a type, and its members, props and options. */
export const surface = () =>
  Object.fromEntries(
    entryPoints().map(({ name, exports }) => [
      name,
      Object.fromEntries(exports.map((exported) => [exported.name, namesOf(exported.symbol).join(' ')])),
    ]),
  )
