import { render } from "preact";
import { t } from "../platform/i18n.ts";

render(<h1>{t("extensionName")}</h1>, document.body);
