// The student's page: choosing a method, the buttons around the workspace, and the menus.

import { Draft } from "./draft.js";
import { goToMistake, listenToForm } from "./form.js";
import { ask, report, save, whileBusy } from "./requests.js";
import { Workspace } from "./workspace.js";

const element = (id) => document.getElementById(id);
const workspace = new Workspace();

function onClick(selector, act) {
  document.addEventListener("click", (event) => {
    const target = event.target.closest(selector);
    if (target) act(target, event);
  });
}

function followAddress() {
  const method = new URLSearchParams(location.search).get("method");
  document.body.classList.toggle("working", Boolean(method));
  if (method && method !== workspace.draft?.method) workspace.open(Draft.recall(method));
}

function begin(draft) {
  workspace.open(draft);
  history.pushState(null, "", `?method=${draft.method}`);
  followAddress();
  showPane("inputs");
  element("subject").focus();
}

/** A narrow screen shows one pane at a time. */
function showPane(name) {
  document.querySelector(".workspace").dataset.pane = name;
  for (const tab of document.querySelectorAll(".tabs button")) tab.setAttribute("aria-pressed", tab.dataset.pane === name);
}

function closeMenus(except) {
  for (const menu of document.querySelectorAll(".menu[open]")) if (menu !== except) menu.open = false;
}

async function openFile(file) {
  const upload = new FormData();
  upload.append("file", file);
  begin(new Draft(await (await ask("/open", upload)).json()));
}

listenToForm(element("form"), element("added"), workspace);

onClick("[data-method]", (link, event) => {
  if (event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  begin(Draft.recall(link.dataset.method));
});
onClick("[data-open]", () => element("opened").click());
onClick("[data-download]", (button) =>
  whileBusy(button, async () => save(await ask(`/downloads/${button.dataset.download}`, workspace.draft))),
);
onClick(".tabs button", (tab) => showPane(tab.dataset.pane));
onClick("#contents a, .skip", () => showPane("note"));
onClick("#next-change", () => {
  showPane("note");
  workspace.note.showNextChange();
});
onClick("#to-mistake", () => {
  showPane("inputs");
  goToMistake(element("form"));
});
onClick("*", (target) => closeMenus(target.closest("a") ? null : target.closest(".menu")));

element("opened").addEventListener("change", async ({ target }) => {
  await openFile(target.files[0]).catch(report);
  target.value = "";
});
document.addEventListener("keydown", ({ key, target }) => {
  if (key !== "Escape") return;
  target.closest(".menu")?.querySelector("summary").focus();
  closeMenus();
});
window.addEventListener("popstate", followAddress);
followAddress();
