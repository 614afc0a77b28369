#!/usr/bin/env node
// Plain, old syntax on purpose: this file must run on a Node that is too old for the rest.
const [major, minor] = process.versions.node.split(".").map(Number);

function stop(message) {
  console.error(message);
  process.exit(2);
}

if (major < 20 || (major === 20 && minor < 19)) {
  stop(`learn needs Node 20.19 or newer, and this is ${process.versions.node}: get it from nodejs.org.`);
}

import("./build.js")
  .then((build) => build.ensureBuilt())
  .then((entry) => import(entry))
  .catch((error) =>
    stop(
      `learn could not start: ${error.message}\nRun "npm install" in the course's folder, then try again.`,
    ),
  );
