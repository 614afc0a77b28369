#!/usr/bin/env node
import "./node-version.js";

import("./launch.js").then((launcher) => launcher.launch());
