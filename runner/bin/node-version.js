// Plain, old syntax on purpose, here and in the files that import this: they must run on a Node that is too
// old for the rest. The versions are those of `engines` in package.json.
const [major, minor] = process.versions.node.split(".").map(Number);

if (!((major === 20 && minor >= 19) || (major === 22 && minor >= 13) || major >= 24)) {
  console.error(
    `learn needs Node 24 or newer (20.19+ and 22.13+ work too), and this is ${process.versions.node}: get the latest from nodejs.org.`,
  );
  process.exit(2);
}
