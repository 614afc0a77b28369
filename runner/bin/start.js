// `npm start` in a clone: learn, after installing what it needs.
import "./node-version.js";

Promise.all([import("./install.js"), import("./launch.js")]).then(([installer, launcher]) => {
  if (!process.versions.pnp) installer.ensureInstalled({ tools: false });
  return launcher.launch();
});
