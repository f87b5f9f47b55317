import type { Position } from 'unist';
import type { ChangeSet, Revise } from '../changeset/changeset.js';
import { concernsProposal, type Decision } from '../findings/decision.js';
import { type Finding, type FindingDetails, finding } from '../findings/finding.js';
import type { Rule } from '../findings/rules.js';
import type { InstructionNumber } from '../references/number.js';
import type { Correction, Renumbering } from '../text/correction.js';
import { nameOf, type Section, type Text } from '../text/text.js';
import type { Asked } from './asked.js';
import { Draft } from './draft.js';

/** The item that asks for something, and where it does. */
export interface Author {
  item: string;
  position: Position;
}

/** One proposal being resolved against one text. Nothing in it is written until every item has been through. */
export class Work {
  readonly findings: Finding[] = [];
  readonly renumbering: Renumbering = { fates: new Map(), added: new Set(), titles: new Map(), redirects: [] };
  /** Who renumbered, merged or removed each instruction. */
  readonly causes = new Map<InstructionNumber, Author>();
  readonly removed = new Map<Section, Author>();
  readonly retitledBy = new Map<Section, Author>();
  readonly drafts = new Map<Section, Draft>();
  /** Instructions, terms and labels that the base lacks. */
  readonly fresh: Draft[] = [];
  readonly corrections = new Map<Section, Correction[]>();
  readonly decisionsUsed = new Set<Decision>();
  /** The instruction that each heading with fused digits stands for. */
  readonly aliases = new Map<string, InstructionNumber>();
  /** Instructions that an item removes by name, though a merge may give them a successor. */
  readonly struck = new Set<InstructionNumber>();
  /** Sections whose whole new text an item shows. */
  readonly shownInFull = new Set<Section>();
  /** The changes that show text for each body. */
  readonly revisions = new Map<Draft, Asked<Revise>[]>();
  /** Whether the proposal's additions kept their marks. */
  readonly marksAdditions: boolean;

  constructor(
    readonly changeSet: ChangeSet,
    readonly base: Text,
    readonly decisions: readonly Decision[],
  ) {
    this.marksAdditions = changeSet.children.some((item) =>
      item.children.some((change) => 'children' in change && change.children.some(({ text }) => text.includes('<ins'))),
    );
  }

  report(rule: Rule, by: Author, instruction: string, message: string, more: Partial<FindingDetails> = {}): undefined {
    const { line, column } = by.position.start;
    const details = { message: `Item ${by.item} ${message}`, file: this.changeSet.file, line, column, instruction };
    const found = finding(rule, { ...details, item: by.item, ...more });
    if (!this.findings.slice(-20).some((other) => other.message === found.message && other.line === line)) {
      this.findings.push(found);
    }
    return undefined;
  }

  /** One of several places that fit equally well: the editor's choice, or else none, with an error. */
  choose<Option>(
    by: Author,
    instruction: string,
    what: string,
    options: readonly Option[],
    describe: (option: Option) => string,
  ): Option | undefined {
    if (options.length < 2) return options[0];
    const decision = this.decisions.findLast(
      (other) => other.action === 'choose' && other.item === by.item && concernsProposal(other, this.changeSet.file),
    );
    const chosen = decision?.action === 'choose' ? options[decision.choice - 1] : undefined;
    if (decision && chosen !== undefined) {
      this.decisionsUsed.add(decision);
      return chosen;
    }
    const choices = options.map(describe);
    const listed = choices
      .slice(0, 6)
      .map((choice, at) => `(${at + 1}) ${choice}`)
      .join('; ');
    const message = `${what}, and ${options.length} places fit: ${listed}${choices.length > 6 ? '; …' : ''}. Name the place, or choose one.`;
    return this.report('ambiguous-target', by, instruction, message, {
      choices,
      decision: { action: 'choose', item: by.item, choice: 1 },
    });
  }

  correctionsInBody(section: Section): Correction[] {
    return this.corrections.get(section)?.filter((correction) => correction.start >= section.bodyStart) ?? [];
  }

  draftOf(section: Section | Draft): Draft {
    if (section instanceof Draft) return section;
    let draft = this.drafts.get(section);
    if (!draft) {
      draft = new Draft(this, nameOf(section), section);
      this.drafts.set(section, draft);
    }
    return draft;
  }

  /** The base's instruction with this number or, if there is none, the one that is renumbered to it. */
  instructionOf(number: InstructionNumber): Section | undefined {
    const { instructions } = this.base;
    return instructions.get(number) ?? instructions.get(this.oldNumberOf(number) ?? '');
  }

  /** Whether the revised text has an instruction with this number. */
  willHave(number: InstructionNumber): boolean {
    const fate = this.renumbering.fates.get(number);
    if (
      this.renumbering.added.has(number) ||
      (this.base.instructions.has(number) && (!fate || fate.kind === 'deleted'))
    )
      return true;
    return this.oldNumberOf(number) !== undefined;
  }

  private oldNumbers = new Map<InstructionNumber, InstructionNumber>();
  private mapped = 0;

  /** The instruction that is renumbered to `number`. */
  oldNumberOf(number: InstructionNumber): InstructionNumber | undefined {
    const { fates } = this.renumbering;
    if (this.mapped !== fates.size) {
      this.oldNumbers = new Map(
        [...fates].flatMap(([old, fate]) => (fate.kind === 'renumbered' ? [[fate.to, old]] : [])),
      );
      this.mapped = fates.size;
    }
    return this.oldNumbers.get(number);
  }
}
