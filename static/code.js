// Colours code, puts snippets under tabs, and offers to copy. Without it code is plain, and snippets fold out.
(() => {
  "use strict";

  const LONGEST = 100_000; // in characters: longer code stays plain
  const words = /** @type {HTMLElement | null} */ (document.querySelector(".sidebar"))?.dataset ?? {};

  /** @type {(tag: string, properties: object) => HTMLElement} */
  const make = (tag, properties) => Object.assign(document.createElement(tag), properties);

  /** A token's kind is that of the group which it matches. */
  const kinds = ["", "comment", "keyword", "name", "literal"];

  /** How JSON, XML and Turtle begin, and their tokens. */
  const syntaxes = [
    [/^[[\s]*\{\s*"/, /(?!)()|("@\w+")|("(?:[^"\\\n]|\\.)*"(?=\s*:))|("(?:[^"\\\n]|\\.)*"?)/g],
    [/^<(?![\w+.-]+:[/\w]*[:/])[?!\w]/, /(<!--[^]*?(?:-->|$)|<\?[^>]*>?)|( [\w:.-]+(?==))|(<[^\s<>]+>?)|((?<==)"[^"<]*")/g],
    [
      /^(#.*\s+)*(@prefix|@base|PREFIX |(<\S*>|[\w-]*:\S*)\s+(a\s|<|[\w-]*:\w))/,
      /(#.*)|(@[\w-]+|\ba(?=\s))|(<[^\s<>]*>|(?<![\w-])[\w-]*:[^\s,;()[\]"]*)|(("""|''')[^]*?(?:\5|(?![^]))|(["'])(?:\\.|[^\\\n])*?(?:\6|$))/gm,
    ],
  ];

  /** @param {Element} code is left alone if it has links or other markup */
  function colour(code) {
    const text = code.textContent ?? "";
    if (code.childElementCount > 0 || text.length > LONGEST) return;
    const tokens = syntaxes.find(([start]) => start.test(text.trimStart()))?.[1];
    if (!tokens) return;
    let done = 0;
    code.textContent = "";
    for (const match of text.matchAll(tokens)) {
      const className = `code-${kinds[match.findIndex((group, i) => i > 0 && group)]}`;
      code.append(text.slice(done, match.index), make("span", { className, textContent: match[0] }));
      done = match.index + match[0].length;
    }
    code.append(text.slice(done));
  }

  /** @type {(button: HTMLElement, source: () => Element) => void} */
  function offerCopy(button, source) {
    const label = button.textContent;
    button.hidden = false;
    button.ariaLive = "polite";
    button.onclick = async () => {
      try {
        await navigator.clipboard.writeText(source().textContent ?? "");
      } catch {
        // Over plain HTTP there is no clipboard interface.
        getSelection()?.selectAllChildren(source());
        if (!document.execCommand("copy")) return;
      }
      button.textContent = button.dataset.done ?? words.copied ?? label;
      setTimeout(() => (button.textContent = label), 1500);
    };
  }

  /** Makes the strip above some code. @param {() => Element} source */
  function toolbar(source) {
    const strip = make("div", { className: "code-tools" });
    offerCopy(strip.appendChild(make("button", { className: "copy", textContent: words.copy ?? "Copy" })), source);
    return strip;
  }

  /** @param {Element} snippets has a details element for each, with a summary and then the code */
  function makeTabs(snippets) {
    const all = [...snippets.querySelectorAll("details")];
    const [list, panel] = [make("div", { role: "tablist" }), make("div", { role: "tabpanel", tabIndex: 0 })];
    const tabs = all.map((details, i) => {
      const [summary, ...code] = details.children;
      const ariaLabel = summary.textContent;
      const onclick = () => {
        tabs.forEach((tab, j) => Object.assign(tab, { ariaSelected: i === j, tabIndex: i === j ? 0 : -1 }));
        Object.assign(panel, { ariaLabel }).replaceChildren(...code);
      };
      /** @param {KeyboardEvent} event */
      const onkeydown = ({ key }) => {
        const step = { ArrowRight: 1, ArrowLeft: -1 }[key];
        const next = step && tabs.at((i + (document.dir === "rtl" ? -step : step)) % tabs.length);
        if (!next) return;
        next.focus();
        next.click();
      };
      return list.appendChild(make("button", { role: "tab", textContent: ariaLabel, onclick, onkeydown }));
    });
    const strip = toolbar(() => panel);
    strip.prepend(list);
    snippets.replaceChildren(strip, panel);
    tabs[0]?.click();
  }

  // One that is shown already is the care of a project's own site.js.
  for (const button of /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll("button.copy[hidden]"))) {
    offerCopy(button, () => button.previousElementSibling ?? button);
  }
  for (const pre of document.querySelectorAll("main pre")) {
    colour(pre.querySelector("code") ?? pre);
    if (pre.matches("main > *, .text > *")) pre.before(toolbar(() => pre));
  }
  document.querySelectorAll(".snippets:has(details)").forEach(makeTabs);
})();
