import fs from "node:fs";
import path from "node:path";

const ONSETS = ["b", "ch", "d", "f", "gr", "h", "k", "l", "m", "n", "p", "r", "s", "st", "t", "v", "w"];
const RIMES = ["a", "e", "i", "o", "u", "an", "el", "or"];
const DAY = 86_400_000;

/** Made-up prose from a fixed seed, so that each run builds the same site. */
class Writer {
  #seed = 1582;
  #lexicon = this.several(5000, 5000, () =>
    this.several(1, 3, () => this.any(ONSETS) + this.any(RIMES)).join(""),
  );

  chance() {
    this.#seed = (this.#seed * 48271) % 2147483647;
    return this.#seed / 2147483647;
  }

  any(list) {
    return list[Math.floor(this.chance() * list.length)];
  }

  /** A number below `limit`, with the low ones far more common, as words and tags are. */
  rank(limit) {
    return Math.floor(this.chance() ** 3 * limit);
  }

  several(least, most, make) {
    return Array.from({ length: least + Math.floor(this.chance() * (most - least + 1)) }, make);
  }

  word = () => this.#lexicon[this.rank(this.#lexicon.length)];

  phrase(least, most) {
    return this.several(least, most, this.word)
      .join(" ")
      .replace(/^./, (letter) => letter.toUpperCase());
  }

  paragraph() {
    const marked = (word) =>
      this.any([`*${word}*`, `**${word}**`, `\`${word}\``, `[${word}](https://example.org/${word})`]);
    const sentence = () =>
      `${this.phrase(3, 10)} ${this.chance() < 0.5 ? marked(this.word()) : this.word()} ${this.several(3, 9, this.word).join(" ")}.`;
    return this.several(3, 6, sentence).join(" ");
  }

  code() {
    const { word } = this;
    const [language, line] = this.any([
      [
        "js",
        () => `let ${word()} = ${word()}.map((it) => it.${word()} ?? "${word()}"); // ${this.phrase(2, 3)}`,
      ],
      [
        "python",
        () => `${word()} = {k: ${word()}(k, "${word()}") for k in ${word()} if k}  # ${this.phrase(2, 3)}`,
      ],
      ["bash", () => `${word()} -n "$${word()}" --${word()} | sort -u >> '${word()}.log'`],
    ]);
    return `\`\`\`${language}\n${this.several(4, 16, line).join("\n")}\n\`\`\``;
  }

  /** About 950 words. Two bodies in five hold code. */
  body() {
    const hasCode = this.chance() < 0.4;
    const section = () => [
      `## ${this.phrase(2, 5)}`,
      ...this.several(2, 4, () => this.paragraph()),
      ...(this.chance() < 0.3 ? [this.several(3, 5, () => `- ${this.phrase(4, 9)}`).join("\n")] : []),
      ...(hasCode && this.chance() < 0.6 ? [this.code()] : []),
    ];
    return [this.paragraph(), ...this.several(3, 6, section).flat()].join("\n\n");
  }
}

function save(file, fields, body) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, `---\n${fields.join("\n")}\n---\n\n${body}\n`);
}

/** Posts over twelve years, each with two to five tags and one of twelve categories. */
export function writePosts(folder, count) {
  const writer = new Writer();
  for (let number = 0; number < count; number++) {
    const date = new Date(
      Date.UTC(2012, 0) + Math.floor((number / count) * 12 * 365) * DAY + (number % 1440) * 60_000,
    );
    const tags = new Set(writer.several(2, 5, () => `topic-${writer.rank(5 * Math.sqrt(count))}`));
    const fields = [
      `title: ${writer.phrase(3, 7)} ${number}`,
      `date: ${date.toISOString()}`,
      `tags: [${[...tags].join(", ")}]`,
      `categories: [shelf-${writer.rank(12)}]`,
    ];
    save(path.join(folder, `posts/entry-${number}.md`), fields, writer.body());
  }
}

/** Pages three folders deep, each with five links to the files of others. */
export function writePages(folder, count) {
  const writer = new Writer();
  const fileOf = (number) =>
    `part-${number % 10}/chapter-${Math.floor(number / 10) % 7}/section-${Math.floor(number / 70) % 5}/note-${number}.md`;
  for (let number = 0; number < count; number++) {
    const links = writer.several(
      5,
      5,
      () => `- [${writer.phrase(1, 3)}](../../../${fileOf(Math.floor(writer.chance() * count))})`,
    );
    save(
      path.join(folder, fileOf(number)),
      [`title: ${writer.phrase(2, 5)} ${number}`],
      `${writer.body()}\n\n## See also\n\n${links.join("\n")}`,
    );
  }
}
