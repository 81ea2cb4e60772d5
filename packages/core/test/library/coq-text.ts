/** Kernel terms as text that Coq reads back without guessing: full names, every argument, no notation. */
import { describeReference, isReference } from "../../dist/environment/reference.js";
import { isPropSort, isSetSort } from "../../dist/kernel/sort.js";

function literal(term) {
  if (term.kind === "int") return `${term.value}%uint63`;
  if (term.kind === "float") return `(${Object.is(term.value, -0) ? "-0" : term.value})%float`;
  if (term.kind === "string") return `"${term.bytes.replaceAll('"', '""')}"%string`;
  return term.type !== "ascii" ? `(${term.value})%${term.type}` : `"${`${term.value}`.padStart(3, "0")}"%char`;
}

/** `global` gives the text for a constant, a type or a constructor, from its full name. */
export function coqText(env, root, global) {
  let variables = 0;
  const fresh = (length) => Array.from({ length }, () => `v${variables++}`);
  const reference = (term) => global(describeReference(env, term).name);

  function print(term, names) {
    const here = (subterm) => print(subterm, names);
    const [bound] = fresh(1);
    switch (term.kind) {
      case "bound":
        return names.at(-1 - term.index);
      case "sort":
        return isPropSort(term.sort) ? "Prop" : isSetSort(term.sort) ? "Set" : "Type";
      case "constant":
      case "inductive":
      case "constructor":
        return `(${reference(term)})`;
      case "app":
        return `(${isReference(term.head) ? reference(term.head) : here(term.head)} ${term.args.map(here).join(" ")})`;
      case "lambda":
        return `(fun ${bound} : ${here(term.type)} => ${print(term.body, [...names, bound])})`;
      case "pi":
        return `(forall ${bound} : ${here(term.type)}, ${print(term.body, [...names, bound])})`;
      case "let":
        return `(let ${bound} : ${here(term.type)} := ${here(term.value)} in ${print(term.body, [...names, bound])})`;
      case "match":
        return match(term, names);
      case "fix":
      case "cofix":
        return fixpoint(term, names, fresh(term.functions.length));
      default:
        return literal(term);
    }
  }

  /** The first `count` parameters of a function, by η if need be, and its body. */
  function open(term, names, count) {
    const params = fresh(count);
    let [body, taken] = [term, 0];
    for (; taken < count && body.kind === "lambda"; taken++) body = body.body;
    const text = print(body, [...names, ...params.slice(0, taken)]);
    return { params, body: [text, ...params.slice(taken)].join(" ") };
  }

  function match({ inductive, motive, scrutinee, branches }, names) {
    const { name, parameterCount, indexCount, constructors } = env.inductive(inductive);
    const holes = " _".repeat(parameterCount);
    const { params, body } = open(motive, names, indexCount + 1);
    const arms = constructors.map((variant, index) => {
      const arm = open(branches[index], names, variant.fieldCount);
      return `| ${global(variant.name)}${holes} ${arm.params.join(" ")} => ${arm.body}`;
    });
    const clause = `as ${params.at(-1)} in ${global(name)}${holes} ${params.slice(0, -1).join(" ")} return ${body}`;
    return `(match ${print(scrutinee, names)} ${clause} with ${arms.join(" ")} end)`;
  }

  function fixpoint({ kind, functions, index }, names, group) {
    const members = functions.map(({ type, body, decreasing }, at) => {
      const binders = [];
      const params = [];
      let [rest, code] = [type, body];
      for (; rest.kind === "pi" && code.kind === "lambda"; [rest, code] = [rest.body, code.body]) {
        const [param] = fresh(1);
        binders.push(`(${param} : ${print(code.type, [...names, ...group, ...params])})`);
        params.push(param);
      }
      const order = kind === "fix" ? `{struct ${params[decreasing]}}` : "";
      const result = print(rest, [...names, ...params]);
      return `${group[at]} ${binders.join(" ")} ${order} : ${result} := ${print(code, [...names, ...group, ...params])}`;
    });
    return `(${kind} ${members.join(" with ")}${group.length > 1 ? ` for ${group[index]}` : ""})`;
  }

  return print(root, []);
}
