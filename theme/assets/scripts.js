// Runs in <head>, before the first paint. What it adds later takes no room from the text, so nothing moves.
(() => {
  const STORAGE_KEY = "almanac-color-scheme";
  const COPIED_MS = 2000;

  const settings = document.currentScript.dataset;
  const root = document.documentElement;
  const system = matchMedia("(prefers-color-scheme: dark)");
  // A site that keeps to one scheme gets no switch.
  const hasSwitch = ["light", "dark"].every((name) => getComputedStyle(root).colorScheme.includes(name));
  const schemeSwitch = button("scheme-switch", settings.dark, switchScheme);

  function button(className, label, onclick) {
    const node = Object.assign(document.createElement("button"), { type: "button", className, onclick });
    node.title = node.ariaLabel = label;
    return node;
  }

  /** A browser may forbid storage. A choice then holds for this page only. */
  function withStorage(use) {
    try {
      return use(localStorage);
    } catch {
      return null;
    }
  }

  function showScheme(scheme = withStorage((storage) => storage.getItem(STORAGE_KEY))) {
    if (root.dataset.colorScheme !== (scheme ?? "system")) root.dataset.colorScheme = scheme ?? "system";
    schemeSwitch.ariaPressed = scheme ? scheme === "dark" : system.matches;
  }

  /** To choose the system's own scheme is to follow the system again. */
  function switchScheme() {
    const isDark = schemeSwitch.ariaPressed !== "true";
    const scheme = isDark === system.matches ? null : isDark ? "dark" : "light";
    withStorage((storage) =>
      scheme ? storage.setItem(STORAGE_KEY, scheme) : storage.removeItem(STORAGE_KEY),
    );
    showScheme(scheme);
  }

  /** Line numbers and marks are drawn by CSS, so they are not in the text. Removed lines are left out. */
  function textOf(code) {
    const copy = code.cloneNode(true);
    for (const line of copy.querySelectorAll("del.code-line")) {
      if (line.nextSibling?.nodeValue === "\n") line.nextSibling.remove();
      line.remove();
    }
    return copy.textContent.replace(/\n$/, "");
  }

  function addCopyButtons() {
    const blocks = document.querySelectorAll("pre > code:only-child");
    if (!navigator.clipboard || blocks.length === 0) return;
    const status = Object.assign(document.createElement("span"), { className: "copy-status" });
    status.ariaLive = "polite";
    document.body.append(status);

    for (const code of blocks) {
      const node = button("copy-code", settings.copy, async () => {
        try {
          await navigator.clipboard.writeText(textOf(code));
        } catch {
          // The reader can still copy it with the keyboard.
          return getSelection().selectAllChildren(code);
        }
        node.classList.add("copied");
        status.textContent = settings.copied;
        setTimeout(() => {
          node.classList.remove("copied");
          status.textContent = "";
        }, COPIED_MS);
      });
      code.before(node);
    }
  }

  function searchOnKey(event) {
    const [target] = event.composedPath();
    const isTyping = target.isContentEditable || target.matches?.("input, textarea, select");
    const isShortcut = event.ctrlKey || event.metaKey ? event.key === "k" : event.key === "/" && !isTyping;
    if (!isShortcut || event.altKey || event.defaultPrevented) return;
    event.preventDefault();
    const field = document.querySelector(".search-form input");
    if (field?.offsetParent) field.focus();
    else location.assign(settings.search);
  }

  function followHeadings() {
    const stops = [...document.querySelectorAll('.toc a[href^="#"]')]
      .map((link) => ({ link, heading: document.getElementById(link.getAttribute("href").slice(1)) }))
      .filter(({ heading }) => heading);

    function mark() {
      const shown = stops.filter(({ heading }) => heading.offsetParent);
      const topOf = ({ heading }) => heading.getBoundingClientRect().top;
      // The last headings may never reach the top. At the end, the one that was asked for wins, or else the last.
      const isAtEnd = scrollY > 0 && scrollY + innerHeight >= root.scrollHeight - 1;
      const current = isAtEnd
        ? (shown.find((stop) => stop.heading.matches(":target") && topOf(stop) >= 0) ?? shown.at(-1))
        : shown.findLast((stop) => topOf(stop) < innerHeight / 8);
      for (const stop of stops) stop.link.ariaCurrent = stop === current ? "location" : null;
    }
    for (const type of ["scroll", "resize", "hashchange"]) addEventListener(type, mark);
    mark();
  }

  if (hasSwitch) {
    showScheme();
    // The choice may have changed in another tab, or on a later page before the Back button.
    for (const type of ["storage", "pageshow"]) addEventListener(type, () => showScheme());
    system.addEventListener("change", () => showScheme());
  }
  if (settings.search) addEventListener("keydown", searchOnKey);
  addEventListener("DOMContentLoaded", () => {
    if (hasSwitch) (document.querySelector(".site-header") ?? document.body).append(schemeSwitch);
    addCopyButtons();
    followHeadings();
  });
})();
