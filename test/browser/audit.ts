import axe from "axe-core";
import { HtmlValidate } from "html-validate";
import { PHONE, WIDE } from "./browser.ts";

const validator = new HtmlValidate({ root: true, extends: ["html-validate:standard"] });

export async function invalidHtml(html) {
  const { results } = await validator.validateString(html);
  return results.flatMap(({ messages }) => messages.map(({ line, message }) => `line ${line}: ${message}`));
}

/** What axe finds, and any sideways scroll, in light and dark at both widths. */
export async function visibleFaults(page) {
  await page.evaluate(axe.source);
  const faults = [];
  for (const viewport of [WIDE, PHONE]) {
    await page.setViewportSize(viewport);
    // On a phone the side lists are folded, and axe skips what it cannot see.
    if (viewport === PHONE) await page.$$eval("details", (all) => all.forEach((fold) => (fold.open = true)));
    for (const colorScheme of ["light", "dark"]) {
      await page.emulateMedia({ colorScheme });
      const found = await page.evaluate(async () => {
        const { violations } = await window.axe.run({ resultTypes: ["violations"] });
        const { scrollWidth, clientWidth } = document.documentElement;
        return [
          ...violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
          ...(scrollWidth > clientWidth ? [`scrolls sideways to ${scrollWidth} px`] : []),
        ];
      });
      faults.push(...found.map((fault) => `${viewport.width} px, ${colorScheme}: ${fault}`));
    }
  }
  return faults;
}
