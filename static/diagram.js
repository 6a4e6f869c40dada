// Lets a large diagram pan, zoom and fill the screen, and lights the edges of the box that is pointed at.
// Without it a diagram keeps its size, and scrolls.
(() => {
  "use strict";

  const READABLE = 0.9; // the least scale that is chosen for the reader
  const STEP = 1.25;
  const words = /** @type {HTMLElement | null} */ (document.querySelector(".sidebar"))?.dataset ?? {};

  /**
   * @param {SVGSVGElement} svg has a group for each box, and then one for each edge, which names its boxes
   * @param {HTMLElement} frame listens for it, since Chrome makes a tab stop of an svg that listens for the focus
   */
  function lightEdges(svg, frame) {
    const groups = /** @type {SVGElement[]} */ ([...svg.querySelectorAll(":scope > g")]);
    /** @param {SVGElement} group with the boxes that it joins */
    const withEnds = (group) => [group, ...(group.dataset.ends?.split(" ") ?? []).map((end) => groups[+end])];
    for (const type of ["pointerover", "pointerleave", "focusin", "focusout"]) {
      frame.addEventListener(type, ({ target }) => {
        const pointed = type !== "focusout" && groups.find((group) => group.contains(/** @type {Node} */ (target)));
        const lit = groups.map(withEnds).flatMap((joined) => (pointed && joined.includes(pointed) ? joined : []));
        for (const group of groups) group.classList.toggle("dim", lit.length > 1 && !lit.includes(group));
      });
    }
  }

  /** @type {(svg: SVGSVGElement, frame: HTMLElement, figure: HTMLElement) => void} */
  function offerTools(svg, frame, figure) {
    const { width, height } = svg.viewBox.baseVal;
    const tools = document.createElement("div");
    let scale = 1;
    const isFull = () => document.fullscreenElement === figure;
    const fitting = () => Math.min(frame.clientWidth / width, isFull() ? frame.clientHeight / height : 1);

    /** Keeps the middle of the frame over the same part of the diagram. @param {number} to */
    const setScale = (to) => {
      const [x, y] = [frame.scrollLeft, frame.scrollTop];
      const growth = to / scale - 1;
      const middle = (document.dir === "rtl" ? -frame.clientWidth : frame.clientWidth) / 2;
      svg.style.setProperty("--width", `${Math.floor(width * (scale = to))}px`);
      frame.scrollTo(x + growth * (x + middle), y + growth * (y + frame.clientHeight / 2));
    };
    /** @param {number} factor */
    const zoom = (factor) => {
      frame.classList.add("zoomed");
      setScale(Math.max(Math.min(fitting(), READABLE), Math.min(3, scale * factor)));
    };
    const reset = () => {
      frame.classList.remove("zoomed");
      tools.hidden = width <= frame.clientWidth && height <= innerHeight && !isFull();
      frame.tabIndex = tools.hidden ? -1 : 0;
      setScale(Math.max(READABLE, Math.min(fitting(), STEP)));
    };

    const toggleFull = () => (isFull() ? document.exitFullscreen() : figure.requestFullscreen());
    /** @type {Record<string, () => void>} */
    const keys = { "-": () => zoom(1 / STEP), "+": () => zoom(STEP), 0: reset, f: toggleFull };
    const full = words.fullScreen ?? "Full screen";
    for (const [key, textContent, ariaLabel] of [
      ["-", "−", words.zoomOut ?? "Zoom out"],
      ["+", "+", words.zoomIn ?? "Zoom in"],
      ...(document.fullscreenEnabled ? [["f", full, full]] : []),
    ]) {
      const button = { textContent, ariaLabel, title: `${ariaLabel} (${key})`, onclick: keys[key] };
      tools.append(Object.assign(document.createElement("button"), button));
    }
    tools.className = "diagram-tools";
    figure.prepend(tools);
    figure.onkeydown = (event) => tools.hidden || event.ctrlKey || event.metaKey || keys[event.key]?.();
    // A link may lead to a part of the page that the diagram covers.
    frame.onclick = ({ target }) => isFull() && /** @type {Element} */ (target).closest("a") && toggleFull();
    frame.onpointermove = (event) => {
      // Fingers scroll without help, and a link keeps its click.
      if (event.pointerType !== "mouse" || !event.buttons || /** @type {Element} */ (event.target).closest("a")) return;
      frame.setPointerCapture(event.pointerId);
      frame.scrollBy(-event.movementX, -event.movementY);
    };
    figure.onfullscreenchange = reset;
    addEventListener("resize", () => frame.matches(".zoomed") || reset());
    reset();
    frame.scrollBy((frame.scrollWidth - frame.clientWidth) / (document.dir === "rtl" ? -2 : 2) - frame.scrollLeft, 0);
  }

  for (const svg of /** @type {NodeListOf<SVGSVGElement>} */ (document.querySelectorAll(".drawing > .diagram"))) {
    const [frame, figure] = [/** @type {HTMLElement} */ (svg.parentElement), svg.closest("figure")];
    lightEdges(svg, frame);
    // A project's own diagram.css may lack the rules that the tools need.
    if (figure && getComputedStyle(frame).overflowX === "auto") offerTools(svg, frame, figure);
  }
})();
