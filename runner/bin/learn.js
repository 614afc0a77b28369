#!/usr/bin/env node
// Plain, old syntax on purpose: this file must run on a Node that is too old for the rest.
const [major, minor] = process.versions.node.split(".").map(Number);

function stop(message) {
  console.error(message);
  process.exit(2);
}

function mendFor(error) {
  if (/^(EACCES|EPERM|EROFS)$/.test(error.code)) {
    return 'It builds itself on first use. Run "learn --version" once as the user who installed it.';
  }
  return 'Run "npm install" in the course\'s folder. If node_modules came from another system, delete it first.';
}

if (major < 20 || (major === 20 && minor < 19) || major === 21 || (major === 22 && minor < 12)) {
  stop(
    `learn needs Node 20.19 or newer (of Node 22, 22.12 or newer), and this is ${process.versions.node}: get the latest from nodejs.org.`,
  );
}

Promise.all([import("./build.js").then((build) => build.ensureBuilt()), import("./load.js")])
  .then(([entry, { start }]) => start(entry))
  .catch((error) => stop(`learn could not start: ${error.message}\n${mendFor(error)}`));
