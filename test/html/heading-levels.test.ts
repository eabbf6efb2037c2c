import { withoutSkippedLevels } from "../../lib/html/heading-levels.ts";
import { table } from "../text/table.ts";

table("withoutSkippedLevels", withoutSkippedLevels, [
  ["<h2>A</h2><h3>B</h3><h2>C</h2>", "<h2>A</h2><h3>B</h3><h2>C</h2>"],
  ['<h3 id="a">A</h3><h4>B</h4>', '<h3 id="a" aria-level="2">A</h3><h4 aria-level="3">B</h4>'],
  ["<h2>A</h2><h4>B</h4><h3>C</h3>", '<h2>A</h2><h4 aria-level="3">B</h4><h3>C</h3>'],
  ["<h1>A</h1><h5>B</h5>", '<h1>A</h1><h5 aria-level="2">B</h5>'],
  ['<h4 aria-level="4">A</h4>', '<h4 aria-level="4">A</h4>'],
  ['<script>"<h4>"</script><!-- <h6> -->', '<script>"<h4>"</script><!-- <h6> -->'],
]);
