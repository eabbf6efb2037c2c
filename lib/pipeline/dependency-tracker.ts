import type { Page } from "../graph/page.ts";

/** Which URLs show something of each page's body, so that an edit to it renders those alone. */
export class DependencyTracker {
  readonly #byPage: Map<Page, Set<string>> | undefined;
  readonly #inTheme: () => string | undefined;
  #rendering: string | undefined;

  /** `inTheme` gives the URL that the theme is rendering, which it may resume after an async call. */
  constructor(isOn: boolean, inTheme: () => string | undefined) {
    this.#byPage = isOn ? new Map() : undefined;
    this.#inTheme = inTheme;
  }

  as<Result>(url: string, render: () => Result): Result {
    this.#rendering = url;
    try {
      return render();
    } finally {
      this.#rendering = undefined;
    }
  }

  note(page: Page): void {
    const url = this.#byPage && (this.#rendering ?? this.#inTheme());
    if (url) this.#byPage?.set(page, this.of(page).add(url));
  }

  of(page: Page): Set<string> {
    return this.#byPage?.get(page) ?? new Set();
  }
}
