// Lets a large diagram pan, zoom and fill the window, and lights the edges of the box that is pointed at.
// Without it a diagram keeps its size, and scrolls.
(() => {
  "use strict";

  const READABLE = 0.9; // the least scale that is chosen for the reader
  const LARGEST = 3;
  const STEP = 1.25;
  const DRAG = 5; // how many pixels tell a drag from a click
  const words = /** @type {HTMLElement | null} */ (document.querySelector(".sidebar"))?.dataset ?? {};

  /**
   * @param {SVGSVGElement} svg has a group for each box, and then one for each edge, which names its boxes
   * @param {HTMLElement} frame listens for it, since Chrome makes a tab stop of an svg that listens for the focus
   */
  function lightEdges(svg, frame) {
    const groups = [...svg.querySelectorAll(":scope > g")];
    /** @param {Element} group */
    const endsOf = (group) => (group.getAttribute("data-ends")?.split(" ") ?? []).map((end) => groups[Number(end)]);
    /** @param {EventTarget | null} target */
    const light = (target) => {
      const pointed = target instanceof Element && groups.find((group) => group.contains(target));
      const edges = pointed ? groups.filter((group) => group === pointed || endsOf(group).includes(pointed)) : [];
      const lit = new Set(edges.flatMap((edge) => [edge, ...endsOf(edge)]));
      for (const group of groups) group.classList.toggle("lit", lit.has(group));
      svg.classList.toggle("pointed", lit.size > 1);
    };
    for (const type of ["pointerover", "focusin"]) frame.addEventListener(type, (event) => light(event.target));
    for (const type of ["pointerleave", "focusout"]) frame.addEventListener(type, () => light(null));
  }

  /** @param {HTMLElement} frame scrolls as it is dragged. Fingers scroll it without help. */
  function panByDragging(frame) {
    /** @type {{x: number, y: number} | undefined} */
    let last;
    frame.addEventListener("dragstart", (event) => event.preventDefault());
    frame.addEventListener("pointerdown", (event) => {
      const isOnScrollbar = event.target === frame && event.offsetY >= frame.clientHeight;
      const pans = frame.matches(".pans") && event.pointerType === "mouse" && event.button === 0 && !isOnScrollbar;
      last = pans ? { x: event.clientX, y: event.clientY } : undefined;
    });
    frame.addEventListener("pointermove", (event) => {
      if (!last || !event.buttons) return;
      const [x, y] = [last.x - event.clientX, last.y - event.clientY];
      if (!frame.matches(".dragged") && Math.hypot(x, y) < DRAG) return;
      frame.setPointerCapture(event.pointerId); // so the drag ends in no click on a link
      frame.classList.add("dragged");
      frame.scrollBy(x, y);
      last = { x: event.clientX, y: event.clientY };
    });
    frame.addEventListener("lostpointercapture", () => frame.classList.remove("dragged"));
  }

  /** Keeps the keyboard out of all that a figure covers. @type {(figure: Element, inert: boolean) => void} */
  function coverPage(figure, inert) {
    for (let inner = figure; inner !== document.body && inner.parentElement; inner = inner.parentElement) {
      for (const other of inner.parentElement.children) {
        if (other !== inner && !other.matches(".preview")) other.toggleAttribute("inert", inert);
      }
    }
  }

  /** @type {(text: string, name: string, key: string, action: () => void) => HTMLButtonElement} */
  function button(text, name, key, action) {
    const made = Object.assign(document.createElement("button"), { type: "button", textContent: text });
    made.addEventListener("click", action);
    made.title = `${name} (${key})`;
    made.setAttribute("aria-label", name);
    made.setAttribute("aria-keyshortcuts", key);
    return made;
  }

  /** @type {(svg: SVGSVGElement, frame: HTMLElement, figure: HTMLElement) => void} */
  function offerTools(svg, frame, figure) {
    const { width, height } = svg.viewBox.baseVal;
    let scale = 1;
    let isChosen = false; // by the reader
    const isFilled = () => figure.matches(".filled");
    const fitting = () => Math.min((frame.offsetWidth - 2) / width, isFilled() ? (frame.offsetHeight - 2) / height : 1);

    /** Keeps a point of the window over the same part of the diagram. @type {(to: number, at?: MouseEvent) => void} */
    const setScale = (to, at) => {
      const [view, before] = [frame.getBoundingClientRect(), svg.getBoundingClientRect()];
      const [x, y] = [at?.clientX ?? view.x + view.width / 2, at?.clientY ?? view.y + view.height / 2];
      scale = to;
      svg.toggleAttribute("data-zoomed", true);
      svg.style.setProperty("--zoomed", `${Math.floor(width * scale)}px`);
      frame.classList.toggle("pans", isFilled() || isChosen || Math.floor(width * scale) > frame.offsetWidth);
      frame.classList.toggle("zoomed", isChosen);
      const after = svg.getBoundingClientRect();
      const growth = after.width / before.width;
      frame.scrollBy(after.x + (x - before.x) * growth - x, after.y + (y - before.y) * growth - y);
    };
    /** @type {(factor: number, at?: MouseEvent) => void} */
    const zoom = (factor, at) => {
      isChosen = true;
      setScale(Math.max(Math.min(fitting(), READABLE), Math.min(LARGEST, scale * factor)), at);
    };
    const reset = () => {
      isChosen = false;
      const isLarge = width > frame.offsetWidth || height > innerHeight || isFilled();
      tools.hidden = !isLarge;
      if (isLarge) frame.tabIndex = 0;
      else frame.removeAttribute("tabindex");
      setScale(isLarge ? Math.max(READABLE, Math.min(fitting(), STEP)) : 1);
      const [view, middle] = [frame, svg.querySelector(".centre") ?? svg].map((e) => e.getBoundingClientRect());
      frame.scrollBy(middle.x + middle.width / 2 - view.x - view.width / 2, -frame.scrollTop);
    };
    const toggleFill = () => {
      coverPage(figure, figure.classList.toggle("filled"));
      fill.setAttribute("aria-pressed", String(isFilled()));
      reset();
      (isFilled() ? frame : fill).focus();
    };

    /** @type {Record<string, () => void>} */
    const keys = { "+": () => zoom(STEP), "=": () => zoom(STEP), "-": () => zoom(1 / STEP), 0: reset, f: toggleFill };
    const fullScreen = words.fullScreen ?? "Full screen";
    const fill = button(fullScreen, fullScreen, "f", toggleFill);
    const tools = Object.assign(document.createElement("div"), { className: "diagram-tools" });
    fill.setAttribute("aria-pressed", "false");
    tools.append(
      button("−", words.zoomOut ?? "Zoom out", "-", keys["-"]),
      button("+", words.zoomIn ?? "Zoom in", "+", keys["+"]),
      fill,
    );
    figure.prepend(tools);
    frame.setAttribute("role", "group");
    frame.setAttribute("aria-label", svg.querySelector("title")?.textContent ?? "");

    figure.addEventListener("keydown", (event) => {
      const action = event.key === "Escape" && isFilled() ? toggleFill : keys[event.key];
      if (!action || tools.hidden || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      action();
    });
    frame.addEventListener(
      "wheel",
      (event) => {
        if (!event.ctrlKey || tools.hidden) return; // a pinch on a touchpad is such an event too
        event.preventDefault();
        zoom(STEP ** -Math.max(-1, Math.min(1, event.deltaY / 25)), event);
      },
      { passive: false },
    );
    // A link may lead to a part of the page that the diagram covers.
    figure.addEventListener("click", (event) => {
      if (isFilled() && event.target instanceof Element && event.target.closest("svg a")) toggleFill();
    });
    panByDragging(frame);
    let lastWidth = frame.offsetWidth;
    addEventListener("resize", () => {
      if (lastWidth !== frame.offsetWidth && !isChosen) reset();
      lastWidth = frame.offsetWidth;
    });
    reset();
  }

  for (const svg of document.querySelectorAll(".drawing > .diagram")) {
    const figure = svg.closest("figure");
    if (!(svg instanceof SVGSVGElement) || !svg.parentElement) continue;
    lightEdges(svg, svg.parentElement);
    // A project's own diagram.css may lack the rules that the tools need.
    if (figure && getComputedStyle(svg.parentElement).overflowX !== "visible") {
      offerTools(svg, svg.parentElement, figure);
    }
  }
})();
