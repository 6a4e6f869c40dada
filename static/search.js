// Search. The index is written by the Go package sitegen/internal/pages/search, whose comments
// describe its keys and their encoding; docs/search.md says what matches and in what order.
"use strict";
(() => {
  /** @typedef {[key: string, value: string]} Row */
  /** @typedef {[from: string, before: string]} Span A range of keys. */
  /**
   * @typedef {[page: string, label: string, language: string, name: string, kind: string,
   *   summary: string, deprecated?: 1]} Result
   */
  /** @typedef {{total: number, results: Result[]}} Answer */
  /**
   * @typedef {object} Manifest
   * @property {number} count entries, which are numbered by rank
   * @property {number} perShard results in each shard of them
   * @property {number} budget bytes of keys that one query may load
   * @property {number} version keeps a browser's cache from mixing shards of two builds
   * @property {string} directory rows: the first key of each shard, and its kilobytes
   * @property {string} crowded rows: the prefixes whose completions are merged
   * @property {Record<string, unknown>} inline the shards of a small index
   */

  const SHOWN = 10;
  const MAX_WORD = 40;
  const MAX_PHRASE = 48;
  const MAX_ADDRESS = 400;
  const MAX_QUERY_WORDS = 24;
  const LAST = "\uffff";

  // Scores, each by field: name, label and other label for a whole phrase; name or label, other
  // label and definition for a word. A query's words together never outweigh a phrase.
  const AS_TYPED = [9000, 8000, 5000];
  const FOLDED = [7000, 6000, 4000];
  const PHRASE_START = [1000, 1000, 1];
  const WORD = [30, 20, 10];
  const WORD_START = [24, 16, 8];
  const TYPO = [7, 5, 2];
  const TYPO_START = [4, 3, 1];

  // Folding: the twin of fold.go.

  /** @type {Record<string, string>} */
  const PLAIN = {
    ß: "ss", æ: "ae", œ: "oe", þ: "th", ø: "o", đ: "d", ð: "d", ħ: "h", ı: "i", ł: "l", ς: "σ",
    "\u0671": "\u0627", "\u0629": "\u0647", "\u0649": "\u064a", "\u06cc": "\u064a", "\u06a9": "\u0643",
  };
  const IGNORED = /[\xad\u0300-\u036f\u0640\u200c-\u200f\ufe00-\ufe0f\u{e0100}-\u{e01ef}]|(?=\p{Mn})[\u0591-\u06ed]/gu;
  const UNSPACED = /([\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u3000-\u9fff\uac00-\uffff]+)/;
  const ARTICLE = /^(?:(?:[\u0648\u0628\u0643\u0641]?\u0627\u0644|\u0644\u0644)(?=..))+/; // al-, wal-, bil-, kal-, fal-, lil-

  /** @param {string} letter */
  const code = (letter) => letter.codePointAt(0) ?? 0;
  const character = String.fromCharCode;

  /** @param {string} text */
  const fold = (text) =>
    text
      .normalize("NFKD")
      .replace(IGNORED, "")
      .toLowerCase()
      .replace(/[ァ-ヶ]/g, (kana) => character(code(kana) - 0x60))
      .replace(/[\u0660-\u0669\u06f0-\u06f9]/g, (figure) => `${code(figure) % 16}`)
      .replace(/[^ -~]/g, (letter) => PLAIN[letter] ?? letter)
      .normalize()
      .split(/[^\p{L}\p{M}\p{N}]+/u)
      .flatMap((word) => word.replace(/[^\0-\uffff]/gu, (rare) => character(0xe000 + (code(rare) % 0x1900))).split(UNSPACED))
      .filter(Boolean)
      .map((word) => word.replace(ARTICLE, ""));

  /** @param {number} n */
  const digit = (n) => character(n + (n < 30 ? 62 : 63));

  /** @param {string} text */
  const fingerprint = (text) => {
    const sum = [...text.normalize()].reduce((sum, letter) => (sum * 131 + code(letter)) % 262139, 0);
    return digit(sum >> 12) + digit((sum >> 6) & 63) + digit(sum & 63);
  };

  /** @param {string} word */
  const reverse = (word) => [...word].reverse().join("");

  /**
   * Whether one wrong, missing, extra or transposed letter turns typed into word, or into its start.
   * @param {string} typed
   * @param {string} word
   * @param {boolean} whole
   */
  const isTypo = (typed, word, whole) => {
    let i = 0;
    while (i < typed.length && typed[i] === word[i]) i++;
    /** @type {(inTyped: number, inWord: number) => boolean} */
    const restAgrees = (inTyped, inWord) =>
      whole ? word.slice(i + inWord) === typed.slice(i + inTyped) : word.startsWith(typed.slice(i + inTyped), i + inWord);
    const transposed = typed[i] === word[i + 1] && typed[i + 1] === word[i];
    return restAgrees(1, 1) || restAgrees(1, 0) || restAgrees(0, 1) || (transposed && restAgrees(2, 2));
  };

  // Reading the index: the twin of encode.go.

  /** @param {string} text */
  const parseRows = (text) => {
    const fields = text.split(",");
    /** @type {Row[]} */
    const rows = [];
    for (let i = 0, key = ""; i + 2 < fields.length; i += 3) {
      key = key.slice(0, +fields[i]) + fields[i + 1];
      rows.push([key, fields[i + 2]]);
    }
    return rows;
  };

  /**
   * Raises the score of each entry in a row to what the row's field is worth.
   * @param {Uint16Array} scores
   * @param {Row} row
   * @param {number[]} worth
   */
  const raise = (scores, [key, list], worth) => {
    const score = worth[+key.slice(-1)];
    const bitmap = list[0] === "!";
    let entry = -1;
    let number = 0;
    let shift = 0;
    let run = false;
    for (let i = +bitmap; i < list.length; i++) {
      let bits = list.charCodeAt(i) - 62;
      if (bits > 30) bits--;
      if (bitmap) {
        for (entry = i * 6 - 6; bits; bits >>= 1, entry++) if (bits & 1 && scores[entry] < score) scores[entry] = score;
        continue;
      }
      number |= (bits & 31) << shift;
      shift += 5;
      if (bits > 31) continue;
      const last = entry + number;
      for (let next = run ? entry + 1 : last; number && next <= last; next++) if (scores[next] < score) scores[next] = score;
      run = !number;
      entry = last;
      number = shift = 0;
    }
  };

  /**
   * @param {string} address
   * @returns {Promise<unknown>}
   */
  const loadScript = (address) =>
    new Promise((resolve, reject) => {
      /** @type {HTMLScriptElement & {shard?: unknown}} */
      const script = document.createElement("script");
      script.onload = script.onerror = () => {
        script.remove();
        if (script.shard === undefined) reject(new Error(`cannot load ${address}`));
        else resolve(script.shard);
      };
      script.src = address;
      document.head.append(script);
    });

  /**
   * Remembers what a function gives for each name. A failure is tried again.
   * @template T
   * @param {(name: string) => Promise<T>} make
   * @returns {(name: string) => Promise<T>}
   */
  const remember = (make) => {
    /** @type {Map<string, Promise<T>>} */
    const known = new Map();
    return (name) => {
      const value = known.get(name) ?? make(name);
      known.set(name, value);
      value.catch(() => known.delete(name));
      return value;
    };
  };

  const openIndex = remember(async (folder) => {
    const manifest = /** @type {Manifest} */ (await loadScript(`${folder}index.js`));
    const directory = parseRows(manifest.directory);
    const crowded = parseRows(manifest.crowded);
    const load = remember(async (name) => manifest.inline[name] ?? loadScript(`${folder}${name}.js?${manifest.version}`));
    const loadRows = remember(async (name) => parseRows(/** @type {string} */ (await load(name))));

    /** @param {Span} span */
    const shardsOf = ([from, before]) => {
      let shard = 0;
      for (let step = 1 << 20; step; step >>= 1) if (directory[shard + step]?.[0] <= from) shard += step;
      const shards = [];
      while (directory[shard]?.[0] < before) shards.push(shard++);
      return shards;
    };

    return {
      ...manifest,
      shardsOf,
      /** @param {number[]} shards */
      bytesOf: (shards) => shards.reduce((sum, shard) => sum + 1000 * +directory[shard][1], 0),
      /** @param {number[]} shards */
      rowsOf: async (shards) => (await Promise.all(shards.map((shard) => loadRows(`w${shard}`)))).flat(),
      /** @type {(prefix: string) => Span} the keys that answer for all that start with a prefix */
      completions: (prefix) => {
        const merged = crowded.find(([key]) => key.startsWith(prefix));
        return [prefix, merged ? `${merged[0]}$` : prefix + LAST];
      },
      /** @param {number} entry */
      result: async (entry) =>
        /** @type {Result[]} */ (await load(`r${Math.floor(entry / manifest.perShard)}`))[entry % manifest.perShard],
    };
  });
  /** @typedef {Awaited<ReturnType<typeof openIndex>>} Index */

  // Answering a query.

  /**
   * Makes the reader of one query. It loads the rows of a span, or gives nothing if that would
   * overspend the budget. Cached shards count too, so a query always has the same answer.
   * @param {Index} index
   */
  const budgetedReader = (index) => {
    const paid = new Set();
    let left = index.budget;
    /** @type {(span: Span, essential?: boolean) => Promise<Row[] | undefined>} */
    return async (span, essential) => {
      const shards = index.shardsOf(span);
      const cost = index.bytesOf(shards.filter((shard) => !paid.has(shard)));
      if (cost > Math.max(left, 0) && !essential) return;
      left -= cost;
      for (const shard of shards) paid.add(shard);
      return (await index.rowsOf(shards)).filter(([key]) => key >= span[0] && key < span[1]);
    };
  };
  /** @typedef {ReturnType<typeof budgetedReader>} Reader */

  /**
   * Scores the entries whose whole name, label or address is the query, or starts with it.
   * @type {(index: Index, read: Reader, scores: Uint16Array, kind: string, text: string, limit: number) => Promise<void>}
   */
  const matchPhrase = async (index, read, scores, kind, text, limit) => {
    const phrase = fold(text).join("-").slice(0, limit);
    const whole = `${kind}${phrase}!`;
    const asTyped = whole + fingerprint(text);
    // Only the fingerprint can vouch for a phrase that is cut short, or has no letters.
    const spans = /** @type {Span[]} */ ([[asTyped, asTyped + LAST]]);
    if (phrase && phrase.length < limit) spans.push(index.completions(kind + phrase));
    for (const rows of await Promise.all(spans.map((span) => read(span)))) {
      for (const row of rows ?? []) {
        raise(scores, row, row[0].startsWith(asTyped) ? AS_TYPED : row[0].startsWith(whole) ? FOLDED : PHRASE_START);
      }
    }
  };

  /**
   * Adds to a word's scores the entries that have it with one typo.
   * @type {(index: Index, read: Reader, scores: Uint16Array, word: string) => Promise<void>}
   */
  const matchTypos = async (index, read, scores, word) => {
    // A typo spares the letters before a split, or those after the letter at the split. For each
    // length of the right spelling, take the split with the least to load.
    const spans = [0, 1, -1].flatMap((difference) => {
      const length = digit(word.length + difference);
      const choices = [...word].map((_, split) =>
        [`f${length}${word.slice(0, split)}`, `b${length}${reverse(word.slice(split + 1))}`].map(
          (start) => /** @type {Span} */ ([start, start + LAST]),
        ),
      );
      const costs = choices.map((pair) => pair.flatMap(index.shardsOf).length);
      return choices[costs.indexOf(Math.min(...costs))];
    });
    const spellings = (await Promise.all(spans.map((span) => read(span))))
      .flatMap((rows) => rows ?? [])
      .map(([key]) => (key[0] === "f" ? key.slice(2) : reverse(key.slice(2))))
      .filter((spelling) => isTypo(word, spelling, true));
    for (const rows of await Promise.all([...new Set(spellings)].map((right) => read([`w${right}!`, `w${right}#`])))) {
      for (const row of rows ?? []) raise(scores, row, TYPO);
    }
    // An unfinished word is compared with its neighbours in the table, which are loaded already.
    for (const row of word.length > 4 ? await index.rowsOf(index.shardsOf(index.completions(`w${word}`))) : []) {
      if (row[0][0] === "w" && isTypo(word, row[0].slice(1, -2), false)) raise(scores, row, TYPO_START);
    }
  };

  /**
   * Cuts a query into the words to look up: pairs of characters, in an unspaced script.
   * @param {string} query
   */
  const wordsOf = (query) => {
    const words = fold(query).flatMap((word) =>
      UNSPACED.test(word) && word[1] ? [...word.slice(1)].map((letter, i) => word[i] + letter) : word.slice(0, MAX_WORD),
    );
    return [...new Set(words)].slice(0, MAX_QUERY_WORDS);
  };

  /** @typedef {{word: string, scores: Uint16Array}} Match */

  /**
   * Finds the best entries among those that match as a phrase or have all the words. A typo in
   * an unspaced script spoils up to three pairs: that many may be spared, in names and labels.
   * @type {(phrases: Uint16Array, matches: Match[], spared: number) => {total: number, best: number[], named: boolean}}
   */
  const rank = (phrases, matches, spared) => {
    const penalties = matches.map(({ word }) => (UNSPACED.test(word) ? 1 : 9));
    const floors = penalties.map((penalty) => (spared && penalty === 1 ? WORD[2] : 0));
    const best = /** @type {number[]} */ ([]);
    const bestScores = /** @type {number[]} */ ([]);
    let total = 0;
    let named = false;
    for (let entry = 0; entry < phrases.length; entry++) {
      let sum = 0;
      let missing = 0;
      for (let i = 0; i < matches.length && missing <= spared; i++) {
        const score = matches[i].scores[entry];
        if (score > floors[i]) sum += score;
        else missing += penalties[i];
      }
      const score = phrases[entry] + (missing > spared ? 0 : sum);
      if (!score) continue;
      total++;
      named ||= score > WORD[2] * matches.length;
      let place = best.length;
      while (place && bestScores[place - 1] < score) place--;
      if (place < SHOWN) {
        best.splice(place, 0, entry);
        bestScores.splice(place, 0, score);
        best.length = Math.min(best.length, SHOWN);
      }
    }
    return { total, best, named };
  };

  /** @type {(index: Index, query: string) => Promise<Answer>} */
  const search = async (index, query) => {
    const read = budgetedReader(index);
    const phrases = new Uint16Array(index.count);
    const address = query.replace(/^<|>$/g, "").replace(/^https?:\/\//, "");
    const work = [matchPhrase(index, read, phrases, "p", query, MAX_PHRASE)];
    if (/[:/#]/.test(query)) work.push(matchPhrase(index, read, phrases, "a", address, MAX_ADDRESS));

    // Where the budget does not cover every word, the commonest are left out.
    const words = (query.includes("://") ? [] : wordsOf(query))
      .map((word) => ({ word, span: index.completions(`w${word}`) }))
      .sort((a, b) => index.bytesOf(index.shardsOf(a.span)) - index.bytesOf(index.shardsOf(b.span)));
    /** @type {Match[]} */
    const matches = [];
    const matchWords = words.map(async ({ word, span }, i) => {
      const rows = await read(span, i === 0);
      if (!rows) return;
      const scores = new Uint16Array(index.count);
      for (const row of rows) raise(scores, row, row[0].startsWith(`w${word}!`) ? WORD : WORD_START);
      matches.push({ word, scores });
    });
    await Promise.all([...work, ...matchWords]);

    let found = rank(phrases, matches, 0);
    if (!found.named) {
      const spelt = matches.filter(({ word }) => /^\D{3,}$/.test(word)).sort((a, b) => (a.word < b.word ? -1 : 1));
      const unknown = spelt.filter(({ scores }) => !scores.some(Boolean));
      for (const { word, scores } of unknown.length ? unknown : spelt) await matchTypos(index, read, scores, word);
      found = rank(phrases, matches, 0);
    }
    const pairs = matches.filter(({ word }) => UNSPACED.test(word)).length;
    if (!found.total && pairs > 2) found = rank(phrases, matches, Math.min(3, pairs - 1));
    return { total: found.total, results: await Promise.all(found.best.map(index.result)) };
  };

  // The search box.

  /** @type {(tag: string, attributes: Record<string, string>, ...content: (Node | string)[]) => HTMLElement} */
  const element = (tag, attributes, ...content) => {
    const made = document.createElement(tag);
    for (const name in attributes) if (attributes[name]) made.setAttribute(name, attributes[name]);
    made.append(...content);
    return made;
  };

  /**
   * The link is itself the option, since an option may not contain a control.
   * @type {(result: Result, root: string, id: string) => HTMLElement}
   */
  const option = ([page, label, lang, name, kind, summary, deprecated], root, id) =>
    element(
      "a",
      { id, role: "option", href: root + page, tabindex: "-1", class: deprecated ? "deprecated" : "" },
      ...[["label", label, lang], ["name", name], ["kind", kind], ["summary", summary, lang]].flatMap(([part, text, lang]) =>
        text ? [element("span", { class: part, lang, dir: "auto" }, text), " "] : [],
      ),
    );

  /** @type {(form: HTMLFormElement, input: HTMLInputElement) => void} */
  const attach = (form, input) => {
    const { root, index: folder = "", none = "", count = "" } = form.dataset;
    const list = element("ul", { id: "dcdocs:results", class: "search-results", role: "listbox", "aria-label": input.getAttribute("aria-label") ?? "" });
    const status = element("div", { role: "status" });
    /** @type {HTMLElement[]} */
    let options = [];
    let selected = 0;
    let turn = 0; // counts queries and closings, so that a late answer can tell that it is stale
    let waiting = false;
    let follow = false; // Enter was pressed while waiting

    /** @param {number} place */
    const select = (place) => {
      selected = place;
      options.forEach((each, i) => each.setAttribute("aria-selected", `${i === place}`));
      if (options[place]) input.setAttribute("aria-activedescendant", options[place].id);
      else input.removeAttribute("aria-activedescendant");
    };

    /** @param {Answer} [answer] none closes the list */
    const show = (answer) => {
      turn++;
      waiting = follow = false;
      options = answer?.results.map((result, i) => option(result, root || "./", `${list.id}:${i}`)) ?? [];
      list.replaceChildren(...options.map((each) => element("li", { role: "none" }, each)));
      list.hidden = !options.length;
      input.setAttribute("aria-expanded", `${!list.hidden}`);
      status.textContent = answer ? (answer.total ? count.replace("{n}", `${answer.total}`) : none) : "";
      status.className = answer?.total === 0 ? "search-status" : "search-status visually-hidden";
      form.removeAttribute("aria-busy");
      select(0);
    };

    const update = async () => {
      const query = input.value.trim();
      if (!query) return show();
      const mine = ++turn;
      waiting = true;
      follow = false;
      form.setAttribute("aria-busy", "true");
      const answer = await openIndex(folder)
        .then((index) => (mine === turn ? search(index, query) : undefined))
        .catch(console.error);
      if (mine !== turn) return;
      const go = follow;
      show(answer ?? undefined);
      if (go) options[0]?.click();
    };

    input.addEventListener("input", update);
    input.addEventListener("focus", () => {
      openIndex(folder).catch(console.error);
      if (list.hidden) update();
    });
    input.addEventListener("keydown", (event) => {
      // Safari ends a composition before it reports the key that ended it, as 229.
      if (event.isComposing || event.keyCode === 229) return;
      const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      if (step && list.hidden) update();
      else if (step) {
        select((selected + step + options.length) % options.length);
        options[selected].scrollIntoView({ block: "nearest" });
      } else if (event.key === "Escape" && (waiting || status.textContent)) show();
      else return;
      event.preventDefault();
    });
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      if (!waiting && list.hidden) update();
      if (waiting) follow = true;
      else options[selected]?.click();
    });
    // The focus stays in the box during a click, or the list would close under the pointer.
    list.addEventListener("mousedown", (event) => event.preventDefault());
    list.addEventListener("click", () => setTimeout(show));
    input.addEventListener("blur", () => show());
    document.addEventListener("keydown", (event) => {
      const target = /** @type {HTMLElement} */ (event.target);
      if (event.key !== "/" || event.ctrlKey || event.metaKey || target.isContentEditable) return;
      if (target.matches?.("input, textarea, select")) return;
      event.preventDefault();
      input.focus();
      input.select();
    });

    const attributes = { role: "combobox", "aria-autocomplete": "list", "aria-controls": list.id, autocomplete: "off", autocapitalize: "off", spellcheck: "false" };
    for (const [name, value] of Object.entries(attributes)) input.setAttribute(name, value);
    form.append(list, status);
    form.hidden = false;
    show();
  };

  /** @type {HTMLInputElement | null} */
  const box = document.querySelector("form.search input[type=search]");
  if (box?.form) attach(box.form, box);
})();
