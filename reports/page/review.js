"use strict";

const BASELINE_NAME = "qbaudit-baseline.json";
const DECIDED = ["accepted", "dismissed"];
const LABELS = { accepted: ["Accept", "Accepted"], dismissed: ["Dismiss", "Dismissed"] };

const byId = (id) => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);
const filters = byId("filters");
const findings = [...document.querySelectorAll(".finding")].map((card) => {
  const id = card.id.slice("f-".length);
  const entry = data.entries[id];
  const locked = card.hasAttribute("data-locked");
  return { id, card, entry, locked, decision: entry.decision, note: entry.note, unsaved: false };
});
const findingOf = new Map(findings.map((finding) => [finding.card, finding]));
let current = null;
let storageWorks = true;

// Memory

function withStorage(name, action) {
  try {
    return action(window[name]);
  } catch {
    if (name === "localStorage") {
      storageWorks = false;
      byId("no-storage").hidden = false;
    }
    return null;
  }
}

// Decisions are kept by finding, so they carry over to the next report on the same book. Each
// records what the baseline said when it was made: a baseline that has changed since then wins.
const storageKey = (finding) => `qbaudit:${finding.id}`;
const inBaseline = (finding) => `${finding.entry.decision}:${finding.entry.note}`;

function remember(finding) {
  const { decision, note, unsaved, correction } = finding;
  const kept = JSON.stringify({ decision, note, unsaved, correction, over: inBaseline(finding) });
  withStorage("localStorage", (storage) => storage.setItem(storageKey(finding), kept));
}

function recall(finding) {
  const text = withStorage("localStorage", (storage) => storage.getItem(storageKey(finding)));
  const kept = text && JSON.parse(text);
  if (kept?.over === inBaseline(finding) && !finding.locked) {
    const { decision, note, unsaved, correction } = kept;
    Object.assign(finding, { decision, note, unsaved, correction });
  }
}

// Deciding

function paint(finding) {
  const { card, decision, note } = finding;
  if (finding.locked) return;
  card.dataset.decision = decision;
  for (const button of card.querySelectorAll(".decision button")) {
    const pressed = button.value === decision;
    button.setAttribute("aria-pressed", pressed);
    button.textContent = LABELS[button.value][Number(pressed)];
  }
  const field = card.querySelector(".decision input");
  if (field.value !== note) field.value = note;
  const onPaper = LABELS[decision]?.[1] ?? "☐ Accept \u2003 ☐ Dismiss";
  card.querySelector(".print-only").textContent = note ? `${onPaper} \u2003 ${note}` : onPaper;
}

function change(finding, update) {
  if (finding.locked) return;
  Object.assign(finding, update, { unsaved: true });
  remember(finding);
  paint(finding);
  showProgress();
}

function decide(finding, decision) {
  const undecided = finding.entry.decision === "open" ? "open" : "new";
  change(finding, { decision: decision ?? undecided, correction: data.corrections[finding.id] });
}

function showProgress() {
  const decided = findings.filter((finding) => DECIDED.includes(finding.decision)).length;
  const unsaved = findings.some((finding) => finding.unsaved) ? ", not saved" : "";
  byId("progress").textContent = `${decided} of ${findings.length} decided${unsaved}`;
}

function save() {
  const entries = findings
    .filter(({ locked, decision, note }) => !locked && (decision !== "new" || note))
    .map(({ entry, decision, note, correction }) => ({
      ...entry,
      decision,
      note,
      correction: correction ?? entry.correction,
    }));
  const baseline = { ...data.header, findings: [...data.elsewhere, ...entries] };
  const file = new Blob([JSON.stringify(baseline, null, 2), "\n"], { type: "application/json" });
  const link = document.createElement("a");
  Object.assign(link, { href: URL.createObjectURL(file), download: BASELINE_NAME }).click();
  for (const finding of findings.filter(({ unsaved }) => unsaved)) {
    finding.unsaved = false;
    remember(finding);
  }
  showProgress();
}

// Filtering

function searchText(finding) {
  finding.text ??= [...finding.card.querySelectorAll(":scope > :not(.decision)")]
    .map((part) => part.textContent)
    .join(" ")
    .toLowerCase();
  return `${finding.text} ${finding.note.toLowerCase()}`;
}

function matches(finding, wanted, words) {
  const decision = DECIDED.includes(finding.decision) ? finding.decision : "undecided";
  const facts = { ...finding.card.dataset, decision };
  return (
    Object.entries(wanted).every(([name, value]) => !value || facts[name] === value) &&
    words.every((word) => searchText(finding).includes(word))
  );
}

const filtersKey = `qbaudit:filters:${location.pathname}`;

function applyFilters() {
  const chosen = Object.fromEntries(new FormData(filters));
  const { search, ...wanted } = chosen;
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  let shown = 0;
  for (const finding of findings) {
    const hidden = !matches(finding, wanted, words);
    if (finding.card.hidden !== hidden) finding.card.hidden = hidden;
    shown += !hidden;
  }
  byId("shown").textContent = `Showing ${shown} of ${findings.length}`;
  byId("no-match").hidden = shown > 0;
  withStorage("sessionStorage", (storage) => storage.setItem(filtersKey, JSON.stringify(chosen)));
}

function restoreFilters() {
  const kept = withStorage("sessionStorage", (storage) => JSON.parse(storage.getItem(filtersKey)));
  for (const [name, value] of Object.entries(kept ?? {})) filters.elements[name].value = value;
}

function clearFilters() {
  filters.reset();
  applyFilters();
}

// Moving about

function select(finding) {
  current?.card.classList.remove("current");
  current = finding;
  finding.card.classList.add("current");
}

function goTo(finding) {
  select(finding);
  finding.card.focus({ preventScroll: true });
  finding.card.scrollIntoView({ block: "start" });
}

function step(direction) {
  const order = direction > 0 ? findings : [...findings].reverse();
  const next = order.slice(order.indexOf(current) + 1).find(({ card }) => !card.hidden);
  if (next) goTo(next);
}

function followLink() {
  const finding = findingOf.get(byId(location.hash.slice(1)));
  if (finding?.card.hidden) clearFilters();
  if (finding) goTo(finding);
}

function decideAndGoOn(decision) {
  decide(current, decision);
  step(1);
}

const KEYS = {
  j: () => step(1),
  k: () => step(-1),
  "/": () => filters.elements.search.focus(),
};
const KEYS_ON_A_FINDING = {
  a: () => decideAndGoOn("accepted"),
  d: () => decideAndGoOn("dismissed"),
  u: () => decide(current, null),
  n: () => current.card.querySelector(".decision input")?.focus(),
};

function onKey(event) {
  if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
  if (event.target.matches("input, select")) {
    if (event.target.matches("input") && ["Enter", "Escape"].includes(event.key)) {
      event.target.blur();
      event.target.closest(".finding")?.focus();
    }
    return;
  }
  const action = KEYS[event.key] ?? (current?.card.hidden === false && KEYS_ON_A_FINDING[event.key]);
  if (action) {
    event.preventDefault();
    action();
  }
}

// Start

const findingAt = (event) => findingOf.get(event.target.closest(".finding"));
const list = byId("findings");
list.addEventListener("focusin", (event) => select(findingAt(event)));
list.addEventListener("input", (event) => change(findingAt(event), { note: event.target.value }));
list.addEventListener("click", (event) => {
  if (!event.target.matches(".decision button")) return;
  const finding = findingAt(event);
  decide(finding, finding.decision === event.target.value ? null : event.target.value);
});
filters.addEventListener("input", applyFilters);
filters.addEventListener("change", applyFilters);
filters.addEventListener("submit", (event) => event.preventDefault());
byId("save").addEventListener("click", save);
byId("clear").addEventListener("click", clearFilters);
document.addEventListener("keydown", onKey);
window.addEventListener("hashchange", followLink);
window.addEventListener("storage", (event) => {
  // The same report in another tab.
  for (const finding of findings.filter((other) => storageKey(other) === event.key)) {
    recall(finding);
    paint(finding);
  }
  showProgress();
});
window.addEventListener("beforeunload", (event) => {
  if (!storageWorks && findings.some(({ unsaved }) => unsaved)) event.preventDefault();
});

for (const finding of findings) {
  recall(finding);
  paint(finding);
}
filters.hidden = byId("hints").hidden = false;
restoreFilters();
applyFilters();
showProgress();
followLink();
