// The tree beside each page. The site publishes it as one table of rows, in shards; a row's
// children are adjacent, and a page names only the rows that lead to its term.
(() => {
  "use strict";

  /**
   * @typedef {object} Row
   * @property {string} t its label
   * @property {string} [p] its page; a section has none
   * @property {string} [l] the label's language, if it is not the page's
   * @property {number} [s] the row at which its children start
   * @property {number} [n] how many children it has
   * @property {boolean} [d] whether it is deprecated
   * @property {boolean} [o] whether it is an ancestor from another vocabulary
   * @property {string} [r] a remark after its label, such as its code
   * @typedef {{shard: number, sections: number, rows: Row[]}} Shard
   */

  const SHARD_ROWS = 400;
  const BATCH = 100;

  const nav = document.querySelector(".tree");
  if (!(nav instanceof HTMLElement)) return;
  const { root = "", index = "", more = "", deprecated = "" } = nav.dataset;
  /** @param {HTMLElement} element */
  const pathOf = (element) => (element.dataset.path ?? "").split(" ").filter(Boolean).map(Number);

  /** @type {Map<number, Promise<Shard>>} */
  const shards = new Map();
  /** @type {Map<number, (shard: Shard) => void>} */
  const waiting = new Map();
  Object.assign(window, { dcdocsTree: (/** @type {Shard} */ shard) => waiting.get(shard.shard)?.(shard) });

  /** @param {number} number */
  function loadShard(number) {
    const loading = shards.get(number) ?? new Promise((resolve, reject) => {
      waiting.set(number, resolve);
      const script = make("script", { src: `${index}${number}.js` });
      script.onerror = () => {
        shards.delete(number);
        reject(new Error(`cannot load ${script.src}`));
      };
      document.head.append(script);
    });
    shards.set(number, loading);
    return loading;
  }

  /**
   * @template {keyof HTMLElementTagNameMap} Tag
   * @param {Tag} tag
   * @param {Partial<HTMLElementTagNameMap[Tag]>} [properties]
   */
  function make(tag, properties) {
    return Object.assign(document.createElement(tag), properties);
  }

  /**
   * @param {number} number a row
   * @param {number[]} trail the rows to open, from this level down
   * @returns {Promise<HTMLLIElement>}
   */
  async function item(number, trail) {
    const row = (await loadShard(Math.floor(number / SHARD_ROWS))).rows[number % SHARD_ROWS];
    const li = make("li");
    const label = row.p ? make("a", { href: root + row.p }) : make("span", { className: "section" });
    label.append(make("bdi", { textContent: row.t }));
    if (row.l) label.lang = row.l;
    if (row.d) Object.assign(label, { className: "deprecated", title: deprecated });
    if (row.o) label.classList.add("outside");
    if (row.r) label.append(make("small", { textContent: row.r, dir: "auto" }));
    if (trail.length === 1 && trail[0] === number && row.p) label.setAttribute("aria-current", "page");
    li.append(label);
    if (!row.n) return li;

    const toggle = make("button", { type: "button", className: "toggle", ariaLabel: row.t, ariaExpanded: "false" });
    /** @type {Promise<HTMLUListElement> | undefined} */
    let children;
    /** @param {number[]} below */
    const flip = async (below) => {
      const open = toggle.ariaExpanded !== "true";
      toggle.ariaExpanded = String(open);
      const onlyRoot = !row.p && row.n === 1 && !below.length; // one root would show nothing of a section
      children ??= list(row.s ?? 0, row.n ?? 0, onlyRoot ? [row.s ?? 0, -1] : below);
      li.appendChild(await children).hidden = !open;
    };
    toggle.onclick = () => flip([]);
    if (!row.p) label.onclick = toggle.onclick;
    li.prepend(toggle);
    if (trail[0] === number) await flip(trail.slice(1));
    return li;
  }

  /**
   * Lists adjacent rows. Of many, it shows a batch around the trail, and buttons for the rest.
   * @param {number} start
   * @param {number} count
   * @param {number[]} trail
   */
  async function list(start, count, trail) {
    /** @param {number} from @param {number} to */
    const items = (from, to) => Promise.all(Array.from({ length: to - from }, (_, i) => item(from + i, trail)));

    /** @param {number} from @param {number} to @param {boolean} before whether these precede the shown rows */
    const rest = (from, to, before) => {
      if (from >= to) return [];
      const li = make("li");
      const button = li.appendChild(make("button", { type: "button", textContent: more.replace("{n}", String(to - from)) }));
      button.onclick = async () => {
        button.disabled = true;
        const cut = before ? Math.max(from, to - BATCH) : Math.min(to, from + BATCH);
        const shown = await (before ? items(cut, to) : items(from, cut));
        li.replaceWith(...(before ? [...rest(from, cut, true), ...shown] : [...shown, ...rest(cut, to, false)]));
        shown.at(before ? -1 : 0)?.querySelector("a")?.focus();
      };
      return [li];
    };

    const end = start + count;
    const from = Math.max(start, Math.min((trail[0] ?? start) - BATCH / 2, end - BATCH));
    const to = Math.min(end, from + BATCH);
    const ul = make("ul");
    ul.append(...rest(start, from, true), ...(await items(from, to)), ...rest(to, end, false));
    return ul;
  }

  // On a narrow screen the tree stays folded, and loads only when it is opened.
  const details = nav.appendChild(make("details"));
  const summary = details.appendChild(make("summary", { textContent: nav.ariaLabel ?? "" }));
  let shown = document.body;

  /** @param {HTMLElement} place the page, or a part of it, at which the tree opens */
  const show = async (place) => {
    const path = pathOf((shown = place));
    const [{ sections }] = await Promise.all([0, ...path].map((row) => loadShard(Math.floor(row / SHARD_ROWS))));
    // The path to a very deep term starts part of the way down.
    const lists = path.length > 1 && path[0] >= sections ? [await list(path[0], 1, path)] : [];
    lists.push(await list(0, sections, path[0] < sections ? path : []));
    if (shown !== place) return;
    details.replaceChildren(summary, ...lists);
    const current = details.querySelector("[aria-current]");
    if (!current) return;
    if (place !== document.body) current.setAttribute("aria-current", "location");
    nav.scrollTop += current.getBoundingClientRect().top - nav.getBoundingClientRect().top - nav.clientHeight / 3;
  };

  // In the specification the tree follows the reader, except while the reader is using it.
  const places = [...document.querySelectorAll("main [data-path]")].filter((place) => place instanceof HTMLElement);
  let timer = 0;
  const follow = () => {
    const place = places.findLast((place) => place.getBoundingClientRect().top < innerHeight / 4) ?? document.body;
    if (place !== shown && wide.matches && !nav.matches(":hover, :focus-within")) show(place);
  };
  if (places.length) {
    addEventListener("scroll", () => {
      clearTimeout(timer);
      timer = setTimeout(follow, 60);
    }, { passive: true });
  }

  details.addEventListener("toggle", () => show(shown), { once: true });
  const wide = matchMedia("(width >= 60rem)");
  wide.onchange = () => (details.open = wide.matches);
  details.open = wide.matches;
  nav.hidden = false;
})();
