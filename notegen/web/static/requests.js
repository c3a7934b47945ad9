// Talking to the server, and telling the user when that fails.

const dialog = document.getElementById("trouble");
dialog.querySelector("button").addEventListener("click", () => dialog.close());

class Refusal extends Error {
  constructor(problems) {
    super(problems.join("\n"));
    this.problems = problems;
  }
}

/** Gets `url`, or posts `body` to it: a form as it is, anything else as JSON. */
export async function ask(url, body) {
  const json = () => ({ body: JSON.stringify(body), headers: { "Content-Type": "application/json" } });
  const options = body && { method: "POST", ...(body instanceof FormData ? { body } : json()) };
  const response = await fetch(url, options).catch(() => {
    throw new Refusal([dialog.dataset.offline]);
  });
  if (response.ok) return response;
  const answer = await response.json().catch(() => ({ problems: [response.statusText] }));
  throw new Refusal(answer.problems);
}

export function report(error) {
  if (!(error instanceof Refusal)) throw error;
  const items = error.problems.map((text) => Object.assign(document.createElement("li"), { textContent: text }));
  dialog.querySelector("ul").replaceChildren(...items);
  if (!dialog.open) dialog.showModal();
}

/** Shows the button as busy meanwhile. It is not disabled, which would take the keyboard's focus away. */
export async function whileBusy(button, work) {
  if (button.getAttribute("aria-busy")) return;
  button.setAttribute("aria-busy", "true");
  await work().catch(report).finally(() => button.removeAttribute("aria-busy"));
}

export async function save(response) {
  const [, download] = response.headers.get("Content-Disposition").match(/filename="?([^";]+)/);
  const href = URL.createObjectURL(await response.blob());
  Object.assign(document.createElement("a"), { href, download }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
