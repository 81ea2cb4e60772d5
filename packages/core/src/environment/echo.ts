/** A command failed only because an earlier one did, which has been reported. */
export class Echo extends Error {
  override readonly name = "Echo";
}

/** A numeral or an operator was read in a scope that belongs to a library that Bantam lacks. */
export class ForeignScope extends Error {
  override readonly name = "ForeignScope";
  readonly scope: string;

  constructor(scope: string) {
    super(scope);
    this.scope = scope;
  }
}
