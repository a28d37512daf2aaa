import { expect } from "chai";
import { includesText, isSameText } from "../../dist/model/compare-text.js";

const text = (words) => [{ kind: "text", text: words }];
const block = (code) => [{ kind: "code", text: `\`\`\`\n${code}\n\`\`\`` }];

describe("two texts", () => {
  it("are the same wherever their lines are wrapped", () => {
    expect(isSameText(text("Reads a\r\n  file.\n\n\nTwice. "), text("Reads a file.\n\nTwice."))).to.equal(
      true,
    );
    expect(includesText(text("Reads a\nfile now."), text("a file"))).to.equal(true);
  });

  it("differ in their paragraphs, their lists and the layout of their code", () => {
    expect(isSameText(text("One.\n\nTwo."), text("One. Two."))).to.equal(false);
    expect(isSameText(text("One\n- two"), text("One - two"))).to.equal(false);
    expect(isSameText(block("a\n  b"), block("a b"))).to.equal(false);
  });
});
