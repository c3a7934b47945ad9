// Marking what an edit changed in the note.

import { align } from "./align.js";

const WORD = /\d+(?:[,\u00a0]\d+)*|\p{L}+/gu;
// Their numbers only count the parts of the note.
const COUNTERS = "a, .number";

/** Marks the numbers and words of `block` that its earlier version, if it had one, lacks. */
export function highlight(block, earlier) {
  const words = wordsOf(block);
  const places = align(earlier ? wordsOf(earlier).map(({ text }) => text) : [], words.map(({ text }) => text));
  // From the end, because marking a word splits the text after it off.
  for (const { node, text, start } of words.filter((_, index) => places[index] < 0).reverse()) {
    if (!earlier && !/\d/.test(text)) continue;
    if (node.parentElement.closest("math")) {
      node.parentElement.classList.add("changed");
    } else {
      const range = new Range();
      range.setStart(node, start);
      range.setEnd(node, start + text.length);
      range.surroundContents(Object.assign(document.createElement("mark"), { className: "changed" }));
    }
  }
}

export function clearHighlights(root) {
  for (const marked of root.querySelectorAll(".changed")) {
    if (marked.localName === "mark") marked.replaceWith(...marked.childNodes);
    else marked.classList.remove("changed");
  }
}

function wordsOf(block) {
  const walker = document.createTreeWalker(block, NodeFilter.SHOW_TEXT);
  const words = [];
  for (let node; (node = walker.nextNode()); ) {
    if (node.parentElement.closest(COUNTERS)) continue;
    for (const { 0: text, index: start } of node.data.matchAll(WORD)) words.push({ node, text, start });
  }
  return words;
}
