import { sideTrees } from "../../lib/render/side-tree.ts";
import { table } from "../text/table.ts";

/** `shape` gives the number of pages in each folder. With none, it is a page itself. */
function treeBeside(title, shape, settings) {
  const root = { title: "root" };
  root.children = Object.entries(shape).map(([name, length]) => ({
    title: name,
    parent: root,
    children: Array.from({ length }, () => ({ children: [] })),
  }));
  const treeOf = sideTrees({ root, sections: root.children, hasPosts: false, fitsMenu: true, ...settings });
  const tree = treeOf([root, root.children.find((node) => node.title === title)]);
  return tree ? `${tree.top.title}, ${tree.isWhole ? "whole" : "one branch"}` : "none";
}

table("sideTrees", treeBeside, [
  ["about", { about: 0, contact: 0 }, {}, "none"],
  ["about", { about: 0, contact: 0 }, { fitsMenu: false }, "root, whole"],
  ["about", { about: 0, guide: 2 }, {}, "root, whole"],
  ["guide", { about: 0, guide: 2 }, { hasPosts: true }, "guide, whole"],
  ["guide", { guide: 2, api: 2 }, { hasPosts: true }, "root, whole"],
  ["about", { about: 0, guide: 2, api: 2 }, { hasPosts: true }, "none"],
  ["guide", { guide: 199, api: 199 }, {}, "root, whole"],
  ["guide", { guide: 199, api: 200 }, {}, "root, one branch"],
]);
