import { exitAfterOutput, handleEndings } from "./endings.ts";
import { runCommandLine } from "./program.ts";

handleEndings();
exitAfterOutput(await runCommandLine(process.argv));
