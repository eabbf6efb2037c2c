import type { Copy } from "../../output/copies.ts";
import type { SiteModel } from "../build-site.ts";
import type { Build } from "../build.ts";
import type { RenderedFiles, RenderedSite } from "../host.ts";
import { renderAgain } from "../render.ts";
import { checkLocations } from "./locations.ts";
import { Resizer } from "./resizer.ts";
import { checkSitePictures } from "./site-pictures.ts";
import { SocialCards } from "./social-cards.ts";

interface Recipe {
  make: () => Promise<Buffer>;
  /** After this, a page that is rendered again must not use the picture. */
  onFailure: (cause: unknown) => void;
}

/** The resized copies and social cards that the pages of one build use. */
export class Pictures {
  readonly resizer: Resizer;
  readonly cards: SocialCards;
  /** Those that are made, by their path from the output folder. */
  readonly files = new Map<string, Copy>();
  readonly #build: Build;
  readonly #wanted = new Map<string, Recipe>();

  constructor(build: Build) {
    this.#build = build;
    this.resizer = new Resizer(build);
    this.cards = new SocialCards(build);
  }

  /** Gives the picture's URL. It is made later. */
  use(hash: string, ending: string, recipe: Recipe): string {
    const name = this.#build.stores.pictures.plan(hash, ending, recipe.make);
    if (!this.files.has(name)) this.#wanted.set(name, recipe);
    return `/${name}`;
  }

  /** Makes all that are wanted, in parallel. Resolves to the names of those that failed. */
  async make(): Promise<string[]> {
    const failed: string[] = [];
    const wanted = [...this.#wanted];
    this.#wanted.clear();
    await Promise.all(
      wanted.map(async ([name, { onFailure }]) => {
        const copy = await this.#build.stores.pictures.get(name)?.catch(onFailure);
        if (copy) this.files.set(name, copy);
        else failed.push(name);
      }),
    );
    return failed;
  }
}

/** Makes the pictures that the rendered pages name. A page that names one which fails is rendered again without it. */
export async function makePictures(
  build: Build,
  site: SiteModel,
  { files, isDryRun }: RenderedSite,
): Promise<RenderedFiles> {
  const { project, problems, pictures } = build;
  if (problems.hasErrors) return files;
  problems.add(checkLocations(build, site));
  if (!project.partial) problems.add(checkSitePictures(build, site));
  if (isDryRun || project.makesPicturesOnDemand) return files;
  const failed = await pictures.make();
  if (failed.length === 0) return files;
  return renderAgain(files, (_, content) => failed.some((name) => content.includes(name)));
}
