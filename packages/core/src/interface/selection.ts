/** Which of a file's definitions are offered to the host. */
import { fail } from "../diagnostics/diagnostic.ts";
import { didYouMean } from "../diagnostics/suggest.ts";
import { isLogical } from "../erasure/classify.ts";
import type { CheckedProgram, Member } from "../front-end/program.ts";

function exportable(program: CheckedProgram, members: readonly Member[]): Member[] {
  return members.flatMap((member): Member[] => {
    if (member.kind === "module") {
      const inner = exportable(program, member.members);
      return inner.length === 0 ? [] : [{ ...member, members: inner }];
    }
    const { kind, global, origin } = member;
    if (kind !== "constant" || origin?.local || (origin?.generated && origin.generated !== "projection")) return [];
    const { type, body } = program.env.constant(global);
    return body.kind === "axiom" || isLogical({ env: program.env }, type) ? [] : [member];
  });
}

const pathsOf = (members: readonly Member[]): string[] =>
  members.flatMap((member) => [
    member.name,
    ...(member.kind === "module" ? pathsOf(member.members).map((path) => `${member.name}.${path}`) : []),
  ]);

function restrict(members: readonly Member[], paths: readonly string[]): Member[] {
  return members.flatMap((member): Member[] => {
    if (paths.includes(member.name)) return [member];
    const prefix = `${member.name}.`;
    const inner = paths.filter((path) => path.startsWith(prefix)).map((path) => path.slice(prefix.length));
    return member.kind === "module" && inner.length > 0
      ? [{ ...member, members: restrict(member.members, inner) }]
      : [];
  });
}

/** The computational, non-`Local` definitions; with `only`, those that it names, as in "sort" or "Queue.push". */
export function selectExports(program: CheckedProgram, only?: readonly string[]): readonly Member[] {
  const members = exportable(program, program.members);
  if (!only) return members;
  const paths = pathsOf(members);
  const unknown = only.find((path) => !paths.includes(path));
  if (unknown === undefined) return restrict(members, only);
  return fail({
    code: "unknown-export",
    title: `\`only\` asks for \`${unknown}\`, which this file does not export`,
    primary: { span: { file: program.files[0], start: 0, end: 0 } },
    hint: didYouMean(unknown, paths),
  });
}

/** The constants among `members`, and in their modules. */
export const constantsOf = (members: readonly Member[]): Exclude<Member, { kind: "module" }>[] =>
  members.flatMap((member) =>
    member.kind === "module" ? constantsOf(member.members) : member.kind === "constant" ? [member] : [],
  );
