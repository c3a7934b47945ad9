// Turning what happens in the form into changes of the draft.

/** `workspace` holds the current draft, and is told of each change. */
export function listenToForm(form, picker, workspace) {
  const control = (key) => form.querySelector(`[name="${CSS.escape(key)}"]`);

  form.addEventListener("submit", (event) => event.preventDefault());

  form.addEventListener("input", ({ target }) => {
    const { draft } = workspace;
    if (target.id === "number") {
      draft.number = target.value;
      draft.unset(...[...form.querySelectorAll("[data-given]")].map(({ name }) => name));
      return workspace.refresh({ withHighlights: false });
    }
    draft.values[target.name] = valueOf(target);
    if (target.value) draft.unset(target.dataset.alternative);
    // An emptied given stays empty, to be typed into; anything else is automatic again.
    else if (!target.matches("[data-given]")) draft.unset(target.name);
    workspace.refresh({ isTyping: target.type === "text" });
  });

  form.addEventListener("click", ({ target }) => {
    const { reset, confirm, remove, add } = target.closest("button")?.dataset ?? {};
    const { draft } = workspace;
    if (add !== undefined) picker.click();
    if (reset) draft.unset(reset);
    if (confirm) draft.values[confirm] = control(confirm).value;
    if (remove) draft.removeChapter(remove);
    if (reset || confirm || remove) {
      // The button is about to go, and would take the focus with it.
      (remove ? form.querySelector("[data-add]") : control(reset || confirm)).focus();
      workspace.refresh();
    }
  });

  picker.addEventListener("change", async () => {
    await workspace.draft.addFiles([...picker.files]);
    picker.value = "";
    workspace.refresh();
  });
}

export function goToMistake(form) {
  const mistake = form.querySelector("[aria-invalid], .field:has(.awaited) [name]") ?? form.querySelector(".notice.bad");
  mistake?.closest("details")?.toggleAttribute("open", true);
  mistake?.focus();
  mistake?.scrollIntoView({ block: "center" });
}

function valueOf({ type, name, value, form }) {
  return type === "checkbox" ? new FormData(form).getAll(name).join(" ") || "[]" : value;
}
