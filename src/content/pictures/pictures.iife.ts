import { PICTURE_API, type PictureApi } from "../../model/picture.ts";
import { exposeFrameApi } from "../../platform/frame-api.ts";
import { pictures } from "./pictures.ts";

exposeFrameApi<PictureApi>(PICTURE_API, pictures);
