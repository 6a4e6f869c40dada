// Small aids on every page. Each page reads in full without them.
(() => {
  "use strict";

  const words = /** @type {HTMLElement | null} */ (document.querySelector(".sidebar"))?.dataset ?? {};

  const anchor = () => {
    const written = location.hash.slice(1);
    try {
      return document.getElementById(written) ? written : decodeURIComponent(written);
    } catch {
      return written;
    }
  };

  /** @param {Element} heading gets a link to itself, or to the section that it opens */
  function offerAnchor(heading) {
    const section = heading.matches("section > :first-child") ? heading.parentElement : null;
    const id = section?.id || heading.id;
    if (!id) return;
    const link = Object.assign(document.createElement("a"), { className: "anchor", href: `#${encodeURI(id)}` });
    link.ariaLabel = words.anchor ?? "Link to this section";
    heading.append(link);
  }

  /** @param {HTMLDetailsElement} menu stays on the same term, and closes as a menu does */
  function enhanceLanguages(menu) {
    const keepAnchor = () => menu.querySelectorAll("a").forEach((link) => (link.hash = location.hash));
    keepAnchor();
    addEventListener("hashchange", keepAnchor);
    addEventListener("click", (event) => {
      if (!event.composedPath().includes(menu)) menu.open = false;
    });
    menu.addEventListener("keydown", (event) => {
      if (event.key !== "Escape") return;
      menu.open = false;
      menu.querySelector("summary")?.focus();
    });
  }

  /** @param {HTMLInputElement} box keeps its state from page to page */
  function rememberOriginal(box) {
    const key = "dcdocs-original";
    try {
      box.checked = sessionStorage.getItem(key) === "true";
      box.addEventListener("change", () => sessionStorage.setItem(key, String(box.checked)));
    } catch {
      // Without storage, the choice lasts for one page.
    }
  }

  /** FNV-1a, by which the site files an anchor under a shard. @param {string} text */
  function hash(text) {
    let value = 0x811c9dc5;
    for (const byte of new TextEncoder().encode(text)) value = Math.imul(value ^ byte, 0x01000193);
    return value >>> 0;
  }

  /**
   * In a large vocabulary, an anchor leads on to its term's page.
   * @param {HTMLElement} list holds links to some or all of the terms
   */
  function followAnchor(list) {
    const id = anchor();
    const target = document.getElementById(id);
    const shards = Number(list.dataset.shards);
    if (target) {
      const link = target.closest("a") ?? target.querySelector(":scope > a");
      if (link instanceof HTMLAnchorElement && list.contains(link)) location.replace(link.href);
    } else if (id && shards) {
      const key = (list.dataset.namespace ?? "") + id;
      const home = document.querySelector(".tree")?.getAttribute("data-root") ?? "";
      /** @param {[string, string][]} pages */
      const arrive = (pages) => {
        const page = new Map(pages).get(key);
        if (page) location.replace(home + page);
      };
      Object.assign(window, { dcdocsAnchors: arrive });
      const script = document.createElement("script");
      script.src = `${list.dataset.anchors}${hash(key) % shards}.js`;
      document.head.append(script);
    }
  }

  document.querySelectorAll("main :is(h2, h3, h4, h5, h6)").forEach(offerAnchor);
  const menu = document.querySelector(".languages");
  if (menu instanceof HTMLDetailsElement) enhanceLanguages(menu);
  const box = document.querySelector(".show-original");
  if (box instanceof HTMLInputElement) rememberOriginal(box);
  const list = document.querySelector("[data-anchors]");
  if (list instanceof HTMLElement) {
    followAnchor(list);
    addEventListener("hashchange", () => followAnchor(list));
  }
})();
