// Keeps a previewed page in step with the server: reloads it when the site has changed, and shows
// an overlay while the input has errors.
"use strict";
(() => {
  const script = document.currentScript;
  if (!(script instanceof HTMLScriptElement)) return;
  const { version, problems = "", pageProblems = "" } = script.dataset;
  const folder = new URL(".", script.src);
  const scrollKey = "dcdocs-scroll " + location.href;

  /** @type {EventSource | undefined} */
  let events;
  /** @type {HTMLElement | undefined} */
  let overlay;
  let shown = "";

  /**
   * @template {keyof HTMLElementTagNameMap} Name
   * @param {Name} name
   * @param {Partial<HTMLElementTagNameMap[Name]>} properties
   */
  function element(name, properties) {
    return Object.assign(document.createElement(name), properties);
  }

  /** @param {string} text */
  function show(text) {
    if (text === shown) return; // an overlay that was put away stays away
    shown = text;
    overlay?.remove();
    if (text === "") return;
    overlay = element("div", { id: "dcdocs-overlay", role: "alert", lang: "en", dir: "ltr" });
    overlay.append(
      element("link", { rel: "stylesheet", href: folder + "overlay.css" }),
      element("button", { type: "button", textContent: "Hide", onclick: () => overlay?.remove() }),
      element("strong", { textContent: "The input has errors. This goes away when they are mended." }),
      element("pre", { textContent: text, tabIndex: 0 }),
    );
    document.body.append(overlay);
  }

  // A browser restores the position itself, but tries to follow the content, and may prefer the
  // address's fragment. Storage can be forbidden, and then that has to do.
  function reload() {
    events?.close();
    try {
      sessionStorage.setItem(scrollKey, JSON.stringify({ left: scrollX, top: scrollY }));
    } finally {
      location.reload();
    }
  }

  function restoreScroll() {
    const saved = sessionStorage.getItem(scrollKey);
    if (saved === null) return;
    sessionStorage.removeItem(scrollKey);
    scrollTo({ ...JSON.parse(saved), behavior: "instant" });
  }

  // A browser allows six connections to a server, so only the tabs in view keep one.
  function listen() {
    events?.close();
    if (document.hidden) return;
    events = new EventSource(folder + "events");
    events.onmessage = (message) => {
      /** @type {{version: string, problems: string}} */
      const state = JSON.parse(message.data);
      if (state.version === version) show(state.problems + pageProblems);
      else reload();
    };
  }

  show(problems + pageProblems);
  addEventListener("pageshow", () => {
    listen();
    restoreScroll();
  });
  addEventListener("pagehide", () => events?.close());
  document.addEventListener("visibilitychange", listen);
})();
