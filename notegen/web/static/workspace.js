// Keeping the form, the checks and the note in step with the draft.

import { morph } from "./morph.js";
import { Note } from "./note.js";
import { ask, report } from "./requests.js";

// Half a number is usually a wrong one, so a mistake is shown only once the typing has stopped.
const TYPING_PAUSE = 600;

const pause = (milliseconds) => new Promise((resume) => setTimeout(resume, milliseconds));
const element = (id) => document.getElementById(id);

export class Workspace {
  draft = null;
  note = new Note(element("note"), element("reading"));
  #root = document.querySelector(".workspace");
  #token = "";
  #edits = 0;
  #quietUntil = 0;
  #isAsking = false;
  #withHighlights = true;

  open(draft) {
    this.draft = draft;
    this.#token = "";
    this.note.clear();
    for (const id of ["subject", "form", "verdict"]) element(id).replaceChildren();
    element("contents").hidden = element("next-change").hidden = true;
    this.refresh();
  }

  refresh({ isTyping = false, withHighlights = true } = {}) {
    this.#edits++;
    this.#quietUntil = performance.now() + (isTyping ? TYPING_PAUSE : 0);
    this.#withHighlights &&= withHighlights;
    this.#root.setAttribute("aria-busy", "true");
    this.#catchUp();
    this.draft.remember();
  }

  /** One request at a time. An answer that an edit has overtaken is dropped, and the latest draft is sent. */
  async #catchUp() {
    if (this.#isAsking) return;
    const asked = this.#edits;
    const answer = await this.#ask();
    if (asked !== this.#edits) return this.#catchUp();
    if (!answer.note) await pause(this.#quietUntil - performance.now());
    if (asked !== this.#edits) return;
    this.#root.removeAttribute("aria-busy");
    this.#root.classList.toggle("outdated", !answer.note);
    if (answer.error) report(answer.error);
    else this.#show(answer);
  }

  async #ask() {
    this.#isAsking = true;
    try {
      return await (await ask(`/previews?after=${this.#token}`, this.draft)).json();
    } catch (error) {
      return { error };
    } finally {
      this.#isAsking = false;
    }
  }

  #show({ name, form, verdict, note }) {
    element("subject").textContent = name;
    morph(element("form"), form);
    morph(element("verdict"), verdict);
    for (const button of document.querySelectorAll("[data-needs-note]")) button.disabled = !note;
    element("next-change").hidden = true;
    if (!note) return;

    this.#token = note.token;
    this.note.show(note, { withHighlights: this.#withHighlights });
    this.#withHighlights = true;
    morph(element("contents").querySelector("nav"), note.contents);
    element("contents").hidden = false;
    const changes = this.note.changes.length;
    element("next-change").hidden = !changes;
    element("next-change").querySelector("mark").textContent = changes;
  }
}
