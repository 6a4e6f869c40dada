// Shows a term's definition when a link to it is pointed at or has the focus. The definition comes from the link's
// title or from a script in assets/previews/, which a page opened from a file may load too.
(() => {
  "use strict";

  /** @typedef {[name: string, definition: string, language: string]} Preview */
  /** @typedef {{count: number, terms: Record<string, Preview | undefined>}} Shard */

  const DELAY = 300; // in milliseconds, before it shows or hides
  const EDGE = 8; // from the window's
  const { src } = /** @type {HTMLScriptElement} */ (document.currentScript);
  const language = document.documentElement.lang;
  const root = new URL("..", src).href;
  const home = location.href.startsWith(`${root}${language}/`) ? `${root}${language}/` : root;

  /** @type {(tag: string, properties: object) => HTMLElement & {shard?: Shard}} */
  const make = (tag, properties) => Object.assign(document.createElement(tag), properties);

  /** @type {Promise<Shard | undefined>[]} */
  const shards = [];

  /** @param {number} number */
  const load = (number) =>
    (shards[number] ??= new Promise((resolve) => {
      const script = make("script", { src: new URL(`previews/${language}/${number}.js`, src) });
      document.head.appendChild(script).onload = () => resolve(script.shard);
    }));

  /** @param {string} address @returns {Promise<Preview | undefined>} */
  async function ofPage(address) {
    const path = address.slice(home.length);
    const first = address.startsWith(home) && /\/.*\.html$/.test(path) && (await load(0));
    if (!first) return;
    let hash = 0x811c9dc5; // FNV-1a, by which the site files a path under a shard
    for (const byte of new TextEncoder().encode(path)) hash = Math.imul(hash ^ byte, 0x01000193);
    return (await load((hash >>> 0) % first.count))?.terms[path];
  }

  /** @param {HTMLElement} link or one of SVG's @returns {Promise<Preview | undefined>} */
  async function previewOf(link) {
    if (link.title) link.dataset.title = link.title;
    link.removeAttribute("title"); // or the browser would show it as well
    if (link.dataset.title) return ["", link.dataset.title, ""];
    const href = link.getAttribute("href") ?? "";
    const entry = href[0] === "#" && document.getElementById(decodeURIComponent(href.slice(1)));
    const own = entry ? entry.querySelector(":scope > .own-page")?.getAttribute("href") : href;
    return own ? ofPage(new URL(own, location.href).href) : undefined;
  }

  // No term's anchor has a "^".
  const card = make("div", { className: "preview", role: "tooltip", id: "preview^" });
  /** @type {Element | undefined} */
  let current;
  let timer = 0;

  /** Puts the card below a link, or above it if there is no room. @param {Element} link */
  function place(link) {
    const near = link.getBoundingClientRect();
    const { width, height } = card.getBoundingClientRect();
    const start = document.dir === "rtl" ? near.right - width : near.left;
    card.style.left = `${Math.max(EDGE, Math.min(start, innerWidth - width - 3 * EDGE))}px`;
    card.style.top = `${near.bottom + height < innerHeight ? near.bottom : near.top - height}px`;
  }

  /** @param {HTMLElement} [link] none hides the card */
  async function show(link) {
    clearTimeout(timer);
    current?.removeAttribute("aria-describedby");
    current = link;
    card.remove();
    const preview = link && (await previewOf(link));
    if (!preview || link !== current) return;
    const definition = make("div", { textContent: preview[1], lang: preview[2] || language, dir: "auto" });
    card.replaceChildren(make("code", { textContent: preview[0] }), definition);
    (document.fullscreenElement ?? document.body).append(card);
    link.setAttribute("aria-describedby", card.id);
    place(link);
  }

  /** @param {Event} event @returns {HTMLElement | undefined} */
  const linkOf = ({ target }) => /** @type {Element} */ (target).closest?.("main a[href]:not(.anchor, .more)") ?? undefined;

  addEventListener("pointerover", (event) => {
    clearTimeout(timer);
    const link = linkOf(event);
    const isOnCard = event.composedPath().includes(card);
    const delay = link instanceof SVGElement ? 3 * DELAY : DELAY; // the card would cover the edges that light up
    if (event.pointerType !== "touch" && !isOnCard && link !== current) timer = setTimeout(show, delay, link);
  });
  addEventListener("focusin", (event) => linkOf(event)?.matches(":focus-visible") && show(linkOf(event)));
  addEventListener("focusout", (event) => event.target === current && show());
  addEventListener("keydown", (event) => event.key === "Escape" && show());
  addEventListener("scroll", () => current && place(current), true);
})();
