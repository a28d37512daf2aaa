import {
  Component,
  Directive,
  EventEmitter,
  Input,
  input,
  model,
  Output,
  output,
  signal,
} from "@angular/core";
import { outputFromObservable } from "@angular/core/rxjs-interop";
import { of } from "rxjs";

@Directive()
export class Control {
  @Input() disabled = false;
}

@Component({ selector: "app-rating", template: "" })
export class Rating extends Control {
  @Input("max") limit = 5;
  @Input({ alias: "tint", required: true }) color = "";
  @Input() set step(_step: number) {}
  @Output() rated = new EventEmitter<number>();
  @Output("reset") cleared = new EventEmitter<void>();
  size = input(16);
  shape = input("star", { alias: "icon" });
  label = input.required<string>({ alias: "caption" });
  value = model(0);
  open = model.required<boolean>({ alias: "expanded" });
  hovered = output<number>();
  left = output({ alias: "leave" });
  ticked = outputFromObservable(of(1), { alias: "tick" });
  count = signal(0);
  firstSize = this.size();
}
