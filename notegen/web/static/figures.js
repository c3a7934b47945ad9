// Fetching the figures near the reader. An old picture stays until its successor is ready.

export class Figures {
  #stale = new Map();
  #near = new Set();
  #observer;
  #isLoading = false;

  constructor(scroller) {
    this.#observer = new IntersectionObserver((entries) => this.#notice(entries), {
      root: scroller,
      rootMargin: "100% 0px",
    });
  }

  /** Each of `frames` is to show the picture at the same place in `urls`. */
  show(frames, urls) {
    this.#stale = new Map(frames.map((frame, index) => [frame, urls[index]]));
    this.#observer.disconnect();
    this.#near.clear();
    for (const frame of frames) {
      frame.setAttribute("aria-busy", "true");
      this.#observer.observe(frame);
    }
  }

  #notice(entries) {
    for (const { target, isIntersecting } of entries) this.#near[isIntersecting ? "add" : "delete"](target);
    this.#loadNear();
  }

  /** One at a time: the server draws them so anyway, and the next edit should not wait behind a queue. */
  async #loadNear() {
    if (this.#isLoading) return;
    this.#isLoading = true;
    for (let frame; (frame = [...this.#near].find((each) => this.#stale.has(each))); ) {
      const stale = this.#stale;
      await load(frame, stale.get(frame)).catch(() => frame.replaceChildren(frame.closest("[data-undrawn]")?.dataset.undrawn));
      stale.delete(frame);
      if (stale === this.#stale) frame.removeAttribute("aria-busy");
    }
    this.#isLoading = false;
  }
}

async function load(frame, url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(response.statusText);
  const [version, picture] = [response.headers.get("ETag"), await response.blob()];
  if (frame.querySelector("img")?.dataset.version === version) return;
  const image = Object.assign(new Image(), { alt: "", src: URL.createObjectURL(picture) });
  image.dataset.version = version;
  image.style.setProperty("--millimetres", response.headers.get("Picture-Width"));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  frame.replaceChildren(image);
}
