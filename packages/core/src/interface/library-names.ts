/** The types and predicates of Coq's library that have a meaning at the boundary. */

export const names = {
  unit: "Coq.Init.Datatypes.unit",
  bool: "Coq.Init.Datatypes.bool",
  list: "Coq.Init.Datatypes.list",
  option: "Coq.Init.Datatypes.option",
  prod: "Coq.Init.Datatypes.prod",
  sum: "Coq.Init.Datatypes.sum",
  comparison: "Coq.Init.Datatypes.comparison",
  string: "Coq.Strings.String.string",
  sig: "Coq.Init.Specif.sig",
  sig2: "Coq.Init.Specif.sig2",
  sigT: "Coq.Init.Specif.sigT",
  sigT2: "Coq.Init.Specif.sigT2",
  sumbool: "Coq.Init.Specif.sumbool",
  sumor: "Coq.Init.Specif.sumor",
  True: "Coq.Init.Logic.True",
  False: "Coq.Init.Logic.False",
  and: "Coq.Init.Logic.and",
  or: "Coq.Init.Logic.or",
  eq: "Coq.Init.Logic.eq",
  le: "Coq.Init.Peano.le",
  In: "Coq.Lists.List.In",
  Forall: "Coq.Lists.List.Forall",
  Exists: "Coq.Lists.List.Exists",
  NoDup: "Coq.Lists.List.NoDup",
} as const;

export const isSubsetType = (name: string): boolean => name === names.sig || name === names.sig2;

/** These only put other types and propositions together, so they never become handles themselves. */
export const isTypeFormer = (name: string): boolean =>
  isSubsetType(name) || [names.sigT, names.sigT2, names.sumbool, names.sumor].some((each) => each === name);
