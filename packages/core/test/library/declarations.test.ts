/** Has Coq confirm that each built-in declaration is the one that its own library has under that name. */
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { folderWith } from "../../../../tests/support/folders.ts";
import { describeWithTool } from "../../../../tests/support/tools.ts";
import { baseName, describeReference, isReference, referenceTerm } from "../../dist/environment/reference.js";
import { normalise } from "../../dist/kernel/reduce.js";
import { isProposition } from "../../dist/kernel/retype.js";
import { coqText } from "./coq-text.ts";
import { check, isGeneratedProof, libraries, names, requireAll } from "./inventory.ts";

const samplesText = readFileSync(new URL("samples.g", import.meta.url), "utf8");
const { env, globals, diagnostics, blocks } = check(requireAll + samplesText);

/** Helpers of our own, which Coq does not have, are written out where they are used. */
const helpers = new Set(
  names.filter(({ isLocal, path }) => isLocal && !path.startsWith("Coq.Bool.Bool.")).map(({ path }) => path),
);

function text(term, within) {
  return coqText(env, term, (name) => {
    if (isGeneratedProof(name)) return `(assumed (${text(env.constant(name).type)}))`;
    if (helpers.has(name)) return text(env.constant(name).body.term);
    return `@${within && name.startsWith(`${within}.`) ? `X${name.slice(within.length)}` : name}`;
  });
}

const declarations = names
  .filter(({ path, target }) => isReference(target) && !helpers.has(path))
  .map(({ path, target, within }) => {
    const { name, type } = describeReference(env, target);
    const body = target.kind === "constant" ? env.constant(name).body : undefined;
    const label = within ? `${within}${path.slice(1)}` : path;
    return { path, label, target, within, name, type, body, isProof: isProposition({ env }, type) };
  });

/** Those that make sense alone: `in_left` and `in_right` have holes. */
const abbreviations = names.filter(
  ({ path, target, within }) =>
    !within && target.interpretation?.parameters.length === 0 && !/\.in_(left|right)$/.test(path),
);

/** For each library, one of its own names that no other has, to tell whether it has been imported. */
const witnesses = libraries.flatMap((library) => {
  const isUnique = (short) => names.filter(({ path }) => baseName(path) === short).length === 1;
  const own = names.filter(({ path, isLocal }) => !isLocal && path === `${library}.${baseName(path)}`);
  const witness = own.find(({ path }) => isUnique(baseName(path)));
  return witness ? [{ path: witness.path, short: baseName(witness.path) }] : [];
});

const samples = blocks[0].globals.filter((name) => /\.sample_\w+$/.test(name));

/** Coq's own stop at an opaque proof, so it has no value to compare. `tests/library/extracted` runs them. */
const stuckInCoq = /\.(m(ax|in)_case(_strong)?|trunc|prime_dec(_aux)?|Zlt_0_rec|ByteVector\.(to|of)_string)$/;

/** Prints `!kind label` unless the tactic succeeds. */
const expecting = (kind, label, tactic) => `first [ timeout 60 (${tactic}) | idtac "!${kind} ${label}" ].`;

const hasType = (path, type) => `let theirs := type of (@${path}) in unify theirs (${type})`;

function checksOf({ path, label, target, within, name, type, body, isProof }) {
  const same = (term) => `unify (@${path}) (${text(term, within)})`;
  const isOriginal = label === name;
  return [
    isOriginal
      ? expecting("type", label, hasType(path, text(type, within)))
      : isProof || expecting("alias", label, same(referenceTerm(target))),
    isOriginal &&
      body?.kind === "transparent" &&
      !isProof &&
      expecting(
        "body",
        label,
        `let theirs := eval cbv delta [${path}] in (@${path}) in unify theirs (${text(body.term, within)})`,
      ),
    !within && `idtac "!about ${label}". About ${path}.`,
  ].filter((line) => typeof line === "string");
}

function coqFile() {
  const sections = new Set(declarations.map(({ within }) => within));
  const goal = (lines) => ["Goal True.", ...lines, "Abort."].join("\n");
  const parts = [...sections].map((within, index) => {
    const checks = goal(declarations.filter((each) => each.within === within).flatMap(checksOf));
    return within ? `Module Fields${index} (X : ${within}).\n${checks}\nEnd Fields${index}.` : checks;
  });
  const values = samples.map((name) => {
    const [short, value] = [name.slice("Top.".length), text(normalise({ env }, env.constant(name).body.term))];
    return expecting("sample", short, `let theirs := eval vm_compute in ${short} in unify theirs (${value})`);
  });
  const uses = check(requireAll + abbreviations.map(({ path }, at) => `Definition use${at} := @${path}.`).join("\n"));
  const abbreviated = abbreviations.map(({ path }, at) =>
    expecting("abbreviation", path, hasType(path, text(uses.env.constant(`Top.use${at}`).type))),
  );
  const imports = libraries.map((library, at) => {
    const queries = witnesses.map(({ short }) => `Locate Term ${short}.`).join(" ");
    return `Module Imports${at}. Import ${library}. ${goal([`idtac "!import ${library}".`])} ${queries} End Imports${at}.`;
  });
  const literals = "Import BinNat BinInt Ascii String Uint63 PrimFloat.";
  return [
    requireAll,
    "Set Printing Width 1000000.",
    "Axiom assumed : forall P : Prop, P.",
    ...imports,
    samplesText,
    literals,
    ...parts,
    goal([...abbreviated, ...values]),
  ].join("\n");
}

const marks = { "[": "non-maximal", "{": "maximal" };

/** From `Arguments f [A]%type_scope (x y)%nat_scope {n}, …`: one list of `{name, implicitness, scope}` for each comma. */
function parseArguments(line = "") {
  const lists = line.replace(/^Arguments \S+| : .*| \(where .*/g, "").split(",");
  return lists.map((list) =>
    [...list.matchAll(/(?:([[{(])([^\]})]*)[\]})]|([^\s%]+))(?:%(\w+))?/g)].flatMap(([, mark, group, single, scope]) =>
      (group ?? single)
        .split(" ")
        .filter((name) => name !== "/" && name !== "&")
        .map((word) => ({
          name: word.replace(/^!|%.*/g, ""),
          implicitness: marks[mark] ?? "explicit",
          scope: word.split("%")[1] ?? scope,
        })),
    ),
  );
}

/** What a user can observe: which arguments are implicit and under which names, and the scopes. */
function summarise(lists) {
  const implicits = lists.map((list) =>
    list
      .flatMap(({ implicitness }, at) =>
        implicitness === "explicit" ? [] : [`${at}:${lists[0][at].name}:${implicitness}`],
      )
      .join(" "),
  );
  const scopes = lists[0].flatMap(({ scope }, at) => (scope ? [`${at}%${scope}`] : []));
  return `${implicits.join(", ")} | ${scopes.join(" ")}`;
}

function ourArguments(target) {
  const { names: binders = [], implicits = [], scopes = [] } = globals.signature(target) ?? {};
  const length = Math.max(binders.length, scopes.length);
  return (implicits.length > 0 ? implicits : [[]]).map((list) =>
    Array.from({ length }, (_, at) => ({ name: binders[at], implicitness: list[at] ?? "explicit", scope: scopes[at] })),
  );
}

describeWithTool("coqc", "the built-in library, against Coq's", (coqc) => {
  const reports = new Map();
  const reported = (kind) => [...(reports.get(kind)?.keys() ?? [])];

  beforeAll(() => {
    const file = join(folderWith({ "Declarations.v": coqFile() }), "Declarations.v");
    const output = execFileSync(coqc, ["-w", "-all", file], { encoding: "utf8", maxBuffer: 2 ** 28 });
    for (const [, kind, label, details] of output.matchAll(/^!(\w+) (\S+)\n((?:[^!].*\n|\n)*)/gm)) {
      reports.set(kind, (reports.get(kind) ?? new Map()).set(label, details));
    }
  });

  test("every name has the same type", () => {
    expect(declarations.length).toBeGreaterThan(3000);
    expect([...reported("type"), ...reported("alias")]).toEqual([]);
  });

  test("every abbreviation stands for a term of the same type", () => {
    expect(abbreviations.length).toBeGreaterThan(100);
    expect(reported("abbreviation")).toEqual([]);
  });

  test("importing a library shortens the names of the same libraries", () => {
    const differences = libraries.flatMap((library) => {
      const { globals: imported } = check(`Require Import ${library}.`);
      const theirs = reports.get("import").get(library);
      const isShortThere = (name) => new RegExp(`^\\w+ ${name}( \\(alias.*)?$`, "m").test(theirs);
      return witnesses
        .filter(({ path, short }) => isShortThere(path) !== (imported.resolve(short) !== undefined))
        .map(({ path }) => `${library} ${isShortThere(path) ? "lacks" : "should not export"} ${path}`);
    });
    expect(differences).toEqual([]);
  });

  test("every name has the same implicit arguments and scopes", () => {
    const differences = declarations.flatMap(({ label, target, within }) => {
      if (within) return [];
      const theirs = summarise(parseArguments(/^Arguments .*/m.exec(reports.get("about").get(label))?.[0]));
      const ours = summarise(ourArguments(target));
      return ours === theirs ? [] : [`${label}: ours is "${ours}", Coq's is "${theirs}"`];
    });
    expect(differences).toEqual([]);
  });

  test("nothing unfolds here that is opaque in Coq, and only proofs are more opaque here", () => {
    const differences = declarations.filter(({ label, name, body, within, isProof }) => {
      // A field of `Module M := N` unfolds to that of N, whatever that one does.
      if (within || label !== name || !body || body.kind === "primitive") return false;
      const about = reports.get("about").get(label);
      const [unfoldsThere, unfoldsHere] = [/ is transparent/.test(about), body.kind === "transparent"];
      return unfoldsHere ? !unfoldsThere : unfoldsThere && !isProof;
    });
    expect(differences.map(({ label }) => label)).toEqual([]);
  });

  test("every definition is convertible with Coq's, or else is tried on samples", () => {
    expect(diagnostics).toEqual([]);
    expect(reported("sample")).toEqual([]);
    const tried = new Set(
      blocks[0].globals.flatMap((name) => text(env.constant(name).body.term).match(/(?<=@)[\w.']+/g)),
    );
    expect(reported("body").filter((name) => !tried.has(name) && !stuckInCoq.test(name))).toEqual([]);
  });
});
