import { checkCommand } from './commands/check.js';
import { runProgram } from './program.js';

runProgram([checkCommand()]);
