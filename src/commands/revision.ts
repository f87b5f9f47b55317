import type { Application } from '../apply/application.js';
import { storeNumberMap } from '../changeset/number-maps.js';
import { patchesBetween } from '../changeset/patch.js';
import { type Changes, FORMAT_VERSION, type Report } from '../changeset/stored.js';
import { compareTexts } from '../compare/compare-texts.js';
import type { Header, MarkedDocument } from '../compare/marked.js';
import { hasErrors } from '../findings/finding.js';
import type { NumberMap } from '../references/number-map.js';
import { placingTangled } from '../text/tangled.js';
import { withFindings } from './gather-findings.js';
import type { CheckOptions } from './options.js';
import type { Step } from './read-proposal.js';
import { jsonFile } from './read-stored.js';
import { type Run, runSteps } from './run-steps.js';
import type { NamedFile, Sources } from './source.js';
import { type CopyOptions, writeCopies } from './write-copies.js';

export interface ApplyOptions extends CheckOptions, CopyOptions {
  /** The copies hold the whole text, not only what changed. */
  full?: boolean | undefined;
  /** In spite of errors, give the result of the items that fit. */
  partial?: boolean | undefined;
}

/** What `apply`, `renumber` and `revert` give. */
export interface Revision {
  report: Report;
  /** What the output folder holds: `report.json`, and unless the run is refused `text/…`, the copies and `changes.json`. */
  files: NamedFile[];
  /** One for each proposal: the text that it met, its items' statuses and what each touched. */
  applications: Application[];
  /** From the base's numbers to the revised text's, through all the proposals. */
  numberMap: NumberMap;
  /** Nothing when the run is refused. */
  result?: {
    /** Every file, in its original's form and encoding. An untouched file has the very `value` that was given. */
    text: NamedFile[];
    document: MarkedDocument;
    changes: Changes;
  };
}

function headerOf({ applications }: Run): Header {
  const headers = applications.map(({ changeSet }) => changeSet.header);
  const header: Header = {};
  for (const key of ['to', 'from', 'subject', 'date'] as const) {
    const values = new Set(headers.flatMap((own) => own[key] ?? []));
    if (values.size) header[key] = [...values].join('; ');
  }
  return header;
}

function changesOf(run: Run, steps: readonly Step[]): Changes {
  const whole = steps.length === run.applications.length && !hasErrors(run.report.findings);
  return {
    formatVersion: FORMAT_VERSION,
    replay: whole ? 'proposals' : 'patches',
    settings: run.base.text.settings,
    proposals: run.applications.map(({ changeSet }, at) => ({ changeSet, decisions: run.decisions[at] ?? [] })),
    numberMap: storeNumberMap(run.numberMap),
    patches: patchesBetween(run.base.text, run.revised()),
  };
}

/** All or nothing: a refused run has its report and no other file. */
export async function revise(
  steps: readonly Step[],
  base: Sources,
  options: ApplyOptions,
  header?: Header,
): Promise<Revision> {
  const run = runSteps(steps, base, options);
  const { applications, numberMap } = run;
  const refusal = (report: Report): Revision => ({
    report,
    files: [jsonFile('report.json', report)],
    applications,
    numberMap,
  });
  if (!run.report.ok && !options.partial) return refusal(run.report);

  options.onProgress?.('Comparing the two texts');
  const text = run.base.encode(run.revised().files);
  const changes = changesOf(run, steps);
  const document = placingTangled(run.base.text.files, () =>
    compareTexts(run.base.text, run.revised(), numberMap, { full: !!options.full, header: header ?? headerOf(run) }),
  );
  const copies = await writeCopies(document, options);
  const report = withFindings(run.report, copies.findings, { ...options, settings: run.base.text.settings });
  if (!report.ok && !options.partial) return refusal(report);
  const files = [
    ...text.map(({ path, value }) => ({ path: `text/${path}`, value })),
    ...copies.files,
    // It is for programs, and indenting a change set would make it several times the size.
    jsonFile('changes.json', changes, 0),
    jsonFile('report.json', report),
  ];
  return { report, files, applications, numberMap, result: { text, document, changes } };
}
