/** Template code that prints a value under a name, so that a test finds the value in any markup. */
export const probe = (name, code) => `⟦${name}⟧${code}⟦⟧\n`;

/** A probe for each Nunjucks expression, named by the expression. */
export const probesOf = (expressions) =>
  expressions
    .map((code) => probe(`{% raw %}${code}{% endraw %}`, `{{ (${code}) | string | safe }}`))
    .join("");

/** Name -> what the probe printed. */
export const readProbes = (html) =>
  Object.fromEntries([...html.matchAll(/⟦([^⟧]+)⟧(.*?)⟦⟧/gs)].map(([, name, value]) => [name, value.trim()]));
