import { type Application, type JSONOutput, Reflection } from "typedoc";

type Json = Partial<JSONOutput.Reflection>;

/** Adds properties to a reflection's JSON. `write` gives nothing for a reflection that needs none. */
export function writeExtraJson(
  { serializer }: Application,
  write: (reflection: Reflection) => object | undefined,
): void {
  serializer.addSerializer<Reflection>({
    priority: 0,
    supports: (item) => item instanceof Reflection && write(item) !== undefined,
    toObject: (reflection, json) => Object.assign(json, write(reflection)),
  });
}

export function readExtraJson(
  { deserializer }: Application,
  read: (reflection: Reflection, json: Json) => void,
): void {
  deserializer.addDeserializer({
    priority: 0,
    supports: (model) => model instanceof Reflection,
    fromObject: read,
  });
}
