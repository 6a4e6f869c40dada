// Shows a term's definition when a link to it is pointed at or has the focus. The definition comes from the link's
// title, from the term's entry on this page, or from a script in assets/previews/, which a page opened from a file
// may load too.
(() => {
  "use strict";

  /** @typedef {[name: string, definition: string, language: string]} Preview */
  /** @typedef {{count: number, terms: Record<string, Preview | undefined>}} Shard */

  const DELAY = 300; // in milliseconds, before it shows or hides
  const LONGEST = 280;
  const EDGE = 8; // from the window's
  if (!(document.currentScript instanceof HTMLScriptElement)) return;
  const language = document.documentElement.lang;
  const folder = new URL(`previews/${language}/`, document.currentScript.src);
  const root = new URL("..", document.currentScript.src).href;
  const home = location.href.startsWith(`${root}${language}/`) ? `${root}${language}/` : root;

  /** @type {Map<number, Promise<Shard | undefined>>} */
  const shards = new Map();

  /** @param {number} number */
  function load(number) {
    if (!shards.has(number)) {
      /** @type {HTMLScriptElement & {shard?: Shard}} */
      const script = Object.assign(document.createElement("script"), { src: `${folder}${number}.js` });
      shards.set(number, new Promise((resolve) => (script.onload = script.onerror = () => resolve(script.shard))));
      document.head.append(script);
    }
    return shards.get(number);
  }

  /** @param {string} address @returns {Promise<Preview | undefined>} */
  async function ofPage(address) {
    const path = address.slice(home.length);
    const first = address.startsWith(home) && /\/.*\.html$/.test(path) && (await load(0));
    if (!first) return;
    let hash = 0x811c9dc5; // FNV-1a, by which the site files a path under a shard
    for (const byte of new TextEncoder().encode(path)) hash = Math.imul(hash ^ byte, 0x01000193);
    return (await load((hash >>> 0) % first.count))?.terms[path];
  }

  /** @param {string} anchor as a link has it @returns {Preview | undefined} */
  function ofEntry(anchor) {
    const entry = document.getElementById(decodeURIComponent(anchor));
    const definition = entry?.matches(".entry, .clause") && entry.querySelector("dt.definition + dd, .definition > dd");
    if (!entry || !(definition instanceof HTMLElement)) return;
    const letters = [...definition.innerText.trim().replace(/\s+/g, " ")];
    const text = letters.length > LONGEST ? `${letters.slice(0, LONGEST).join("")}…` : letters.join("");
    const marked = definition.closest("main [lang]") ?? definition.querySelector(":scope > [lang]:not(.original)");
    return [entry.querySelector(".own-page")?.textContent ?? "", text, marked?.getAttribute("lang") ?? ""];
  }

  /** @param {Element} link @returns {Promise<Preview | undefined>} */
  async function previewOf(link) {
    const [title, href] = [link.getAttribute("title"), link.getAttribute("href") ?? ""];
    if (title) {
      link.setAttribute("data-title", title);
      link.removeAttribute("title"); // or the browser would show it as well
    }
    const given = link.getAttribute("data-title");
    if (given) return ["", given, link.getAttribute("lang") ?? ""];
    try {
      return href.startsWith("#") ? ofEntry(href.slice(1)) : await ofPage(new URL(href, location.href).href);
    } catch {
      return undefined; // the link is malformed
    }
  }

  const card = Object.assign(document.createElement("div"), { className: "preview", role: "tooltip", hidden: true });
  card.id = "preview^"; // no term's anchor has a "^"
  document.body.append(card);
  /** @type {Element | undefined} */
  let current;
  let timer = 0;

  /** Puts the card below a link, or above it if there is no room. @param {Element} link */
  function place(link) {
    const near = link.getBoundingClientRect();
    const start = document.dir === "rtl" ? near.right - card.offsetWidth : near.left;
    const fitsBelow = near.bottom + card.offsetHeight + EDGE < innerHeight || near.top < card.offsetHeight + EDGE;
    const last = document.documentElement.clientWidth - card.offsetWidth - EDGE;
    card.style.left = `${Math.max(EDGE, Math.min(start, last))}px`;
    card.style.top = `${fitsBelow ? near.bottom + EDGE / 2 : near.top - card.offsetHeight - EDGE / 2}px`;
  }

  /** @param {Element} [link] none hides the card */
  async function show(link) {
    clearTimeout(timer);
    current?.removeAttribute("aria-describedby");
    current = link;
    card.hidden = true;
    const preview = link && (await previewOf(link));
    if (!link || !preview?.[1] || link !== current) return;
    const name = Object.assign(document.createElement("code"), { textContent: preview[0], hidden: !preview[0] });
    const definition = Object.assign(document.createElement("div"), { textContent: preview[1], dir: "auto" });
    if (preview[2]) definition.lang = preview[2];
    card.replaceChildren(name, definition);
    card.hidden = false;
    link.setAttribute("aria-describedby", card.id);
    place(link);
  }

  /** @param {Event} event */
  const linkOf = ({ target }) =>
    (target instanceof Element && target.closest("main a[href]:not(.anchor, .own-page, .more)")) || undefined;

  document.addEventListener("pointerover", (event) => {
    clearTimeout(timer);
    const link = linkOf(event);
    const isOnCard = event.composedPath().includes(card);
    const delay = link instanceof SVGElement ? 3 * DELAY : DELAY; // the card would cover the edges that light up
    if (event.pointerType !== "touch" && !isOnCard && link !== current) timer = setTimeout(show, delay, link);
  });
  document.addEventListener("focusin", (event) => {
    if (linkOf(event)?.matches(":focus-visible")) show(linkOf(event));
  });
  document.addEventListener("focusout", (event) => event.target === current && show());
  document.addEventListener("keydown", (event) => event.key === "Escape" && show());
  document.addEventListener("click", (event) => linkOf(event) && show());
  document.addEventListener("scroll", () => current && !card.hidden && place(current), { capture: true });
})();
