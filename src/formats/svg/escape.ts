const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/** Text for an element or a quoted attribute of SVG or HTML. Characters that XML forbids become spaces. */
export const escapeMarkup = (text: string): string =>
  text.replace(/[^\P{Cc}\n\t]|[\p{Cs}\ufffe\uffff]/gu, ' ').replace(/[&<>"']/g, (mark) => ENTITIES[mark]!);
