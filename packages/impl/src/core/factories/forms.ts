/**
 * An object such as `Lists`, from its factory for each form and its `functions`, such as `adapt`. The functions are not
 * enumerable, so that `Object.values(Lists)` gives factories alone.
 */
export function formsWith<Forms extends object, Functions extends object>(
  forms: Forms,
  functions: Functions,
): Forms & Functions {
  const all = { ...forms, ...functions };
  for (const name of Object.keys(functions)) Object.defineProperty(all, name, { enumerable: false });
  return all;
}
