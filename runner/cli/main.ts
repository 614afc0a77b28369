import { exitAfterOutput, handleEndings } from "./endings.ts";
import { runCommandLine } from "./program.ts";

handleEndings();
void runCommandLine(process.argv.slice(2)).then(exitAfterOutput);
