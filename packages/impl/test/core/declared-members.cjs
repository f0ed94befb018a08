// Prints, as JSON, the members that impl's published types declare for each class that it exports.
const { join } = require('node:path');
const ts = require('typescript');

const entries = ['.', 'parallel/executor', 'parallel/node', 'parallel/web'].map((folder) =>
  join(__dirname, '../../dist/types', folder, 'index.d.ts'),
);
const program = ts.createProgram(entries, { lib: ['lib.es2022.d.ts'], types: [] });
const checker = program.getTypeChecker();

const isRestricted = ({ valueDeclaration }) =>
  valueDeclaration && ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.NonPublicAccessibilityModifier;
const namesOf = (members) => members.map(({ name }) => name);

const declared = {};
for (const entry of entries) {
  for (const symbol of checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)))) {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    if (!(target.flags & ts.SymbolFlags.Value)) continue;
    const type = checker.getTypeOfSymbol(target);
    const instance = type.getConstructSignatures()[0]?.getReturnType().getProperties();
    if (instance === undefined) continue;
    const statics = type.getProperties();
    const restricted = [...instance, ...statics].filter(isRestricted);
    declared[symbol.name] = { instance: namesOf(instance), statics: namesOf(statics), restricted: namesOf(restricted) };
  }
}
console.log(JSON.stringify(declared));
