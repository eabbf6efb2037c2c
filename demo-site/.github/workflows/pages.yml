# Publishes the site on GitHub Pages. In the repository's Settings > Pages, set Source to "GitHub Actions".
# If you publish somewhere else, delete this file.
name: Publish

on:
  push:
    branches: [main, master]
  workflow_dispatch:

permissions: {}

concurrency:
  group: pages

jobs:
  build:
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pages: read
    steps:
      - uses: actions/checkout@v5
        with:
          # Dates such as "git Created" need the whole history.
          fetch-depth: 0
      - uses: actions/setup-node@v5
        with:
          node-version-file: .nvmrc
          cache: npm
      - id: pages
        uses: actions/configure-pages@v5
      - run: npm ci
      # A saved cache never changes, so each run saves its own and starts from the latest.
      - uses: actions/cache@v5
        with:
          path: .cache
          key: almanac-${{ github.run_id }}
          restore-keys: almanac-
      - run: npm run build
        env:
          # The path in this URL, such as /blog, becomes the path prefix.
          SITE_URL: ${{ steps.pages.outputs.base_url }}
      - uses: actions/upload-pages-artifact@v5
        with:
          path: _site
          # For .well-known/
          include-hidden-files: true

  deploy:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v4
