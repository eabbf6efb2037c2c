import { tooEarly } from "../pipeline/filter-scope.ts";
import { requestOf } from "./engine.ts";
import type { Session } from "./session.ts";
import type { Data, PageData } from "./types.ts";

const PREFIX = "almanac/";

interface Frame {
  variables: Data;
  parent?: Frame;
}

type Done = (error: unknown, html?: string) => void;

/** Lets the site's own Nunjucks templates include `almanac/partials/…`. The theme renders the file, with its own filters. */
export function offerPartials(session: Session): void {
  const served = new WeakSet<object>();

  function compiled(name: string): object {
    const root = (
      _environment: unknown,
      context: { ctx: PageData },
      frame: Frame,
      _runtime: unknown,
      done: Done,
    ): void => {
      let html: string | Promise<string>;
      try {
        const { plan } = session.pass.build;
        if (!plan) throw tooEarly(PREFIX + name);
        html = plan.renderer.partial(name, requestOf(session, context.ctx), variablesOf(frame));
      } catch (thrown) {
        return done(unwrapped(thrown));
      }
      if (typeof html === "string") done(null, html);
      else
        html.then(
          (text) => done(null, text),
          (thrown) => done(unwrapped(thrown)),
        );
    };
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
function variablesOf(frame: Frame | undefined): Data {
  return frame ? { ...variablesOf(frame.parent), ...frame.variables } : {};
}

/** Eleventy renders a template again later when it has read a page too early, if it sees its own error. */
function unwrapped(thrown: unknown): unknown {
  const { reason } = thrown as { reason?: Error };
  return reason?.name === "TemplateContentPrematureUseError" ? reason : thrown;
}
