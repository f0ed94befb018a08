// Questions about the nodes of an ESTree.

export function childrenOf(node) {
  const children = [];
  for (const key in node) {
    const value = node[key];
    if (typeof value !== 'object' || value === null) continue;
    if (Array.isArray(value)) children.push(...value.filter((each) => each?.type !== undefined));
    else if (value.type !== undefined) children.push(value);
  }
  return children;
}

/** The name of a member or a property, unless it is computed, private or in quotes. */
export function keyOf(node) {
  const key = node.key ?? node.property;
  return !node.computed && key?.type === 'Identifier' ? key.name : undefined;
}

export function stringOf(node) {
  if (node.type === 'TemplateElement') return node.value.cooked;
  return node.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;
}

/** Whether the identifier `node` reads a variable, rather than being the name of a property. */
export function isVariable(node, parent) {
  return parent.computed || parent.value === node || (parent.key !== node && parent.property !== node);
}

/** Whether `parent` only compares `node`, so that its value goes nowhere. */
export function isCompared(node, parent) {
  return (
    parent.operator === '===' || parent.operator === '!==' || (parent.type === 'SwitchCase' && parent.test === node)
  );
}

/** The `key` of `node.key`, if that is what `parent` is. */
export function keyReadFrom(node, parent) {
  return parent.type === 'MemberExpression' && parent.object === node ? keyOf(parent) : undefined;
}

/** The name that `node` tests an object for: `'name' in x`, `typeof x.name` or `x.name?.()`. */
export function testedName(node) {
  if (node.operator === 'in') return stringOf(node.left);
  if (node.operator === 'typeof') return keyOf(node.argument.expression ?? node.argument);
  return node.type === 'CallExpression' && node.optional ? keyOf(node.callee) : undefined;
}
