import { Command, CommanderError } from 'commander';
import { codeOf } from '../files/disk-error.js';
import { packageVersion } from '../files/packaged.js';

const EPILOGUE = `
To start:
  rda-revise init sample
  rda-revise apply sample/proposals/agreements.md --base sample/rda-text --out out

Exit status: 0 done, 1 errors among the findings, 2 wrong call or unreadable input.`;

/** Runs the one of `commands` that `process.argv` names. */
export function runProgram(commands: readonly Command[]): void {
  // A reader such as "head" may stop listening, which is no failure of ours.
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error) => {
      if (codeOf(error) !== 'EPIPE') process.exit(2);
    });
  }

  const program = new Command('rda-revise')
    .description('Applies revision proposals to a numbered rulebook, and keeps every reference right.')
    .version(packageVersion())
    .addHelpText('after', EPILOGUE)
    .showHelpAfterError('"rda-revise --help" lists the commands.')
    .exitOverride();
  for (const command of commands) {
    program.addCommand(
      command.exitOverride().showHelpAfterError(`"rda-revise ${command.name()} --help" shows an example.`),
    );
  }

  program.parseAsync().catch((error: unknown) => {
    if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error.exitCode && 2;
  });
}
