import { exitAfterOutput, handleEndings } from "./endings.ts";
import { runCommandLine } from "./program.ts";

handleEndings();
void runCommandLine(process.argv).then(exitAfterOutput);
