import type { Assets } from "./assets.ts";
import { ReadRecorder, readsTheSame, type ReadRecord } from "./reads.ts";

interface KeptPage {
  html: string;
  record: ReadRecord;
  /** Asks for the assets that the page asked for. */
  assetUses: ((assets: Assets) => unknown)[];
}

/** Under `--incremental`: what the theme has rendered, to use again where a page would read just the same. */
export class KeptPages {
  readonly #earlier: Map<string, KeptPage>;
  readonly #pages = new Map<string, KeptPage>();
  readonly #recorder = new ReadRecorder();
  #assetUses: KeptPage["assetUses"] | undefined;

  /** `last` must come from a build with the same theme files. */
  constructor(last?: KeptPages) {
    this.#earlier = new Map(last ? last.#pages : []);
  }

  /** Whether a page is being rendered. */
  get isBusy(): boolean {
    return this.#assetUses !== undefined;
  }

  /** `render` must be synchronous, and read nothing that may change but `inputs`. */
  render<Inputs extends object>(
    key: string,
    inputs: Inputs,
    assets: Assets,
    render: (inputs: Inputs) => string,
  ): string {
    const kept = this.#pages.get(key) ?? this.#earlier.get(key);
    this.#earlier.delete(key);
    if (kept && readsTheSame(kept.record, inputs)) {
      for (const use of kept.assetUses) use(assets);
      this.#pages.set(key, kept);
      return kept.html;
    }

    this.#pages.delete(key);
    const assetUses = (this.#assetUses = []);
    try {
      const [html, record] = this.#recorder.record(inputs, render);
      if (record) this.#pages.set(key, { html, record, assetUses });
      return html;
    } finally {
      this.#assetUses = undefined;
    }
  }

  noteAssetUse(use: (assets: Assets) => unknown): void {
    this.#assetUses?.push(use);
  }

  /** The page that is being rendered reads something else, so it is not kept. */
  giveUp(): void {
    this.#recorder.giveUp();
  }
}
