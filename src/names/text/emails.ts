const TOKEN = /[^\s<>(),;"]+/g;

export function findEmails(text: string): {start: number; end: number}[] {
  return [...text.matchAll(TOKEN)]
    .filter(([token]) => token.indexOf('@') > 0 && token.lastIndexOf('.') > token.indexOf('@') + 1)
    .map(({index, 0: token}) => ({start: index, end: index + token.length}));
}
