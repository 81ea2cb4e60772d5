import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { type Diagnostic, lintGutter, setDiagnostics } from "@codemirror/lint";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import type { Analysis } from "../protocol.ts";
import { gallina } from "./gallina.ts";

const assumptionNotes = {
  unchecked: "Unchecked: only Coq can check a tactic proof, and the playground has no Coq.",
  admitted: "Admitted: this is assumed, not proved.",
  axiom: "An axiom: this is assumed, not proved.",
};

export type EditorEvents = Readonly<{ change(source: string): void; run(): void }>;

export class Editor {
  readonly #view: EditorView;

  constructor(parent: HTMLElement, { change, run }: EditorEvents) {
    const runKey = {
      key: "Mod-Enter",
      run() {
        run();
        return true;
      },
    };
    this.#view = new EditorView({
      parent,
      extensions: [
        gallina,
        lintGutter(),
        lineNumbers(),
        EditorView.lineWrapping,
        history(),
        bracketMatching(),
        keymap.of([runKey, ...defaultKeymap, ...historyKeymap]),
        EditorView.contentAttributes.of({ "aria-label": "Gallina source" }),
        EditorView.updateListener.of(({ docChanged, state }) => docChanged && change(state.doc.toString())),
      ],
    });
  }

  replace(source: string): void {
    const changes = { from: 0, to: this.#view.state.doc.length, insert: source };
    this.#view.dispatch({ changes, selection: { anchor: 0 }, scrollIntoView: true });
  }

  mark(analysis: Analysis | undefined): void {
    const { problems = [], assumed = [] } = analysis ?? {};
    const notes = assumed.map(
      ({ status, from, to }): Diagnostic => ({ severity: "info", from, to, message: assumptionNotes[status] }),
    );
    const marks = [...problems, ...notes].map((mark) => ({ ...mark, ...this.#within(mark) }));
    this.#view.dispatch(setDiagnostics(this.#view.state, marks));
  }

  select(range: Range): void {
    const { from, to } = this.#within(range);
    this.#view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
    this.#view.focus();
  }

  destroy(): void {
    this.#view.destroy();
  }

  #within({ from, to }: Range): Range {
    const { length } = this.#view.state.doc;
    return { from: Math.min(from, length), to: Math.min(to, length) };
  }
}

export type Range = Readonly<{ from: number; to: number }>;
