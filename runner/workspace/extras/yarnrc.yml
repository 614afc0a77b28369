# The compiler and Vitest read node_modules, which Yarn does not make unless it is told to.
nodeLinker: node-modules
