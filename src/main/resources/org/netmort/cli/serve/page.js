// The server draws every view. This sends what the user changed, asks for the view again, and patches the page to match.
"use strict";

const STOPPED = "netmort is no longer running. Start it again: your files and results are kept.";
const TYPING_PAUSE = 700;
const WATCH_PAUSE = 700;

/** Controls whose text the server has not taken yet, each with its change once that is on its way. Views leave them alone. */
const unsent = new Map();
/** Changes are sent one at a time, in order. */
let queue = Promise.resolve();
let views = 0;
let watching;
let typing;

async function ask(address, options) {
  const answer = await fetch(address, options).catch(() => {
    throw new Error(STOPPED);
  });
  const text = await answer.text();
  if (!answer.ok) throw Object.assign(new Error(text), { status: answer.status });
  return text;
}

const post = (address, body = "") => ask(address, { method: "POST", body });
const parse = (html) => new DOMParser().parseFromString(html, "text/html");
const adding = (address, values) => `${address}&${new URLSearchParams(values)}`;

/** Keeps the focus, the folds that are open, and what is being typed. */
function patch(old, fresh) {
  if (old.nodeName !== fresh.nodeName || old.id !== fresh.id) return old.replaceWith(fresh);
  if (old.nodeType !== Node.ELEMENT_NODE) {
    if (old.nodeValue !== fresh.nodeValue) old.nodeValue = fresh.nodeValue;
    return;
  }
  if (old.dataset.load || unsent.has(old) || old.dataset.refused) return;
  if (old.matches("details")) fresh.open = old.open;
  const value = fresh.value;
  for (const name of old.getAttributeNames()) if (!fresh.hasAttribute(name)) old.removeAttribute(name);
  for (const { name, value } of fresh.attributes) if (old.getAttribute(name) !== value) old.setAttribute(name, value);
  patchChildren(old, fresh);
  if (old.matches("[data-send] :is(input, select, textarea)") && old.value !== value) old.value = value;
}

function patchChildren(old, fresh) {
  const [was, now] = [[...old.childNodes], [...fresh.childNodes]];
  now.forEach((node, i) => (i < was.length ? patch(was[i], node) : old.append(node)));
  was.slice(now.length).forEach((node) => node.remove());
}

/** Puts each fault of the verdict beside the control of its key, or of the key that it mentions. */
function placeFaults() {
  const plain = (key) => key.replace(/^sweep\.|\.1\b/g, "");
  const fields = [...document.querySelectorAll("[data-key]")];
  for (const fault of document.querySelectorAll("[data-fault]")) {
    const [key, words] = [plain(fault.dataset.fault), fault.textContent];
    const mentioned = ({ dataset }) =>
      (/[._]/.test(dataset.key) && words.includes(plain(dataset.key))) || words.includes(`'${dataset.key.split(".").pop()}: `);
    const field = fields.find((each) => plain(each.dataset.key) === key) ?? fields.find(mentioned);
    const holder = field ?? (/\.yaml, line/.test(words) ? document.querySelector(".yaml") : null);
    if (!holder) continue;
    // Beside its field, a fault need not say where it is. The YAML stands right under the verdict.
    if (field) field.querySelector(".fault").textContent = key ? words.split(`${fault.dataset.fault}: `).pop() : words;
    const control = holder.querySelector("input[type=text], select, textarea");
    control.setAttribute("aria-invalid", "true");
    const go = Object.assign(document.createElement("button"), { textContent: "Go to it", onclick: () => control.focus() });
    if (field) fault.append(" ", go);
    for (let fold = holder.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
  }
}

async function settle(view) {
  clearTimeout(watching);
  if (document.querySelector("[data-watch]")) watching = setTimeout(() => refresh().catch(notify), WATCH_PAUSE);
  const region = document.querySelector("[data-load]");
  if (!region) return;
  region.setAttribute("aria-busy", "true");
  const html = await ask(region.dataset.load);
  if (view !== views) return;
  patchChildren(region, parse(html).body);
  region.removeAttribute("aria-busy");
  placeFaults();
}

async function refresh() {
  const view = ++views;
  document.querySelector("[data-load]")?.setAttribute("aria-busy", "true");
  const html = await ask(location.href);
  if (view !== views) return;
  patchChildren(document.querySelector("main"), parse(html).querySelector("main"));
  settle(view).catch(notify);
}

function notify(error) {
  document.getElementById("notice").textContent = error.message;
}

/** Does some work in its turn. It gives an address to go to, or null if nothing changed. A refusal is shown in the holder. */
function inTurn(holder, work) {
  const slot = holder?.querySelector(":scope > .fault");
  queue = queue.then(async () => {
    try {
      if (slot) slot.textContent = slot.dataset.refused = "";
      notify({ message: "" });
      const next = await work();
      if (next) location.href = next;
      else if (next !== null) await refresh();
    } catch (error) {
      if (slot) slot.textContent = slot.dataset.refused = error.message;
      else notify(error);
    }
  });
}

/** Of the changes to one control that wait their turn, only the last is sent. */
function send(control) {
  clearTimeout(typing);
  const holder = control.closest("[data-send]");
  const change = { value: control.value };
  unsent.set(control, change);
  inTurn(holder, async () => {
    if (unsent.get(control) !== change) return null;
    await post(holder.dataset.send, change.value);
    if (unsent.get(control) === change) unsent.delete(control);
    document.querySelectorAll(".card-actions > [data-refused]").forEach((slot) => (slot.dataset.refused = ""));
  });
}

/** A YAML file goes last, so that it overrules what was guessed from the others. */
function upload(zone, chosen) {
  const isYaml = (file) => /\.ya?ml$/i.test(file.name);
  const files = [...chosen].sort((a, b) => isYaml(a) - isYaml(b) || b.size - a.size);
  if (files.length === 0) return;
  inTurn(zone, async () => {
    zone.setAttribute("aria-busy", "true");
    try {
      const names = files.map((file) => ["name", file.name]);
      const page = zone.dataset.start ? await post(adding(zone.dataset.start, names)) : "";
      const draft = page ? { draft: new URL(page, location.href).searchParams.get("draft") } : {};
      for (const file of files) await post(adding(zone.dataset.upload, { ...draft, name: file.name }), file);
      return page;
    } finally {
      zone.removeAttribute("aria-busy");
      zone.querySelector("input").value = "";
    }
  });
}

async function quit(address) {
  await queue;
  try {
    await post(address);
  } catch (error) {
    if (error.status !== 409) throw error;
    if (!confirm(error.message)) return;
    await post(adding(address, { anyway: "yes" }));
  }
  views++;
  clearTimeout(watching);
  const farewell = document.createElement("main");
  farewell.textContent = "netmort has stopped, and your files and results are kept. You can close this tab.";
  document.body.replaceChildren(farewell);
}

document.addEventListener("input", ({ target }) => {
  if (!target.closest("[data-send]")) return;
  unsent.set(target, null);
  if (target.type === "range") target.nextElementSibling.value = target.value;
  if (target.matches("textarea")) {
    clearTimeout(typing);
    typing = setTimeout(() => send(target), TYPING_PAUSE);
  }
});

document.addEventListener("change", ({ target }) => {
  if (target.type === "file") upload(target.closest("[data-upload]"), target.files);
  else if (target.closest("[data-send]")) send(target);
});

document.addEventListener("focusout", ({ target }) => {
  if (unsent.get(target) === null) send(target);
});

document.addEventListener("click", ({ target }) => {
  if (target.dataset.quit) quit(target.dataset.quit).catch(notify);
  const button = target.closest("[data-post]");
  if (!button || button.disabled) return;
  const holder = button.closest(".card-actions, .card");
  const named = holder?.querySelectorAll("[name]:not([type=radio]), [name]:checked") ?? [];
  const values = [...named].map((control) => [control.name, control.value]);
  button.disabled = true;
  inTurn(holder, async () => {
    try {
      const faulty = document.querySelector("[data-send] > [data-refused]:not(:empty), #verdict:not([aria-busy]) .faults");
      if (faulty && button.closest("aside")) throw new Error("First mend what is in red.");
      return await post(adding(button.dataset.post, values));
    } finally {
      button.disabled = false;
    }
  });
});

// A file dropped beside the zone would otherwise replace the page.
document.addEventListener("dragover", (event) => event.preventDefault());
document.addEventListener("drop", (event) => {
  if (event.dataTransfer.files.length === 0) return;
  event.preventDefault();
  const zone = event.target.closest("[data-upload]") ?? document.querySelector("[data-upload]");
  if (zone) upload(zone, event.dataTransfer.files);
});

// Closing the tab keeps what was being typed.
window.addEventListener("pagehide", () => {
  for (const control of unsent.keys()) {
    if (control.isConnected) navigator.sendBeacon(control.closest("[data-send]").dataset.send, control.value);
  }
});

settle(views).catch(notify);
