import * as nest from "@nestjs/common";
import {
  All,
  applyDecorators,
  Controller,
  Delete,
  Get,
  Get as Read,
  HttpCode,
  HttpStatus,
  Patch,
  Post,
  Put,
  RequestMapping,
  RequestMethod,
} from "@nestjs/common";
import { ApiOkResponse, ApiOperation } from "@nestjs/swagger";

export enum Area {
  Admin = "admin",
}
const PATHS = { cats: "cats", byId: ":id" } as const;

const Removal = (path: string, { status = HttpStatus.NO_CONTENT } = {}) =>
  applyDecorators(Delete(path), HttpCode(status));

@Controller({ path: PATHS.cats })
export class Cats {
  @Get() all() {}
  @Read(["young", "/kittens/"]) young() {}
  @Get(PATHS.byId) one() {}
  @ApiOperation({ summary: "Adopts a cat." }) @ApiOkResponse({ description: "The cat." }) @Post() add() {}
  @HttpCode(HttpStatus.ACCEPTED) @nest.Post(`${PATHS.byId}/meals`) feed() {}
  @Put("/:id") @HttpCode(204) replace() {}
  @Removal(":id") remove() {}
  @Removal(":id/collar", { status: 202 }) free() {}
  helper() {}
}

@Controller(["/dogs/", `${Area.Admin}/dogs`])
export class Dogs {
  @Patch([":id", ":id/name"]) rename() {}
  @RequestMapping({ path: "walks", method: RequestMethod.PUT }) walk() {}
  @Get("used") @Get("unused") twice() {}
}

@Controller()
export class Root {
  @Get() home() {}
  @All("echo") echo() {}
}

export abstract class Crud {
  @Get(":id") read() {}
  @Post() create() {}
  @Delete(":id") drop() {}
}

@Controller("birds")
export class Birds extends Crud {
  override drop() {}
}

@Controller(Area.Admin + "/fish")
export class Fish extends Crud {}

const Open = () => applyDecorators(nest.SetMetadata("isOpen", true));

@Controller("pages")
export class Pages {
  @Open() @Post() add() {}
  @Get("list") list(@nest.Query("shelf", new nest.DefaultValuePipe(17)) shelf: number) {
    return { shelf };
  }
  @Get("{/:slug}") show() {}
}

@Controller("mute")
export class Mute {}
