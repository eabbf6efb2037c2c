import test from "ava";
import { readArguments } from "../../lib/cli/arguments.ts";
import { UsageError } from "../../lib/cli/failure.ts";
import manifest from "../../package.json" with { type: "json" };
import { createSite } from "../support/site.ts";
import { almanac, almanacCommand, listing } from "./command.ts";

test("--version prints the package's version alone", async (t) => {
  t.like(await almanac(createSite(t, {}), "--version"), { code: 0, log: `${manifest.version}\n` });
});

test("--help, and no arguments, list the commands", async (t) => {
  const site = createSite(t, {});
  const { code, stdout } = await almanac(site, "--help");
  t.is(code, 0);
  for (const usage of ["init DIR", "new TITLE", "eject [FILE]", "check"])
    t.true(stdout.includes(`\n  ${usage} `));
  t.like(await almanac(site), { code: 0, stdout });
});

test("a command's help shows its own options, and runs nothing", async (t) => {
  const site = createSite(t, {});
  const before = listing(site);
  const { stdout } = await almanac(site, "new", "Title", "-h");
  t.regex(stdout, /^Usage: almanac new TITLE/);
  t.regex(stdout, /--config=FILE/);
  t.notRegex(stdout, /--json/);
  t.deepEqual(listing(site), before);
  t.regex((await almanac(site, "help", "check")).stdout, /--json/);
});

test("help loads neither Eleventy nor the plugin", async (t) => {
  const site = createSite(t, {});
  const { log } = await site.run(almanacCommand, ["--help"], { NODE_DEBUG: "esm" });
  t.regex(log, /dist\/cli\.js/);
  t.notRegex(log, /@11ty|dist\/index\.js|node_modules\/(zod|luxon|js-yaml)/);
});

test("bad use exits with 2, and says so in one line on stderr", async (t) => {
  t.deepEqual(await almanac(createSite(t, {}), "chekc"), {
    code: 2,
    log: 'Almanac has no command "chekc". Did you mean "check"?\n',
    stdout: "",
  });
});

for (const [args, message] of [
  [["serve"], 'Almanac has no command "serve". Use one of: init, new, eject, check, migrate.'],
  [["constructor"], /no command "constructor"/],
  [["--verison"], '"almanac" has no option "--verison". Did you mean "--version"?'],
  [["check", "--jsno"], '"almanac check" has no option "--jsno". Did you mean "--json"?'],
  [["check", "--pathPrefix=/a/"], /Did you mean "--pathprefix"\?/],
  [
    ["init", "blog", "--json"],
    /^"almanac init" has no option "--json"\. Its options are --help, --version\./,
  ],
  [["check", "--json=yes"], 'The option "--json" takes no value.'],
  [["check", "--config"], 'The option "--config" needs a value, as in --config=FILE.'],
  [["check", "--input", "--json"], /"--input" needs a value/],
  [["check", "posts"], '"almanac check" takes no argument, but got "posts".'],
  [["init"], '"almanac init" needs a DIR, as in: almanac init blog'],
  [["new", " "], /needs a TITLE/],
  [["new", "My", "post"], /put it in quotes: almanac new "My post"$/],
  [["new", "-5 degrees"], /If it is part of the TITLE, put "--" before it\./],
]) {
  test(`refuses ${JSON.stringify(args)}`, (t) => {
    t.throws(() => readArguments(args), { instanceOf: UsageError, message });
  });
}

test("options may stand anywhere, and -- ends them", (t) => {
  t.like(readArguments(["--input", "src", "new", "--config=a.js", "--", "--help"]), {
    command: { name: "new" },
    argument: "--help",
    flags: { input: "src", config: "a.js", help: undefined },
  });
});
