// The teacher's page: sending a group, and watching its job.

import { morph } from "./morph.js";
import { ask, whileBusy } from "./requests.js";

const POLLING_PAUSE = 400;
const form = document.getElementById("group");
const panel = document.getElementById("job");
const button = form.querySelector("button");

/** The address of the job is kept, so that a reload does not lose a long calculation. */
async function watch(status) {
  sessionStorage.setItem("job", status);
  try {
    for (let state = "running"; state === "running"; ) {
      const answer = await (await ask(status)).json();
      morph(panel, answer.report);
      if (panel.hidden) reveal();
      state = answer.state;
      if (state === "running") await new Promise((resume) => setTimeout(resume, POLLING_PAUSE));
    }
    panel.querySelector("a")?.focus();
  } catch (error) {
    sessionStorage.removeItem("job");
    panel.hidden = true;
    throw error;
  }
}

function reveal() {
  panel.hidden = false;
  panel.scrollIntoView({ block: "nearest" });
}

form.addEventListener("change", ({ target }) => {
  if (target.files) target.parentElement.querySelector(".chosen").textContent = target.files[0]?.name ?? "";
});
form.addEventListener("submit", (event) => {
  event.preventDefault();
  whileBusy(button, async () => {
    panel.hidden = true;
    await watch((await (await ask("/jobs", new FormData(form))).json()).status);
  });
});

const earlier = sessionStorage.getItem("job");
if (earlier) whileBusy(button, () => watch(earlier).catch(() => {})); // it may be long gone, which is no news
