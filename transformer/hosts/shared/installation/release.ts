import { FINGERPRINT } from "../../../../runtime/core/fingerprint.js";

export const VERSION: string = require("primmap/package.json").version;

/** Output that is kept between builds is out of date once this changes. */
export const RELEASE = `${VERSION}+${FINGERPRINT}`;
