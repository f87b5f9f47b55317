import type { Unit } from '../../changeset/place.js';

// The words of directives. A new wording is one more word or pattern here; patterns are matched whole and in any case.

export const VERBS = {
  revise: `revis(?:e[sd]?|ing|ions?) amend(?:s|ed|ing|ments?)? reword(?:s|ed|ing)? rewrit(?:es?|ten|ing) rephras(?:e[sd]?|ing)
    modif(?:y|ie[sd]|ying|ications?) updat(?:e[sd]?|ing) edit(?:s|ed|ing)? correct(?:s|ed|ing|ions?)? chang(?:e[sd]?|ing)
    replac(?:e[sd]?|ing|ements?) restat(?:e[sd]?|ing) redraft(?:ed|ing)? alter(?:s|ed|ing|ations?)? recast (?<=be_)worded expand(?:ed)?
    clarif(?:y|ication) fix(?=_the_) (?:should|shall|must|ought_to)_be(?=_["“*]) redefine becomes? (?:should|shall|will|would|now)_(?:then_|also_|now_)?(?:reads?|say)`,
  substitute:
    'substitut(?:e[sd]?|ing|ions?) (?<=["”’\'],?_)read (?:use|say|write|put|have|prefer)(?=_[\u0022“].*_(?:instead_of|in_place_of|rather_than)_)',
  add: 'add(?:s|ed|ing|itions?)? insert(?:s|ed|ing|ions?)? append(?:s|ed|ing)? creat(?:e[sd]?|ing|ion) introduc(?:e[sd]?|ing) define(?=_.*glossary) (?:designate|make|mark)(?=_.*_core_element)',
  remove: `delet(?:e[sd]?|ing|ions?) remov(?:e[sd]?|ing|als?) (?:strik(?:es?|ing)|struck|stricken)(?:_out|_through)? drop(?:s|ped|ping)?
    omit cancel(?:led)? withdraw(?:n|al)? repeal(?:ed)? rescind(?:ed)? eliminat(?:e[sd]?|ing|ion) taken?_out (?:can|should|must|is_to)_go(?=[,.;]|$|_altogether|_entirely|_as_well) (?<=\\d_|paragraph_|sentence_|example_|exception_|alternative_)goes(?=[,.;]|$) get_rid_of do_away_with excis(?:e[sd]?|ing) expunge[sd]? suppress(?:ed|ion)? lose(?=_["“]) mark(?=_.*_as_.?(?:instruction_)?deleted) cut retire[sd]?`,
  move: 'mov(?:e[sd]?|ing) transfer(?:s|red|ring)? relocat(?:e[sd]?|ing|ion) shift(?:s|ed)? reposition(?:ed)? (?:put|place[sd]?)(?=_(?:the_(?:\\S+_)?(?:paragraph|example|exception|item)|\\w+\\.\\d|before|after|it_)) (?:pro|de)mot(?:e[sd]?|ing)',
  merge:
    'merg(?:e[sd]?|ing|er) combin(?:e[sd]?|ing|ation) consolidat(?:e[sd]?|ing|ion) join(?:ed|ing)? fold(?:ed)? run(?=_.*_(?:together|in|on)\\b) unite[sd]? amalgamat(?:e[sd]?|ing|ion) incorporat(?:e[sd]?|ing)(?=_.*into) absorb(?:ed)?',
  split: 'split(?:s|ting)? (?:sub)?divi(?:de[sd]?|ding|sion) break(?:_up)? (?:start|begin)_a_new(?=_paragraph)',
  renumber:
    're-?number(?:s|ed|ing)? re-?letter(?:s|ed|ing)? redesignat(?:e[sd]?|ion) will_be(?=_\\w+\\.\\d) close_(?:up|the_gap)',
  swap: `(?:switch|swap|revers|exchang|transpos|interchang|invert)(?:e|es|s|ed|ped|ing|ping|al|ition)? re-?order(?:ed|ing)?
    (?:change|trade)s?_places`,
  rename: 'renam(?:e[sd]?|ing) re-?titl(?:e[sd]?|ing) recaption',
} as const;

export type Verb = keyof typeof VERBS;

/** A final `s` or `ies` makes each plural. */
export const UNITS: Record<Unit, string> = {
  'example box':
    'examples?_(?:box(?:es)?|blocks?|sections?|groups?) (?:box|block|section|group|set)(?:e?s)?_of_examples box(?:es)?',
  example: 'examples?(?:_entr(?:y|ies))?',
  explanation: 'explanations? explanatory_(?:text|notes?|lines?|comments?|statements?)',
  exception: 'exceptions?(?:_box)?',
  alternative: 'alternatives?(?:_box)?',
  'optional addition': 'optional_additions?(?:_box)?',
  'optional omission': 'optional_omissions?(?:_box)?',
  'core element': `(?:label|designation)_["“]core_element["”] ["“]core_element["”]_(?:label|line|designation)
    (?:(?:label|designation)_)?core_element(?:_label|_line|_designation|_statement)?`,
  heading: '(?:group_)?headings? captions? titles? (?:group_)?labels?',
  paragraph: 'paragraphs? paras?\\.? ¶+',
  sentence: 'sentences?',
  line: `list_(?:items?|entr(?:y|ies)) lines? (?:lettered_|sub-?)?items? bullets?(?:_points?)? points?(?!_to|_\\w+\\.\\d) steps?(?=_\\d) (?:sub-?)?clauses?(?!_\\w+\\.\\d)
    letters? categor(?:y|ies) sub-?paragraphs? (?:sub-?)?sections?(?=_\\(?(?:[a-z]|[ivx]+)\\b(?!\\.\\d))`,
  list: '(?:bulleted_|lettered_|numbered_)?lists?',
  table: 'tables?',
  row: 'rows?',
  footnote: 'footnotes? notes?(?=_\\d+(?![.\\d]*\\d\\.\\d)) fn\\.?',
  designator: '(?:relationship_)?designators?',
  words: 'words? phrases? expression',
};

export const PREPOSITIONS = {
  end: '(?:(?:at|to)_)?(?:the_)?(?:very_)?(?:end|bottom|foot|close)(?:_of)?',
  start: '(?:at|to)_(?:the_)?(?:very_)?(?:beginning|start|top|head|front)(?:_of)?',
  before: `(?:to_)?(?:(?:immediately|just|directly|right)_)?(?:before|ahead_of|in_front_of|prior_to|preceding(?=_the|_\\w+\\.\\d)|above(?=_the|_\\w+\\.\\d))
    to_precede (?:so_)?(?:that_)?(?:it|they)_(?:precedes?|comes?_before|stands?_before)`,
  after: `(?:to_)?(?:(?:immediately|just|directly|right)_)?after to_follow
    (?<!the_|and_|all_)(?:(?:immediately|directly)_)?(?:following|below)(?=_the_|_\\w+\\.\\d|_(?:item|paragraph|line|example)_[\\d(a-z]|_[“"(])
    (?:so_)?(?:that_)?(?:it|they)_(?:follows?|comes?_after|stands?_after) (?:that|which)_follows?(?=_the_) between`,
  as: 'as (?:where_it_|so_that_it_|to_)becomes?',
  to: '(?:so_that_it|so_as_to|to)_(?:reads?|say) to → -+> =+>? ⇒',
  into: 'into to_form to_make',
  from: 'from out_of',
  with: 'with by along_with',
  for: 'for in_place_of instead_of rather_than',
  except: 'except(?:_for)? other_than apart_from excluding with_the_exception_of (?<=all_|everything_)but',
} as const;

export type Preposition = keyof typeof PREPOSITIONS;

/** Phrases that colour a whole clause. */
export const FLAGS = {
  keepNumber: `(?:(?:but|and|while)_)?(?:retain|keep|preserv|reserv|leav)\\w*_(?:(?:the|its|their|instruction|heading|and)_)*(?:number(?:ing|s)?|heading)\\b.*
    (?:(?:the|its)_)?number(?:ing|s)?_(?:(?:is|are|to|be|will|should)_)*(?:retained|kept|reserved|stays|remains)\\b.*
    (?:marking|marked|(?<=and_|but_)mark|show|indicat)\\w*_.*\\bdeleted\\b.* as_.?(?:instruction_)?deleted.* (?:leav|keep)\\w*_.*\\bplaceholder.*`,
  itsEntries: `(?:and|(?:together_|along_)?with|including)_(?:its|their|(?:the_)?(?:corresponding|related|associated))_index_(?:entr(?:y|ies)|references?)(?:_\\(["“][^()]*\\))?
    (?:and|(?:together_|along_)?with|including)_(?:the|any|all)_index_(?:entr(?:y|ies)|references?)(?:_(?:for|to)_(?:it|them))?(?=\\W*$)`,
  noRenumbering: `(?:without|do_not|no)_re-?number.*
    (?:later|following|other|remaining|subsequent|succeeding|rest|those|others)(?:_(?!but|and)[\\w.]+){0,4}_(?:(?:keep|retain)_their_(?:\\w+_)?number|(?:are|is)_not_(?:to_be_)?re-?number).*`,
  followers: `(?:all_)?(?:those|(?:the_)?(?:(?:sub-?)?instructions?|rules?|ones|sections?|numbers|siblings)|everything|all)_(?:(?:that|which)_(?:follows?|comes?_after)|following|after(?=_(?:it|them|this)))(?:_(?:it|them|this))?
    (?:subsequent|later|succeeding|remaining)(?:_ones)? the_rest(?:_of_the_sequence)? onwards? on(?=_(?:accordingly|by|as|to)|\\W*$) ff\\.? et_seq\\.? and_following accordingly consecutively
    (?:up|down)(?:_by)?_one(?:_number|_place)? by_one to_(?:close|fill)_(?:up|the_gap) to_make_room in_(?:sequence|turn)`,
  shown: `as_follows hereafter (?:as_)?(?:shown|given|set_out|indicated|marked|listed|quoted)(?:_below|_here)? following (?:as_)?below
    (?:struck|underlined)(?=_(?:text|words|passage|sentence|paragraph))`,
  everywhere: `throughout(?!_(?:chapter|appendix|\\w+\\.\\d))(?:_(?:the_)?(?:whole_|entire_)?\\w+)? everywhere globally
    wherever_(?:it|they|the_\\w+)_(?:occurs?|appears?|is_used|is_found) in_(?:all|every)_(?:instructions?|chapters?)`,
  occurrence: `(?:first|second|third|fourth|fifth|last|final|\\d(?:st|nd|rd|th))_(?:(?:occurrence|instance|appearance|mention|use)(?:_of)?|time(?:_(?:that_)?it_\\w+)?)
    where_it_(?:first|last)_\\w+`,
  alphabetical:
    'alphabetically in_(?:its_|the_|their_)?(?:proper_|correct_)?alphabetical_(?:order|sequence|place|position)',
  glossary: 'glossary definitions?(?:_of|_for)?',
  index: 'index sub-?entr(?:y|ies)',
  mapping: 'mappings?',
  reference: '(?:cross-?)?references?(?:_to)? (?:instruction_)?span citation',
  new: 'new additional further another',
  instruction:
    '(?:sub-?_?)?instructions? (?:sub-?)?sections? (?:sub-?)?rules? guidelines? (?:(?:sub-?)?clause|article|provision|point)s?(?=_\\w+\\.\\d)',
  number: 'numbers? numbering',
  term: 'terms? entr(?:y|ies)',
  text: 'text wording content passages? material body (?:everything|remainder)(?=_.*after)',
  all: 'all every each both',
  here: '(?:this|that|(?:the_|that_)?same)_(?:new_)?(?:instruction|rule) here there',
} as const;

export type Flag = keyof typeof FLAGS;

/** Links between the parts of a place: "the last sentence *of* the exception *under* 2.3". */
export const LINKS = `of in at under within inside on throughout (?:that|which)_(?:begins?|starts?|reads?|contains?|mentions?|ends?)(?:_with)?
  (?:beginning|starting|ending)(?:_with)? reading containing headed entitled titled captioned labell?ed
  (?<!.)(?:(?:coming|turning)_to|as_(?:for|to|regards)|regarding|concerning|re)(?=:?_\\w+\\.\\d)`;

export const THROUGH = 'through thru up_to [-–—]';

/** From here to the end of the sentence the author gives a reason. */
export const REASONS = `(?<=,_)as(?!_(?:follows|shown|below|it_becomes))(?=_[^,;"“]*\\b(?:is|are|was|were|has|have|do|does|can|will|would|goes|we|I|nobody)\\b)_\\w+
  because since so_that so_as_to in_order_to as_(?:it|they|this|these|agreed|requested|a_result) re-?number\\w*_(?:its|their)_sub-?\\w+ (?:with_no|without)_(?:any_|other_)?(?:changes?|revisions?|alterations?) which now_that (?:now_|already_)?covered_(?:by|at|in) (?:headings|captions|examples|sub-?instructions)_included including_(?:in_)?(?:the_)?(?:headings?|index|glossary|examples?|captions?|tables?|footnotes?) (?<=,_)(?:\\w+_){1,4}included(?=\\W*$)
  for_(?:consistency|clarity|the_reasons?) to_(?:reflect|match|align|conform|agree|avoid|allow|bring|cover|accommodate|keep|ensure|parallel|improve|explain|show)
  (?<=[\\d"”]_\\(|\\d,_)(?:see(?:_also)?|cf\\.?|compare(?:_with)?)(?=_\\w+\\.\\d) (?:duplicated|repeated)_(?:at|by|in)
  (?:instead_of|rather_than)_(?:delet|remov|strik|mov|merg|add|insert|replac|revis|chang)ing
  per in_(?:line|keeping|accordance)_with (?:and_)?(?:updat|correct|adjust|redirect)\\w*_(?:all_|the_|any_)*(?:(?:cross-)?references|index)(?!_(?:to|in|at)_\\w+\\.\\d)`;

export const FILLERS = `in_addition(?=,) I_would (?:we|I)['’]d_like(?:_to)? (?:can|could|would|will)_the_(?:committee|board|editors?) as_well(?!_as) too(?=[,.]|$) re-?fil(?:e|ed|ing) kindly therefore consequently thus agreed (?:can|could|would|will|may)_(?:you|we) (?:ought|needs?|ha(?:s|ve))_to(?=_be|_read) may(?=_(?:\\w+ly_)?be_\\w+ed)
  (?:we|I)_(?:(?!not_|never_|had_)\\w+_){0,2}?(?:ask|wish|want|like|propose|suggest|recommend|request)(?:_you|_the_(?:\\w+_)?(?:committee|board|editors?|meeting|council))?(?:_to|_that(?:_you)?)? (?:after_(?:\\w+_){0,2}(?:discussion|debate),?_)?it_(?:was|is)_(?:further_|also_|then_)?\\w+ed_(?:to|that) straight(?=_after|_before)
  same(?=_(?:table|list|box)) (?:first|second|third|fourth|fifth)ly
  (?<!.)the(?:_\\w+){1,4}_(?:resolved|agreed|decided|voted)_(?:to|that) the a an its their it them this these those that is are be been being should shall will would must also then
  please now we propose[sd]? proposal recommend(?:s|ed|ation)? suggest(?:s|ed)? request(?:s|ed)? (?:i_move|we_move|(?:moved|proposed)(?:_and_seconded)?|motion)[:,]?_that (?:(?:is|are)_)?no_longer_\\w+_and thereof therein defined let['’]s let_us to_be(?!_\\w+\\.\\d) resolved current(?:ly)? existing
  present old former(?:ly)? entire(?:ly|ty)? whole completely altogether outright full only just order positions? places? respectively read reads
  together (?:together_|along_|each_)?with_(?:all_)?(?:its|their)_(?:sub-?\\w+|examples?|lists?|explanations?|notes?)(?:_and_(?:its_|their_)?(?:examples?|lists?|footnotes?))?
  (?:and|including)_(?:all_)?(?:of_)?(?:its|their)_(?:sub-?\\w+|examples?(?:_box)?|lists?|explanations?|alternatives?|exceptions?|footnotes?)(?:_and_(?:its_)?(?:examples?|lists?))?
  (?:and|with)_(?:everything|all(?:_that_is|_\\w+)?)_(?:under|below|beneath|in)_(?:it|them) in_(?:its|their)_entirety in_full in_(?:its_|the_|their_)?(?:proper_)?numerical_(?:order|sequence|place|position)
  (?:placing|putting|positioning)_(?:it|them) 
  in_(?:its|their)_place instead single separate unchanged occurrences? instances? times (?<=\\()(?:once|twice) hereby inclusive both so finally lastly next(?=,)
  and_(?:the|its)_(?:list|examples?)_(?:that|which)_follows?(?:_it)? (?:minor|editorial|small|consequential)`;

/** After an article, a verb only describes: "The merged instruction reads", "a corrected title". */
export const PARTICIPLES = `(?<=\\b(?:the|an?)_)(?:merged|combined|consolidated|revised|amended|reworded|renumbered|moved|resulting|corrected|changed|modified|expanded|updated|altered|edited|deleted|removed)`;

const COUNTS =
  'one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen twenty';
const ORDERS = `first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth fifteenth
  sixteenth seventeenth eighteenth nineteenth twentieth`;

const counted = (words: string): [string, number][] => words.split(/\s+/).map((word, at) => [word, at + 1]);

export const CARDINALS = counted(COUNTS);
export const ORDINALS: [string, number][] = [
  [
    '(?:next|second|2nd)[-_](?:(?:to|from)[-_])?(?:the[-_])?last penultimate last[-_]but[-_]one second_from_the_end',
    -2,
  ],
  ['(?:third|3rd)[-_](?:(?:to|from)[-_])?(?:the[-_])?last antepenultimate last[-_]but[-_]two third_from_the_end', -3],
  ['last final closing concluding', -1],
  ['opening initial introductory', 1],
  ...counted(ORDERS),
];
