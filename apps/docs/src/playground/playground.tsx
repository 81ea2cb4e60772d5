import { defineComponent, onBeforeUnmount, onMounted, ref, shallowRef, type VNode, watch } from "vue";
import { type Example, examples } from "../examples/index.ts";
import { CallForm } from "./call-form.ts";
import { Editor } from "./editor/editor.ts";
import { type ListingName, listingNames } from "./protocol.ts";
import { runPanel } from "./run-panel.tsx";
import { type Result, Session } from "./session.ts";
import { fragmentFor, fragmentPrefix, sourceIn } from "./share.ts";
import "./playground.css";

const tabs = ["Run", ...listingNames] as const;

/** Laying out more text than this would freeze the page. */
const mostListed = 300_000;

function statusOf({ isRunning, isChecking, isCompiled, errorCount, analysis }: Session): string {
  if (isChecking.value) return "Checking…";
  if (isRunning.value) return "Running…";
  if (errorCount.value > 0) return errorCount.value === 1 ? "1 error" : `${errorCount.value} errors`;
  if (!isCompiled.value) return "Not checked";
  const unchecked = analysis.value?.assumed.filter(({ status }) => status !== "axiom").length ?? 0;
  return unchecked === 0 ? "No errors" : `No errors, ${unchecked} unchecked ${unchecked === 1 ? "proof" : "proofs"}`;
}

function listingView(session: Session, listing: Result | undefined): VNode {
  if (!session.isCompiled.value && !session.isChecking.value)
    return <p class="note">The source does not compile. The Run tab says why.</p>;
  if (!listing) return <p class="note">Compiling…</p>;
  const { text, isFailure } = listing;
  const shown = text.length > mostListed ? `${text.slice(0, mostListed)}\n… and more` : text;
  return <pre class={["listing", { failure: isFailure }]}>{shown}</pre>;
}

export default defineComponent(() => {
  const session = new Session();
  const form = new CallForm(session);
  const host = ref<HTMLElement>();
  const tab = ref<"Run" | ListingName>("Run");
  const listing = shallowRef<Result>();
  const notice = ref("");
  let editor: Editor | undefined;

  function open({ source, call }: Pick<Example, "source"> & Partial<Example>): void {
    form.reset(call);
    editor?.replace(source);
  }

  async function openLink(): Promise<void> {
    if (!location.hash.startsWith(fragmentPrefix)) return;
    try {
      open({ source: await sourceIn(location.hash) });
    } catch {
      notice.value = "The link is damaged or too large, so its source was not opened.";
    }
  }

  /** Keeps the source in the address, so that a reload loses nothing. */
  async function updateAddress(): Promise<boolean> {
    const fragment = await fragmentFor(session.source.value);
    if (host.value) history.replaceState(history.state, "", fragment ?? location.pathname);
    return fragment !== undefined;
  }

  async function share(): Promise<void> {
    if (!(await updateAddress())) {
      notice.value = "The source is too large for a link.";
      return;
    }
    try {
      await navigator.clipboard.writeText(location.href);
      notice.value = "The link is copied.";
    } catch {
      notice.value = "The link is in the address bar.";
    }
  }

  function change(source: string): void {
    notice.value = "";
    session.edit(source);
  }

  function run(): void {
    tab.value = "Run";
    form.submit();
  }

  watch(session.analysis, (analysis) => editor?.mark(analysis));
  watch(session.isChecking, (isChecking) => {
    const isUntouched = location.hash === "" && session.source.value === examples[0].source;
    if (!isChecking && !isUntouched) void updateAddress();
  });
  watch([tab, session.isCompiled], async ([name, isCompiled], _, onCleanup) => {
    let isWanted = true;
    onCleanup(() => {
      isWanted = false;
    });
    listing.value = undefined;
    if (name === "Run" || !isCompiled) return;
    const listed = await session.list(name);
    if (isWanted) listing.value = listed;
  });

  onMounted(() => {
    editor = new Editor(host.value as HTMLElement, { change, run });
    open(examples[0]);
    void openLink();
    addEventListener("hashchange", openLink);
  });
  onBeforeUnmount(() => {
    removeEventListener("hashchange", openLink);
    editor?.destroy();
    session.close();
  });

  const isBusy = (): boolean =>
    session.isChecking.value ||
    session.isRunning.value ||
    (tab.value !== "Run" && session.isCompiled.value && !listing.value);

  const toolbar = (): VNode => (
    <div class="toolbar">
      <select
        aria-label="Example"
        onChange={(event) => open(examples[Number((event.target as HTMLSelectElement).value)])}
      >
        <option hidden selected={examples.every(({ source }) => source !== session.source.value)}>
          Examples
        </option>
        {examples.map(({ title, source }, at) => (
          <option key={title} value={at} selected={source === session.source.value}>
            {title}
          </option>
        ))}
      </select>
      <button type="button" onClick={share}>
        Share
      </button>
      <button type="button" class="stop" disabled={!isBusy()} onClick={() => session.stop()}>
        Stop
      </button>
      <span class="notice" aria-live="polite">
        {notice.value}
      </span>
      <output class={["status", { failure: session.errorCount.value > 0 }]}>{statusOf(session)}</output>
    </div>
  );

  const tabButton = (name: typeof tab.value): VNode => (
    <button
      key={name}
      type="button"
      role="tab"
      aria-selected={name === tab.value}
      onClick={() => {
        tab.value = name;
      }}
    >
      {name}
    </button>
  );

  return () => (
    <div class="widget playground">
      {toolbar()}
      <div class="editor" ref={host} />
      <div class="side">
        <div role="tablist">{tabs.map(tabButton)}</div>
        <div role="tabpanel" aria-label={tab.value}>
          {tab.value === "Run"
            ? runPanel(session, form, (range) => editor?.select(range))
            : listingView(session, listing.value)}
        </div>
      </div>
    </div>
  );
});
