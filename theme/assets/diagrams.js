/* global mermaid */

// Drawing replaces a diagram's text, which is needed again when the colour scheme changes.
const diagrams = [...document.querySelectorAll("pre.mermaid")].map((node) => ({
  node,
  source: node.textContent,
}));

/** Mermaid cannot read `light-dark()` or `color-mix()`, so paint the colour and read the pixel. */
function channels(property) {
  const probe = document.body.appendChild(document.createElement("span"));
  probe.style.color = `var(${property})`;
  const canvas = document.createElement("canvas").getContext("2d");
  canvas.fillStyle = getComputedStyle(probe).color;
  probe.remove();
  canvas.fillRect(0, 0, 1, 1);
  return [...canvas.getImageData(0, 0, 1, 1).data.slice(0, 3)];
}

const colour = (property) => `rgb(${channels(property).join(", ")})`;

async function draw() {
  mermaid.initialize({
    startOnLoad: false,
    securityLevel: "strict",
    suppressErrorRendering: true,
    theme: "base",
    themeVariables: {
      darkMode: Math.max(...channels("--color-surface")) < 128,
      fontFamily: getComputedStyle(document.body).getPropertyValue("--font-label"),
      background: colour("--color-surface"),
      edgeLabelBackground: colour("--color-surface"),
      mainBkg: colour("--color-background"),
      primaryColor: colour("--color-rule"),
      primaryBorderColor: colour("--color-accent"),
      primaryTextColor: colour("--color-text"),
      lineColor: colour("--color-muted"),
    },
  });
  for (const [index, { node, source }] of diagrams.entries()) {
    try {
      node.innerHTML = (await mermaid.render(`almanac-diagram-${index}`, source)).svg;
      node.dataset.processed = "true";
    } catch (error) {
      // A diagram with a mistake stays readable as text, and the others are still drawn.
      console.error(error);
    }
  }
}

let drawing = draw();
const redraw = () => (drawing = drawing.then(draw));
matchMedia("(prefers-color-scheme: dark)").addEventListener("change", redraw);
// The light and dark switch sets this attribute.
new MutationObserver(redraw).observe(document.documentElement, { attributeFilter: ["data-color-scheme"] });
