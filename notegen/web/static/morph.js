// Updating elements in place, so that the focus, the caret and open folds stay as they are.

const CONTROLS = "input, select";

export function parse(html) {
  return Object.assign(document.createElement("template"), { innerHTML: html }).content;
}

export function morph(parent, html) {
  morphChildren(parent, parse(html));
}

/** Makes `nodes` the children of `parent`, moving none that is in order: a node that moves loses the focus. */
export function arrange(parent, nodes) {
  const wanted = new Set(nodes);
  for (const node of [...parent.childNodes]) if (!wanted.has(node)) node.remove();
  let next = parent.firstChild;
  for (const node of nodes) {
    if (node === next) next = next.nextSibling;
    else parent.insertBefore(node, next);
  }
}

function morphChildren(parent, model) {
  const spare = [...parent.children];
  const nodes = [...model.childNodes].map((wanted) => {
    const index = spare.findIndex((element) => element.nodeName === wanted.nodeName && element.id === wanted.id);
    return index < 0 ? wanted : morphed(spare.splice(index, 1)[0], wanted);
  });
  arrange(parent, nodes);
}

function morphed(element, model) {
  const { value, checked } = model;
  if (element.open) model.open = true;
  // What a control holds is not in its markup.
  const hasControls = element.matches(CONTROLS) || element.querySelector(CONTROLS);
  if (!hasControls && element.isEqualNode(model)) return element;
  copyAttributes(model, element);
  morphChildren(element, model);
  if (element.matches(CONTROLS) && element.value !== value) element.value = value;
  if (element.matches("input")) element.checked = checked;
  return element;
}

function copyAttributes(model, element) {
  for (const name of element.getAttributeNames()) if (!model.hasAttribute(name)) element.removeAttribute(name);
  for (const { name, value } of model.attributes) {
    if (element.getAttribute(name) !== value) element.setAttribute(name, value);
  }
}
