/** Writes a function's instructions. Cminor's blocks, loops and jumps are WebAssembly's own. */
import { Cminor } from "@bantam/clight";
import { ExpressionWriter } from "./expressions.ts";
import { constOps, type Intrinsic, Op, storeOps, TypeCode } from "./opcodes.ts";
import { signatureOfCall } from "./symbols.ts";

const { binary, int } = Cminor;
type Stmt = Cminor.Stmt;
type CallSite = Stmt & { kind: "call" | "tailCall" };

/** The number of constructs around one, which identifies it while it is open. */
type Level = number;
type Branch = Readonly<{ value: bigint; to: Level }>;

/** Up to this many comparisons are quicker than a table. */
const longestChain = 3;
/** V8 accepts no longer table. */
const longestTable = 65_000;

export class FunctionWriter extends ExpressionWriter {
  readonly #levels: Level[] = [];
  #depth = 0;

  write(stackLimit: number): void {
    const { body, returns, frameBytes } = this.definition;
    if (frameBytes > 0) {
      this.out
        .byte(Op.globalGet)
        .unsigned(this.symbols.stackPointer)
        .byte(constOps.i32)
        .signed(stackLimit + frameBytes);
      this.operator("ltu", "i32");
      this.out.bytes([Op.if, TypeCode.none, Op.unreachable, Op.end]);
      this.#moveStackPointer(-frameBytes);
    }
    this.#body(body);
    const last = body.at(-1)?.kind;
    if (last === "return") this.out.length--;
    else if (!returns) this.#moveStackPointer(frameBytes);
    else if (last !== "tailCall" && last !== "unreachable") this.out.byte(Op.unreachable);
    this.out.byte(Op.end);
  }

  #moveStackPointer(bytes: number): void {
    if (bytes === 0) return;
    this.value({ kind: "frame", type: "i32", offset: bytes });
    this.out.byte(Op.globalSet).unsigned(this.symbols.stackPointer);
  }

  #open(opcode: number): Level {
    this.out.byte(opcode).byte(TypeCode.none);
    return this.#depth++;
  }

  #close(): void {
    this.out.byte(Op.end);
    this.#depth--;
  }

  #target(level: Level): void {
    this.out.unsigned(this.#depth - 1 - level);
  }

  #branch(to: Level, test?: Cminor.Expr): void {
    if (test) this.value(test);
    this.out.byte(test ? Op.brIf : Op.br);
    this.#target(to);
  }

  #body(stmts: readonly Stmt[]): void {
    for (const stmt of stmts) this.#statement(stmt);
  }

  #statement(stmt: Stmt): void {
    switch (stmt.kind) {
      case "set":
        if (stmt.value.kind === "variable" && this.slotOf(stmt.value) === this.slotOf(stmt.variable)) break;
        this.value(stmt.value);
        this.set(stmt.variable);
        break;
      case "store":
        this.access(storeOps[stmt.chunk], stmt, stmt.value);
        break;
      case "call":
      case "tailCall":
        this.#call(stmt);
        break;
      case "return":
        if (stmt.value) this.value(stmt.value);
        this.#moveStackPointer(this.definition.frameBytes);
        this.out.byte(Op.return);
        break;
      case "if":
        this.#if(stmt);
        break;
      case "switch":
        this.#switch(stmt);
        break;
      case "block":
      case "loop":
        this.#levels[stmt.label] = this.#open(Op[stmt.kind]);
        this.#body(stmt.body);
        this.#close();
        break;
      case "jump":
        this.#branch(this.#levels[stmt.label]);
        break;
      case "unreachable":
        this.out.byte(Op.unreachable);
        break;
    }
  }

  #if(stmt: Stmt & { kind: "if" }): void {
    const label = Cminor.soleJump(stmt);
    if (label !== undefined) {
      this.#branch(this.#levels[label], stmt.test);
      return;
    }
    this.value(stmt.test);
    this.#open(Op.if);
    this.#body(stmt.ifTrue);
    if (stmt.ifFalse.length > 0) this.out.byte(Op.else);
    this.#body(stmt.ifFalse);
    this.#close();
  }

  #call(site: CallSite): void {
    const { callee, args } = site;
    const isTail = site.kind === "tailCall";
    const intrinsic = callee.kind === "symbol" ? this.symbols.intrinsic(callee.name) : undefined;
    if (intrinsic) {
      this.#intrinsic(intrinsic, site);
      return;
    }
    for (const arg of args) this.value(arg);
    if (callee.kind === "symbol") {
      this.out.byte(isTail ? Op.returnCall : Op.call);
      this.leaveGap("function", callee.name);
    } else {
      this.value(callee);
      this.out.byte(isTail ? Op.returnCallIndirect : Op.callIndirect);
      this.leaveGap("signature", signatureOfCall(site));
      this.out.byte(0);
    }
    if (!isTail) this.#takeResult(site);
  }

  #takeResult(site: CallSite): void {
    if (site.kind === "tailCall") this.out.byte(Op.return);
    else if (site.result) this.set(site.result);
    else if (site.returns) this.out.byte(Op.drop);
  }

  #intrinsic({ code, skips, returnsFirstArgument }: Intrinsic, site: CallSite): void {
    const isResultUsed = site.kind === "tailCall" || site.result !== undefined;
    this.sharing((save) => {
      const args = site.args.slice(skips);
      if (returnsFirstArgument && isResultUsed) {
        args[0] = save(args[0]);
        this.value(args[0]);
      }
      for (const arg of args) this.value(arg);
    });
    this.out.bytes(code);
    if (isResultUsed || !returnsFirstArgument) this.#takeResult(site);
  }

  /** Each arm follows the end of a block of its own, except that one which only jumps needs none. */
  #switch({ on, cases, otherwise }: Stmt & { kind: "switch" }): void {
    const end = this.#open(Op.block);
    const written: (readonly Stmt[])[] = [];
    const levelOf = (body: readonly Stmt[]): Level => {
      if (body.length === 0) return end;
      if (body[0].kind === "jump") return this.#levels[body[0].label];
      written.push(body);
      return this.#open(Op.block);
    };
    const fallback = levelOf(otherwise);
    const branches = cases.toReversed().flatMap(({ values, body }) => {
      const to = levelOf(body);
      return values.map((value) => ({ value, to }));
    });
    branches.sort((a, b) => (a.value < b.value ? -1 : 1));
    if (on.type === "i32" && isDense(branches)) this.#table(on, branches, fallback);
    else this.sharing((save) => this.#dispatch(save(on), branches, fallback));
    for (const body of written.toReversed()) {
      this.#close();
      this.#body(body);
      if (body !== written[0] && !endsInTransfer(body)) this.#branch(end);
    }
    this.#close();
  }

  /** A binary search that ends in tables and short chains of comparisons. */
  #dispatch(on: Cminor.Expr, branches: readonly Branch[], fallback: Level): void {
    if (isDense(branches)) this.#table(on, branches, fallback);
    else if (branches.length <= longestChain) {
      for (const { value, to } of branches) this.#branch(to, binary("eq", on, int(on.type, value)));
      this.#branch(fallback);
    } else {
      const middle = branches.length >> 1;
      this.value(binary("lt", on, int(on.type, branches[middle].value)));
      this.#open(Op.if);
      this.#dispatch(on, branches.slice(0, middle), fallback);
      this.#close();
      this.#dispatch(on, branches.slice(middle), fallback);
    }
  }

  #table(on: Cminor.Expr, branches: readonly Branch[], fallback: Level): void {
    const first = branches[0].value;
    const levels = new Array<Level>(Number(span(branches))).fill(fallback);
    for (const { value, to } of branches) levels[Number(value - first)] = to;
    const position = binary("sub", on, int(on.type, first));
    if (on.type === "i64") this.#branch(fallback, binary("geu", position, int("i64", levels.length)));
    this.value(on.type === "i64" ? Cminor.unary("wrap", "i32", position) : position);
    this.out.byte(Op.brTable).vector(levels, (level) => this.#target(level));
    this.#target(fallback);
  }
}

const span = (branches: readonly Branch[]): bigint => branches[branches.length - 1].value - branches[0].value + 1n;

const isDense = (branches: readonly Branch[]): boolean =>
  branches.length > longestChain && span(branches) <= Math.min(4 * branches.length, longestTable);

function endsInTransfer(body: readonly Stmt[]): boolean {
  const { kind } = body[body.length - 1];
  return kind === "jump" || kind === "return" || kind === "tailCall" || kind === "unreachable";
}
