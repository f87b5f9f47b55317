import type { Application } from '../../apply/application.js';
import type { Report } from '../../changeset/stored.js';
import { check } from '../../commands/check.js';
import { withFindings } from '../../commands/gather-findings.js';
import type { CheckOptions } from '../../commands/options.js';
import { proposalsOf, type ReadProposal } from '../../commands/read-proposal.js';
import { readSettings } from '../../commands/read-stored.js';
import { readText } from '../../commands/read-text.js';
import { type Revision, revise } from '../../commands/revision.js';
import { decidedWithoutBase } from '../../commands/without-base.js';
import { compareTexts } from '../../compare/compare-texts.js';
import type { MarkedDocument } from '../../compare/marked.js';
import { markedFromProposal } from '../../draft/own-marks.js';
import type { NumberMap } from '../../references/number-map.js';
import { DEFAULT_SETTINGS } from '../../references/settings.js';
import type { Text } from '../../text/text.js';
import type { Inputs } from '../inputs.js';
import { stepsOf } from './steps.js';

/** A copy, with the name of the proposal when each has its own. */
export interface Paper {
  name: string;
  document: MarkedDocument;
}

export interface Texts {
  base: Text;
  revised: Text;
  map: NumberMap;
}

/** One run of the library on the inputs. What only some views need is worked out when they ask. */
export class Review {
  #texts: Texts | undefined;
  #whole: MarkedDocument | undefined;

  private constructor(
    readonly inputs: Inputs,
    readonly options: CheckOptions,
    readonly report: Report,
    readonly proposals: ReadProposal[],
    readonly papers: Paper[],
    readonly revision?: Revision,
  ) {}

  /** With both, `apply`; with proposals alone, `check` and `render`; with a text alone, `check`. */
  static async of(inputs: Inputs, onProgress: (step: string) => void): Promise<Review> {
    const { base, preset, decisions } = inputs;
    const settings = preset || base?.config ? await readSettings({ preset, config: base?.config }) : inputs.settings;
    const kept = { settings, decisions, decisionsPath: 'decisions.json' };
    const options = { ...kept, onProgress };
    const steps = [];
    for (const proposal of inputs.proposals) steps.push(...(await stepsOf(proposal, options)));
    if (!steps.length) return new Review(inputs, kept, await check({ text: base?.files }, options), [], []);
    if (base) {
      // The items that fit are shown in spite of errors; only a download is all or nothing.
      const revision = await revise(steps, base.files, { ...options, partial: true, formats: [] });
      const papers = revision.result ? [{ name: '', document: revision.result.document }] : [];
      const proposals = steps.filter((step) => 'changeSet' in step);
      return new Review(inputs, kept, revision.report, proposals, papers, revision);
    }
    const proposals = proposalsOf(steps);
    const own = proposals.map((proposal) => ({
      name: proposal.changeSet.file,
      ...markedFromProposal(decidedWithoutBase(proposal, options).changeSet, { ...DEFAULT_SETTINGS, ...settings }),
    }));
    const checked = await check({ proposals: inputs.proposals }, options);
    const told = new Set([...checked.findings, ...checked.accepted].map(({ rule, file, line }) => rule + file + line));
    const further = own
      .flatMap(({ findings }) => findings)
      .filter(({ rule, file, line }) => !told.has(rule + file + line));
    return new Review(inputs, kept, withFindings(checked, further, options), proposals, own);
  }

  get applications(): Application[] {
    return this.revision?.applications ?? [];
  }

  get texts(): Texts | undefined {
    if (this.#texts || !this.inputs.base) return this.#texts;
    const { result, numberMap = { fates: new Map(), added: new Set<string>() } } = this.revision ?? {};
    const options = { settings: result?.changes.settings ?? this.options.settings };
    const base = readText(this.inputs.base.files, options).text;
    this.#texts = { base, revised: result ? readText(result.text, options).text : base, map: numberMap };
    return this.#texts;
  }

  documentOf(paper: number, whole: boolean): MarkedDocument {
    const { document = { header: {}, numbers: [], sections: [] } } = this.papers[paper] ?? {};
    const texts = whole ? this.texts : undefined;
    if (!texts) return document;
    this.#whole ??= compareTexts(texts.base, texts.revised, texts.map, { full: true, header: document.header });
    return this.#whole;
  }
}
