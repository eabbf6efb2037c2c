import type { Page } from "../graph/page.ts";

/** Which URLs show something of each page's body, so that an edit to it renders those alone. */
export class DependencyTracker {
  readonly #byPage: Map<Page, Set<string>> | undefined;
  readonly #urlInTheme: () => string | undefined;
  #url: string | undefined;

  /** `urlInTheme` gives the URL that the theme is rendering, which it may resume after an async call. */
  constructor(isOn: boolean, urlInTheme: () => string | undefined) {
    this.#byPage = isOn ? new Map() : undefined;
    this.#urlInTheme = urlInTheme;
  }

  /** Makes `url` depend on each page that `render` reads. */
  track<Result>(url: string, render: () => Result): Result {
    this.#url = url;
    try {
      return render();
    } finally {
      this.#url = undefined;
    }
  }

  noteRead(page: Page): void {
    const url = this.#byPage && (this.#url ?? this.#urlInTheme());
    if (url) this.#byPage?.set(page, this.dependentsOf(page).add(url));
  }

  dependentsOf(page: Page): Set<string> {
    return this.#byPage?.get(page) ?? new Set();
  }
}
