/** Compiles only if the type of the argument is the very type `Expected`. It does not compare members one by one. */
export declare function exactly<Expected>(): <Actual>(
  actual: Actual,
  ...mismatch: (<G>() => G extends Actual ? 1 : 2) extends <G>() => G extends Expected ? 1 : 2 ? [] : [Actual]
) => void;
