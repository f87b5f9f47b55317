import type { Position } from 'unist';
import { z } from 'zod';
import type * as Ast from './changeset.js';
import type { Destination, Step, Target } from './place.js';
import { objectOf, schemaOf } from './schema-of.js';
import type { Copy, Note, Passage, ShownHeading } from './shown.js';

export const numberSchema = z.string().regex(/^[0-9A-Za-z]+(?:\.[0-9A-Za-z]+)*$/, 'expected an instruction number');

const number = numberSchema;
const text = z.string();
const count = z.int().nonnegative();
const flag = z.boolean().optional();
const point = z.object({ line: count, column: count, offset: count.optional() });
const position = objectOf<Position>()({ start: point, end: point }).meta({ id: 'position' });

const target = schemaOf<Target>()(
  z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('instruction'), number, through: number.optional() }),
    z.object({ kind: z.literal('term'), term: text }),
    z.object({ kind: z.literal('heading'), title: text }),
    z.object({ kind: z.enum(['glossary', 'index', 'everywhere']) }),
  ]),
).meta({ id: 'target' });

const boxKinds = ['example', 'exception', 'alternative', 'optional addition', 'optional omission'] as const;
const blockUnits = ['heading', 'paragraph', 'list', 'table', 'example box', 'footnote', 'designator'] as const;
const unit = z.enum([...boxKinds, ...blockUnits, 'sentence', 'line', 'row', 'explanation', 'core element', 'words']);

const step = objectOf<Step>()({
  unit,
  positions: z.array(z.tuple([z.int(), z.int()])).optional(),
  letters: z.array(text).optional(),
  quoted: text.optional(),
  about: text.optional(),
  plural: flag,
  count: count.optional(),
});
const place = z.array(step).meta({ id: 'place' });
const places = z.array(place);
const destination = objectOf<Destination>()({
  relation: z.enum(['before', 'after', 'start', 'end', 'as']),
  place,
}).optional();

const passage = objectOf<Passage>()({
  type: z.literal('passage'),
  kind: z.enum(['paragraph', 'item', 'row', 'rule', 'label', 'footnote', 'literal']),
  text,
  marker: text.optional(),
  depth: count,
  boxes: z.array(z.enum(boxKinds)),
  inferred: z.enum(['likely', 'doubtful']).optional(),
  exact: flag,
  position,
}).meta({ id: 'passage' });

const note = objectOf<Note>()({
  type: z.literal('note'),
  text,
  keeps: places,
  rest: z.boolean(),
  revises: places.optional(),
  adds: destination,
  addsHere: flag,
  removes: places.optional(),
  position,
}).meta({ id: 'note' });

const shown = z.array(z.discriminatedUnion('type', [passage, note]));
const heading = objectOf<ShownHeading>()({ number: text, title: text, level: count.optional(), position });
const copy = objectOf<Copy>()({ heading: heading.optional(), children: shown }).meta({ id: 'copy' });
const beside = z.object({ relation: z.enum(['before', 'after']), number }).optional();

const change = schemaOf<Ast.Change>()(
  z.discriminatedUnion('type', [
    objectOf<Ast.Revise>()({
      type: z.enum(['revise', 'term', 'designator', 'footnote']),
      ...copy.shape,
      target,
      places,
      intent: z.enum(['add', 'context', 'excerpt']).optional(),
      named: flag,
      marked: copy.optional(),
      current: copy.optional(),
      label: text.optional(),
      beside,
      position,
    }),
    objectOf<Ast.Strike>()({
      type: z.literal('strike'),
      sparing: z.array(unit).optional(),
      ...copy.shape,
      target,
      places,
      position,
    }),
    objectOf<Ast.Insert>()({
      type: z.enum(['insert', 'addExample']),
      ...copy.shape,
      target,
      marked: copy.optional(),
      unit: unit.optional(),
      alphabetical: flag,
      destination,
      position,
    }),
    objectOf<Ast.Renumber>()({
      type: z.literal('renumber'),
      from: number,
      through: number.optional(),
      to: number.optional(),
      toThrough: number.optional(),
      following: z.enum(['with', 'after']).optional(),
      beside,
      position,
    }),
    objectOf<Ast.Move>()({
      type: z.literal('move'),
      target,
      places,
      to: target,
      destination,
      swap: flag,
      title: text.optional(),
      quoted: z.array(text).optional(),
      descriptive: flag,
      position,
    }),
    objectOf<Ast.Merge>()({
      type: z.literal('merge'),
      targets: z.array(target),
      into: number.optional(),
      fromCover: flag,
      position,
    }),
    objectOf<Ast.Reparagraph>()({ type: z.enum(['join', 'split']), target, places, destination, position }),
    objectOf<Ast.Remove>()({
      type: z.literal('remove'),
      target,
      keepNumber: z.boolean(),
      title: text.optional(),
      successor: number.optional(),
      quoted: copy.optional(),
      position,
    }),
    objectOf<Ast.Rename>()({ type: z.literal('rename'), target, title: text, from: text.optional(), position }),
    objectOf<Ast.Replace>()({
      type: z.literal('replace'),
      targets: z.array(target),
      places,
      from: text,
      to: text,
      every: flag,
      occurrence: z.int().optional(),
      count: z.int().optional(),
      except: z.object({ targets: z.array(target), units: z.array(unit) }).optional(),
      position,
    }),
    objectOf<Ast.Mappings>()({
      type: z.literal('mappings'),
      number,
      tables: z.array(z.object({ target, count: count.optional(), position })),
      position,
    }),
    objectOf<Ast.IndexEntry>()({
      type: z.literal('indexEntry'),
      action: z.enum(['claim', 'add', 'strike', 'marked']),
      text,
      under: z.array(text),
      governs: flag,
      inferred: flag,
      position,
    }),
    objectOf<Ast.ListedCorrection>()({
      type: z.literal('correction'),
      instruction: text,
      place,
      text,
      claim: text,
      position,
    }),
    objectOf<Ast.Unread>()({ type: z.literal('unread'), text, reason: text, instruction: text.optional(), position }),
  ]),
);

const item = objectOf<Ast.Item>()({
  type: z.literal('item'),
  label: text,
  directive: text,
  children: z.array(change),
  leftOut: z.array(passage),
  position,
});

export const changeSetSchema = objectOf<Ast.ChangeSet>()({
  type: z.literal('changeSet'),
  file: text,
  header: z.object({ to: text.optional(), from: text.optional(), subject: text.optional(), date: text.optional() }),
  cover: shown,
  children: z.array(item),
});
