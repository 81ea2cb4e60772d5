/** Syntax trees as short text, fully parenthesised, for tests to compare. */
const all = (nodes, separator = " ") => nodes.map(show).join(separator);
const typed = (type) => (type ? ` : ${show(type)}` : "");
const brackets = { explicit: "()", maximal: "{}", "non-maximal": "[]" };
const bracketed = (implicitness, text) => brackets[implicitness][0] + text + brackets[implicitness][1];
const words = (...parts) => `(${parts.filter(Boolean).join(" ")})`;
const returning = ({ as, returnType }) => [as && `as ${as.text}`, returnType && `return ${show(returnType)}`];

function showBinder(binder) {
  if (binder.kind === "pattern") return `'${show(binder.pattern)}`;
  if (binder.kind === "definition") return `(${binder.name.text}${typed(binder.type)} := ${show(binder.value)})`;
  if (binder.kind === "generalized")
    return `\`${bracketed(binder.implicitness, binder.name.text + typed(binder.type))}`;
  return bracketed(binder.implicitness, binder.names.map(({ text }) => text).join(" ") + typed(binder.type));
}

const showBinders = (binders) => binders.map(showBinder).join(" ");

function showArgument({ term, pattern, terms, patterns, binder, binders }) {
  if (term || pattern) return show(term ?? pattern);
  return terms || patterns ? `<${all(terms ?? patterns)}>` : `<${showBinders(binders ?? [binder])}>`;
}

const applied = (args) => args.map(({ name, value }) => (name ? `${name.text}:=` : "") + show(value));

const forms = {
  reference: ({ name, explicit }) => (explicit ? "@" : "") + name,
  constructor: ({ name, args }) => (args.length > 0 ? words(name.text, all(args)) : name.text),
  sort: ({ sort }) => sort,
  hole: ({ tactic }) => (tactic ? words("ltac", ...tactic.identifiers) : "_"),
  wildcard: () => "_",
  numeral: ({ value }) => value.text,
  string: ({ value }) => JSON.stringify(value),
  application: ({ head, args }) => words(show(head), ...applied(args)),
  fun: ({ binders, body }) => words("fun", showBinders(binders), show(body)),
  forall: ({ binders, body }) => words("forall", showBinders(binders), show(body)),
  let: ({ name, binders, value, body }) => words("let", name.text, showBinders(binders), show(value), show(body)),
  "let-tuple": (term) =>
    words("let", `<${term.names.map(({ text }) => text)}>`, ...returning(term), all([term.value, term.body])),
  "let-pattern": ({ pattern, value, body }) => words("let'", all([pattern, value, body])),
  if: (term) => words("if", show(term.condition), ...returning(term), all([term.whenTrue, term.whenFalse])),
  match: (term) =>
    words(
      "match",
      ...term.items.flatMap((item) => [show(item.value), ...returning(item), item.in && `in ${show(item.in)}`]),
      ...returning(term),
      ...term.branches.map(
        ({ alternatives, body }) => `[${alternatives.map((row) => all(row, ", ")).join(" | ")} => ${show(body)}]`,
      ),
    ),
  fix: ({ functions, chosen }) =>
    words(
      "fix",
      ...functions.map(({ name, binders, order, body }) =>
        words(name.text, showBinders(binders), order?.kind, show(body)),
      ),
      `#${chosen}`,
    ),
  cast: ({ term, pattern, type }) => words(show(term ?? pattern), ":", show(type)),
  record: ({ fields }) =>
    `{${fields.map(({ name, value, pattern }) => `${name.text}=${show(value ?? pattern)}`).join(" ")}}`,
  projection: ({ record, field, args }) => `${show(record)}.${words(field.text, ...applied(args))}`,
  delimited: ({ term, pattern, key }) => `${show(term ?? pattern)}%${key.text}`,
  notation: ({ key, args }) => words(`«${key}»`, ...args.map(showArgument)),
  alias: ({ pattern, name }) => words(show(pattern), "as", name.text),
  or: ({ alternatives }) => words(all(alternatives, " | ")),
  array: ({ items, fallback, type }) => `[|${all(items)}|${show(fallback)}${typed(type)}|]`,
};

export const show = (node) => forms[node.kind](node);
