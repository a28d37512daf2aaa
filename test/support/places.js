// Random strings as values, in each kind of place that Markdown has. The unit tests render them with the default
// theme, and the integration tests with MDX.
import fc from "fast-check";

const PIECES = [
  ..."\\`*_[]()<>&~|{}#@!:/.-+=\"' \n1aé%$;",
  ...[
    "{@link C}",
    "<script>",
    "</td>",
    "&amp;",
    "&#42;",
    "http://a.b",
    "www.a.co",
    "a@b.co",
    "a.md",
    "```",
    "    ",
  ],
  ...["1. ", "---", "[!NOTE]", "import ", "/users/{id}", "\\|", "*/", "<!--"],
];

export const squash = (text) => text.replace(/\s+/g, " ").trim();

export function randomStrings(count) {
  const strings = fc.array(fc.constantFrom(...PIECES), { maxLength: 8 }).map((pieces) => pieces.join(""));
  return fc.sample(strings, { seed: 20_260_101, numRuns: count }).filter(squash);
}

const VALUE = "{@value text}";
const CODE = "{@value text code}";

/** Each with its Markdown, the HTML that it is to give, less attributes, and the attribute that has the value, if one does. */
export const PLACES = {
  "alone in a paragraph": [VALUE, "<p>%</p>"],
  "within a paragraph": [`Before ${VALUE} after.`, "<p>Before % after.</p>"],
  "on a later line": [`Before\n${VALUE}`, "<p>Before %</p>"],
  "as code": [`Code ${CODE}`, "<p>Code <code>%</code></p>"],
  "in a quote": [`> ${VALUE}`, "<blockquote><p>%</p></blockquote>"],
  "in a list": [`- ${VALUE}`, "<ul><li>%</li></ul>"],
  "in a link's text": [`[a ${VALUE} b](https://a.example)`, "<p><a>a % b</a></p>"],
  "in a table": [`| a | b |\n| - | - |\n| ${VALUE} | ${CODE} |`, table("<td>%</td><td><code>%</code></td>")],
  "in a table with no outer bars": [
    `a | b\n--- | ---\n${VALUE} | ${CODE}`,
    table("<td>%</td><td><code>%</code></td>"),
  ],
  "in inline HTML": [`Press <kbd>${VALUE}</kbd>`, "<p>Press <kbd>%</kbd></p>"],
  "in an HTML block": [`<details>${VALUE} or ${CODE}</details>`, "<details>% or <code>%</code></details>"],
  "in an attribute": [`An <abbr title="${VALUE}">a</abbr>`, "<p>An <abbr>a</abbr></p>", "title"],
  "in a block's attribute": [`<details title='${CODE}'>a</details>`, "<details>a</details>", "title"],
  "in a link's title": [`[a](https://a.example "${VALUE}")`, "<p><a>a</a></p>", "title"],
  "in an unquoted attribute": [`An <abbr title=${VALUE}>a</abbr>`, "<p>An <abbr>a</abbr></p>", "title"],
  "after an angle bracket": [`Promise<${VALUE}> b`, "<p>Promise&lt;%&gt; b</p>"],
  "in indented code": [`Run:\n\n    npm ${VALUE} ${CODE}`, "<p>Run:</p><pre><code>npm % %</code></pre>"],
  "in a fence of tildes": [`~~~text\nnpm ${VALUE}\n~~~`, "<pre><code>npm %</code></pre>"],
};

function table(cells) {
  return `<table><thead><tr><th>a</th><th>b</th></tr></thead><tbody><tr>${cells}</tr></tbody></table>`;
}

/** A class with a member for each string, whose text has the value in one place. */
export function classWith(markdown, strings) {
  const members = strings.map((text, index) => `@say(${JSON.stringify(text)}) m${index} = 0;`);
  return `/**\n * @appends\n${markdown.replace(/^/gm, " * ")}\n */
    declare function say(text: string): (...args: any[]) => any;
    export class C {\n${members.join("\n")}\n}`;
}

/** What a reader gets from some HTML: its elements, its text, and one attribute. White space does not count. */
export function readHtml(html, attribute) {
  const TAG = /<(\/?\w+)((?:[^>"']|"[^"]*"|'[^']*')*)>/g;
  const attributes = [...html.matchAll(TAG)].map(([, , rest]) => rest).join(" ");
  const [, , quoted, bare] = new RegExp(`${attribute}=(?:(["'])(.*?)\\1|(\\S+))`, "s").exec(attributes) ?? [];
  const pieces = html.replace(TAG, "<$1>").split(/(<\/?\w+>)/);
  return {
    content: pieces
      .map((piece, index) => (index % 2 ? piece : decode(piece).replace(/\s/g, "")))
      .filter(Boolean),
    attribute: attribute && squash(decode(quoted ?? bare ?? "")),
  };
}

/** The same, for the HTML that a place is to give. */
export function expectedFor([, html, attribute], text) {
  const escaped = text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
  return { ...readHtml(html.replaceAll("%", () => escaped)), attribute: attribute && squash(text) };
}

function decode(html) {
  const NAMED = { lt: "<", gt: ">", quot: '"', amp: "&" };
  return html.replace(/&(?:#(x?\w+)|(lt|gt|quot|amp));/g, (_, code, name) =>
    name ? NAMED[name] : String.fromCodePoint(Number(code.replace("x", "0x"))),
  );
}
