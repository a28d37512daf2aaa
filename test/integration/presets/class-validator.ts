import * as is from "class-validator";
import {
  ArrayMaxSize,
  ArrayMinSize,
  IsEmail,
  IsEnum,
  IsIn,
  IsInt,
  IsOptional,
  IsString,
  IsUUID,
  Length,
  Matches,
  Max,
  MaxLength,
  Min,
  MinLength,
} from "class-validator";

export enum Coat {
  Short = "short",
  Long = "long",
}
const LIMITS = { name: 2 * 20, tags: 5 };
const EACH = { each: true, message: () => "Not so." };
const Short = (max = 10, options?: is.ValidationOptions) => MaxLength(max, options);

export class Base {
  @IsUUID("4") id!: string;
}

export class Cat extends Base {
  @IsString() @MinLength(2) @MaxLength(LIMITS.name) name!: string;
  @Length(3, 8) code!: string;
  @Length(4) motto!: string;
  @IsOptional() @IsEmail({}, { message: "No address." }) @is.MaxLength(80) owner?: string;
  @IsInt() @Min(0) @Max(30) age!: number;
  @Min(0.5) weight!: number;
  @IsEnum(Coat) coat!: Coat;
  @IsIn([1, 2, 3], EACH) meals!: number[];
  @ArrayMinSize(1) @ArrayMaxSize(LIMITS.tags) @Short(12, EACH) tags!: string[];
  @Short() nick!: string;
  @Matches(/^[a-z]+$/i, { each: true }) toys!: string[];
}

export class Parcel {
  byPost = false;
  @is.IsArray() @is.IsNotEmpty() notes: string[] = [];
  @is.ArrayNotEmpty() labels: string[] = [];
  @is.ValidateIf((o: Parcel) => o.byPost) @IsString() street?: string;
}
