export const FORMATS = ['md', 'html', 'docx', 'pdf'] as const;
export type Format = (typeof FORMATS)[number];
