import { renderPartial } from "../pipeline/render.ts";
import { requestOf } from "./engine.ts";
import type { Session } from "./session.ts";
import type { Data } from "./types.ts";
import type { NunjucksFrame } from "./versions/types.ts";

const PREFIX = "almanac/";

/** Lets the site's own Nunjucks templates include `almanac/partials/…`. The theme renders the file, with its own filters. */
export function offerPartials(session: Session): void {
  const served = new WeakSet<object>();

  function compiled(name: string): object {
    const root = session.version.nunjucksRoot((context, frame) => {
      try {
        const site = session.host.build.siteFor(PREFIX + name);
        const html = renderPartial(site, name, requestOf(session, context.ctx), variablesOf(frame));
        return typeof html === "string" ? html : html.catch(rethrow);
      } catch (thrown) {
        return rethrow(thrown);
      }
    });
    return { src: { type: "code", obj: { root } }, path: PREFIX + name };
  }

  session.config.amendLibrary("njk", (environment: { loaders: object[] }) => {
    if (served.has(environment)) return;
    served.add(environment);
    environment.loaders.push({
      cache: {},
      pathsToNames: {},
      getSource: (name: string) =>
        name.startsWith(`${PREFIX}partials/`) ? compiled(name.slice(PREFIX.length)) : null,
    });
  });
}

/** What the including template has set with `{% set %}` or `{% for %}`. */
function variablesOf(frame: NunjucksFrame | undefined): Data {
  return frame ? { ...variablesOf(frame.parent), ...frame.variables } : {};
}

/** Eleventy renders a template again later when it has read a page too early, if it sees its own error. */
function rethrow(thrown: unknown): never {
  const { reason } = thrown as { reason?: Error };
  throw reason?.name === "TemplateContentPrematureUseError" ? reason : thrown;
}
