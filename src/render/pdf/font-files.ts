const NOTO = '@expo-google-fonts/noto-serif';

/** Noto Serif has Latin with the romanisation marks, Greek and Cyrillic. DejaVu adds ▼, arrows and other signs. */
export const FONT_FILES = {
  regular: `${NOTO}/400Regular/NotoSerif_400Regular.ttf`,
  italic: `${NOTO}/400Regular_Italic/NotoSerif_400Regular_Italic.ttf`,
  bold: `${NOTO}/700Bold/NotoSerif_700Bold.ttf`,
  boldItalic: `${NOTO}/700Bold_Italic/NotoSerif_700Bold_Italic.ttf`,
  fallback: 'dejavu-fonts-ttf/ttf/DejaVuSerif.ttf',
} as const;

export type Face = keyof typeof FONT_FILES;

/** The bytes of each file in `FONT_FILES`. */
export type Fonts = Record<Face, Uint8Array>;
