import "temml/dist/Temml-Local.css";
import { make, part } from "./dom.js";
import { Engine } from "./engine.js";
import { EXAMPLES, FIRST_EXAMPLE } from "./examples.js";
import type { Fault, Reply } from "./replies.js";
import { METHOD_NAMES, fromFragment, isMethod, toFragment, type Session } from "./session.js";
import { showAnswer, showStatus } from "./views/answer.js";
import { Checker } from "./views/checker.js";
import { Editor } from "./views/editor.js";
import { PlotView } from "./views/plot.js";
import { showSensitivities } from "./views/sensitivities.js";
import { Sliders } from "./views/sliders.js";
import { StartFields } from "./views/start.js";
import { showFormulas } from "./views/typeset.js";

/** Typing must pause this long before the system is solved again. */
const TYPING_MS = 300;
/** A solve that takes less than this is not announced, which keeps the page from flickering. */
const PATIENCE_MS = 250;

const examples = part("examples", HTMLSelectElement);
const method = part("method", HTMLSelectElement);
const cancelButton = part("cancel", HTMLButtonElement);
const shareButton = part("share", HTMLButtonElement);

let session = fromFragment(location.hash) ?? FIRST_EXAMPLE;
let isMethodChosen = false;
let typingTimer: number | undefined;
let patienceTimer: number | undefined;

const engine = new Engine(receive);
const plot = new PlotView(change);
const editor = new Editor((system) => {
  // An example's method, view and sliders belong to its own text.
  if (!isMethodChosen) method.value = "auto";
  change(
    { system, method: isMethodChosen ? session.method : "auto", params: new Map(), view: new Map() },
    TYPING_MS,
  );
});
const sliders = new Sliders((name, value) => {
  change({ params: new Map(session.params).set(name, value) });
});
const startFields = new StartFields((name, text) => {
  change({ start: withEntry(session.start, name, text) }, TYPING_MS);
});
const checker = new Checker((key, text) => {
  change({ claims: withEntry(session.claims, key, text) }, TYPING_MS);
});

function withEntry(entries: ReadonlyMap<string, string>, key: string, text: string): Map<string, string> {
  return new Map([...new Map(entries).set(key, text)].filter(([, value]) => value !== ""));
}

/** Puts a whole session on the page. */
function open(opened: Session): void {
  editor.show(opened.system);
  method.value = opened.method;
  isMethodChosen = false;
  change(opened);
}

function change(changes: Partial<Session>, delay = 0): void {
  session = { ...session, ...changes };
  examples.value = [...EXAMPLES].find(([, { system }]) => system === session.system)?.[0] ?? "";
  shareButton.textContent = "Copy link";
  document.body.ariaBusy = "true";
  window.clearTimeout(typingTimer);
  if (delay > 0) typingTimer = window.setTimeout(run, delay);
  else run();
}

function run(): void {
  typingTimer = undefined;
  patienceTimer ??= window.setTimeout(() => {
    cancelButton.disabled = false;
    withholdAnswer("Solving…");
  }, PATIENCE_MS);
  engine.run(session);
}

/** Dims what an earlier solve left, so that it is not taken for the answer. */
function withholdAnswer(status: string): void {
  showStatus(status);
  document.body.classList.add("stale");
}

function finish(): void {
  window.clearTimeout(patienceTimer);
  patienceTimer = undefined;
  if (document.activeElement === cancelButton) part("solve", HTMLButtonElement).focus();
  cancelButton.disabled = true;
  document.body.ariaBusy = "false";
  history.replaceState(null, "", toFragment(session));
}

function cancel(): void {
  if (cancelButton.disabled) return;
  engine.cancel();
  withholdAnswer("Cancelled.");
  finish();
}

function receive(reply: Reply): void {
  // The text has changed since, and a new solve is about to begin.
  if (typingTimer !== undefined) return;
  switch (reply.kind) {
    case "outline":
      editor.showFault(undefined);
      startFields.show(reply.outline.starts, session.start);
      sliders.show(reply.outline.inputs, session.params);
      checker.show(reply.outline.claims, session.claims);
      showFormulas(reply.outline);
      break;
    case "findings":
      checker.showFindings(reply.findings);
      break;
    case "solution":
      // While a slider or a drag keeps the worker busy, each answer shows that it is not stuck.
      window.clearTimeout(patienceTimer);
      patienceTimer = undefined;
      showAnswer(reply.solution);
      showSensitivities(reply.solution);
      plot.show(reply.solution, session);
      document.body.classList.remove("stale");
      break;
    case "fault":
      showFault(reply.fault);
      break;
    case "done":
      finish();
  }
}

function showFault(fault: Fault): void {
  const isBlank = session.system.trim() === "";
  editor.showFault(isBlank ? undefined : fault);
  if (fault.start !== undefined) startFields.markFaulty(fault.start);
  else checker.showFindings([]);
  withholdAnswer(isBlank ? "Type an equation." : "Not solved: see the message under the system.");
}

async function share(): Promise<void> {
  history.replaceState(null, "", toFragment(session));
  try {
    await navigator.clipboard.writeText(location.href);
    shareButton.textContent = "Link copied";
  } catch {
    shareButton.textContent = "Copy it from the address bar";
  }
}

examples.append(make("option", { value: "", hidden: true }, "Load an example…"));
examples.append(...Array.from(EXAMPLES.keys(), (name) => make("option", {}, name)));
examples.addEventListener("change", () => {
  open(EXAMPLES.get(examples.value) ?? session);
});
method.append(...Object.entries(METHOD_NAMES).map(([value, name]) => make("option", { value }, name)));
method.addEventListener("change", () => {
  isMethodChosen = true;
  if (isMethod(method.value)) change({ method: method.value });
});
part("problem", HTMLFormElement).addEventListener("submit", (event) => {
  event.preventDefault();
  change({});
});
cancelButton.addEventListener("click", cancel);
shareButton.addEventListener("click", () => void share());
window.addEventListener("keydown", ({ key }) => {
  if (key === "Escape") cancel();
});
window.addEventListener("hashchange", () => {
  open(fromFragment(location.hash) ?? session);
});
open(session);
