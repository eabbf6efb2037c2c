import { renderPartial } from "../pipeline/render.ts";
import { error, ProblemError } from "../problems.ts";
import { isRecord } from "../source/values.ts";
import { requestOf } from "./engine.ts";
import { addTemplateTags, type TagCall } from "./internals/template-tags.ts";
import type { Session } from "./session.ts";
import type { Data, TemplateData } from "./types.ts";
import type { NunjucksFrame } from "./versions/types.ts";

const PREFIX = "almanac/";
const SHORTCODE = "almanacPartial";

/** Lets the site's own templates print a partial. The theme renders the file, with its own filters. */
export function offerPartials(session: Session): void {
  offerIncludes(session);
  addTemplateTags(session.config, SHORTCODE, ({ data, page, canWait }: TagCall, name, variables) => {
    if (typeof name !== "string" || name === "")
      throw fault(`${SHORTCODE} needs the name of a partial, as in {% ${SHORTCODE} "breadcrumbs" %}.`);
    const file = `partials/${name.replace(/^(almanac\/)?partials\/|\.njk$/g, "")}.njk`;
    // A JavaScript template hands over only its `page`.
    const known = data ?? { ...session.host.registry.get(page.inputPath)?.data, page };
    const html = print(session, file, known as TemplateData, isRecord(variables) ? { ...variables } : {});
    if (typeof html === "string" || canWait) return html;
    html.catch(() => {});
    throw fault(
      `${file} calls an async function. In Nunjucks, write {% include "${PREFIX}${file}" %} instead.`,
    );
  });
}

/** For `{% include "almanac/partials/…" %}` in Nunjucks. */
function offerIncludes(session: Session): void {
  const served = new WeakSet<object>();

  function compiled(name: string): object {
    const root = session.version.nunjucksRoot(({ ctx }, frame) =>
      print(session, name, ctx, variablesOf(frame)),
    );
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

function print(
  session: Session,
  name: string,
  data: TemplateData,
  variables: Data,
): string | Promise<string> {
  try {
    const site = session.host.build.siteFor(PREFIX + name);
    const html = renderPartial(site, name, requestOf(session, data), variables);
    return typeof html === "string" ? html : html.catch(rethrow);
  } catch (thrown) {
    return rethrow(thrown);
  }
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

function fault(message: string): ProblemError {
  return new ProblemError([error("partial", {}, message)]);
}
