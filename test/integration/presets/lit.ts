import { LitElement } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { property as observed } from "lit/decorators/property.js";

const PREFIX = "pet";
const FLAG = { type: Boolean, reflect: true };
const flag = (attribute?: string) => property({ ...FLAG, attribute });

export class Control extends LitElement {
  @property(FLAG) disabled = false;
}

@customElement(`${PREFIX}-card`)
export class Card extends Control {
  @property() petName = "";
  @observed({ attribute: "max-age", type: Number }) maxAge = 0;
  @property({ attribute: true, reflect: true }) colorName = "";
  @property({ attribute: false, reflect: true }) owner = {};
  @property({ state: true }) draft = "";
  @state() isOpen = false;
  @flag("is-new") isNew = false;
  @flag() isSold = false;
  @property({ reflect: true }) set size(_size: number) {}
  get size() {
    return 0;
  }
}

export class Dial extends LitElement {
  @property() get reading() {
    return "0";
  }
}
