// Run `npm run example`, and hover over the methods below.
import { HttpStore } from "./dist/index.js";

const store = new HttpStore("https://example.com/pantry/");

await store.write("flour", "2 kg");
await store.within("spices/").read("salt");
await store.fetch("flour");
