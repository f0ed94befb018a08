/**
 * A constructor of instances of `type`, whose fields `initialise` sets. The classes above `type` must have no fields.
 *
 * It is for an object that programs make very often. Inside `for…of` or `try`, V8 does not optimise the `super()`
 * call of a derived class, which then costs several times as much as the allocation. This has no such call.
 */
export function directConstructor<Constructor>(
  type: { readonly prototype: object },
  initialise: (this: Record<string, unknown>, ...fields: unknown[]) => void,
): Constructor {
  initialise.prototype = type.prototype;
  return initialise as Constructor; // A plain function can be called with `new`, though the compiler does not see it.
}
