/** The parser's entry points. A file is read one command at a time, because commands extend the grammar. */
import { CompileError } from "../diagnostics/diagnostic.ts";
import type { SourceFile } from "../diagnostics/source.ts";
import type { Command, CommandForm, CommandHeader, Proof, Term } from "./ast.ts";
import { commandPrefix } from "./commands/attributes.ts";
import { acceptCommand } from "./commands/table.ts";
import type { Grammar } from "./grammar/grammar.ts";
import { Parser } from "./parser.ts";
import { expectStop, ScriptReader, skipControls } from "./proofs/script.ts";
import { explainUnknownCommand, recover } from "./recovery.ts";

export { parseTactic } from "./proofs/tactic.ts";

/** One command in the course of being read. What it has seen so far outlives an error. */
class CommandParse {
  readonly #parser: Parser;
  readonly #start: number;
  #header: Omit<CommandHeader, "span">;
  #script: ScriptReader | undefined;

  constructor(parser: Parser) {
    this.#parser = parser;
    this.#start = parser.token.start;
    this.#header = { keyword: "", comments: parser.comments(), program: false, attributes: [] };
  }

  /** Where the commands begin that stood inside this one's proof. */
  get innerCommands(): readonly number[] {
    return this.#script?.commands ?? [];
  }

  read(): Command {
    try {
      const form = this.#form(true);
      return this.#command(form, this.#script?.offset ?? expectStop(this.#parser));
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      const { file, grammar, declared } = this.#parser;
      const [first] = error.diagnostics;
      const { diagnostic, resumeAt } =
        this.#script && first.code === "unfinished-proof"
          ? { diagnostic: first, resumeAt: this.#script.offset }
          : recover(file, this.#script?.offset ?? this.#start, grammar, first);
      return this.#command({ kind: "invalid", diagnostic, declares: declared }, resumeAt);
    }
  }

  #command(form: CommandForm, end: number): Command {
    return { ...this.#header, span: { file: this.#parser.file, start: this.#start, end }, ...form };
  }

  #form(takesEffect: boolean): CommandForm {
    const parser = this.#parser;
    skipControls(parser);
    const control = parser.acceptOneOf(["Fail", "Succeed"]);
    if (control) {
      const command = this.#command(
        parser.nested(() => this.#form(false)),
        parser.token.end,
      );
      this.#header = { keyword: control, comments: command.comments, program: false, attributes: [] };
      return { kind: "fail", expectSuccess: control === "Succeed", command };
    }
    const prefix = commandPrefix(parser);
    const found = acceptCommand(parser);
    if (!found) throw new CompileError([explainUnknownCommand(parser)]);
    const { keyword, syntax } = found;
    this.#header = { ...this.#header, ...prefix, keyword };
    return syntax(parser, { ...prefix, keyword, proof: () => this.#proof(takesEffect) });
  }

  /** Under `Fail`, a statement opens no proof. */
  #proof(takesEffect: boolean): Proof {
    const parser = this.#parser;
    const statement = parser.declared[0]?.span ?? parser.spanFrom(this.#start);
    if (!takesEffect) return { kind: "script", span: statement, steps: [], ending: "Admitted" };
    this.#script = new ScriptReader(statement, expectStop(parser), parser.grammar);
    return this.#script.read();
  }
}

export class CommandReader {
  readonly #file: SourceFile;
  #offset = 0;
  /** Commands that stood inside a proof come after it. The first is last. */
  #postponed: number[] = [];

  constructor(file: SourceFile) {
    this.#file = file;
  }

  /** Where the last command ended, unless some that stood inside its proof are still to come. */
  get offset(): number | undefined {
    return this.#postponed.length === 0 ? this.#offset : undefined;
  }

  skipTo(offset: number): void {
    this.#offset = offset;
  }

  /** Undefined at the end of the file. A faulty command comes back as "invalid", and reading goes on after it. */
  next(grammar: Grammar): Command | undefined {
    const postponed = this.#postponed.pop();
    const parser = new Parser(this.#file, postponed ?? this.#offset, grammar);
    if (parser.token.kind === "end-of-file") return undefined;
    const parse = new CommandParse(parser);
    const command = parse.read();
    if (postponed === undefined) {
      this.#offset = command.span.end;
      this.#postponed = parse.innerCommands.toReversed();
    }
    return command;
  }
}

/** Reads a text that is one term, such as an argument on the command line. */
export function parseTerm(file: SourceFile, grammar: Grammar): Term {
  const parser = new Parser(file, 0, grammar);
  const term = parser.term();
  return parser.token.kind === "end-of-file" ? term : parser.expected("the end of the term");
}
