/** Commands that declare constants: definitions, theorems, fixpoints, assumptions and instances. */
import type {
  CommandForm,
  CommandOf,
  DefinitionBody,
  FixpointDefinition,
  Name,
  NotationDefinition,
  Statement,
} from "../ast.ts";
import { endsSentence } from "../lexer/lexer.ts";
import type { Parser } from "../parser.ts";
import { binder, binders, recursiveBinders } from "../terms/binders.ts";
import { fieldsUntil } from "../terms/literals.ts";
import { fieldValue } from "../terms/terms.ts";
import { whereNotations } from "./notations.ts";
import { reductionIn } from "./queries.ts";
import {
  type CommandTable,
  declaredName,
  globalName,
  priority,
  type Sentence,
  synonyms,
  typeAnnotation,
} from "./sentence.ts";

function definitionBody(parser: Parser): DefinitionBody {
  parser.expect(":=");
  const reduction = parser.accept("Eval") ? reductionIn(parser) : undefined;
  return { kind: "value", reduction, value: parser.term() };
}

function definition(parser: Parser, sentence: Sentence): CommandForm {
  const header = { name: declaredName(parser), binders: binders(parser), type: parser.termAfter(":") };
  const body = header.type && endsSentence(parser.token) ? sentence.proof() : definitionBody(parser);
  if (body.kind === "value" && body.value.kind === "hole" && body.value.tactic && header.type) {
    const { span, tactic } = body.value;
    return { kind: "definition", ...header, body: { kind: "script", span, steps: [tactic], ending: "Defined" } };
  }
  // `:= value : type` declares the type, which then gives the value its scope.
  if (body.kind === "value" && body.value.kind === "cast" && !header.type)
    return { kind: "definition", ...header, type: body.value.type, body: { ...body, value: body.value.term } };
  return { kind: "definition", ...header, body };
}

function theorem(parser: Parser, sentence: Sentence): CommandForm {
  const statement = (): Statement => ({
    name: declaredName(parser),
    binders: binders(parser),
    type: typeAnnotation(parser),
  });
  return { kind: "theorem", statements: parser.separated("with", statement), proof: sentence.proof() };
}

function fixpoint(parser: Parser, sentence: Sentence): CommandForm {
  const notations: NotationDefinition[] = [];
  const functions = parser.separated("with", (): FixpointDefinition => {
    const name = declaredName(parser);
    const header = { name, ...recursiveBinders(parser), type: parser.termAfter(":") };
    const body = parser.termAfter(":=");
    if (!body && !endsSentence(parser.token) && !parser.at("with") && !parser.at("where")) parser.expected("`:=`");
    const span = parser.spanFrom(name.span.start);
    notations.push(...whereNotations(parser));
    return { span, ...header, body };
  });
  return {
    kind: "fixpoint",
    corecursive: sentence.keyword.endsWith("CoFixpoint"),
    sectionLocal: sentence.keyword.startsWith("Let"),
    functions,
    notations,
    proof: functions.every(({ body }) => body) ? undefined : sentence.proof(),
  };
}

function assumptionGroup(parser: Parser): CommandOf<"assumption">["groups"][number] {
  const names = parser.some(
    () => parser.atIdentifier(),
    () => declaredName(parser),
  );
  const coercion = parser.accept(":>");
  return { names, coercion, type: coercion ? parser.term() : typeAnnotation(parser) };
}

/** `x y : A`, or `(x y : A) (z : B)`. */
function groupsOf<Group>(parser: Parser, group: () => Group): Group[] {
  if (!parser.at("(")) return [group()];
  return parser.many(
    () => parser.at("("),
    () => {
      const { start } = parser.advance();
      const inside = group();
      parser.expect(")", start);
      return inside;
    },
  );
}

function assumption(parser: Parser, { keyword }: Sentence): CommandForm {
  if (parser.accept("Inline") && parser.at("(") && parser.peek(1).kind === "numeral") {
    parser.advance();
    parser.natural();
    parser.expect(")");
  }
  const groups = groupsOf(parser, () => assumptionGroup(parser));
  return { kind: "assumption", variable: /^(Variable|Hypothes)/.test(keyword), groups };
}

function instance(parser: Parser, sentence: Sentence): CommandForm {
  const name = parser.atIdentifier() ? declaredName(parser) : undefined;
  const header = { name, binders: binders(parser), type: typeAnnotation(parser), priority: priority(parser) };
  const { start } = parser.peek(1);
  const fields = parser.accept(":=", "{") ? fieldsUntil(parser, "}", start, () => fieldValue(parser)) : undefined;
  const value = fields ? undefined : parser.termAfter(":=");
  const isRefined = sentence.attributes.some((attribute) => attribute.name === "refine");
  const opensProof = !sentence.program && (isRefined || !(fields || value));
  return { kind: "instance", ...header, fields, value, proof: opensProof ? sentence.proof() : undefined };
}

function coercionClasses(parser: Parser): Readonly<{ source: Name; target: Name }> {
  parser.expect(":");
  const source = globalName(parser);
  parser.expect(">->");
  return { source, target: globalName(parser) };
}

function coercion(parser: Parser, sentence: Sentence): CommandForm {
  const hasClasses = parser.peek(1).text === ":" && parser.peek(3).text === ">->";
  if (!hasClasses && !endsSentence(parser.peek(1))) return definition(parser, sentence);
  const name = globalName(parser);
  return { kind: "coercion", name, identity: false, classes: hasClasses ? coercionClasses(parser) : undefined };
}

function canonical(parser: Parser, sentence: Sentence): CommandForm {
  parser.accept("Structure");
  return endsSentence(parser.peek(1)) ? { kind: "canonical", name: globalName(parser) } : definition(parser, sentence);
}

function primitive(parser: Parser): CommandForm {
  const header = { name: declaredName(parser), type: parser.termAfter(":") };
  parser.expect(":=");
  parser.expect("#");
  return { kind: "primitive", ...header, operation: parser.identifier() };
}

const obligationOwner = (parser: Parser): Name | undefined => (parser.accept("of") ? parser.identifier() : undefined);

function obligation(parser: Parser, sentence: Sentence): CommandForm {
  const index = sentence.keyword === "Obligation" ? parser.natural() : undefined;
  const of = obligationOwner(parser);
  parser.skipSentence();
  return { kind: "obligation", index, of, proof: sentence.proof() };
}

function solveObligations(parser: Parser, { keyword }: Sentence): CommandForm {
  const of = obligationOwner(parser);
  parser.skipSentence();
  return { kind: "solve-obligations", of, admit: keyword.startsWith("Admit") };
}

export const definitionCommands: CommandTable = {
  ...synonyms("Definition, Example, Let, SubClass", definition),
  ...synonyms("Theorem, Lemma, Fact, Remark, Corollary, Proposition, Property", theorem),
  Goal: (parser, sentence) => ({ kind: "goal", type: parser.term(), proof: sentence.proof() }),
  ...synonyms("Fixpoint, CoFixpoint, Let Fixpoint, Let CoFixpoint", fixpoint),
  ...synonyms("Variable, Variables, Hypothesis, Hypotheses", assumption),
  ...synonyms("Axiom, Axioms, Parameter, Parameters, Conjecture, Conjectures", assumption),
  Context: (parser) => ({ kind: "context", binders: [...binder(parser), ...binders(parser)] }),
  ...synonyms("Implicit Type, Implicit Types", (parser) => ({
    kind: "implicit-types",
    groups: groupsOf(parser, () => ({ names: parser.identifiers(), type: typeAnnotation(parser) })),
  })),
  Instance: instance,
  "Declare Instance": (parser) => ({
    kind: "declare-instance",
    name: declaredName(parser),
    binders: binders(parser),
    type: typeAnnotation(parser),
    priority: priority(parser),
  }),
  ...synonyms("Existing Instance, Existing Instances", (parser) => ({
    kind: "existing-instance",
    names: parser.references(),
    priority: priority(parser),
  })),
  "Existing Class": (parser) => ({ kind: "existing-class", name: parser.reference() }),
  Coercion: coercion,
  "Identity Coercion": (parser) => ({
    kind: "coercion",
    name: declaredName(parser),
    identity: true,
    classes: coercionClasses(parser),
  }),
  Canonical: canonical,
  Primitive: primitive,
  ...synonyms("Next Obligation, Obligation", obligation),
  ...synonyms("Solve Obligations, Solve All Obligations, Admit Obligations", solveObligations),
};
