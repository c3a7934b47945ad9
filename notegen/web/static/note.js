// The note on the screen. An edit replaces only the blocks that it changed, and the reader stays in place.

import { pair } from "./align.js";
import { Figures } from "./figures.js";
import { clearHighlights, highlight } from "./highlights.js";
import { arrange, parse } from "./morph.js";

/** A block keeps its shape when only its numbers change. */
const shapeOf = (html) => html.replace(/\d+(?:[,\u00a0]\d+)*/g, "0");

export class Note {
  #blocks = [];
  #root;
  #scroller;
  #figures;

  constructor(root, scroller) {
    this.#root = root;
    this.#scroller = scroller;
    this.#figures = new Figures(scroller);
  }

  clear() {
    this.#blocks = [];
    this.#root.replaceChildren();
    this.#figures.show([], []);
  }

  show({ blocks, figures }, { withHighlights }) {
    const old = this.#blocks;
    const isEdit = withHighlights && old.length > 0;
    const place = this.#readersPlace();
    const shapes = blocks.map(shapeOf);
    const origins = pair(old.map(({ shape }) => shape), shapes);
    clearHighlights(this.#root);
    this.#blocks = blocks.map((html, index) => {
      const was = old[origins[index]];
      return was?.html === html ? was : { html, shape: shapes[index], element: successor(was, html, isEdit) };
    });
    arrange(this.#root, this.#blocks.map(({ element }) => element));

    const kept = place && this.#blocks[origins.findIndex((origin) => origin >= place.index)];
    if (kept) this.#scroller.scrollTop += kept.element.getBoundingClientRect().top - place.top;
    this.#figures.show([...this.#root.querySelectorAll(".picture")], figures);
  }

  get changes() {
    return [...this.#root.querySelectorAll(".changed")];
  }

  /** Brings the first change below the middle of the view there, or starts again from the top. */
  showNextChange() {
    const { top, height } = this.#scroller.getBoundingClientRect();
    const isAtEnd = this.#scroller.scrollTop + height >= this.#scroller.scrollHeight - 1;
    const next = !isAtEnd && this.changes.find((each) => each.getBoundingClientRect().top > top + height / 2 + 20);
    (next || this.changes[0])?.scrollIntoView({ block: "center" });
  }

  #readersPlace() {
    if (!this.#scroller.scrollTop) return null;
    const edge = this.#scroller.getBoundingClientRect().top;
    const index = this.#blocks.findIndex(({ element }) => element.getBoundingClientRect().bottom > edge);
    return index < 0 ? null : { index, top: this.#blocks[index].element.getBoundingClientRect().top };
  }
}

function successor(was, html, withHighlights) {
  const element = parse(html).firstElementChild;
  if (withHighlights) highlight(element, was?.element);
  const picture = was?.element.id === element.id && was.element.querySelector(".picture img");
  if (picture) element.querySelector(".picture")?.append(picture);
  return element;
}
