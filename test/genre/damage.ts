// Ways in which a converter or another author would leave the same proposal. None changes what it means.

const eachLine = (change) => (text) => text.split('\n').map(change).join('\n');
const isProse = (line) => /^[A-Z][a-z]* .{70,}[.:]$/.test(line) && !/^(?:To|From|Subject):/.test(line);
const NUMBER = /(?<![\w.[#/-])(?:\d+|[A-Z])(?:\.\d+)+(?![\w\]-]|\.\d)/g;

function wrap(line, width) {
  return line.replace(new RegExp(`(.{${width - 20},${width}}) (?=[a-z(])`, 'g'), '$1\n');
}

function breakPages(text, header) {
  let page = 1;
  return eachLine((line) =>
    isProse(line)
      ? line.replace(/^(.{45,}? [a-z]+) (?=[a-z]+ )/, (_, half) => `${half}\n\n${header(++page)}\n\n`)
      : line,
  )(text);
}

export const DAMAGE = {
  'hard wrapping': eachLine((line) => (/^[#|>]/.test(line) ? line : wrap(line, 72))),
  'page breaks in sentences': (text) => breakPages(text, (page) => `KC/Kites/7\n\nPage ${page} of 9`),
  'bare page numbers in sentences': (text) => breakPages(text, (page) => `${page}`),
  'headers between paragraphs': (text) => {
    let page = 1;
    return text.replace(/(?<=\S)\n\n(?=\S)/g, (gap) =>
      ++page % 3 ? gap : `\n\nKC/Kites/7\n4 May 2015\nPage ${page / 3} of 30\n\n`,
    );
  },
  'lost heading levels': eachLine((line) => line.replace(/^#+ (?=\W*(?:\w+ )?[\dA-Z]+\.\d)/, '')),
  'headings in bold': eachLine((line) =>
    line.replace(/^(?:#+ )?((?:\d+|[A-Z])(?:\.\d+)+ [A-Z][A-Za-z ,]+)$/, '#### **$1**'),
  ),
  'lost boxes': eachLine((line) => line.replace(/^(?:> ?)+/, '')),
  'lost bullets of lettered items': (text) => text.replace(/^ *- (\(?[a-z]{1,3}\) .*)$/gm, '$1\n'),
  'underlined references': eachLine((line) =>
    isProse(line) && !/[<"“*]/.test(line) ? line.replace(NUMBER, '<u>$&</u>') : line,
  ),
  'dead links': eachLine((line) => (isProse(line) && !/["“]/.test(line) ? line.replace(NUMBER, '[$&](#)') : line)),
  'sure marks': (text) => text.replace(/~~(.+?)~~/g, '<del>$1</del>'),
  'curly quotes': (text) => text.replace(/(?<![=\w])"(?=\S)([^"\n<>]*)"/g, '“$1”'),
  'a closing remark': (text) =>
    `${text}\nImpact on existing records\n\nNone is expected. Agencies may update their own guidance.\n`,
};
