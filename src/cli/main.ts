import { applyCommand } from './commands/apply.js';
import { checkCommand } from './commands/check.js';
import { importCommand } from './commands/import.js';
import { initCommand } from './commands/init.js';
import { parseCommand } from './commands/parse.js';
import { proposeCommand } from './commands/propose.js';
import { refsCommand } from './commands/refs.js';
import { renderCommand } from './commands/render.js';
import { renumberCommand } from './commands/renumber.js';
import { revertCommand } from './commands/revert.js';
import { workbenchCommand } from './commands/workbench.js';
import { runProgram } from './program.js';

const COMMANDS = [
  applyCommand,
  parseCommand,
  renderCommand,
  checkCommand,
  refsCommand,
  renumberCommand,
  proposeCommand,
  revertCommand,
  importCommand,
  workbenchCommand,
  initCommand,
];

runProgram(COMMANDS.map((make) => make()));
