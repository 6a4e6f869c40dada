// Colours code, puts snippets under tabs, and offers to copy. Without it code is plain, and snippets fold out.
(() => {
  "use strict";

  const LONGEST = 100_000; // in characters: longer code stays plain
  const words = /** @type {HTMLElement | null} */ (document.querySelector(".sidebar"))?.dataset ?? {};

  /** @type {(flags: string, ...patterns: RegExp[]) => RegExp} */
  const anyOf = (flags, ...patterns) => new RegExp(patterns.map((pattern) => pattern.source).join("|"), flags);

  /** How each syntax is recognized, and its tokens. The name of a token's group is its class. */
  const syntaxes = [
    {
      start: /^[[{\s]*\{\s*"/,
      tokens: anyOf(
        "g",
        /(?<keyword>"@\w+")/,
        /(?<name>"(?:[^"\\\n]|\\.)*"(?=\s*:))/,
        /(?<literal>"(?:[^"\\\n]|\\.)*"?|-?\b\d[\d.eE+-]*|\b(?:true|false|null)\b)/,
      ),
    },
    {
      start: /^<(?:[?!]|[A-Za-z][\w.-]*(?::[A-Za-z][\w.-]*)?(?:\s|\/>|>[^]*<\/))/,
      tokens: anyOf(
        "g",
        /(?<comment><!--[^]*?(?:-->|$)|<\?[^>]*>?)/,
        /(?<name>(?<=<\/?)[^\s<>/!?]+)/,
        /(?<keyword>(?<=\s)[\w:.-]+(?==["']))/,
        /(?<literal>(?<==)(?:"[^"<]*"|'[^'<]*'))/,
      ),
    },
    {
      start: /^(?:#.*\n\s*)*(?:@prefix|@base|PREFIX\s|BASE\s|(?:<[^\s>]*>|[\w-]*:[^\s]*|\[\])\s+(?:a\s|<|[\w-]*:\w))/,
      tokens: anyOf(
        "gu",
        /(?<literal>"""(?:[^\\]|\\[^])*?(?:"""|$)|'''[^]*?(?:'''|$)|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?)/,
        /(?<address><[^\s<>]*>)/,
        /(?<comment>#.*)/,
        /(?<name>(?<![\p{L}\p{N}_.-])[\p{L}\p{N}_.-]*:(?:\.*(?:[\p{L}\p{M}\p{N}_:%-]|\\.))*)/u,
        /(?<keyword>@[A-Za-z][\w-]*|\^\^|\b(?:a|PREFIX|BASE)\b)/,
      ),
    },
  ];

  /** @param {Element} code is left alone if it has links or other markup */
  function colour(code) {
    const text = code.textContent ?? "";
    if (code.childElementCount > 0 || text.length > LONGEST) return;
    const syntax = syntaxes.find(({ start }) => start.test(text.trimStart()));
    if (!syntax) return;
    const coloured = document.createDocumentFragment();
    let done = 0;
    for (const match of text.matchAll(syntax.tokens)) {
      const [kind] = Object.entries(match.groups ?? {}).find(([, found]) => found !== undefined) ?? [];
      const token = Object.assign(document.createElement("span"), { className: `code-${kind}`, textContent: match[0] });
      coloured.append(text.slice(done, match.index), token);
      done = match.index + match[0].length;
    }
    code.replaceChildren(coloured, text.slice(done));
  }

  /** @type {(button: HTMLButtonElement, source: () => Element | null) => void} */
  function offerCopy(button, source) {
    const label = button.textContent;
    button.hidden = false;
    button.setAttribute("aria-live", "polite");
    button.addEventListener("click", async () => {
      const copied = source();
      if (!copied) return;
      try {
        await navigator.clipboard.writeText(copied.textContent ?? "");
      } catch {
        // Over plain HTTP there is no clipboard interface.
        getSelection()?.selectAllChildren(copied);
        if (!document.execCommand("copy")) return;
      }
      button.textContent = button.dataset.done ?? label;
      setTimeout(() => (button.textContent = label), 1500);
    });
  }

  /** Makes the strip above some code. @param {() => Element | null} source */
  function toolbar(source) {
    const model = /** @type {HTMLElement | null} */ (document.querySelector("button.copy"));
    const button = Object.assign(document.createElement("button"), { type: "button", className: "copy" });
    button.textContent = words.copy ?? model?.textContent ?? "Copy";
    button.dataset.done = words.copied ?? model?.dataset.done ?? "Copied";
    offerCopy(button, source);
    const strip = Object.assign(document.createElement("div"), { className: "code-tools" });
    strip.append(button);
    return strip;
  }

  /** Gives the syntax that the reader chose last, after noting a new choice. @param {string} [chosen] */
  function lastChoice(chosen) {
    const key = "dcdocs-syntax";
    try {
      if (chosen) sessionStorage.setItem(key, chosen);
      return sessionStorage.getItem(key);
    } catch {
      return null; // without storage, the choice lasts for one page
    }
  }

  /** @type {(snippets: Element, number: number) => void} */
  function makeTabs(snippets, number) {
    const pairs = [...snippets.querySelectorAll(":scope > details")].map((details, i) => {
      const [tab, panel] = [document.createElement("button"), document.createElement("div")];
      // No term's anchor has a "^".
      Object.assign(tab, { type: "button", role: "tab", id: `tab^${number}-${i}` });
      Object.assign(panel, { role: "tabpanel", id: `panel^${number}-${i}`, tabIndex: 0 });
      tab.textContent = details.querySelector("summary")?.textContent ?? "";
      tab.setAttribute("aria-controls", panel.id);
      panel.setAttribute("aria-labelledby", tab.id);
      panel.append(...details.querySelectorAll(":scope > :not(summary)"));
      details.replaceWith(panel);
      return { tab, panel };
    });
    if (pairs.length === 0) return;
    /** @param {number} chosen */
    const select = (chosen) =>
      pairs.forEach(({ tab, panel }, i) => {
        tab.setAttribute("aria-selected", String(i === chosen));
        tab.tabIndex = i === chosen ? 0 : -1;
        panel.hidden = i !== chosen;
      });
    const forward = document.dir === "rtl" ? -1 : 1;
    pairs.forEach(({ tab }, i) => {
      tab.addEventListener("click", () => {
        select(i);
        lastChoice(tab.textContent ?? "");
      });
      tab.addEventListener("keydown", (event) => {
        const to = { ArrowRight: i + forward, ArrowLeft: i - forward, Home: 0, End: -1 }[event.key];
        if (to === undefined || event.altKey || event.metaKey) return;
        event.preventDefault();
        const next = pairs[(to + pairs.length) % pairs.length].tab;
        next.focus();
        next.click();
      });
    });
    const list = Object.assign(document.createElement("div"), { role: "tablist" });
    const strip = toolbar(() => snippets.querySelector("[role=tabpanel]:not([hidden]) pre"));
    list.append(...pairs.map(({ tab }) => tab));
    strip.prepend(list);
    snippets.prepend(strip);
    select(Math.max(0, pairs.findIndex(({ tab }) => tab.textContent === lastChoice())));
  }

  // One that is shown already is the care of a project's own site.js.
  for (const button of document.querySelectorAll("button.copy[hidden]")) {
    if (button instanceof HTMLButtonElement) offerCopy(button, () => button.previousElementSibling);
  }
  document.querySelectorAll(".snippets").forEach(makeTabs);
  for (const pre of document.querySelectorAll("main pre")) {
    colour(pre.childNodes.length === 1 && pre.firstElementChild?.matches("code") ? pre.firstElementChild : pre);
    if (pre.matches("main > pre, .text > pre")) pre.before(toolbar(() => pre));
  }
})();
