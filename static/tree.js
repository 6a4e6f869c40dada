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
   * @typedef {{shard: number, sections: number, rows: Row[]}} Shard
   */

  const SHARD_ROWS = 400;
  const BATCH = 100;

  const nav = document.querySelector(".tree");
  if (!(nav instanceof HTMLElement)) return;
  const { root = "", index = "", more = "", deprecated = "" } = nav.dataset;
  const path = (document.body.dataset.path ?? "").split(" ").filter(Boolean).map(Number);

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
      children ??= list(row.s ?? 0, row.n ?? 0, below);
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

  /** @param {HTMLElement} holder @param {HTMLElement} scroller */
  async function fill(holder, scroller) {
    const [{ sections }] = await Promise.all([0, ...path].map((row) => loadShard(Math.floor(row / SHARD_ROWS))));
    // The path to a very deep term starts part of the way down.
    if (path.length > 1 && path[0] >= sections) holder.append(await list(path[0], 1, path));
    holder.append(await list(0, sections, path[0] < sections ? path : []));
    const current = holder.querySelector("[aria-current]");
    if (current) {
      scroller.scrollTop = current.getBoundingClientRect().top - scroller.getBoundingClientRect().top - scroller.clientHeight / 3;
    }
  }

  // On a narrow screen the tree stays folded, and loads only when it is opened.
  const details = nav.appendChild(make("details"));
  details.append(make("summary", { textContent: nav.ariaLabel ?? "" }));
  details.addEventListener("toggle", () => fill(details, nav), { once: true });
  const wide = matchMedia("(width >= 60rem)");
  wide.onchange = () => (details.open = wide.matches);
  details.open = wide.matches;
  nav.hidden = false;
})();
