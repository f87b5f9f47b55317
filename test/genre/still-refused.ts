/** Cases that an editor could apply and that are refused, each with its rule. None may turn into a wrong result. */
export const STILL_REFUSED = {
  'batch-26/19-renumber-table.md': 'unread-item',
  'batch-27/44-marked-numbers-in-headings.md': 'unread-item',
  'batch-35/19-transfer-paragraph-example.md': 'missing-target',
  'batch-40/28-conditions-by-name.md': 'unread-item',
};

/** Cases that are refused after one kind of damage. */
export const REFUSED_AFTER = {
  'hard wrapping': [
    '22-explanations.md',
    '26-fused-appendix.md',
    '31-merge-fused-corrections.md',
    '41-minutes-insertions.md',
  ],
  'underlined references': ['03-nested-sources.md', '25-abbreviation-table.md'],
};
