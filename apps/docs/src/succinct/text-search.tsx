/** Substring search by an FM-index, over a text that the visitor gives. */
import searcherUrl from "worker:succinct/searcher";
import { defineComponent, onBeforeUnmount, ref, shallowRef, type VNode, watch } from "vue";
import { Remote, Stopped } from "../threads/remote.ts";
import type { Indexed, Matches, Searcher } from "./searcher.ts";
import "./succinct.css";

const initialText = `Paste any text here. The index sorts every suffix of the text, and keeps only the byte before each one.
To count a pattern, it takes two rank queries for each byte of the pattern, however long the text is.
The index then stands in for the text: the excerpts below are read back from it, again by rank.`;

const counted = (count: number, one: string, many: string): string =>
  `${count.toLocaleString("en")} ${count === 1 ? one : many}`;

const indexedView = ({ textBytes, indexBytes, milliseconds }: Indexed): string =>
  `The index of ${counted(textBytes, "byte", "bytes")} takes ${counted(indexBytes, "byte", "bytes")}, and was built in ${Math.ceil(milliseconds)} ms.`;

const matchesView = ({ count, shown }: Matches): VNode => (
  <div class="matches">
    {shown.map(({ offset, before, found, after }) => (
      <div key={offset}>
        <span class="offset">{offset}</span>
        <span>
          {before}
          <mark>{found}</mark>
          {after}
        </span>
      </div>
    ))}
    {count > shown.length && <p class="note">And {(count - shown.length).toLocaleString("en")} more.</p>}
  </div>
);

export default defineComponent(() => {
  const searcher = new Remote<Searcher>(searcherUrl);
  const text = ref(initialText);
  const pattern = ref("text");
  const indexed = shallowRef<Indexed>();
  const matches = shallowRef<Matches>();
  const failure = ref<string>();
  let indexedText: string | undefined;

  async function update([wantedText, wantedPattern]: readonly string[]): Promise<void> {
    searcher.dropWaiting();
    try {
      if (indexedText !== wantedText) {
        indexedText = undefined;
        indexed.value = await searcher.ask("index", wantedText);
        // A later edit has asked for another index, and will search that.
        if (wantedText !== text.value || wantedPattern !== pattern.value) return;
        indexedText = wantedText;
      }
      matches.value = wantedPattern === "" ? undefined : await searcher.ask("search", wantedPattern);
      failure.value = undefined;
    } catch (error) {
      if (!(error instanceof Stopped)) failure.value = (error as Error).message;
    }
  }

  watch([text, pattern], update, { immediate: true });
  onBeforeUnmount(() => searcher.stop());

  const typeInto = (field: typeof text) => (event: Event) => {
    field.value = (event.target as HTMLInputElement).value;
  };

  return () => (
    <div class="widget text-search">
      <textarea aria-label="Text" rows={5} spellcheck={false} value={text.value} onInput={typeInto(text)} />
      <div class="toolbar">
        <input aria-label="Pattern" placeholder="Search for…" value={pattern.value} onInput={typeInto(pattern)} />
        <output>
          {failure.value ?? (pattern.value && matches.value && counted(matches.value.count, "match", "matches"))}
        </output>
      </div>
      {pattern.value && matches.value && matchesView(matches.value)}
      <p class="note">{indexed.value && indexedView(indexed.value)}</p>
    </div>
  );
});
