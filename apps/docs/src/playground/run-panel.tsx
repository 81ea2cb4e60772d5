/** The first tab: what is wrong with the source, or else the form that calls an export. */
import type { VNode } from "vue";
import type { CallForm } from "./call-form.ts";
import type { Range } from "./editor/editor.ts";
import type { Analysis } from "./protocol.ts";
import type { Result, Session } from "./session.ts";

type Reveal = (range: Range) => void;

const typedIn = (event: Event): string => (event.target as HTMLInputElement).value;

function duration(milliseconds: number): string {
  return milliseconds < 1000 ? `${milliseconds.toFixed(1)} ms` : `${(milliseconds / 1000).toFixed(2)} s`;
}

const resultView = ({ text, isFailure, milliseconds }: Result): VNode => (
  <section>
    <h3>Result {milliseconds !== undefined && <span class="time">{duration(milliseconds)}</span>}</h3>
    <pre class={["result", { failure: isFailure }]}>{text}</pre>
  </section>
);

function formView(session: Session, form: CallForm, { exports }: Analysis): VNode {
  const callee = form.callee.value;
  if (!callee) return <p class="note">This file exports nothing. Add a Definition to call it from here.</p>;
  const submit = (event: Event): void => {
    event.preventDefault();
    form.submit();
  };
  const choose = (event: Event): void => {
    form.chosen.value = typedIn(event);
  };
  return (
    <form onSubmit={submit}>
      <div class="row">
        <select aria-label="Export" onChange={choose}>
          {exports.map(({ name }) => (
            <option key={name} value={name} selected={name === callee.name}>
              {name}
            </option>
          ))}
        </select>
        <button type="submit" class="primary" disabled={session.isRunning.value || !session.isCompiled.value}>
          Run
        </button>
      </div>
      <p class="signature">{callee.coqType}</p>
      {callee.params?.map(({ name }, at) => (
        <label key={`${callee.name} ${at}`} class="argument">
          <span>{name}</span>
          <input
            value={form.args.value[at]}
            spellcheck={false}
            autocapitalize="off"
            autocomplete="off"
            onInput={(event) => form.type(at, typedIn(event))}
          />
        </label>
      ))}
    </form>
  );
}

const assumedView = ({ assumed }: Analysis, reveal: Reveal): VNode => (
  <section class="assumed">
    <h3>Taken on trust</h3>
    {assumed.map((each) => (
      <button key={each.from} type="button" class="place" onClick={() => reveal(each)}>
        <span class="badge">{each.status}</span> {each.name}
      </button>
    ))}
    <p class="note">Only Coq can check a tactic proof, and the playground has no Coq.</p>
  </section>
);

export function runPanel(session: Session, form: CallForm, reveal: Reveal): VNode {
  const analysis = session.analysis.value;
  const { failure, result, errorCount } = session;
  if (failure.value) return <pre class="result failure">{failure.value}</pre>;
  if (!analysis) return <p class="note">Loading the compiler…</p>;
  return (
    <div class="run">
      {errorCount.value === 0 && formView(session, form, analysis)}
      <div aria-live="polite">{result.value && resultView(result.value)}</div>
      {analysis.problems.map((problem) => (
        <button
          key={problem.rendered}
          type="button"
          class={["problem", problem.severity]}
          onClick={() => reveal(problem)}
        >
          {problem.rendered}
        </button>
      ))}
      {analysis.outputs.length > 0 && (
        <section>
          <h3>Answers</h3>
          <pre class="answers">{analysis.outputs.join("\n")}</pre>
        </section>
      )}
      {analysis.assumed.length > 0 && assumedView(analysis, reveal)}
    </div>
  );
}
